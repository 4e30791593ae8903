import { counted, element, icon, refill } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { state } from "../core/state.js";
import { editor, hasUnsentText } from "./editor.js";

const MOST_LISTED = 100;

export const problemList = element("div.problem-list");
export const errorsOf = (doc) => doc.diagnostics.filter(({ severity }) => severity === "error");

const isInSource = (problem) => problem.line && problem.file === state.doc.path;

export function goToProblem(problem) {
  emit("enter-source");
  if (!isInSource(problem)) return;
  editor.setCursor(problem.line - 1, (problem.column ?? 1) - 1);
  editor.scrollIntoView(null, 120);
}

let underlines = [];

function markText(problems) {
  for (const underline of underlines) underline.clear();
  editor.clearGutter("problems");
  // Errors are marked last, to show where a line has both.
  underlines = problems.filter(isInSource).reverse().map(({ line, column, severity, message }) => {
    const letters = [...(editor.getLine(line - 1) ?? "")];
    const start = letters.slice(0, (column ?? 1) - 1).join("").length;
    const length = letters.join("").slice(start).match(/^([\p{L}\p{N}_]+|.?)/u)[0].length;
    editor.setGutterMarker(line - 1, "problems", element(`span.problem-dot.${severity}`, { title: message }));
    return editor.markText({ line: line - 1, ch: start }, { line: line - 1, ch: start + length },
      { className: `underlined ${severity}`, attributes: { title: message } });
  });
}

function problemButton(problem) {
  const file = problem.file === state.doc.path ? "" : problem.file.split("/").pop();
  const place = [file, problem.line && `line ${problem.line}`].filter(Boolean).join(", ");
  return element(`button.problem.${problem.severity}`, { onclick: () => goToProblem(problem) },
    element("span.problem-dot"), element("span", place && element("b", `${place} `), problem.message));
}

let markedRevision;

on("source-shown", () => {
  const { diagnostics, revision } = state.doc;
  const errors = errorsOf(state.doc);
  const warnings = diagnostics.filter((problem) => !errors.includes(problem));
  const listed = [...errors, ...warnings].slice(0, MOST_LISTED);
  if (revision !== markedRevision && !hasUnsentText()) {
    markedRevision = revision;
    editor.operation(() => markText(listed));
  }
  refill(problemList, listed, () => {
    if (listed.length === 0) return element("p.all-clear", icon("check"), "No errors or warnings");
    const counts = [errors.length > 0 && counted(errors.length, "error"), warnings.length > 0 && counted(warnings.length, "warning")];
    return element("details", { open: errors.length > 0 || warnings.length <= 2 },
      element("summary", counts.filter(Boolean).join(", ")), listed.map(problemButton));
  });
});
