// The view in which twists, packs and new games are evolved.

import { button, counted, element, emptyState, heading, icon, refill, sentence, spinner } from "../core/dom.js";
import { emit, on } from "../core/events.js";
import { ask } from "../core/server.js";
import { state } from "../core/state.js";
import { designCard, designs, marks, numbersMarked } from "./designs.js";

const KINDS = {
  rules: { title: "Twists", about: "One rule added or changed, which makes other puzzles of your levels.", changesRules: true },
  pack: { title: "Level packs", about: "A course of new levels for your rules, from easy to hard." },
  game: { title: "New games", about: "A new mechanic beside yours, with levels that need both.", changesRules: true },
};
const TIMES = { 10: "10 seconds", 30: "30 seconds", 120: "2 minutes", 600: "10 minutes" };
const CANNOT_RESUME = "This folder lacks the game that its run began with, so breeding on starts a new run from the first kept result";

/** The server's latest report on the run. */
let run = null;
const isRunning = () => Boolean(run) && !run.done;

const time = element("select", { "aria-label": "Time to evolve for" },
  Object.entries(TIMES).map(([value, words]) => element("option", { value, selected: value === "30" }, words)));
const starters = element("div.starters");
const meter = element("progress", { max: 1 });
const runWords = element("span");
const runBar = element("div.run", spinner(), runWords, meter,
  button("Stop and show", () => ask("stop-evolving").catch(() => {})));
const problem = element("div");
const resultsHeading = element("div.toolbar");
const gallery = element("div.gallery");
const root = element("div.view.scrolling", { tabindex: -1 },
  element("div.toolbar", heading("h2", "Evolve", "Your game stays as it is until you take a result"),
    element("label.group.spaced", element("span.faint", "Run for"), time)),
  starters, runBar, problem, resultsHeading, gallery);

let began;

async function start(action, request) {
  const seconds = Number(time.value);
  showRun({ seconds, elapsed: 0, tried: 0, found: 0 });
  await ask(action, { ...request, seconds }).catch((error) => showRun({ error: error.message, done: true }));
}

const breed = () => start("breed", { edition: designs.edition, keep: numbersMarked("keep"), drop: numbersMarked("drop") });

function whyNot({ changesRules }) {
  const { game, format } = state.doc;
  if (!game) return "The source has errors.";
  if (!game.is_grid) return "Only games on a grid evolve.";
  return changesRules && format === "platformer" ? "A platformer's rules do not evolve." : "";
}

function starter([kind, about]) {
  const reason = whyNot(about);
  return element("button.starter", { onclick: () => start("evolve", { kind }), disabled: Boolean(reason) || isRunning(), "data-name": kind },
    element("b", icon("play"), about.title), element("span", reason || about.about));
}

function headingParts() {
  const kept = numbersMarked("keep").length;
  const tip = designs.resumes ? "Go on from the kept results, and avoid the dropped" : "Start a new run from the first kept result";
  return [heading("h2", KINDS[designs.kind]?.title ?? "Levels", designs.path),
    element("div.group.spaced", kept === 0 && designs.games.length > 0 && element("span.faint", "Keep the ones that you like"),
      button(kept > 0 ? `Breed on from ${kept}` : "Breed on", breed, { tip, kind: kept > 0 ? "primary" : "", disabled: isRunning() || (!designs.resumes && kept === 0) }))];
}

function galleryParts() {
  if (!designs) return !isRunning() && element("p.faint", "Click one of these to start a run. Its results appear here, for you to play.");
  const notes = [...designs.notes, ...(designs.resumes ? [] : [CANNOT_RESUME])].map((note) => element("p.inline-note", sentence(note)));
  if (designs.games.length === 0) return emptyState("Nothing passed yet", element("p", "Breed on to give it more time."), notes);
  return [notes, designs.games.map((game, i) => designCard(game, i + 1))];
}

function render() {
  if (state.view !== "evolve") return;
  if (!isRunning() && runBar.contains(document.activeElement)) emit("focus-lost");
  runBar.hidden = !isRunning();
  if (isRunning()) {
    runWords.textContent = `${counted(run.tried, "candidate")} tried, ${run.found} passed`;
    runBar.dataset.found = run.found;
    meter.value = (performance.now() - began) / 1000 / run.seconds;
  }
  refill(starters, [isRunning(), Object.values(KINDS).map(whyNot)], () => Object.entries(KINDS).map(starter));
  refill(problem, run?.error ?? "", () => run?.error && element("p.inline-note.bad", sentence(run.error)));
  refill(resultsHeading, [designs?.edition, [...marks], isRunning()], () => designs && headingParts());
  refill(gallery, [designs?.edition, [...marks], !designs && isRunning()], galleryParts);
}

function showRun(news) {
  if (isRunning() && news.done && !news.error && state.view !== "evolve") emit("toast", "Evolution has finished. See Evolve (G).");
  run = news;
  began = performance.now() - 1000 * (news.elapsed ?? 0);
  render();
}

export const evolveView = { name: "evolve", label: "Evolve", key: "G", root, focus: () => root.focus({ preventScroll: true }), keys: [] };

on("change", render);
on("evolve", showRun);
// A generation can take seconds, and the meter should not stand still meanwhile.
setInterval(() => isRunning() && render(), 250);
