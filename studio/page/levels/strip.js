import { looksNumber, thumbnail } from "../core/board.js";
import { element, icon, refill } from "../core/dom.js";
import { dragToReorder } from "../core/drag.js";
import { addLevel, moveLevel } from "../core/edits.js";
import { on } from "../core/events.js";
import { chooseLevel, hasTools, isEditable, showView, state } from "../core/state.js";
import { summaryOf, verdictBadge } from "./verdicts.js";

/** Thumbnails further than this from the chosen level wait until they scroll into view. */
const NEARBY = 12;

const cards = element("div.cards");
const adder = element("button.card.add", { onclick: () => addLevel(false), title: "Add an empty level after this one (N)" },
  icon("plus"), "New level");
export const strip = element("nav.strip", { "aria-label": "Levels" }, cards, adder);

/** The author's levels, or those of the evolved game that is being played. */
export function shelf() {
  const { design } = state;
  if (!design) return { looks: state.game?.looks, levels: state.game?.levels ?? [], chosen: state.level };
  return { looks: design.game.looks, levels: design.game.levels, chosen: design.level };
}

/** @param {number} position on the shelf, from 1 */
export function choose(position) {
  if (!shelf().levels[position - 1]) return;
  if (state.design) showView("play", { ...state.design, level: position });
  else chooseLevel(position);
}

let scrolledTo;

function render() {
  const { looks, levels, chosen } = shelf();
  strip.hidden = levels.length === 0 || !["edit", "play"].includes(state.view);
  adder.hidden = state.view !== "edit" || !hasTools();
  adder.disabled = !isEditable();
  if (strip.hidden) return;
  while (cards.children.length > levels.length) cards.lastChild.remove();
  while (cards.children.length < levels.length) {
    const number = cards.children.length + 1;
    cards.append(element("button.card", { onclick: () => choose(number), "data-number": number },
      element("span.picture"), element("span.caption")));
  }
  levels.forEach((level, i) => {
    const card = cards.children[i];
    const isChosen = i + 1 === chosen;
    // An evolved game's lengths would spoil it.
    const summary = state.design ? null : summaryOf(level);
    Object.assign(card, { ariaCurrent: String(isChosen), tabIndex: isChosen ? 0 : -1, draggable: !state.design && isEditable() });
    refill(card.firstChild, [looksNumber(looks), level.width, level.glyphs],
      () => thumbnail(looks, level, { lazy: Math.abs(i + 1 - chosen) > NEARBY }));
    refill(card.lastChild, [summary, !state.design], () => [element("b", String(i + 1)), !state.design && verdictBadge(summary)]);
  });
  if (scrolledTo !== chosen) cards.children[chosen - 1]?.scrollIntoView({ block: "nearest", inline: "nearest" });
  scrolledTo = chosen;
}

export const stripKeys = [
  { keys: ["[", "]", "PageUp", "PageDown"], label: "[ ]", help: "Previous or next level", run: (i) => choose(shelf().chosen + (i % 2 ? 1 : -1)) },
];

dragToReorder(cards, moveLevel);
cards.addEventListener("wheel", (event) => { cards.scrollLeft += event.deltaY; }, { passive: true });
addEventListener("resize", () => {
  scrolledTo = null;
  if (state.doc) render();
});
on("change learnt", render);
