// The answers that are shown on the board only when the author asks: a play, and the wall map.

import { emit, on } from "../core/events.js";
import { ask, Job } from "../core/server.js";
import { currentLevel, isEditable, state } from "../core/state.js";

export const walls = new Job("walls", () => emit("learnt"), 120);

export const overlays = {
  showsWalls: false,
  /** `{key, moves, cells}`. It is put away as soon as the level changes. */
  trail: null,
  /** A suggestion that is being pointed at. */
  preview: null,
};

export function toggleWalls() {
  overlays.showsWalls = !overlays.showsWalls;
  emit("change");
}

export async function toggleTrail(moves) {
  const trail = overlays.trail = overlays.trail?.moves === moves ? null : { key: currentLevel().key, moves };
  emit("learnt");
  if (!trail || !state.game.is_grid) return;
  trail.cells = (await ask("trail", { level: state.level, moves }).catch(() => ({}))).cells;
  emit("learnt");
}

on("change", () => {
  const key = currentLevel()?.key;
  if (overlays.trail?.key !== key) overlays.trail = null;
  if (overlays.showsWalls && state.view === "edit" && isEditable()) walls.want(key, { level: state.level });
  else walls.cancel();
});
