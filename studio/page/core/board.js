import { drawTile, SPRITE_SIDE } from "../sprites.js";
import { clamp, element, fill, svg } from "./dom.js";

/** @typedef {{width: number, height: number, cells: number[][]}} Picture each cell's objects */

const SMALLEST_CELL = 10;
const LARGEST_CELL = 80;

const caches = new WeakMap();
let looksSeen = 0;

function cacheFor(looks) {
  if (!caches.has(looks)) {
    const legend = new Map(looks.legend.map(({ glyph, objects }) => [glyph, objects]));
    caches.set(looks, { number: ++looksSeen, tiles: new Map(), legend });
  }
  return caches.get(looks);
}

/** It changes whenever the sprites do. */
export const looksNumber = (looks) => cacheFor(looks).number;
export const objectsOf = (looks, glyph) => cacheFor(looks).legend.get(glyph) ?? [];
export const holdsPlayer = (looks, objects) => objects.some((id) => looks.objects[id].player);

/** "crate, target". The floor is named only where it is bare. */
export function namesOf(looks, objects) {
  const floor = objectsOf(looks, looks.floor);
  const standing = objects.filter((id) => !floor.includes(id));
  return (standing.length > 0 ? standing : objects).map((id) => looks.objects[id].name).reverse().join(", ") || "empty";
}

/** A level as it is written. @returns {Picture} */
export const pictureOf = (looks, { width, height, glyphs }) =>
  ({ width, height, cells: [...glyphs].map((glyph) => objectsOf(looks, glyph)) });

/** @param {HTMLCanvasElement} canvas @param {Picture} picture */
function draw(canvas, looks, { width, height, cells }) {
  const { tiles } = cacheFor(looks);
  const size = { width: width * SPRITE_SIDE, height: height * SPRITE_SIDE };
  if (canvas.width !== size.width || canvas.height !== size.height) Object.assign(canvas, size);
  const pen = canvas.getContext("2d");
  cells.forEach((objects, cell) => {
    const key = objects.join();
    if (!tiles.has(key)) tiles.set(key, drawTile(looks, objects));
    pen.drawImage(tiles.get(key), (cell % width) * SPRITE_SIDE, Math.floor(cell / width) * SPRITE_SIDE);
  });
}

/** Thumbnails are drawn as they scroll into view: a collection may have thousands. */
const undrawn = new WeakMap();
const watcher = new IntersectionObserver((changes) => {
  for (const { target } of changes.filter((change) => change.isIntersecting || !change.target.isConnected)) {
    watcher.unobserve(target);
    undrawn.get(target)();
  }
});

export function thumbnail(looks, layout, { lazy = false } = {}) {
  const canvas = element("canvas");
  const frame = element("span.thumbnail", canvas);
  const paint = () => layout.glyphs && draw(canvas, looks, pictureOf(looks, layout));
  undrawn.set(frame, paint);
  if (lazy) watcher.observe(frame);
  else paint();
  return frame;
}

/** A picture as large as its stage allows, under marks that are drawn in units of one cell. */
export class Board {
  constructor(label) {
    this.canvas = element("canvas");
    this.layer = svg("svg", { class: "marks" });
    this.root = element("div.board", { tabindex: 0, role: "application", "aria-label": label }, this.canvas, this.layer);
    this.frame = element("div.frame", this.root);
    this.stage = element("div.stage", this.frame);
    new ResizeObserver(() => this.#fit()).observe(this.stage, { box: "border-box" });
  }

  /** @param {Picture} picture */
  show(looks, picture) {
    const resized = picture.width !== this.picture?.width || picture.height !== this.picture.height;
    this.picture = picture;
    draw(this.canvas, looks, picture);
    // Fitting makes the browser lay the page out there and then, which a stroke should not wait for.
    if (!resized) return;
    this.layer.setAttribute("viewBox", `0 0 ${picture.width} ${picture.height}`);
    this.#fit();
  }

  mark(...shapes) {
    fill(this.layer, shapes);
  }

  pointOf(cell) {
    return { x: cell % this.picture.width, y: Math.floor(cell / this.picture.width) };
  }

  square(cell, style, inset = 0) {
    const { x, y } = this.pointOf(cell);
    return svg("rect", { class: style, x: x + inset, y: y + inset, width: 1 - 2 * inset, height: 1 - 2 * inset, rx: inset });
  }

  label(cell, text, style = "") {
    const { x, y } = this.pointOf(cell);
    return svg("text", { class: style, x: x + 0.5, y: y + 0.5 }, text);
  }

  /** The cell under the pointer, or null. */
  cellAt(event) {
    const box = this.root.getBoundingClientRect();
    const { width, height } = this.picture;
    const x = Math.floor((event.clientX - box.left) / box.width * width);
    const y = Math.floor((event.clientY - box.top) / box.height * height);
    return x >= 0 && y >= 0 && x < width && y < height ? y * width + x : null;
  }

  /** A board that is too large for its stage scrolls. */
  reveal(cell) {
    if (this.side > SMALLEST_CELL) return;
    const { x, y } = this.pointOf(cell);
    this.stage.scrollTo(x * this.side - this.stage.clientWidth / 2, y * this.side - this.stage.clientHeight / 2);
  }

  #fit() {
    if (!this.picture || this.stage.offsetWidth === 0) return;
    const margin = 2 * parseFloat(getComputedStyle(this.frame).paddingTop) + 2;
    const { width, height } = this.picture;
    const room = Math.min((this.stage.offsetWidth - margin) / width, (this.stage.offsetHeight - margin) / height);
    // Whole screen pixels for each of a sprite's keep it even, unless that would waste much room.
    const step = room >= 4 * SPRITE_SIDE ? SPRITE_SIDE : 1;
    this.side = clamp(Math.floor(room / step) * step, SMALLEST_CELL, LARGEST_CELL);
    Object.assign(this.root.style, { width: `${width * this.side}px`, height: `${height * this.side}px` });
  }
}
