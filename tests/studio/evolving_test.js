'use strict';
const assert = require('assert/strict');
const fs = require('fs');
const { it } = require('node:test');
const { click, crates, Desk, press, project, see, untilSource } = require('./support.js');

const KEYS = { U: 'ArrowUp', D: 'ArrowDown', L: 'ArrowLeft', R: 'ArrowRight', A: 'x', W: '.', Z: 'z', S: 'r' };

/** Plays the first level of the result that is on show, by the solution in its folder. */
async function win(page, solutions) {
  await page.locator('[data-outcome=running]').waitFor();
  while (await page.locator('.message').count() > 0) await press(page, 'Space');
  const { moves } = JSON.parse(solutions.split('\n')[0]);
  await press(page, [...moves].map((move) => KEYS[move]).join(' '));
  await page.locator('[data-outcome=won]').waitFor();
}

/** The run is given all the time that it may need, and is stopped once it has a result. */
async function stopAtFirstResult(page) {
  await page.locator('.run:not([hidden]):not([data-found="0"])').waitFor();
  await click(page, 'Stop and show');
  await page.locator('.run').waitFor({ state: 'hidden' });
}

it('evolves a twist, plays it unspoilt, breeds on from it and takes it', async (test) => {
  const desk = new Desk(test);
  const text = crates('####### #..O..# #.#*#.# #..*..# #.PO..# #######', '####### #.....# #O.*#.# #..*..# #O.#.P# #######', '#P#');
  const page = await desk.open(text);
  await click(page, 'Evolve');
  await page.locator('select').selectOption('600');
  await page.locator('.starter', { hasText: 'Twists' }).click();
  await stopAtFirstResult(page);
  const twist = desk.read('evolved/game-rules-1/01.txt');
  assert.notEqual(twist, text);
  const rule = (await page.locator('.design code').first().textContent()).trim();
  assert.ok(twist.includes(rule) && !text.includes(rule), rule);
  await page.locator('.view:focus').waitFor();

  await page.locator('.design .primary').first().click();
  assert.doesNotMatch(await page.locator('.strip').innerText(), /move/);
  await win(page, desk.read('evolved/game-rules-1/01.solutions.jsonl'));
  await click(page, 'Keep');
  await click(page, 'Results');
  await click(page, 'Breed on from 1');
  await stopAtFirstResult(page);
  await click(page, 'Take');
  await see(page, '.toast', /replaced your game here, and has . levels? where yours had 3/);
  await untilSource(page, twist);
  assert.equal(desk.read('game.txt'), text);
});

it('opens a folder that evolve wrote', async (test) => {
  const desk = new Desk(test);
  fs.cpSync(project('tests/stored/2/rules'), desk.path('ideas'), { recursive: true });
  const page = await desk.visit((await desk.serve('ideas')).address);
  await see(page, '.design', 'the player trades places with the crate');
  await see(page, '.design code', '[ Crate | Player ]');
  await see(page, '.gallery', 'starts a new run');
  await page.locator('.design .primary').nth(1).click();
  await win(page, desk.read('ideas/02.solutions.jsonl'));
  await page.locator('.design-bar').getByRole('button', { name: 'Edit' }).click();
  await see(page, 'h1', '02.txt');
  await untilSource(page, desk.read('ideas/02.txt'));
});

it('breeds on in a folder that it has opened, and shows those results when the game is next opened', async (test) => {
  const desk = new Desk(test);
  desk.write('game.txt', crates('####### #..O..# #.#*#.# #..*..# #.PO..# #######', '####### #.....# #O.*#.# #..*..# #O.#.P# #######'));
  desk.run('evolve', 'rules', 'game.txt', '--generations', '1', '--level', '2', '--seed', 'mine');
  const folder = 'evolved/game-rules-1';
  const studio = await desk.serve(folder);
  const page = await desk.visit(studio.address);
  const rule = await page.locator('.design').nth(1).locator('code').first().textContent();
  await page.locator('select').selectOption('600');
  await page.locator('.design').nth(1).getByRole('button', { name: 'Keep' }).click();
  await click(page, 'Breed on from 1');
  await stopAtFirstResult(page);
  await see(page, '.design:first-of-type code', rule.trim());
  assert.ok(desk.read(`${folder}/01.txt`).includes(rule.trim()));
  assert.ok(desk.read(`${folder}/log.jsonl`).includes('"generation":2'));
  assert.ok(!fs.existsSync(desk.path(`${folder}/evolved`)));

  await studio.end('SIGINT');
  await page.goto((await desk.serve('game.txt')).address);
  await click(page, 'Evolve');
  await see(page, '.design:first-of-type code', rule.trim());
});
