// The links above the source, which jump to the sections of a PuzzleScript game.

import { button, element } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { state } from "../core/state.js";
import { editor } from "./editor.js";
import { SECTIONS } from "./highlight.js";

const LABELS = { objects: "Objects", legend: "Legend", collisionlayers: "Layers", rules: "Rules", winconditions: "Winning", levels: "Levels" };

/** The highlighting tells a heading from the same word in a comment. */
const isHeading = (section) => (text, line) => text.trim().match(SECTIONS)?.[1].toLowerCase() === section &&
  editor.getTokenAt({ line, ch: text.search(/\S/) + 1 }, true).type === "header";

function jumpTo(section) {
  const line = editor.getValue().split("\n").findIndex(isHeading(section));
  if (line < 0) return emit("toast", `The source has no ${section.toUpperCase()} section.`);
  editor.focus();
  editor.setCursor(line, 0);
  editor.scrollTo(0, editor.heightAtLine(Math.max(0, line - 1), "local"));
}

export const sectionLinks = element("nav.sections", { "aria-label": "Sections of the source" },
  Object.entries(LABELS).map(([section, label]) => button(label, () => jumpTo(section), { kind: "link" })));

on("change", () => { sectionLinks.hidden = state.doc.format !== "puzzlescript"; });
