import { holdsPlayer } from "../core/board.js";
import { clamp } from "../core/dom.js";

/** Shows as much of a board as its game does, under `flickscreen` or `zoomscreen`. */
export class Camera {
  #focus = 0;

  /** Gives the picture, and `place`, which turns a cell of the board into one of the picture or null. */
  frame(looks, board) {
    // While there is no player, the camera stays where it was.
    const player = board.cells.findIndex((objects) => holdsPlayer(looks, objects));
    if (player >= 0) this.#focus = player;
    const { view = board } = looks;
    const width = clamp(view.width, 1, board.width);
    const height = clamp(view.height, 1, board.height);
    const start = (at, size, whole) => clamp(view.flicks ? at - at % size : at - Math.floor(size / 2), 0, whole - size);
    const left = start(this.#focus % board.width, width, board.width);
    const top = start(Math.floor(this.#focus / board.width), height, board.height);
    const place = (cell) => {
      const x = cell % board.width - left;
      const y = Math.floor(cell / board.width) - top;
      return x >= 0 && y >= 0 && x < width && y < height ? y * width + x : null;
    };
    return { width, height, cells: board.cells.filter((_, cell) => place(cell) !== null), place, focus: place(this.#focus) };
  }
}
