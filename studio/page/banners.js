// What the author must know of the file and the server: banners that stay, and toasts that pass.

import { button, counted, element, fill, refill, sentence } from "./core/dom.js";
import { edit } from "./core/edits.js";
import { on } from "./core/events.js";
import { state } from "./core/state.js";
import { editor, hasUnsentText, isClashing, settleClash } from "./source/editor.js";
import { sourcePane } from "./source/pane.js";
import { errorsOf, goToProblem } from "./source/problems.js";

const TOAST_MILLISECONDS = 4000;

export const banners = element("div.banners", { role: "alert" });
export const toast = element("div.toast", { role: "status" });
/** It floats over the view, so that the page does not jump with each slip in typing. */
export const errorFlag = element("div.error-flag");

let connected = true;
let dismissedNote = "";

function download() {
  const href = URL.createObjectURL(new Blob([editor.getValue()], { type: "text/plain" }));
  element("a", { href, download: state.doc.name }).click();
}

function dismiss() {
  dismissedNote = state.doc.note;
  render();
}

const banner = (tone, title, text, ...buttons) =>
  element(`div.banner.${tone}`, element("p", title && element("b", `${title} `), text), buttons);

function bannerParts({ name, conflict, note, read_fault: readFault, recovery_fault: recoveryFault }) {
  const unsent = hasUnsentText() ? "Your latest typing has not reached it, so download the source." : "Your edits are safe.";
  return [
    !connected && banner("bad", "The studio has stopped.", `${unsent} Start it again, and open the address that it prints.`,
      button("Download the source", download)),
    conflict && banner("undecided", `${name} was changed elsewhere,`, "in lines that you have edited here. Nothing has been overwritten.",
      button("Keep mine", () => edit("save-over-conflict"), { tip: "Save this version. The other is kept as a backup beside it." }),
      button("Take theirs", () => edit("revert"), { tip: "Load the file. Undo brings your version back." })),
    isClashing() && banner("undecided", "These lines changed elsewhere while you typed.", "",
      button("Keep my typing", () => settleClash(true)), button("Discard it", () => settleClash(false))),
    readFault && banner("bad", `${name} cannot be read:`, readFault),
    recoveryFault && banner("bad", "Unsaved edits will be lost if the studio stops.", recoveryFault, button("Download the source", download)),
    note && note !== dismissedNote && banner("info", "", note, button("Dismiss", dismiss, { icon: "close", bare: true }))];
}

function errorParts(errors) {
  const where = errors[0].line ? `Line ${errors[0].line}: ` : "";
  return element("button", { onclick: () => goToProblem(errors[0]) },
    element("b", `The source has ${counted(errors.length, "error")}. `),
    sourcePane.hidden ? where + errors[0].message : state.game && "This is the last version that worked.");
}

function render() {
  const { doc } = state;
  if (!doc) return;
  if (!doc.note) dismissedNote = "";
  refill(banners, [connected, !connected && hasUnsentText(), isClashing(), doc.conflict, doc.note, dismissedNote, doc.read_fault, doc.recovery_fault],
    () => bannerParts(doc));
  const errors = doc.game || state.design ? [] : errorsOf(doc);
  refill(errorFlag, [errors, sourcePane.hidden], () => errors.length > 0 && errorParts(errors));
}

let timer;

function showToast(text, tone = "") {
  fill(toast, element(`p.${tone}`, text));
  clearTimeout(timer);
  timer = setTimeout(() => fill(toast), TOAST_MILLISECONDS);
}

on("change", render);
on("connection", (isConnected) => {
  connected = isConnected;
  render();
});
on("toast", showToast);
on("refused", (reason) => showToast(sentence(reason), "bad"));
