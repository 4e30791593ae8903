const MOVE_SIGNS = { U: "↑", D: "↓", L: "←", R: "→" };
const MOVE_WORDS = { U: "up", D: "down", L: "left", R: "right", A: "action", W: "wait", Z: "undo", S: "start over" };
const MOVE_MILLISECONDS = 170;
const AGAIN_MILLISECONDS = 50;

/** @param {number[]} cells @param {number[]} frame */
function applyFrame(cells, frame) {
  for (let i = 0; i < frame.length; i += 2) cells[frame[i]] = frame[i + 1];
}

/** One level: its board, and the controls that step through its plays. */
class Viewer {
  /** @param {Entry} entry @param {Level} level which must have a board @param {() => void} onReveal */
  constructor(entry, level, onReveal) {
    Object.assign(this, { level, onReveal });
    this.hasRooms = Boolean(entry.plan);
    this.board = this.hasRooms ? new RoomBoard(entry) : new PictureBoard(entry, level);
    this.stage = element("div.stage", this.board.root);
    this.message = element("p.message");
    this.position = element("output.position");
    this.tape = element(this.hasRooms ? "div.tape.worded" : "div.tape");
    this.tabs = element("div.tabs", level.plays.map((play, i) => button("", () => this.choose(i), play.label)));
    this.runButton = button(".run", () => this.toggleRunning());
    this.slider = Object.assign(element("input"), { type: "range", ariaLabel: "Move" });
    this.slider.addEventListener("input", () => this.seek(Number(this.slider.value)));
    this.heatBox = Object.assign(element("input"), { type: "checkbox", checked: true });
    this.heatBox.addEventListener("change", () => this.draw());
    const isOnlySolution = level.plays.length === 1 && level.plays[0].label === "Solution";
    this.revealButton = button(".reveal", () => this.reveal(), isOnlySolution ? "Show the solution" : "Show the moves");
    this.root = element("div.viewer", this.stage, level.heat && this.heatKey(level.heat),
      level.plays.length > 0 && this.revealButton, this.message, !this.hasRooms && objectKey(entry, level));
  }

  /** A reader may want to solve the level first, so its plays stay off the page until asked for. */
  reveal() {
    if (this.revealed || this.level.plays.length === 0) return;
    this.revealed = true;
    this.revealButton.replaceWith(element("div.heading", this.tabs, this.position), this.controls(), this.tape);
    this.onReveal();
  }

  controls() {
    const control = (sign, title, action) => Object.assign(button("", action, sign), { title, ariaLabel: title });
    return element("div.controls",
      control("«", "Start (Home)", () => this.seek(0)),
      control("‹", "Back (←)", () => this.seek(this.made - 1)),
      this.runButton,
      control("›", "Forward (→)", () => this.forward()),
      control("»", "End (End)", () => this.seek(Infinity)),
      this.slider);
  }

  /** @param {Heat} heat */
  heatKey(heat) {
    const most = largest(heat.values);
    if (!(most > 0)) return element("p.heat", `${heat.label}: nowhere`);
    if (heat.classes.length > 0) {
      return element("label.heat", this.heatBox, heat.label, heat.classes.map((name, i) => {
        const swatch = element("i.swatch");
        swatch.style.background = classColour(i);
        return heat.values.includes(i + 1) && element("span", swatch, name);
      }));
    }
    const ramp = element("i");
    ramp.style.background = `linear-gradient(90deg, ${heatColour(0)}, ${heatColour(0.5)}, ${heatColour(1)})`;
    return element("label.heat", this.heatBox, heat.label, ramp, `up to ${shortNumber(most)}`);
  }

  /** @param {number} number which of the level's plays to show */
  choose(number) {
    this.chosen = number;
    this.play = this.level.plays[number] ?? { steps: [], meanings: {} };
    this.slider.max = this.play.steps.length;
    markCurrent(this.tabs, number);
    fill(this.tape, this.play.steps.map(([move], i) => {
      const sign = this.hasRooms ? this.words(move) : MOVE_SIGNS[move] ?? move;
      return button(i >= this.play.loopFrom ? ".loop" : "", () => this.seek(i + 1), sign);
    }));
    this.seek(0);
  }

  /** @param {string} move */
  words(move) {
    return this.play.meanings[move] ?? MOVE_WORDS[move] ?? move;
  }

  stop() {
    clearTimeout(this.timer);
    this.running = false;
  }

  /** @param {number} moves how many to have made */
  seek(moves) {
    this.stop();
    this.made = clamp(moves, 0, this.play.steps.length);
    this.cells = [...this.level.start];
    for (const [, frames] of this.play.steps.slice(0, this.made)) {
      for (const frame of frames) applyFrame(this.cells, frame);
    }
    this.draw();
  }

  /** Makes the next move, showing its `again` turns; if `running`, then the rest too. */
  forward(running = false) {
    this.seek(this.made);
    if (this.made === this.play.steps.length) return;
    this.running = running;
    const frames = [...this.play.steps[this.made++][1]];
    const next = () => {
      applyFrame(this.cells, frames.shift());
      this.draw();
      if (frames.length > 0) this.timer = setTimeout(next, AGAIN_MILLISECONDS);
      else if (running) this.timer = setTimeout(() => this.forward(true), MOVE_MILLISECONDS);
    };
    next();
  }

  toggleRunning() {
    if (this.running) return this.seek(this.made);
    if (this.made === this.play.steps.length) this.seek(0);
    this.forward(true);
  }

  draw() {
    const { steps, scores, outcome, loopFrom } = this.play;
    const [move, , messages] = steps[this.made - 1] ?? [undefined, [], this.level.messages];
    const ended = this.made === steps.length;
    this.board.show(this.cells, this.heatBox.checked ? this.level.heat : undefined);
    this.board.fit(this.stage);
    this.slider.value = this.made;
    fill(this.runButton, this.running ? "Pause" : "Play");
    fill(this.message, messages?.join("\n"));
    fill(this.position, `Move ${this.made} of ${steps.length}`,
      move && `: ${this.words(move)}`,
      move && scores && `, score ${scores[this.made - 1]}`,
      ended && outcome === "won" && element("span.badge.good", "won"),
      ended && outcome === "lost" && element("span.badge.bad", "lost"),
      this.made > loopFrom && element("span.badge.undecided", "repeats for ever"));
    markCurrent(this.tape, this.made - 1);
  }

  /** @returns {Record<string, () => void>} what each key does */
  keys() {
    const always = { s: () => this.reveal(), m: () => this.heatBox.click() };
    if (!this.revealed) return always;
    return {
      ...always,
      ArrowRight: () => this.forward(),
      ArrowLeft: () => this.seek(this.made - 1),
      Home: () => this.seek(0),
      End: () => this.seek(Infinity),
      " ": () => this.toggleRunning(),
      t: () => this.choose((this.chosen + 1) % Math.max(1, this.level.plays.length)),
    };
  }
}
