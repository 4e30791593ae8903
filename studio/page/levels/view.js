// The view in which levels are painted.

import { button, element, emptyState, heading, refill } from "../core/dom.js";
import { addLevel, moveLevel, removeLevel } from "../core/edits.js";
import { on } from "../core/events.js";
import { DIGITS } from "../core/keys.js";
import { currentLevel, hasTools, isEditable, state } from "../core/state.js";
import { brush, chooseGlyph, chooseTool, glyphs, palette, turnBrush } from "./brush.js";
import { cursorWords, easel, easelKeys } from "./easel.js";
import { toggleWalls } from "./overlays.js";
import { stripKeys } from "./strip.js";
import { focusSuggestions, suggestionPanel } from "./suggestions.js";
import { toggleSolution, verdictPanel } from "./verdict_panel.js";

const TOOLS = [
  { tool: "paint", label: "Paint", icon: "brush", key: "B", tip: "Paint; the right button erases" },
  { tool: "fill", label: "Fill", icon: "fill", key: "F", tip: "Fill an area" },
  { tool: "lock", label: "Lock", icon: "lock", key: "L", tip: "Lock cells, so that suggestions leave them alone" },
];

const toolbar = element("div.toolbar");
const notice = element("div");
const main = element("div.workbench", toolbar, notice, element("div.stage-box", easel.stage, cursorWords), palette);
const side = element("aside.side", verdictPanel, suggestionPanel);
const root = element("div.view.with-side", main, side);

function toolbarParts(level) {
  const count = state.game.levels.length;
  const move = (step) => moveLevel(state.level, state.level + step);
  return [
    heading("h2", `Level ${state.level}`, level.glyphs && `${level.width} × ${level.height}`),
    hasTools() && element("div.segments", TOOLS.map(({ tool, label, ...options }) =>
      button(label, () => chooseTool(tool), { ...options, pressed: tool === brush.tool }))),
    hasTools() && element("div.group",
      button("Move the level earlier", () => move(-1), { icon: "earlier", bare: true, key: "{", disabled: state.level === 1 }),
      button("Move the level later", () => move(1), { icon: "later", bare: true, key: "}", disabled: state.level === count }),
      button("Duplicate the level", () => addLevel(true), { icon: "copy", bare: true, key: "Shift+N" }),
      button("Delete the level", removeLevel, { icon: "trash", bare: true, key: "Shift+Delete", disabled: count === 1 }))];
}

function noticeParts(level) {
  const { game, not_editable: reason, opens_leniently: opensLeniently } = state.doc;
  if (level?.glyphs) return game && reason && element("p.inline-note", reason);
  if (!game) {
    return emptyState("Nothing to show yet", element("p", "The levels appear here once the source has no errors."),
      opensLeniently && element("p", "To work on the game as it is, start the studio again with ", element("code", "--lenient"), "."));
  }
  return emptyState("Nothing to paint", element("p", reason),
    !game.is_grid && element("p", "The studio checks it as you type and tells whether it can be won. To play it, use ",
      element("code", "rulewright play"), "."));
}

function render() {
  const level = currentLevel();
  for (const part of [toolbar, easel.stage, palette, side]) part.inert = !state.doc.game;
  easel.stage.parentNode.hidden = !level?.glyphs;
  refill(toolbar, [state.level, level?.width, level?.height, state.game?.levels.length, brush.tool, hasTools()],
    () => level && toolbarParts(level));
  refill(notice, [Boolean(level?.glyphs), state.doc.not_editable, state.doc.opens_leniently], () => noticeParts(level));
}

const whenEditable = (run) => (position) => isEditable() && run(position);

export const moveKeys = [{
  keys: ["{", "}", "Shift+PageUp", "Shift+PageDown"], label: "{ }", help: "Move the level earlier or later",
  run: whenEditable((i) => moveLevel(state.level, state.level + (i % 2 ? 1 : -1))),
}];

export const editView = {
  name: "edit",
  label: "Edit",
  key: "E",
  root,
  focus: () => easel.root.focus({ preventScroll: true }),
  keys: [
    ...easelKeys,
    { keys: DIGITS, label: "1 … 0", help: "Choose a brush", run: whenEditable((i) => chooseGlyph(glyphs()[i])) },
    { keys: [",", "."], help: "Previous or next brush", run: whenEditable((i) => turnBrush(i ? 1 : -1)) },
    { keys: TOOLS.map(({ key }) => key), help: "Paint, fill or lock", run: (i) => chooseTool(TOOLS[i].tool) },
    ...stripKeys,
    ...moveKeys,
    { keys: ["N", "Shift+N"], help: "New level, or a copy of this one", run: whenEditable((i) => addLevel(i === 1)) },
    { keys: ["Shift+Delete"], help: "Delete the level", run: whenEditable(removeLevel) },
    { keys: ["S"], help: "Show or hide a solution", run: toggleSolution },
    { keys: ["M"], help: "Wall map", run: whenEditable(toggleWalls) },
    { keys: ["U"], help: "Go to the suggestions; then Tab and Enter", run: focusSuggestions },
  ],
};

on("change", render);
