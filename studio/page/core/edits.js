import { emit } from "./events.js";
import { ask } from "./server.js";
import { acceptDocument, chooseLevel, state } from "./state.js";

let queue = Promise.resolve();
let waiting = 0;

/**
 * Changes the document, after the changes before it. Resolves to the server's reply, or to null if
 * the change was refused, which the user is told.
 * @param {object|(() => object)} request a function is called when the change's turn comes
 */
export function edit(action, request = {}) {
  waiting++;
  queue = queue.then(async () => {
    try {
      const details = typeof request === "function" ? request() : request;
      const doc = await ask(action, { revision: state.doc.revision, show: state.level, ...details });
      acceptDocument(doc);
      return doc;
    } catch (error) {
      emit("refused", error.message);
      return null;
    } finally {
      waiting--;
    }
  });
  return queue;
}

/** For edits that give levels other numbers. `show` is the level to look at afterwards. */
async function rearrange(action, request) {
  if (!await edit(action, request)) return false;
  emit("levels-rearranged");
  chooseLevel(request.show);
  return true;
}

export const addLevel = (copy) => rearrange("add", { level: state.level, copy, show: state.level + 1 });

export async function removeLevel() {
  const { level } = state;
  if (await rearrange("remove", { level, show: level })) emit("toast", `Level ${level} is deleted. Undo brings it back.`);
}

export const reorderLevels = (order) => rearrange("reorder", { order, show: order.indexOf(state.level) + 1 });

export async function moveLevel(from, to) {
  const order = state.game.levels.map((_, i) => i + 1);
  if (to === from || !order.includes(to)) return;
  order.splice(to - 1, 0, ...order.splice(from - 1, 1));
  if (await rearrange("reorder", { order, show: to })) emit("toast", `Level ${from} is now level ${to}.`);
}

/** Undoes or redoes, and turns to the level that this changes. */
export async function travel(action) {
  let before;
  await edit(action, () => {
    before = state.game?.levels ?? [];
    return {};
  });
  const differs = (level, i) => level?.glyphs !== before[i]?.glyphs;
  const levels = state.game?.levels ?? [];
  const first = levels.findIndex(differs);
  if (first >= 0 && !differs(levels[state.level - 1], state.level - 1)) chooseLevel(first + 1);
}

export async function save() {
  if (await edit("save")) emit("toast", `Saved ${state.doc.name}.`);
}

// What has reached the server is safe, saved or not.
addEventListener("beforeunload", (event) => waiting > 0 && event.preventDefault());
