/**
 * What render/report.cpp writes. A board is a stack's number for each cell, and a frame is a flat
 * list of (cell, new stack) pairs.
 *
 * @typedef {[name: string, value: string]} Fact
 * @typedef {[move: string, frames: number[][], messages?: string[]]} Step
 * @typedef {{label: string, steps: Step[], outcome: string, meanings: Record<string, string>,
 *            scores?: number[], loopFrom?: number}} Play
 * @typedef {{label: string, values: number[], classes: string[]}} Heat
 * @typedef {{text: string, tone: string, level?: number, play?: number}} Note
 * @typedef {{number: number, status: string, tone: string, facts: Fact[], messages: string[],
 *            plays: Play[], notes: Note[], heat?: Heat, problem?: string,
 *            width?: number, height?: number, start?: number[]}} Level
 * @typedef {{name: string, pixels: string[], player: boolean}} GameObject
 * @typedef {{width: number, height: number, rooms: {name: string, x: number, y: number}[],
 *            doors: {from: number, to: number, twoWay: boolean, key: string, bow: number}[]}} Plan
 * @typedef {{title: string, author: string, notes: string[], findings: Note[], scores: Fact[],
 *            rules: [text: string, sentence: string, label: string, tone: string][],
 *            source: string, background: string,
 *            plan: Plan|null, objects: GameObject[], stacks: number[][], levels: Level[]}} Entry
 * @typedef {{title: string, xLabel: string, firstX: number,
 *            lines: {name: string, values: (number|null)[]}[]}} Plot
 * @typedef {{title: string, caption: string, rows: string[][]}} Table
 * @typedef {{title: string, summary: string, facts: Fact[], entries: Entry[], plots: Plot[],
 *            tables: Table[]}} Report
 */

/**
 * Replaces an element's children. Strings become text, never markup; false and empty ones are
 * left out.
 * @param {Element} parent @param {...any} children
 */
function fill(parent, ...children) {
  parent.replaceChildren();
  for (const child of children.flat()) if (child) parent.append(child);
  return parent;
}

/** @param {string} selector a tag and its classes, as `div.card` @param {...any} children */
function element(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const made = document.createElement(tag);
  if (classes.length) made.classList.add(...classes);
  return fill(made, ...children);
}

/** @param {string} tag @param {Record<string, string|number>} attributes @param {...any} children */
function svg(tag, attributes, ...children) {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  return fill(made, ...children);
}

/** @param {string} selector @param {() => void} action @param {...any} children */
function button(selector, action, ...children) {
  const made = element(`button${selector}`, ...children);
  made.addEventListener("click", action);
  return made;
}

/** @param {Fact[]} facts @param {string} style */
function factList(facts, style) {
  const rows = facts.map(([name, value]) => element("div", element("dt", name), element("dd", value)));
  return rows.length > 0 && element(`dl.${style}`, rows);
}

/**
 * Marks one child as the current one, and scrolls its parent, but not the page, to show it.
 * @param {HTMLElement} parent @param {number} position
 */
function markCurrent(parent, position) {
  parent.querySelector("[aria-current]")?.removeAttribute("aria-current");
  const child = parent.children[position];
  if (!child) return;
  child.setAttribute("aria-current", "true");
  const outer = parent.getBoundingClientRect();
  const inner = child.getBoundingClientRect();
  parent.scrollTop += Math.min(0, inner.top - outer.top) || Math.max(0, inner.bottom - outer.bottom);
  parent.scrollLeft += Math.min(0, inner.left - outer.left) || Math.max(0, inner.right - outer.right);
}

/** @param {number} value @param {number} low @param {number} high */
const clamp = (value, low, high) => Math.max(low, Math.min(high, value));

/** @param {number} value */
const shortNumber = (value) => Number(value.toPrecision(4)).toLocaleString("en", { maximumFractionDigits: 8 });

/** @param {(number|null)[]} values */
const largest = (values) => values.reduce((most, value) => Math.max(most, value ?? most), -Infinity);
