import { button, element } from "./core/dom.js";

function keyTable(title, bindings) {
  const rows = bindings.map(({ keys, label = keys.join(" "), help }) =>
    [element("dt", label.split(" ").map((key) => (key === "…" ? key : element("kbd", key)))), element("dd", help)]);
  return rows.length > 0 && element("section", element("h3", title), element("dl", rows));
}

/** @param {[title: string, bindings: import("./core/keys.js").Binding[]][]} tables */
export function helpDialog(tables) {
  const dialog = element("dialog.help", { "aria-label": "Help", onclick: (event) => event.target === dialog && dialog.close() },
    element("div",
      element("header", element("h2", "The studio"), button("Close", () => dialog.close(), { icon: "close", bare: true })),
      element("p", "Write rules in the source, and paint levels beside it. After each stroke the studio solves the level. ",
        "Your file changes only when you save, and unsaved edits are kept even if the studio is closed."),
      element("div.key-tables", tables.map(([title, bindings]) => keyTable(title, bindings))),
      element("p.faint", "The source editor is CodeMirror: ",
        element("a", { href: new URL("licences.txt", import.meta.url), target: "_blank" }, "licence"), ".")));
  return dialog;
}
