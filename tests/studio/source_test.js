'use strict';
const assert = require('assert/strict');
const { it } = require('node:test');
const { click, crates, Desk, press, retype, see, untilVerdict } = require('./support.js');

const cursorLine = (page) => page.evaluate(() => document.querySelector('.CodeMirror').CodeMirror.getCursor().line);

it('colours the sprite of a new object that has no layer yet, and offers leniency only for a game that never opened', async (test) => {
  const desk = new Desk(test);
  const page = await desk.open(crates('P*.O'));
  await retype(page, 'OBJECTS', 'OBJECTS\n\nHole\n#123456 white\n00000\n0.1.0\n0...0\n0...0\n00000\n');
  await see(page, '.problem', '"Hole" is in no collision layer');
  await page.locator('.cm-pixel-123456').first().waitFor();
  await see(page, '.cm-pixel-ffffff', '1');
  assert.doesNotMatch(await page.locator('body').innerText(), /lenient/);
  await page.reload();
  await see(page, '.empty', '--lenient');
});

it('jumps to a section, lights a level that was just added, and keeps its width', async (test) => {
  const text = `(Notes on the\nrules\n)\n${crates('P*.O')}`;
  const page = await new Desk(test).open(text);
  await untilVerdict(page, 'solved');
  await click(page, 'Rules');
  assert.equal(await cursorLine(page), text.split('\n').indexOf('RULES'));
  await press(page, 'Escape Shift+N');
  await see(page, '.CodeMirror-code > div:has(.lit)', new RegExp(`^${text.split('\n').length + 1}P\\*\\.O`));

  await page.locator('.splitter').hover();
  await page.mouse.down();
  await page.mouse.move(600, 300);
  await page.mouse.up();
  await page.reload();
  assert.equal((await page.locator('.source').boundingBox()).width, 600);
});
