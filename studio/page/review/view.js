// The review of the whole game, in which levels are put in order.

import { looksNumber, thumbnail } from "../core/board.js";
import { button, counted, element, emptyState, fill, heading, icon, refill, sentence, spinner } from "../core/dom.js";
import { dragToReorder } from "../core/drag.js";
import { moveLevel, reorderLevels } from "../core/edits.js";
import { emit, on } from "../core/events.js";
import { Job } from "../core/server.js";
import { chooseLevel, isEditable, showView, state } from "../core/state.js";
import { hardnessText, learnAll, summaryOf, verdictBadge } from "../levels/verdicts.js";
import { moveKeys } from "../levels/view.js";

const SERIOUS = ["unsolvable", "solution-fails"];
const MINOR = ["never-needed", "out-of-order", "hidden-dead-end", "other-solution"];

const job = new Job("review", takeNews, 120);
/** By key, so that rows keep what is known of them while a new order is being reviewed. */
let reviewed = {};
let mechanics = [];

const toolbar = element("div.toolbar");
const rows = element("ol.level-rows", { tabindex: 0, "aria-label": "Levels. The arrow keys choose one, and with Shift move it." });
const findings = element("section.panel", { "aria-label": "Findings" });
const mechanicList = element("section.panel", { "aria-label": "Mechanics" });
const table = element("div.level-table",
  element("div.level-row.labels", ["", "Level", "Verdict", "Hardness", "Needs"].map((label) => element("span", label))), rows);
const root = element("div.view.with-side", element("div.workbench", toolbar, table), element("aside.side", findings, mechanicList));

function takeNews() {
  if (!job.news.error) ({ levels: reviewed, mechanics } = job.news);
  learnAll(job.news.levels);
}

function open(number, view) {
  chooseLevel(number);
  showView(view);
}

function remarks({ shortcuts = [], idle = [], same_as: sameAs }) {
  return [shortcuts.length > 0 && counted(shortcuts.length, "shortcut"), idle.length > 0 && counted(idle.length, "idle piece"),
    sameAs && job.news && `same as ${sameAs}`].filter(Boolean);
}

function rowParts(level, number, summary, review, hardest) {
  const needs = (review.needs ?? []).map((id) => mechanics[id - 1]?.name);
  const bar = element("i");
  bar.style.width = `${100 * (summary?.hardness ?? 0) / hardest}%`;
  return [
    element("span.grip", isEditable() && icon("grip")),
    element("span.which", element("b", String(number)), thumbnail(state.game.looks, level, { lazy: number > 12 })),
    verdictBadge(summary),
    element("span.hardness", element("span.bar", bar), element("span", hardnessText(summary ?? {}))),
    element("span.needs", { title: needs.join(", ") },
      element("span.faint", needs.join(", ")), " ", element("span.chips", remarks(review).map((text) => element("span.chip.warning", text)))),
    element("span.group",
      button(`Edit level ${number}`, () => open(number, "edit"), { icon: "brush", bare: true }),
      button(`Play level ${number}`, () => open(number, "play"), { icon: "play", bare: true }))];
}

function renderRows() {
  const { levels, looks } = state.game;
  const hardest = levels.reduce((most, level) => Math.max(most, summaryOf(level)?.hardness ?? 0), 1);
  while (rows.children.length > levels.length) rows.lastChild.remove();
  while (rows.children.length < levels.length) {
    const number = rows.children.length + 1;
    rows.append(element("li.level-row", { "data-number": number, onclick: () => state.view === "review" && chooseLevel(number) }));
  }
  levels.forEach((level, i) => {
    const [summary, review] = [summaryOf(level), reviewed[level.key] ?? {}];
    Object.assign(rows.children[i], { draggable: isEditable(), ariaCurrent: String(i + 1 === state.level) });
    refill(rows.children[i], [level.key, looksNumber(looks), summary, review.needs, remarks(review), hardest],
      () => rowParts(level, i + 1, summary, review, hardest));
  });
}

function findingItem({ kind, levels, text, moves }) {
  const watch = () => {
    chooseLevel(levels[0]);
    emit("watch", moves);
  };
  const tone = SERIOUS.includes(kind) ? "bad" : MINOR.includes(kind) ? "plain" : "undecided";
  return element("li", element(`i.key-mark.dot.${tone}`), element("span", text, " ",
    levels.length > 0 && button("Edit", () => open(levels[0], "edit"), { kind: "link" }), " ",
    moves && state.game.is_grid && button("Watch", watch, { kind: "link" })));
}

function findingParts(news) {
  const found = news?.findings ?? [];
  return [element("h3", "Findings"),
    news?.error && element("p", sentence(news.error)),
    found.length > 0 && element("ul.findings", found.map(findingItem)),
    news?.done && !news.error && found.length === 0 && element("p.faint", "Nothing was found."),
    news?.done ? news.undecided && element("p.faint", news.undecided) : element("p.faint", spinner(), "Reviewing…")];
}

function mechanicParts() {
  const use = ({ needed_in: levels }) => (levels.length > 0 ? `${counted(levels.length, "level")}, from level ${levels[0]}` : "no level is known to need it");
  return [element("h3", "Mechanics"), element("dl.mechanics", mechanics.map((one) => [element("dt", one.name), element("dd", use(one))]))];
}

function toolbarParts(order) {
  const { levels } = state.game;
  const solved = levels.filter((level) => summaryOf(level)?.status === "solved").length;
  const isOrdered = order?.every((number, i) => number === i + 1);
  return [heading("h2", "Review", `${solved} of ${counted(levels.length, "level")} solved`),
    isEditable() && levels.length > 1 && element("div.group.spaced", element("span.faint", "Drag levels into order"),
      button("Use the suggested order", () => reorderLevels(order), {
        disabled: order?.length !== levels.length || isOrdered,
        tip: isOrdered ? "The levels are in that order" : "Easiest first, with few new mechanics at a time",
      }))];
}

function render() {
  if (state.view !== "review") return;
  const hasLevels = state.doc.game?.levels.length > 0;
  table.hidden = findings.hidden = !hasLevels;
  mechanicList.hidden = !hasLevels || mechanics.length === 0;
  if (!hasLevels) {
    refill(toolbar, null, () => emptyState("Nothing to review yet", element("p", "The game needs a level, and a source without errors.")));
    return fill(rows);
  }
  renderRows();
  refill(toolbar, [state.game.levels.map((level) => summaryOf(level)?.status), job.news?.order], () => toolbarParts(job.news?.order));
  refill(findings, [job.news?.findings, job.news?.done], () => findingParts(job.news));
  refill(mechanicList, mechanics, mechanicParts);
}

function update() {
  const levels = state.view === "review" && state.doc.game?.levels;
  if (levels?.length > 0) job.want(levels.map(({ key }) => key), {});
  else if (job.running) job.cancel();
  render();
}

export const reviewView = {
  name: "review",
  label: "Review",
  key: "V",
  root,
  focus: () => rows.focus({ preventScroll: true }),
  keys: [
    { keys: ["ArrowUp", "ArrowDown"], label: "↑ ↓", help: "Choose a level", run: (i) => chooseLevel(state.level + (i ? 1 : -1)) },
    { ...moveKeys[0], keys: ["Shift+ArrowUp", "Shift+ArrowDown", ...moveKeys[0].keys], label: "Shift+↑ Shift+↓" },
    { keys: ["Enter"], help: "Edit it", run: () => showView("edit") },
  ],
};

dragToReorder(rows, moveLevel);
on("change", update);
on("learnt", render);
on("level-chosen", () => state.view === "review" && rows.children[state.level - 1]?.scrollIntoView({ block: "nearest" }));
