// The palette, and what a dab of each tool does to a level.

import { holdsPlayer, looksNumber, namesOf, objectsOf } from "../core/board.js";
import { element, refill } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { currentLevel, hasTools, state } from "../core/state.js";
import { drawTile } from "../sprites.js";

export const brush = { tool: "paint", glyph: null };
export const palette = element("div.palette", { role: "toolbar", "aria-label": "Brushes" });

/** By level and size: the cells that suggestions must leave alone. */
const locks = new Map();
on("levels-rearranged", () => locks.clear());

export function lockedCells() {
  const key = [state.level, currentLevel()?.width, currentLevel()?.height].join();
  if (!locks.has(key)) locks.set(key, new Set());
  return locks.get(key);
}

export function chooseTool(tool) {
  brush.tool = tool;
  emit("change");
}

export function chooseGlyph(glyph) {
  if (glyph === undefined) return;
  brush.glyph = glyph;
  chooseTool(brush.tool === "lock" ? "paint" : brush.tool);
}

export const glyphs = () => state.game.looks.legend.map(({ glyph }) => glyph);

export function turnBrush(step) {
  chooseGlyph(glyphs().at((glyphs().indexOf(brush.glyph) + step) % glyphs().length));
}

const isPlayer = (glyph) => holdsPlayer(state.game.looks, objectsOf(state.game.looks, glyph));

function glyphWith(objects) {
  const same = (entry) => entry.objects.length === objects.length && entry.objects.every((id) => objects.includes(id));
  return state.game.looks.legend.find(same)?.glyph;
}

/** A crate that is painted on a target makes a crate on a target, if the legend has a glyph for that. */
function stacked(glyph, under) {
  const [upper, lower] = [glyph, under].map((one) => objectsOf(state.game.looks, one));
  const both = [...new Set([...upper, ...lower])];
  return (both.length > Math.max(upper.length, lower.length) && glyphWith(both)) || glyph;
}

/** Where no level has two players, painting one moves it. */
function movesPlayer(glyph) {
  return isPlayer(glyph) && state.game.levels.every((level) => [...level.glyphs].filter(isPlayer).length <= 1);
}

function areaAround(cells, width, start) {
  const area = new Set([start]);
  for (const cell of area) {
    const sides = [cell - width, cell + width, cell % width > 0 && cell - 1, cell % width < width - 1 && cell + 1];
    for (const next of sides) if (next !== false && cells[next] === cells[start]) area.add(next);
  }
  return area;
}

/** The cells that one press of the pointer or of a key changes. */
export class Stroke {
  changes = new Map();

  /** With `exact`, the glyph goes down as it is: it is not stacked, and no player is moved. */
  constructor(layout, glyph, exact) {
    Object.assign(this, { level: state.level, width: layout.width, before: [...layout.glyphs], glyph, exact });
    this.movesPlayer = !exact && movesPlayer(glyph);
  }

  dab(cell) {
    const { looks } = state.game;
    if (this.movesPlayer) {
      this.changes.clear();
      const old = this.before.findIndex(isPlayer);
      const left = objectsOf(looks, this.before[old]).filter((id) => !looks.objects[id].player);
      if (old === cell) return;
      if (old >= 0) this.changes.set(old, glyphWith(left) ?? looks.floor);
    }
    const fills = brush.tool === "fill" && !this.movesPlayer;
    for (const one of fills ? areaAround(this.before, this.width, cell) : [cell]) {
      const glyph = this.exact ? this.glyph : stacked(this.glyph, this.before[one]);
      if (glyph !== this.before[one]) this.changes.set(one, glyph);
    }
  }
}

/** The glyph that the level has most of, floor aside. */
function likelyWall() {
  const uses = (glyph) => (glyph === state.game.looks.floor ? 0 : currentLevel().glyphs.split(glyph).length);
  return glyphs().reduce((best, glyph) => (uses(glyph) > uses(best) ? glyph : best), state.game.looks.floor);
}

function swatch(looks, { glyph, objects }, position) {
  const key = position < 10 && String((position + 1) % 10);
  const names = namesOf(looks, objects);
  return element("button.swatch", {
    onclick: () => chooseGlyph(glyph),
    title: `${glyph} = ${names}${key ? ` (${key})` : ""}`,
    "aria-label": names,
    "data-glyph": glyph,
  }, drawTile(looks, objects), key && element("kbd", key), element("span", names));
}

on("change", () => {
  palette.hidden = !hasTools();
  if (palette.hidden) return;
  const { looks } = state.game;
  if (!glyphs().includes(brush.glyph)) brush.glyph = likelyWall();
  palette.classList.toggle("crowded", looks.legend.length > 16);
  refill(palette, looksNumber(looks), () => looks.legend.map((entry, i) => swatch(looks, entry, i)));
  for (const one of palette.children) {
    const isChosen = one.dataset.glyph === brush.glyph;
    Object.assign(one, { ariaPressed: String(isChosen && brush.tool !== "lock"), tabIndex: isChosen ? 0 : -1 });
  }
});
