// The view in which a level is played.

import { Board } from "../core/board.js";
import { button, checkbox, counted, element, emptyState, heading, refill, sentence } from "../core/dom.js";
import { on } from "../core/events.js";
import { ARROWS, DIGITS } from "../core/keys.js";
import { showView, state } from "../core/state.js";
import { designBar } from "../evolve/designs.js";
import { outline } from "../levels/marks.js";
import { choose, shelf, stripKeys } from "../levels/strip.js";
import { Camera } from "./camera.js";
import { advice, askForHint, followMove, hintedMove, hints, MOVE_WORDS, setWarning } from "./hints.js";
import { GO_ON, Session } from "./session.js";
import { chosenStep, explain, stepThrough, tracePanel } from "./trace.js";

const HINT_SIGNS = { U: "↑", D: "↓", L: "←", R: "→", A: "X", W: "…" };

const board = new Board("Game. The arrow keys move, X acts, Z undoes and R restarts.");
const toolbar = element("div.toolbar");
const counter = element("span");
const curtain = element("div.curtain", { role: "status", onclick: () => move(GO_ON) });
const adviceLine = element("div.advice", { role: "status" });
const pad = element("div.pad");
const notice = element("div");
const stageBox = element("div.stage-box", board.stage, curtain, adviceLine);
const root = element("div.view.with-side", element("div.workbench", designBar, toolbar, notice, stageBox, pad), tracePanel);

let session = null;
let camera;
/** What the session plays, and which level that is. */
let subject;
let place;
let script = "";
/** Keys that were typed ahead, past the end of the level before. */
let typed = [];
let clock;

const focusBoard = () => board.root.focus({ preventScroll: true });
/** The first level follows the last. */
const nextLevel = () => shelf().chosen % shelf().levels.length + 1;
const goesOn = () => session?.outcome === "won" && shelf().levels.length > 1;
const extraMoves = () => Object.keys(session?.level?.moves ?? {}).filter((move) => !(move in MOVE_WORDS));

function onWon(keys) {
  if (!goesOn()) return false;
  typed = keys;
  choose(nextLevel());
  return true;
}

function move(key, isRepeat) {
  focusBoard();
  session?.press(key, isRepeat);
}

function toggleTrace() {
  tracePanel.hidden = !tracePanel.hidden;
  explain(session);
  render();
}

/** The clock stands still while the player reads a message, a hint or the rules that fired. */
function tick() {
  const reading = session.messages.length > 0 || hints.asked || !tracePanel.hidden || document.hidden;
  if (!reading && session.isIdle && session.outcome === "running" && !session.problem) session.press("W");
}

function onMove(letter) {
  if (!letter && session.level.tick) clock = setInterval(tick, 1000 * session.level.tick);
  followMove(session, letter);
  explain(session);
  render();
}

/** Starts again whenever another level is chosen, or an edit changes this one or the rules. */
function update() {
  const { design, doc } = state;
  const level = state.view === "play" ? shelf().levels[shelf().chosen - 1] : undefined;
  const request = design ? { edition: design.edition, design: design.number, level: level?.number } : { level: state.level };
  const wanted = level?.glyphs ? JSON.stringify([request, level.key]) : null;
  // While the source has errors, the last version that compiled plays on.
  if (wanted !== subject && (design || doc.game || !wanted || JSON.stringify(request) !== place)) {
    session?.close();
    clearInterval(clock);
    const showsMessages = JSON.stringify(request) !== place && !script;
    session = wanted && (design || doc.game) ? new Session(request, { onChange: render, onMove, onWon, showsMessages, script, typed }) : null;
    camera = new Camera();
    subject = session && wanted;
    if (session) place = JSON.stringify(request);
  }
  script = "";
  typed = [];
  render();
}

function curtainParts() {
  const { messages, outcome, count } = session;
  if (messages.length > 0) return element("div.message", element("p", messages[0]), element("small", "Press Space to go on"));
  if (outcome === "running") return null;
  const onward = nextLevel() === 1 ? "That was the last level. Space for the first" : "Space for the next level";
  return element(`div.ending.${outcome === "won" ? "good" : "bad"}`,
    element("b", outcome === "won" ? `Won in ${counted(count, "move")}` : "Lost"), element("small", goesOn() ? onward : "Space for another try"));
}

function padParts() {
  const key = (letter, options) => session.offers(letter) &&
    button(session.level.moves[letter] || sentence(MOVE_WORDS[letter] ?? letter).slice(0, -1), () => move(letter), options);
  return [
    element("div.group", [..."LUDR"].map((letter) => key(letter, { icon: MOVE_WORDS[letter], bare: true }))),
    key("A", { key: "X" }), key("W", { key: "." }), extraMoves().map((letter, i) => key(letter, { key: DIGITS[i] })),
    key("Z", { icon: "undo", key: "Z" }), key("S", { icon: "restart", key: "R" })];
}

function drawBoard() {
  const { looks } = shelf();
  const step = chosenStep();
  const picture = camera.frame(looks, step?.board ?? session.board);
  board.show(looks, picture);
  const changed = (step?.changes ?? []).map(({ cell }) => picture.place(cell)).filter((cell) => cell !== null);
  const sign = !step && picture.focus !== null && HINT_SIGNS[hintedMove()];
  board.mark(changed.map((cell) => outline(board, cell, "changed")), sign && board.label(picture.focus, sign, "hint"));
  if (picture.focus !== null) board.reveal(picture.focus);
  stageBox.style.setProperty("--game-background", looks.background);
  stageBox.style.setProperty("--game-ink", looks.ink);
}

function noticeParts() {
  if (session) return session.problem && !session.board && emptyState("This level does not start", element("p", sentence(session.problem)));
  if (!state.doc.game) return emptyState("Nothing to play yet", element("p", "Correct the errors in the source first."));
  if (state.game.is_grid) return emptyState("Nothing to play yet", element("p", "The game has no level."));
  return emptyState("The studio plays only games on a grid", element("p", "Use ", element("code", "rulewright play"), " for this one."));
}

function render() {
  if (state.view !== "play") return;
  stageBox.hidden = pad.hidden = toolbar.hidden = !session || Boolean(session.problem && !session.board);
  refill(notice, [Boolean(session), stageBox.hidden && session?.problem, Boolean(state.doc.game)], noticeParts);
  root.dataset.outcome = session?.board ? session.outcome : "";
  if (!session?.board) return;
  drawBoard();
  counter.textContent = counted(session.count, "move") + (session.score === undefined ? "" : `, score ${session.score}`);
  refill(toolbar, [shelf().chosen, tracePanel.hidden, hints.warns], () => [
    heading("h2", `Level ${shelf().chosen}`, counter),
    element("div.group.spaced", checkbox("Warn when stuck", hints.warns, (checked) => { setWarning(checked); focusBoard(); }),
      button("Hint", () => { askForHint(); focusBoard(); }, { key: "H" }),
      button("Rules fired", () => { toggleTrace(); focusBoard(); }, { key: "T", pressed: !tracePanel.hidden }))]);
  refill(pad, session.level.moves, padParts);
  refill(curtain, [session.messages[0], session.outcome, session.count, goesOn(), nextLevel()], curtainParts);
  const said = session.problem ? { text: sentence(session.problem), tone: "bad" } : advice();
  refill(adviceLine, said, () => said && element(`p.${said.tone}`, said.text));
}

export const playView = {
  name: "play",
  label: "Play",
  key: "P",
  root,
  focus: focusBoard,
  keys: [
    { keys: [...ARROWS, ..."WSAD"], label: "Arrows WASD", help: "Move", run: (i, isRepeat) => move("UDLR"[i % 4], isRepeat) },
    { keys: ["X", "Space", "Enter"], label: "X Space", help: "Action, or go on", run: (_, isRepeat) => move(GO_ON, isRepeat) },
    { keys: ["."], help: "Wait a turn", run: (_, isRepeat) => move("W", isRepeat) },
    { keys: DIGITS, label: "1 … 0", help: "The game's other moves", run: (i, isRepeat) => extraMoves()[i] && move(extraMoves()[i], isRepeat) },
    { keys: ["Z", "U", "Ctrl+Z"], label: "Z", help: "Undo a move", run: (_, isRepeat) => move("Z", isRepeat) },
    { keys: ["R"], help: "Restart", run: (_, isRepeat) => move("S", isRepeat) },
    { keys: ["H"], help: "Hint", run: askForHint },
    { keys: ["Shift+H"], help: "Warn when the level can no longer be won", run: () => setWarning(!hints.warns) },
    { keys: ["T"], help: "Show the rules that fired", run: toggleTrace },
    { keys: ["J", "K"], help: "Next or previous step of those", run: (i) => stepThrough(i ? -1 : 1) },
    ...stripKeys,
    { keys: ["Escape"], label: "Esc", help: "Back to editing, or to the evolved games", run: () => showView(state.design ? "evolve" : "edit") },
  ],
};

on("change", update);
on("played", render);
// Space would otherwise press the thumbnail again, rather than dismiss the level's message.
on("level-chosen", () => state.view === "play" && focusBoard());
on("watch", (moves) => {
  script = moves;
  showView("play");
});
