// Puts the page together. Each view keeps itself up to date from the events of core/events.js.

import { banners, errorFlag, toast } from "./banners.js";
import { button, element, refill } from "./core/dom.js";
import { save, travel } from "./core/edits.js";
import { emit, on } from "./core/events.js";
import { handleKeys } from "./core/keys.js";
import { listen } from "./core/server.js";
import { recallLevel, showView, state } from "./core/state.js";
import { evolveView } from "./evolve/view.js";
import { helpDialog } from "./help.js";
import { strip } from "./levels/strip.js";
import { editView } from "./levels/view.js";
import { playView } from "./play/view.js";
import { reviewView } from "./review/view.js";
import { showSource, sourcePane } from "./source/pane.js";

const VIEWS = [editView, playView, reviewView, evolveView];
const currentView = () => VIEWS.find(({ name }) => name === state.view);

const commonKeys = [
  { keys: VIEWS.map(({ key }) => key), help: "Edit, play, review, evolve", run: (i) => showView(VIEWS[i].name) },
  { keys: ["C"], help: "Go to the source; Esc comes back", run: () => emit("enter-source") },
  { keys: ["Shift+C"], help: "Show or hide the source", run: () => showSource(sourcePane.hidden) },
  { keys: ["Ctrl+Enter"], help: "Play, also from the source", anywhere: true, run: () => showView("play") },
  { keys: ["Ctrl+S"], help: "Save", anywhere: true, run: save },
  { keys: ["Ctrl+Z"], help: "Undo", run: () => travel("undo") },
  { keys: ["Ctrl+Shift+Z", "Ctrl+Y"], label: "Ctrl+Y", help: "Redo", run: () => travel("redo") },
  { keys: ["?"], help: "This help", run: () => help.showModal() },
];

const help = helpDialog([["Edit", editView.keys], ["Everywhere", commonKeys], ["Play", playView.keys], ["Review", reviewView.keys]]);
const fileName = element("div.file");
const tabs = element("nav.tabs", { "aria-label": "Views" });
const commands = element("div.commands");
const main = element("main", strip, VIEWS.map(({ root }) => root), errorFlag);

function render() {
  const { name, path, saved, can_undo: canUndo, can_redo: canRedo } = state.doc;
  const title = `${saved ? "" : "• "}${name} – Rulewright studio`;
  if (document.title !== title) document.title = title;
  for (const view of VIEWS) view.root.hidden = view !== currentView();
  refill(fileName, [path, saved], () => [element("img", { src: new URL("icon.svg", import.meta.url), alt: "Rulewright" }),
    element("h1", { title: path }, name), element(`span.save-state.${saved ? "" : "unsaved"}`, saved ? "Saved" : "Unsaved")]);
  refill(tabs, [state.view, sourcePane.hidden], () => [
    button("Source", () => showSource(sourcePane.hidden), { icon: "code", key: "Shift+C", tip: "Show or hide the source", pressed: !sourcePane.hidden, kind: "source-toggle" }),
    VIEWS.map(({ name: view, label, key }) => button(label, () => showView(view), { key, pressed: view === state.view, kind: "tab" }))]);
  refill(commands, [saved, canUndo, canRedo], () => [
    button("Undo", () => travel("undo"), { icon: "undo", bare: true, key: "Ctrl+Z", disabled: !canUndo }),
    button("Redo", () => travel("redo"), { icon: "redo", bare: true, key: "Ctrl+Y", disabled: !canRedo }),
    button("Save", save, { key: "Ctrl+S", kind: saved ? "" : "primary" }),
    button("Help", () => help.showModal(), { icon: "help", bare: true, key: "?" })]);
}

for (const view of VIEWS) view.root.hidden = true;
document.body.append(element("header.top-bar", fileName, tabs, commands), banners, element("div.panes", sourcePane, main, toast), help);
on("change", render);
on("view-chosen", () => state.view === "play" && playView.root.scrollTo(0, 0));
on("view-chosen leave-source focus-lost", () => currentView().focus());
handleKeys(() => (state.doc ? [...currentView().keys, ...commonKeys] : []));
recallLevel().then(listen);
