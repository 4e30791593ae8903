import "./highlight.js";
import { element } from "../core/dom.js";
import { edit } from "../core/edits.js";
import { emit, on } from "../core/events.js";
import { state } from "../core/state.js";

const FOLLOW_MILLISECONDS = 100;

export const editorBox = element("div.editor");

export const editor = CodeMirror(editorBox, {
  mode: null,
  lineNumbers: true,
  matchBrackets: true,
  dragDrop: false,
  gutters: ["problems", "CodeMirror-linenumbers"],
  screenReaderLabel: "Source",
  phrases: { "(Use /re/ syntax for regexp search)": "or /regexp/" },
  // Tab moves the focus on, as it does everywhere else.
  extraKeys: { Tab: false, "Shift-Tab": false, "Ctrl-F": "findPersistent", "Cmd-F": "findPersistent", Esc: () => emit("leave-source") },
});

/** The editor's text as the server last knew it. What differs from that is the user's typing. */
let sent = null;
/** Requests that have had no reply, and whether one of them has yet to read the editor. */
let sending = 0;
let queued = false;
/** The typing and a change from elsewhere have touched the same lines. */
let clashing = false;

export const hasUnsentText = () => sent !== null && editor.getValue() !== sent;
export const isClashing = () => clashing;

/** Each keystroke joins the queue of edits at once, so a save that follows it cannot miss it. */
async function send() {
  if (queued || clashing || !(sending > 0 || hasUnsentText())) return;
  queued = true;
  sending++;
  let text;
  const reply = await edit("type", () => {
    queued = false;
    text = editor.getValue();
    return { before: sent, text };
  });
  sending--;
  clashing = Boolean(reply?.clash);
  if (reply && !clashing) sent = text;
  emit("change");
}

/** Replaces only what differs, so that the cursor and the view stay where they are. */
function showText(text) {
  const old = editor.getValue();
  if (old === text) return;
  let head = 0;
  while (head < Math.min(old.length, text.length) && old[head] === text[head]) head++;
  let tail = 0;
  while (tail < Math.min(old.length, text.length) - head && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  editor.replaceRange(text.slice(head, text.length - tail),
    editor.posFromIndex(head), editor.posFromIndex(old.length - tail), "server");
}

export function settleClash(keepTyping) {
  clashing = false;
  sent = state.doc.text;
  if (keepTyping) send();
  else showText(sent);
  emit("change");
}

let shownPath;
let shownMode = {};

function follow() {
  const { text, path, format } = state.doc;
  if (path !== shownPath) {
    shownPath = path;
    sent = text;
    editor.setValue(text);
    editor.clearHistory();
  } else if (sending === 0 && !hasUnsentText()) {
    sent = text;
    showText(text);
  }
  // Rules are easier to read wrapped, and a file of nothing but boards is not.
  const hasRules = ["puzzlescript", "vgdl"].includes(format);
  if (editor.getOption("lineWrapping") !== hasRules) editor.setOption("lineWrapping", hasRules);
  const mode = { name: hasRules ? format : "null", objects: state.doc.sprites ?? state.game?.looks.objects };
  if (JSON.stringify(mode) !== JSON.stringify(shownMode)) editor.setOption("mode", shownMode = mode);
  emit("source-shown");
}

let following;

/** Redrawing the editor takes longer than solving a small level, so a stroke's verdict goes first. */
function followSoon() {
  clearTimeout(following);
  if (editor.hasFocus() || state.doc.path !== shownPath) follow();
  else following = setTimeout(follow, FOLLOW_MILLISECONDS);
}

editor.on("changes", send);
on("change", followSoon);
on("connection", (connected) => connected && sending === 0 && send());
addEventListener("beforeunload", (event) => hasUnsentText() && event.preventDefault());
