import { element } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { currentLevel } from "../core/state.js";
import { editor, editorBox } from "./editor.js";
import { problemList } from "./problems.js";
import { sectionLinks } from "./sections.js";

/** Below this width the source takes the place of the view, rather than standing beside it. */
const narrow = matchMedia("(max-width: 899px)");
const WIDE_ENOUGH_FOR_BOTH = 1200;

const splitter = element("div.splitter", { title: "Drag to resize" });
export const sourcePane = element("section.source", { "aria-label": "Source" }, sectionLinks, editorBox, problemList, splitter);
sourcePane.hidden = innerWidth < WIDE_ENOUGH_FOR_BOTH;

export function showSource(shown) {
  sourcePane.hidden = !shown;
  editor.refresh();
  emit("change");
}

let litLine;
/** The editor follows an edit a moment later, so a level that was just added or moved is lit again then. */
let lightsAgain = false;

/** Scrolls to a line, from 1, and lights it up. 0 puts the light out. */
function lightLine(line) {
  lightsAgain = false;
  if (litLine) editor.removeLineClass(litLine, "background", "lit");
  litLine = line > 0 && line <= editor.lineCount() && editor.addLineClass(line - 1, "background", "lit");
  if (litLine && !editor.hasFocus()) editor.scrollIntoView({ line: line - 1, ch: 0 }, editorBox.clientHeight / 2.5);
}

const lightLevel = () => lightLine(currentLevel()?.line ?? 0);

function setWidth(pixels) {
  sourcePane.style.setProperty("--source-width", `clamp(240px, ${pixels}px, 100vw - 360px)`);
  sessionStorage.setItem("source-width", pixels);
}

if (sessionStorage.getItem("source-width")) setWidth(sessionStorage.getItem("source-width"));
splitter.addEventListener("pointerdown", (event) => {
  event.preventDefault();
  splitter.setPointerCapture(event.pointerId);
});
splitter.addEventListener("pointermove", (event) => {
  if (splitter.hasPointerCapture(event.pointerId)) setWidth(event.clientX);
});
new ResizeObserver(() => {
  editor.refresh();
  // The list of problems grows as the author types, and must not cover the cursor.
  if (editor.hasFocus()) editor.scrollIntoView(null, 20);
}).observe(editorBox);

on("enter-source", () => {
  showSource(true);
  editor.focus();
});
on("view-chosen leave-source", () => narrow.matches && showSource(false));
narrow.addEventListener("change", () => narrow.matches && showSource(false));
on("level-chosen", () => {
  lightLevel();
  lightsAgain = !editor.hasFocus();
});
on("source-shown", () => lightsAgain && lightLevel());
on("rule-chosen", lightLine);
editor.on("focus", () => lightLine(0));
