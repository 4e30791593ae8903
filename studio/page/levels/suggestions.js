import { looksNumber, thumbnail } from "../core/board.js";
import { button, checkbox, counted, element, refill, sentence, spinner, svg } from "../core/dom.js";
import { edit } from "../core/edits.js";
import { emit, on } from "../core/events.js";
import { Job } from "../core/server.js";
import { currentLevel, hasTools, isEditable, state } from "../core/state.js";
import { lockedCells } from "./brush.js";
import { changedCells } from "./marks.js";
import { overlays } from "./overlays.js";
import { currentReport, hardnessText, lengthText } from "./verdicts.js";

const AIMS = {
  harder: "A harder level with the same idea",
  easier: "An easier level, with few cells changed",
  repaired: "The fewest changes that make it solvable",
  smaller: "The same idea in less room",
};

/** More frames than this would hide a thumbnail, which then differs plainly enough. */
const MOST_FRAMED_CHANGES = 6;

const job = new Job("suggestions", render, 120);
let aim = null;
/** By name, which lasts when the rules are edited and the numbers change. */
const required = new Set();
let mechanics = [];
/** The layouts that the author has passed over, and the request that they were for. */
let passed = { subject: null, layouts: [] };

const aimBar = element("div.segments", { role: "group", "aria-label": "Kind of suggestion" });
const progress = element("p.faint");
const others = button("Show others", showOthers, { kind: "link", tip: "Start again, leaving these out" });
const cards = element("div.suggestion-cards");
const terms = element("div.terms");
const lockTip = element("p.faint", "The Lock tool marks cells that must stay.");
// The terms come before the cards, whose number keeps changing.
export const suggestionPanel = element("section.panel.suggestions", { "aria-label": "Suggestions" },
  element("h3", "Suggestions"), aimBar, terms, cards, element("div.toolbar", progress, others), lockTip);

export function chooseAim(chosen) {
  aim = chosen;
  update();
}

export const focusSuggestions = () => (cards.firstChild ?? aimBar.firstChild)?.focus();

function preview(layout) {
  if (overlays.preview === layout) return;
  overlays.preview = layout;
  emit("learnt");
}

async function take({ width, height, glyphs }) {
  preview(null);
  if (!await edit("replace", { level: state.level, layout: { width, height, glyphs } })) return;
  if (aim === "repaired") chooseAim(null);
  emit("toast", "Suggestion taken. Undo takes it back.");
}

function showOthers() {
  passed.layouts.push(...job.news.levels.map(({ width, height, glyphs }) => ({ width, height, glyphs })));
  aimBar.querySelector("[aria-pressed=true]").focus({ preventScroll: true });
  update();
}

/** Easier and repaired levels are so like the level that their thumbnails would all look the same. */
function pictureWithChanges(layout) {
  const { width, height } = layout;
  const picture = thumbnail(state.game.looks, layout);
  const cells = ["easier", "repaired"].includes(aim) ? changedCells(currentLevel(), layout) : [];
  const frame = (cell) => svg("rect", { x: cell % width, y: Math.floor(cell / width), width: 1, height: 1 });
  if (cells.length <= MOST_FRAMED_CHANGES) picture.append(svg("svg", { viewBox: `0 0 ${width} ${height}`, "aria-hidden": "true" }, cells.map(frame)));
  return picture;
}

function card(layout) {
  const show = () => preview(layout);
  const hide = () => overlays.preview === layout && preview(null);
  return element("button.card", {
    // A new card under a pointer that has not moved must not hide the level that was just taken.
    onclick: () => take(layout), onpointermove: show, onfocus: show, onpointerleave: hide, onblur: hide,
    "data-name": layout.glyphs, title: "Take this one",
  }, pictureWithChanges(layout),
  element("span.caption", element("span", lengthText(layout)), " ", element("span.faint", `hardness ${hardnessText(layout)}`)));
}

function progressWords() {
  if (!aim) return "Choose one, and other versions of this level appear here while you work.";
  const { error, tried = 0, levels = [], done } = job.news ?? {};
  if (error) return sentence(error);
  if (!done) return [spinner(), `${counted(tried, "level")} tried…`];
  const advice = aim === "smaller" ? "It may be as small as its idea allows." : "Try fewer locks and requirements, or more room.";
  return `${counted(tried, "level")} tried.${levels.length > 0 ? "" : ` ${passed.layouts.length > 0 ? "No other fits." : `None fits. ${advice}`}`}`;
}

function termParts() {
  const locked = lockedCells();
  const unlock = () => {
    locked.clear();
    emit("change");
  };
  const requirement = (name) => checkbox(name, required.has(name), (checked) => {
    required[checked ? "add" : "delete"](name);
    update();
  });
  return [
    locked.size > 0 && element("p", `${counted(locked.size, "cell")} locked. `, button("Unlock all", unlock, { kind: "link" })),
    aim && mechanics.length > 0 && element("fieldset", element("legend", "Every solution must use"), [...new Set(mechanics)].map(requirement))];
}

function render() {
  suggestionPanel.hidden = !hasTools();
  if (suggestionPanel.hidden) return;
  lockTip.hidden = !aim || lockedCells().size > 0;
  const levels = job.news?.levels ?? [];
  others.hidden = levels.length === 0;
  refill(aimBar, aim, () => Object.entries(AIMS).map(([name, tip]) =>
    button(name[0].toUpperCase() + name.slice(1), () => chooseAim(name === aim ? null : name), { tip, pressed: name === aim })));
  // Cards hold still under the pointer or the keyboard's focus, so that the one that was meant is taken.
  if (levels.length === 0 || cards.children.length === 0 || !cards.matches(":hover, :has(:focus-visible)")) {
    refill(cards, [levels, looksNumber(state.game.looks)], () => {
      queueMicrotask(() => !cards.contains(document.activeElement) && preview(null));
      return levels.map(card);
    });
  }
  refill(progress, [aim, job.news?.tried, job.news?.done], progressWords);
  refill(terms, [Boolean(aim), state.level, lockedCells().size, mechanics], termParts);
}

/** Suggestions are for the level as it is now, so each change starts them afresh. */
function update() {
  mechanics = currentReport().findings?.mechanics ?? mechanics;
  if (aim && state.view === "edit" && isEditable()) {
    const needs = mechanics.flatMap((name, i) => (required.has(name) ? [i + 1] : []));
    const request = { level: state.level, aim, locked: [...lockedCells()], needs };
    const subject = JSON.stringify([request, currentLevel().key]);
    if (subject !== passed.subject) passed = { subject, layouts: [] };
    job.want([subject, passed.layouts.length], { ...request, seen: passed.layouts });
  } else {
    job.cancel();
    if (!aim) passed = { subject: null, layouts: [] };
  }
  render();
}

// The browser would leave a card that is partly under the board where it is.
cards.addEventListener("focusin", ({ target }) => target.matches(":focus-visible") && target.scrollIntoView({ block: "nearest" }));
cards.addEventListener("pointerleave", render);
cards.addEventListener("focusout", () => setTimeout(render));
on("change findings", update);
