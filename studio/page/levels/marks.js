// What is drawn over the level that is being edited.

import { svg } from "../core/dom.js";

export function grid({ picture: { width, height } }) {
  const lines = [];
  for (let x = 1; x < width; x++) lines.push(`M${x} 0v${height}`);
  for (let y = 1; y < height; y++) lines.push(`M0 ${y}h${width}`);
  return svg("path", { class: "grid", d: lines.join("") });
}

export const lockMarks = (board, cells) => [...cells].map((cell) => {
  const { x, y } = board.pointOf(cell);
  return [board.square(cell, "locked"), svg("path", { class: "padlock", d: `M${x + 0.64} ${y + 0.2}h.26v.18h-.26zm.06 0v-.05a.07 .07 0 01.14 0v.05` })];
});

/** The dark edge keeps it visible on a sprite of any colour. */
export const outline = (board, cell, style, inset = 0.05) => [board.square(cell, "edge", inset), board.square(cell, style, inset)];

export const findingMarks = (board, idle = [], skipped = []) =>
  [skipped.map((cell) => outline(board, cell, "skipped")), idle.map((cell) => outline(board, cell, "idle", 0.13))];

const WALL_SIGNS = { breaks: "×", repairs: "✓", undecided: "?", longer: "+", shorter: "−" };

export const wallMarks = (board, effects = []) => effects.map(({ cell, kind, moves }) =>
  [board.square(cell, `wall-effect ${kind}`), kind !== "none" && board.label(cell, WALL_SIGNS[kind] + (moves || ""))]);

/** The player's way, which drifts a little so that it can be followed where it doubles back. */
export function trailMarks(board, cells = []) {
  const points = cells.map((cell, i) => {
    const { x, y } = board.pointOf(cell);
    const offset = 0.32 + 0.36 * i / Math.max(1, cells.length - 1);
    return [x + offset, y + offset];
  });
  if (points.length < 2) return [];
  const [cx, cy] = points.at(-1);
  return [svg("polyline", { class: "trail under", points: points.join(" ") }),
    svg("polyline", { class: "trail", points: points.join(" ") }), svg("circle", { class: "trail-end", cx, cy, r: 0.1 })];
}

/** The cells in which two layouts of one size differ. */
export function changedCells(before, after) {
  if (before.width !== after.width || before.height !== after.height) return [];
  const old = [...before.glyphs];
  return [...after.glyphs].flatMap((glyph, cell) => (glyph === old[cell] ? [] : [cell]));
}

export const changeMarks = (board, before, after) => changedCells(before, after).map((cell) => outline(board, cell, "changed"));
