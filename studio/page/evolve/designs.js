// The results of evolution, and what the author thinks of each.

import { thumbnail } from "../core/board.js";
import { button, counted, element, heading, refill } from "../core/dom.js";
import { edit } from "../core/edits.js";
import { emit, on } from "../core/events.js";
import { chooseLevel, showView, state } from "../core/state.js";

const MOST_THUMBNAILS = 3;

/** The server's latest account of them: see studio/evolving.cpp. */
export let designs = null;
/** By number, from 1: "keep" or "drop". */
export const marks = new Map();

export const numbersMarked = (mark) => [...marks].filter((entry) => entry[1] === mark).map(([number]) => number).sort((a, b) => a - b);

function toggleMark(number, mark) {
  if (marks.get(number) === mark) marks.delete(number);
  else marks.set(number, mark);
  emit("change");
}

const play = (number) => showView("play", { edition: designs.edition, number, game: designs.games[number - 1], level: 1 });

async function take(number) {
  const before = state.game?.levels.length;
  if (!await edit("take-design", { edition: designs.edition, design: number })) return;
  chooseLevel(designs.games[number - 1].levels[0].number);
  showView("edit");
  const after = state.game.levels.length;
  const loss = after < before ? `, and has ${counted(after, "level")} where yours had ${before}` : "";
  if (!designs.in_place) emit("toast", `It has replaced your game here${loss}. Undo brings yours back.`);
}

const markButtons = (number) => element("div.segments",
  button("Keep", () => toggleMark(number, "keep"), { tip: "Breed on from this one", pressed: marks.get(number) === "keep" }),
  button("Drop", () => toggleMark(number, "drop"), { tip: "Breed no more like it", pressed: marks.get(number) === "drop" }));

const takeButton = (number) => button(designs.in_place ? "Edit" : "Take", () => take(number),
  { tip: designs.in_place ? "Edit this file" : "Put it in place of your game, levels and all. Undo brings yours back." });

/** A rule that is too long for a line breaks at its arrow. */
const ruleCode = (rule) => element("code", rule.split(/ (?=->)/).map((side) => [element("span", side), " "]));

/** It tells what is new in a game, but nothing of its solutions. */
export function designCard(game, number) {
  const actions = element("div.actions", button("Play", () => play(number), { icon: "play", kind: "primary" }), markButtons(number), takeButton(number));
  for (const one of actions.querySelectorAll("button")) one.dataset.name += number;
  return element(`article.design.${marks.get(number) ?? ""}`,
    element("div.pictures", { onclick: () => play(number) }, game.levels.slice(0, MOST_THUMBNAILS).map((level) => thumbnail(game.looks, level))),
    heading("h3", game.title || game.file, `${game.file} · ${counted(game.levels.length, "level")}`),
    element("div.summary", game.summary.map((text) => element("p", text)), game.new_rules.map(ruleCode)), actions);
}

/** Stands above an evolved game while it is played. */
export const designBar = element("div.design-bar", { hidden: true });

on("change", () => {
  const { design } = state;
  designBar.hidden = !design;
  if (!design) return;
  const isCurrent = design.edition === designs.edition;
  refill(designBar, [design.edition, design.number, isCurrent, marks.get(design.number)], () => [
    button("Results", () => showView("evolve"), { icon: "left", key: "Esc" }),
    element("p", element("b", design.game.title || design.game.file), " ", design.game.summary.join(" ")),
    isCurrent && [markButtons(design.number), takeButton(design.number)]]);
});

on("designs", (news) => {
  const isFirst = !designs;
  designs = news;
  marks.clear();
  // A folder was opened in order to see its results.
  if (isFirst && news.in_place) showView("evolve");
  else emit("change");
});
