// Hints, and the warning that a level is lost. Both come from a search from where the player is.

import { counted, sentence } from "../core/dom.js";
import { emit } from "../core/events.js";
import { Job } from "../core/server.js";

export const MOVE_WORDS = { U: "up", D: "down", L: "left", R: "right", A: "action", W: "wait", Z: "undo", S: "restart" };

const job = new Job("hint", takeAnswer);
let session;
let searches = 0;
/** The rest of a solution. Hints keep to it, since fresh searches could send a player to and fro. */
let plan = "";
let isLost = false;
/** The player has moved on since the search began. */
let isStale = false;

export const hints = { asked: false, warns: false };

function search() {
  if (plan || isLost || session?.outcome !== "running" || !session.level || !(hints.asked || hints.warns)) return;
  isStale = false;
  job.want(++searches, { play: session.level.play });
}

function takeAnswer() {
  // A level that was lost some moves ago is lost still. Undo and restart begin another search.
  isLost = job.news.status === "unsolvable";
  if (isStale) search();
  else plan = job.news.moves ?? "";
  emit("played");
}

/** @param {string|null} move null for the start of a level */
export function followMove(played, move) {
  session = played;
  hints.asked = false;
  plan = move && plan[0] === move ? plan.slice(1) : "";
  isStale = true;
  const wentBack = !move || move === "Z" || move === "S";
  if (wentBack) {
    isLost = false;
    job.forget();
  }
  // In real time, a search that began again at every tick would never end.
  if (move !== "W" || !job.running) search();
}

export function askForHint() {
  hints.asked = true;
  search();
  emit("played");
}

export function setWarning(warns) {
  hints.warns = warns;
  search();
  emit("played");
}

export const hintedMove = () => (hints.asked ? plan[0] : undefined);

/** @returns {{text: string, tone: string}|null} */
export function advice() {
  if (session?.outcome !== "running") return null;
  if (isLost && (hints.asked || hints.warns)) {
    const text = session.count === 0 ? "This level cannot be won." : "This can no longer be won. Undo (Z) or restart (R).";
    return { text, tone: "bad" };
  }
  if (!hints.asked) return null;
  if (plan) return { text: `Hint: ${session.level.moves[plan[0]] || MOVE_WORDS[plan[0]]}. You can win in ${counted(plan.length, "move")}.`, tone: "good" };
  if (job.running) return { text: "Thinking…", tone: "plain" };
  return { text: sentence(job.news?.error ?? "no hint was found in time"), tone: "undecided" };
}
