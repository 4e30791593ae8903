'use strict';
const assert = require('assert/strict');
const { it } = require('node:test');
const { click, clickCell, crates, Desk, press, retype, see, sourceOf, untilSource } = require('./support.js');

const GAME = crates('##### #P*O# #...# #####');

it('follows another editor, and meets a conflicting edit without overwriting it', async (test) => {
  const desk = new Desk(test);
  const page = await desk.open(GAME);
  const retitled = GAME.replace('title Crates', 'title Boxes');
  desk.write('game.txt', retitled);
  await untilSource(page, 'title Boxes');

  await clickCell(page, 1, 2);
  await untilSource(page, '##..#');
  const theirs = retitled.replace('#...#', '#..*#');
  desk.write('game.txt', theirs);
  await see(page, '.banner', 'was changed elsewhere');
  await press(page, 'Control+s');
  await see(page, '.toast', 'not saved');
  assert.equal(desk.read('game.txt'), theirs);

  await click(page, 'Keep mine');
  await see(page, '.banner', 'game.txt.~1~');
  assert.equal(desk.read('game.txt'), retitled.replace('#...#', '##..#'));
  assert.equal(desk.read('game.txt.~1~'), theirs);
});

it('recovers unsaved edits after a closed tab, and after a killed server', async (test) => {
  const desk = new Desk(test);
  desk.write('game.txt', GAME);
  const first = await desk.serve('game.txt');
  let page = await desk.visit(first.address);
  await retype(page, 'Crates', 'X');
  await see(page, '.save-state', 'Unsaved');
  await page.close();

  page = await desk.visit(first.address);
  await clickCell(page, 1, 2);
  await untilSource(page, '##..#');
  await first.end('SIGKILL');
  await see(page, '.banner', 'The studio has stopped');

  await page.goto((await desk.serve('game.txt')).address);
  await see(page, '.banner', 'recovered');
  assert.equal(await sourceOf(page), GAME.replace('title Crates', 'title X').replace('#...#', '##..#'));
  assert.equal(desk.read('game.txt'), GAME);
});

it('goes on editing and saving while a game loops', async (test) => {
  const desk = new Desk(test);
  // Each pass of the loop undoes the one before, and each turn asks for another.
  const loop = 'startloop\n[ Crate ] -> [ Wall ]\n[ Wall ] -> [ Crate ]\nendloop\nrandom [ no Player ] -> [ random Wall random Target ] again\n';
  const page = await desk.open(crates('P*O....... ..........').replace('[ > Player', `${loop}[ > Player`));
  await press(page, 'p');
  await page.locator('[data-outcome=running]').waitFor();
  await press(page, 'ArrowRight ArrowRight');
  await retype(page, 'Crates', 'Endless');
  await press(page, 'Control+s');
  await see(page, '.toast', 'Saved');
  assert.match(desk.read('game.txt'), /^title Endless\n/);
});

it('comes back to the level that the author was on, in a new tab and in a new studio', async (test) => {
  const desk = new Desk(test);
  desk.write('game.txt', crates('P*O', 'P*.O', 'P*..O'));
  const first = await desk.serve('game.txt');
  const page = await desk.visit(first.address);
  await press(page, '] ]');
  await see(page, '.headline', '3moves');
  await page.reload();
  await see(page, '.toolbar', 'Level 3');
  await first.end('SIGKILL');
  await page.goto((await desk.serve('game.txt')).address);
  await see(page, '.toolbar', 'Level 3');
  await see(page, '.headline', '3moves');
});
