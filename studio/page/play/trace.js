// Which rules fired in the last move, a step at a time.

import { clamp, counted, element, fill, sentence } from "../core/dom.js";
import { emit } from "../core/events.js";
import { ask } from "../core/server.js";
import { state } from "../core/state.js";

const MOST_CHANGES_LISTED = 6;
const STEP_WORDS = { input: "The key is pressed", movement: "Things move" };

const list = element("ol.steps");
const remark = element("p.faint");
export const tracePanel = element("aside.side", { hidden: true },
  element("section.panel", { "aria-label": "Rules fired" }, element("h3", "Rules fired in the last move"), list, remark));

let steps = [];
let chosen = -1;
let requests = 0;

/** The step whose board is to be shown in place of the play's. */
export const chosenStep = () => (tracePanel.hidden ? undefined : steps[chosen]);

function choose(position) {
  chosen = position;
  [...list.children].forEach((item, i) => { item.firstChild.ariaCurrent = String(i === chosen); });
  list.children[chosen]?.scrollIntoView({ block: "nearest" });
  if (!state.design) emit("rule-chosen", steps[chosen]?.line ?? 0);
  emit("played");
}

export const stepThrough = (step) => steps.length > 0 && choose(clamp(chosen + step, 0, steps.length - 1));

function item({ rule, line, text, changes, board }, position) {
  const change = ({ cell, before, after }) => element("span.change",
    element("span.faint", `${Math.floor(cell / board.width) + 1}, ${cell % board.width + 1} `), `${before || "nothing"} → ${after || "nothing"}`);
  return element("li", element("button.step", { onclick: () => choose(position === chosen ? -1 : position) },
    element("b", line ? `Line ${line}` : !rule && (STEP_WORDS[text] ?? text), rule && text && `: ${text}`),
    rule && element("code", rule),
    element("span.changes", changes.slice(0, MOST_CHANGES_LISTED).map(change),
      changes.length > MOST_CHANGES_LISTED && `and ${counted(changes.length - MOST_CHANGES_LISTED, "more cell")}`)));
}

export async function explain(session) {
  const request = ++requests;
  if (chosen >= 0) choose(-1);
  if (tracePanel.hidden || !session?.level) return;
  const move = await ask("explain", { play: session.level.play }).catch((error) => ({ steps: [], error: error.message }));
  if (request !== requests) return;
  steps = move.steps;
  fill(list, steps.map(item));
  const usual = steps.length > 0 ? "Choose a step, or press J and K, to see the board just after it." : "No rule has fired. Make a move.";
  fill(remark, move.error ? sentence(move.error) : move.left_out > 0 ? `And ${counted(move.left_out, "more step")}.` : usual);
}
