// The report and the studio both draw with these. The report's build takes out the word `export`.

export const SPRITE_SIDE = 5;

/** @param {CanvasRenderingContext2D} pen @param {{pixels: string[]}} object @param {number} x @param {number} y */
export function drawSprite(pen, object, x, y) {
  object.pixels.forEach((colour, i) => {
    if (!colour) return;
    pen.fillStyle = colour;
    pen.fillRect(x + (i % SPRITE_SIDE), y + Math.floor(i / SPRITE_SIDE), 1, 1);
  });
}

/**
 * One cell, on a canvas that has a pixel for each of the sprites' own.
 * @param {{background: string, objects: {pixels: string[]}[]}} game
 * @param {number[]} stack its objects, lowest first
 */
export function drawTile(game, stack) {
  const canvas = document.createElement("canvas");
  canvas.className = "tile";
  canvas.width = canvas.height = SPRITE_SIDE;
  const pen = canvas.getContext("2d");
  pen.fillStyle = game.background;
  pen.fillRect(0, 0, SPRITE_SIDE, SPRITE_SIDE);
  for (const id of stack) drawSprite(pen, game.objects[id], 0, 0);
  return canvas;
}
