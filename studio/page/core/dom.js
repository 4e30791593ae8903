// Building the page. Strings always become text, never markup, so nothing in a game can run.

import { emit } from "./events.js";

const present = (children) => children.flat(Infinity).filter((child) => child);

/**
 * Replaces the children. If one with a `data-name` had the focus, its successor gets it. If none can
 * take it, the event `focus-lost` follows.
 */
export function fill(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement;
  parent.replaceChildren(...present(children));
  if (!focused) return parent;
  if (focused.dataset.name) parent.querySelector(`[data-name="${CSS.escape(focused.dataset.name)}"]`)?.focus({ preventScroll: true });
  // The rest of the page is brought up to date first, and may itself give the focus a place.
  queueMicrotask(() => document.activeElement === document.body && emit("focus-lost"));
  return parent;
}

const shown = new WeakMap();

/**
 * Fills the parent anew only if the facts that it shows have changed. News comes many times a
 * second, and a button that is replaced under the pointer loses its click.
 */
export function refill(parent, facts, build) {
  const signature = JSON.stringify(facts);
  if (shown.get(parent) === signature) return;
  shown.set(parent, signature);
  fill(parent, build());
}

/** `element("p.note", { title: "..." }, "text")`. The attributes may be left out. */
export function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  made.classList.add(...classes.filter(Boolean));
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (name.startsWith("aria-") && value !== undefined) made.setAttribute(name, value);
    else if (value !== undefined && value !== false) made.setAttribute(name, value === true ? "" : value);
  }
  made.append(...present(children));
  return made;
}

export function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(...present(children));
  return made;
}

const ICONS = {
  brush: "M13.5 2.5l-6 6M7.5 8.5c-2-.8-3.5.6-3.5 2.2 0 1.3-.7 2-1.5 2.3 3 1.3 6.5-.5 5-4.5",
  fill: "M7 2l5 5-4.5 4.5-5-5L6 3M3 7h9M13.5 10.5c1.5 2 1 3 0 3s-1.5-1 0-3",
  lock: "M3.5 7.5h9v6h-9zM5.5 7.5v-2a2.5 2.5 0 015 0v2",
  undo: "M5.5 3L2.5 6l3 3M2.5 6H10a3.5 3.5 0 010 7H6",
  redo: "M10.5 3l3 3-3 3M13.5 6H6a3.5 3.5 0 000 7h4",
  restart: "M3 2.5V6h3.5M3.2 6A5.2 5.2 0 113 9.5",
  play: "M4.5 2.5v11l9-5.5z",
  plus: "M8 3v10M3 8h10",
  minus: "M3 8h10",
  copy: "M5.5 5.5h8v8h-8zM2.5 10.5v-8h8",
  trash: "M2.5 4.5h11M6 4.5v-2h4v2M4 4.5l.7 9h6.6l.7-9",
  code: "M5.5 4l-4 4 4 4M10.5 4l4 4-4 4",
  help: "M5.5 5.7a2.5 2.5 0 114 2C8.5 8.4 8 8.8 8 10M8 12.9v.1",
  close: "M4 4l8 8M12 4l-8 8",
  check: "M3 8.5l3.5 3.5L13 4.5",
  up: "M3.5 10L8 5.5l4.5 4.5",
  down: "M3.5 6L8 10.5 12.5 6",
  left: "M10 3.5L5.5 8l4.5 4.5",
  right: "M6 3.5L10.5 8 6 12.5",
  earlier: "M10 4h4v8h-4zM7.5 8h-6M4 5.5L1.5 8 4 10.5",
  later: "M2 4h4v8H2zM8.5 8h6M12 5.5L14.5 8 12 10.5",
  grip: "M3 5h10M3 8h10M3 11h10",
};

export const icon = (name) =>
  svg("svg", { class: "icon", viewBox: "0 0 16 16", "aria-hidden": "true" }, svg("path", { d: ICONS[name] }));

/** With `bare`, only the icon shows, and the label is its name and its tip. */
export function button(label, onclick, { icon: name, bare, key, tip, pressed, disabled, kind = "" } = {}) {
  const title = [tip ?? (bare || key ? label : ""), key && `(${key})`].filter(Boolean).join(" ");
  return element(`button.${kind}${bare ? ".bare" : ""}`,
    { onclick, disabled, title: title || undefined, "aria-label": label, "aria-pressed": pressed, "data-name": label },
    name && icon(name), !bare && element("span", label));
}

export function checkbox(label, checked, onChange) {
  const onchange = (event) => onChange(event.target.checked);
  return element("label.check", element("input", { type: "checkbox", checked, onchange, "data-name": label }), label);
}

/** The space keeps a screen reader from running "Level 1" and "7 × 6" into "Level 17 × 6". */
export const heading = (tag, title, detail) => element(tag, title, detail && [" ", element("small", detail)]);
export const emptyState = (title, ...rest) => element("div.empty", element("h2", title), rest);
export const spinner = () => element("span.spinner", { "aria-hidden": "true" });

export const clamp = (value, low, high) => Math.max(low, Math.min(high, value));
const numbers = new Intl.NumberFormat("en");
export const counted = (count, noun) => `${numbers.format(count)} ${noun}${count === 1 ? "" : "s"}`;

/** The server words a cause to follow a colon. This makes a sentence of it. */
export const sentence = (text) => text[0].toUpperCase() + text.slice(1) + (/[.?!]$/.test(text) ? "" : ".");
