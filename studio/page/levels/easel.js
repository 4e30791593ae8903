// The board that is painted on, by pointer or by keyboard.

import { Board, looksNumber, namesOf, objectsOf, pictureOf } from "../core/board.js";
import { button, clamp, element, refill } from "../core/dom.js";
import { edit } from "../core/edits.js";
import { emit, on } from "../core/events.js";
import { ARROWS, withPrefix } from "../core/keys.js";
import { currentLevel, hasTools, isEditable, state } from "../core/state.js";
import { brush, chooseGlyph, lockedCells, Stroke } from "./brush.js";
import { changeMarks, findingMarks, grid, lockMarks, trailMarks, wallMarks } from "./marks.js";
import { overlays, walls } from "./overlays.js";
import { currentReport } from "./verdicts.js";

export const easel = new Board("Level. The arrow keys move the cursor, and Space paints.");
export const cursorWords = element("output.cursor-words");

const cursor = { x: 1, y: 1 };
const cursorCell = () => cursor.y * currentLevel().width + cursor.x;

/** Strokes show at once, and stay here until the server's level has them. */
const strokes = new Set();

function paintedLayout() {
  const level = currentLevel();
  const cells = [...level.glyphs];
  for (const stroke of strokes) {
    if (stroke.level === state.level && stroke.width === level.width && stroke.before.length === cells.length)
      stroke.changes.forEach((glyph, cell) => { cells[cell] = glyph; });
  }
  return { ...level, glyphs: cells.join("") };
}

let drawnPicture;

function render() {
  if (state.view !== "edit" || !currentLevel()?.glyphs) return;
  const { looks } = state.game;
  const layout = paintedLayout();
  const { preview, trail } = overlays;
  Object.assign(cursor, { x: clamp(cursor.x, 0, layout.width - 1), y: clamp(cursor.y, 0, layout.height - 1) });
  easel.stage.classList.toggle("editable", hasTools());
  const shown = preview ?? layout;
  const picture = [looksNumber(looks), shown.width, shown.glyphs].join();
  if (picture !== drawnPicture) easel.show(looks, pictureOf(looks, shown));
  drawnPicture = picture;
  const { idle, skipped } = currentReport().findings ?? {};
  const effects = walls.news?.effects;
  const facts = [shown.width, shown.height, preview?.glyphs, [...lockedCells()], effects, idle ?? [], skipped ?? [], trail?.cells, cursor, hasTools()];
  refill(easel.layer, facts, () => [grid(easel), preview ? changeMarks(easel, layout, preview) : [
    lockMarks(easel, lockedCells()), wallMarks(easel, effects), findingMarks(easel, idle, skipped), trailMarks(easel, trail?.cells),
    hasTools() && [easel.square(cursorCell(), "cursor edge", 0.02), easel.square(cursorCell(), "cursor", 0.02)]]]);
  const words = `Row ${cursor.y + 1}, column ${cursor.x + 1}: ${namesOf(looks, objectsOf(looks, [...layout.glyphs][cursorCell()]))}`;
  if (cursorWords.value !== words) cursorWords.value = words;
}

/** Begins to use the tool at the cursor. Gives what to do at each cell, and at the end. */
function press({ erases = false, exact = false } = {}) {
  if (brush.tool === "lock") {
    const locks = !erases && !lockedCells().has(cursorCell());
    return { dab: (cell) => lockedCells()[locks ? "add" : "delete"](cell), release: () => emit("change") };
  }
  const stroke = new Stroke(paintedLayout(), erases ? state.game.looks.floor : brush.glyph, exact || erases);
  strokes.add(stroke);
  return {
    dab: (cell) => stroke.dab(cell),
    async release() {
      if (stroke.changes.size > 0) await edit("paint", { level: stroke.level, cells: [...stroke.changes] });
      strokes.delete(stroke);
      render();
    },
  };
}

function tap(options) {
  if (!isEditable()) return;
  const tool = press(options);
  tool.dab(cursorCell());
  tool.release();
  render();
}

const pick = () => chooseGlyph([...paintedLayout().glyphs][cursorCell()]);
const resize = (side, grow) => isEditable() && edit("resize", { level: state.level, side, grow });

let held = null;

/** A quick drag skips cells, so the cursor walks to the pointer. */
function followPointer(event) {
  const cell = easel.cellAt(event);
  if (cell === null || cell === cursorCell() || overlays.preview) return;
  const from = { ...cursor };
  const to = easel.pointOf(cell);
  const steps = Math.max(Math.abs(to.x - from.x), Math.abs(to.y - from.y));
  for (let step = 1; step <= steps; step++) {
    for (const axis of "xy") cursor[axis] = Math.round(from[axis] + (to[axis] - from[axis]) * step / steps);
    held?.dab(cursorCell());
  }
  render();
}

easel.root.addEventListener("pointerdown", (event) => {
  if (!isEditable() || held) return;
  overlays.preview = null;
  render();
  followPointer(event);
  if (event.altKey || event.button === 1) return pick();
  easel.root.setPointerCapture(event.pointerId);
  held = press({ erases: event.button === 2, exact: event.shiftKey });
  held.dab(cursorCell());
  render();
});
easel.root.addEventListener("pointermove", followPointer);
for (const ending of ["pointerup", "pointercancel"]) {
  easel.root.addEventListener(ending, () => {
    held?.release();
    held = null;
  });
}
easel.root.addEventListener("contextmenu", (event) => event.preventDefault());

for (const side of ["top", "bottom", "left", "right"]) {
  const line = ["top", "bottom"].includes(side) ? "row" : "column";
  const handles = [button(`Remove a ${line} at the ${side}`, () => resize(side, false), { icon: "minus", bare: true }),
    button(`Add a ${line} at the ${side}`, () => resize(side, true), { icon: "plus", bare: true })];
  // The keyboard has keys for these, and need not pass eight buttons.
  for (const handle of handles) handle.tabIndex = -1;
  easel.frame.append(element(`div.handles.${side}`, handles));
}

function moveCursor(arrow) {
  if (!currentLevel()?.glyphs) return;
  cursor["yyxx"[arrow]] += arrow % 2 ? 1 : -1;
  easel.root.focus({ preventScroll: true });
  render();
  easel.reveal(cursorCell());
}

export const easelKeys = [
  { keys: ARROWS, label: "Arrows", help: "Move the cursor", run: moveCursor },
  { keys: ["Space", "Enter"], label: "Space", help: "Use the tool", run: () => tap() },
  { keys: withPrefix("Shift+", ARROWS), label: "Shift+Arrows", help: "Move and use the tool", run(arrow) { moveCursor(arrow); tap(); } },
  { keys: ["Shift+Space"], help: "Paint without stacking, or add a second player", run: () => tap({ exact: true }) },
  { keys: ["Delete", "Backspace"], label: "Delete", help: "Erase (or right-click)", run: () => tap({ erases: true }) },
  { keys: ["I"], help: "Pick up the brush from a cell (or Alt-click)", run: () => isEditable() && pick() },
  { keys: withPrefix("Ctrl+", ARROWS), label: "Ctrl+Arrows", help: "Move the bottom or right edge", run: (i) => resize(i < 2 ? "bottom" : "right", i % 2 === 1) },
  { keys: withPrefix("Ctrl+Shift+", ARROWS), label: "Ctrl+Shift+Arrows", help: "Move the top or left edge", run: (i) => resize(i < 2 ? "top" : "left", i % 2 === 0) },
];

on("change learnt", render);
