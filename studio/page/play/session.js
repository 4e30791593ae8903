import { ask } from "../core/server.js";

const AGAIN_MILLISECONDS = 80;
const LONGEST_ANIMATION = 2500;
const WATCHED_MOVE_MILLISECONDS = 180;
/** A held key must not run on for long after it is let go. */
const MOST_WAITING_REPEATS = 2;

/** The key that dismisses a message, goes on after a level's end, and otherwise acts. */
export const GO_ON = "go on";

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/**
 * One level being played on the server. `onChange` is told of each frame, and `onMove` of each move.
 * Keys wait in line, and what each means is decided when its turn comes, so quick typing does the
 * same as slow. `onWon` may go on to another level with the keys that are left, and says if it has.
 */
export class Session {
  /** The server's reply to `play`, once it has come. */
  level = null;
  board = null;
  outcome = "running";
  count = 0;
  /** To be dismissed one by one. */
  messages = [];
  problem = "";
  #waiting = [];
  #script = [];
  #busy = true;
  #closed = false;

  constructor(request, { onChange, onMove, onWon, showsMessages, script = "", typed = [] }) {
    Object.assign(this, { onChange, onMove, onWon });
    this.#waiting = typed;
    this.#script = [...script];
    this.#start(request, showsMessages);
  }

  get isIdle() {
    return !this.#busy && this.#waiting.length === 0;
  }

  close() {
    this.#closed = true;
    this.onChange = this.onMove = () => {};
  }

  offers(move) {
    return Boolean(this.level) && (move === "Z" || move === "S" || move in this.level.moves);
  }

  /** Takes a move or `GO_ON`. It ends any script that is being watched. */
  press(key, isRepeat = false) {
    this.#script = [];
    if (!isRepeat || this.#waiting.length < MOST_WAITING_REPEATS) this.#waiting.push(key);
    if (!this.#busy) this.#work();
  }

  /** Gives the move that the key makes now, unless it does something else. */
  #obey(key) {
    const isRunning = this.outcome === "running";
    if (this.messages.length > 0 && (isRunning || key === GO_ON)) {
      this.messages.shift();
      return null;
    }
    if (key !== GO_ON) return key;
    if (isRunning) return "A";
    return this.outcome === "won" && this.onWon(this.#waiting) ? null : "S";
  }

  async #start(request, showsMessages) {
    try {
      this.level = await ask("play", request);
      if (showsMessages) this.messages = [...this.level.before];
      await this.#show(this.level);
      this.onMove(null);
      this.#work();
    } catch (error) {
      this.problem = error.message;
      this.onChange();
    }
  }

  async #work() {
    this.#busy = true;
    while (!this.#closed && (this.#waiting.length > 0 || this.#script.length > 0)) {
      if (this.#waiting.length === 0) await pause(WATCHED_MOVE_MILLISECONDS);
      const move = this.#waiting.length > 0 ? this.#obey(this.#waiting.shift()) : this.#script.shift();
      if (!move || !this.offers(move) || (this.outcome !== "running" && move !== "Z" && move !== "S")) continue;
      try {
        this.messages = [];
        await this.#show(await ask("move", { play: this.level.play, move }));
        this.onMove(move);
      } catch (error) {
        this.problem = `That move was not made: ${error.message}`;
        this.#waiting = [];
        this.#script = [];
      }
    }
    this.#busy = false;
    this.onChange();
  }

  /** Plays a move's `again` turns, unless the player is already further on. */
  async #show({ frames, outcome, count, score, messages, led_somewhere: ledSomewhere }) {
    Object.assign(this, { count, score, outcome: "running" });
    this.problem = ledSomewhere ? "" : "That move leads nowhere: it cannot be made, or its again turns never end";
    for (const frame of frames.slice(0, -1)) {
      if (this.#waiting.length > 0 || this.#closed) break;
      this.board = frame;
      this.onChange();
      await pause(Math.min(AGAIN_MILLISECONDS, LONGEST_ANIMATION / frames.length));
    }
    Object.assign(this, { board: frames.at(-1), outcome });
    this.messages.push(...messages, ...(outcome === "won" ? this.level.after : []));
    this.onChange();
  }
}
