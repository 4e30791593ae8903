/** @type {WeakMap<number[], HTMLCanvasElement>} */
const tiles = new WeakMap();

/** @param {Entry} entry @param {number[]} stack */
function tile(entry, stack) {
  if (!tiles.has(stack)) tiles.set(stack, drawTile(entry, stack));
  return tiles.get(stack);
}

/** @param {Entry} entry @param {number} object @param {number[]} [floor] what to draw under it */
const namedTile = (entry, object, floor = []) =>
  element("span", drawTile(entry, [...floor, object]), entry.objects[object].name);

/** From yellow to red. @param {number} share from 0 to 1 */
const heatColour = (share) => `hsl(${50 - 55 * share} 95% 55% / ${0.45 + 0.3 * share})`;

/** Red, blue, green and on round the colour wheel. @param {number} number from 0 */
const classColour = (number) => `hsl(${(number * 220) % 360} 95% 55% / 0.6)`;

/** @param {Heat|undefined} heat @returns {(string|false)[]} by cell */
function heatColours(heat) {
  if (heat?.classes.length) return heat.values.map((value) => value > 0 && classColour(value - 1));
  const most = largest(heat?.values ?? []);
  return (heat?.values ?? []).map((value) => value > 0 && heatColour(value / most));
}

/** What a board may take without scrolling, or pushing its controls off the window. @param {HTMLElement} stage */
const roomOn = (stage) => ({ width: stage.clientWidth - 32, height: Math.max(300, 0.52 * innerHeight - 32) });

/** @param {HTMLElement} stage @param {number} x @param {number} y */
const centreOn = (stage, x, y) => stage.scrollTo(x - stage.clientWidth / 2, y - stage.clientHeight / 2);

/** A level as sprites. The canvas has a pixel for each of theirs, and the style enlarges it. */
class PictureBoard {
  /** @param {Entry} entry @param {Level} level */
  constructor(entry, level) {
    Object.assign(this, { entry, level, root: element("canvas.board"), shown: [] });
    this.root.width = level.width * SPRITE_SIDE;
    this.root.height = level.height * SPRITE_SIDE;
    this.root.addEventListener("mousemove", (event) => this.describe(event));
  }

  /** @param {number[]} cells @param {Heat} [heat] */
  show(cells, heat) {
    const pen = this.root.getContext("2d");
    const colours = heatColours(heat);
    cells.forEach((stack, cell) => {
      if (this.shown[cell] === stack && this.heat === heat) return;
      const x = (cell % this.level.width) * SPRITE_SIDE;
      const y = Math.floor(cell / this.level.width) * SPRITE_SIDE;
      pen.drawImage(tile(this.entry, this.entry.stacks[stack]), x, y);
      if (!colours[cell]) return;
      pen.fillStyle = colours[cell];
      pen.fillRect(x, y, SPRITE_SIDE, SPRITE_SIDE);
      if (heat.classes.length > 0) return;
      // Only the floor is tinted: what stands on it, or lets it show through, is drawn again.
      const standing = this.entry.stacks[stack].map((id) => this.entry.objects[id])
        .filter((object) => object.player || object.pixels.includes(""));
      for (const object of standing) drawSprite(pen, object, x, y);
    });
    this.shown = [...cells];
    this.heat = heat;
  }

  /** Zooms by a whole number, and scrolls to the player if it is too large even so. @param {HTMLElement} stage */
  fit(stage) {
    const { width, height } = this.root;
    const room = roomOn(stage);
    const zoom = clamp(Math.floor(Math.min(room.width / width, room.height / height)), 3, 12);
    this.root.style.width = `${width * zoom}px`;
    const isPlayer = (object) => this.entry.objects[object].player;
    const cell = this.shown.findIndex((stack) => this.entry.stacks[stack].some(isPlayer));
    if (cell < 0) return;
    const side = SPRITE_SIDE * zoom;
    centreOn(stage, (cell % this.level.width) * side, Math.floor(cell / this.level.width) * side);
  }

  /** @param {MouseEvent} event */
  describe(event) {
    const side = this.root.clientWidth / this.level.width;
    const cell = Math.floor(event.offsetY / side) * this.level.width + Math.floor(event.offsetX / side);
    const names = (this.entry.stacks[this.shown[cell]] ?? []).map((id) => this.entry.objects[id].name);
    const heat = this.heat?.values[cell];
    this.root.title = names.join(", ") + (heat ? `\n${this.heat.label}: ${this.heat.classes[heat - 1] ?? shortNumber(heat)}` : "");
  }
}

/** Thumbnails are drawn as they scroll into view: a report may have thousands. */
const thumbnailWatcher = new IntersectionObserver((changes) => {
  for (const { target } of changes.filter((change) => change.isIntersecting)) {
    thumbnailWatcher.unobserve(target);
    target.draw();
  }
}, { rootMargin: "300px" });

/** @param {Entry} entry @param {Level} [level] */
function thumbnail(entry, level) {
  const frame = element("div.thumbnail");
  if (!level?.start) return frame;
  if (entry.plan) return fill(frame, planDrawing(entry.plan, true));
  frame.draw = () => {
    const board = new PictureBoard(entry, level);
    board.show(level.start);
    frame.append(board.root);
  };
  thumbnailWatcher.observe(frame);
  return frame;
}

/** The objects that the level ever shows, with their names. @param {Entry} entry @param {Level} level */
function objectKey(entry, level) {
  const stacks = new Set(level.start);
  for (const play of level.plays) {
    for (const [, frames] of play.steps) frames.flat().forEach((value, i) => i % 2 && stacks.add(value));
  }
  const ids = [...new Set([...stacks].flatMap((stack) => entry.stacks[stack]))].sort((a, b) => a - b);
  const visible = ids.filter((id) => entry.objects[id].pixels.some(Boolean));
  const floor = visible.slice(0, 1).filter((id) => [...stacks].every((stack) => entry.stacks[stack].includes(id)));
  return element("div.key", visible.map((id) => namedTile(entry, id, floor)));
}
