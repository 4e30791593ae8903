import { clamp } from "./dom.js";
import { emit, on } from "./events.js";
import { ask } from "./server.js";

/** What all views share. The event `change` follows every change to it. */
export const state = {
  /** The server's latest account of the document: see studio/editing.cpp. */
  doc: null,
  /** The last version that compiled, which stays on show while the source has errors. */
  game: null,
  /** From 1. */
  level: 1,
  view: "edit",
  /** The evolved game that is being played in place of the author's: `{edition, number, game, level}`. */
  design: null,
};

export const currentLevel = () => state.game?.levels[state.level - 1];
/** Whether the tools for editing levels are shown. They stay, greyed, through a slip in typing. */
export const hasTools = () => Boolean(state.game?.hasTools);
export const isEditable = () => Boolean(state.doc?.game) && hasTools();

/** Asks for the verdict on the level that is shown. */
export const requestVerdict = () => ask("show", { level: state.level }).catch(() => {});

/** Turns to the level that the author was last on, as the server remembers it. */
export async function recallLevel() {
  const shown = await ask("show").catch(() => null);
  state.level = shown?.level ?? 1;
}

export function chooseLevel(number) {
  state.level = clamp(number, 1, Math.max(1, state.game?.levels.length ?? 1));
  requestVerdict();
  emit("change");
  emit("level-chosen");
}

export function showView(view, design = null) {
  Object.assign(state, { view, design });
  emit("change");
  emit("view-chosen");
}

/** An account may come twice, as a reply and as news, and in either order. */
export function acceptDocument(doc) {
  if (state.doc && doc.serial <= state.doc.serial) return;
  state.doc = doc;
  if (doc.game) {
    // Drawn tiles are kept for as long as the looks are the same object.
    if (JSON.stringify(doc.game.looks) === JSON.stringify(state.game?.looks)) doc.game.looks = state.game.looks;
    state.game = { ...doc.game, hasTools: !doc.not_editable };
    state.level = clamp(state.level, 1, Math.max(1, doc.game.levels.length));
  }
  emit("change");
}

on("document", acceptDocument);
// Another tab may have turned the server to another level.
addEventListener("focus", () => state.doc && requestVerdict());
