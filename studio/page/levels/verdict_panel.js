import { button, counted, element, icon, refill, sentence, spinner } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { currentLevel, hasTools, state } from "../core/state.js";
import { overlays, toggleTrail, toggleWalls, walls } from "./overlays.js";
import { chooseAim } from "./suggestions.js";
import { currentReport, hardnessText, isTrivial, lookOf, summaryOf } from "./verdicts.js";

const ARROW_SIGNS = { U: "↑", D: "↓", L: "←", R: "→" };
const WALL_KEY = { breaks: "breaks it", longer: "longer", shorter: "shorter", repairs: "repairs it", none: "no change", undecided: "undecided" };
const FINDING_MARKS = { "idle-piece": "idle", "skipped-piece": "skipped", "skipped-mechanic": "skipped" };

const headline = element("div.headline", { role: "status" });
const details = element("div.details");
const actions = element("div.actions");
const answer = element("div.answer");
export const verdictPanel = element("section.panel.verdict", { "aria-label": "Verdict" }, headline, details, actions, answer);

/** The closer look may find a shorter solution than the first did. */
function bestSolution() {
  const { verdict, findings } = currentReport();
  return !verdict || findings?.length < verdict.length ? findings : verdict;
}

export function toggleSolution() {
  if (bestSolution()?.moves) toggleTrail(bestSolution().moves);
}

function headlineParts(status, summary) {
  if (!status) return element("h2", spinner(), "Solving…");
  const { words, tone, sign } = lookOf(summary);
  const figure = (value, name, title) => element("div.figure", { title }, element("b", value), name);
  return [element(`h2.${tone}`, element("span.sign", icon(sign)), words), status === "solved" && [
    figure((summary.shortest ? "" : "≤") + summary.length, summary.length === 1 ? "move" : "moves",
      summary.shortest ? "No solution is shorter" : "A shorter solution has not been ruled out"),
    figure(hardnessText(summary), "hardness", "One more means twice the choosing. Compare it among the levels of one game.")]];
}

function explanation({ error, status, states, length, seed, none_within: noneWithin }) {
  if (error) return sentence(error);
  const chance = seed ? " This game has chance, and the verdict is for one seed." : "";
  if (status === "unsolvable") return `Proved: no play wins.${chance}`;
  if (status === "unknown")
    return `The search gave up after ${counted(states, "state")}.${noneWithin ? ` No solution has ${noneWithin} moves or fewer.` : ""}`;
  return (isTrivial({ status, length }) ? "It is won in one move. If it lacks the pieces that the win conditions name, paint them or choose Harder." : "") + chance;
}

function findingItem({ kind, text, moves }) {
  return element("li", element(`i.key-mark.${FINDING_MARKS[kind] ?? "plain"}`), element("span", text, " ",
    moves && button(overlays.trail?.moves === moves ? "Hide" : "Show", () => toggleTrail(moves), { kind: "link" })));
}

function detailParts(verdict, findings) {
  const names = (numbers, style) => numbers.map((number) => element(`span.chip.${style}`, findings.mechanics[number - 1]));
  // Key moves give the solution away.
  const isTold = ({ kind }) => kind !== "unsolvable" && (kind !== "key-moves" || overlays.trail?.moves === bestSolution().moves);
  const isSolved = findings?.status === "solved";
  const told = isSolved ? findings.findings.filter(isTold) : [];
  return [
    verdict && explanation(verdict) && element("p.faint", explanation(verdict)),
    isSolved && findings.needs.length > 0 && element("p.chips", element("span.faint", "Needs"), names(findings.needs, "needed")),
    isSolved && findings.optional.length > 0 &&
      element("p.chips", element("span.faint", "Optional"), names(findings.optional.map(({ mechanic }) => mechanic), "")),
    isSolved && findings.done && findings.undecided.length > 0 &&
      element("p.chips", element("span.faint", "Undecided"), names(findings.undecided, "")),
    told.length > 0 && element("ul.findings", told.map(findingItem)),
    verdict?.status === "solved" && !findings?.done && element("p.faint", spinner(), "Looking for shortcuts and idle pieces…"),
    isSolved && findings.done && told.length === 0 && !isTrivial(findings) && element("p.faint", "No shortcut or idle piece was found."),
  ];
}

function wallKey(news) {
  if (news?.error) return element("p.faint", sentence(news.error));
  const kinds = Object.keys(WALL_KEY).filter((kind) => news?.effects.some((effect) => effect.kind === kind));
  return element("p.chips.faint", !news?.done && spinner(), "A wall here:",
    kinds.map((kind) => element("span", element(`i.key-mark.wall-effect.${kind}`), WALL_KEY[kind])));
}

function render() {
  const level = currentLevel();
  verdictPanel.hidden = !level;
  if (verdictPanel.hidden || state.view !== "edit") return;
  const { verdict, findings } = currentReport();
  const summary = summaryOf(level);
  // The survey's quick "unknown" is not the last word while the longer search goes on.
  const status = verdict || summary?.status !== "unknown" ? summary?.status : undefined;
  const shownMoves = overlays.trail?.moves;
  const solution = bestSolution()?.moves;
  verdictPanel.dataset.status = status ?? "solving";
  refill(headline, [status, summary], () => headlineParts(status, summary));
  refill(details, [verdict, findings, shownMoves], () => detailParts(verdict, findings));
  refill(actions, [status, solution, shownMoves, overlays.showsWalls, hasTools()], () => [
    status === "unsolvable" && hasTools() ? button("Suggest repairs", () => chooseAim("repaired"))
      : button("Solution", toggleSolution, { key: "S", tip: "Show or hide a solution", disabled: !solution, pressed: Boolean(solution) && shownMoves === solution }),
    hasTools() && button("Wall map", toggleWalls, { key: "M", tip: "Shade each cell by what a wall there would do", pressed: overlays.showsWalls })]);
  refill(answer, [shownMoves, overlays.showsWalls, walls.news], () => [
    shownMoves && element("p.moves", element("code", [...shownMoves].map((move) => ARROW_SIGNS[move] ?? move).join("")), " ",
      state.game.is_grid && button("Watch", () => emit("watch", shownMoves), { kind: "link" })),
    overlays.showsWalls && wallKey(walls.news)]);
}

on("change learnt", render);
