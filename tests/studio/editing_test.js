'use strict';
const assert = require('assert/strict');
const { it } = require('node:test');
const { click, clickCell, crates, Desk, press, retype, see, sourceOf, untilSource, untilVerdict } = require('./support.js');

it('paints a level from unsolvable to solvable, plays it to a win, and saves it', async (test) => {
  const desk = new Desk(test);
  const text = crates('####### #P*.#O# #.....# #######').replace('#P*.#O#', '#P*.#O# (my row)');
  const page = await desk.open(text);
  await untilVerdict(page, 'unsolvable');
  await click(page, 'background');
  await clickCell(page, 4, 1);
  await untilVerdict(page, 'solved');
  await see(page, '.headline', '3moves');
  await see(page, '.chip.needed', 'push crate');
  await see(page, '.strip', '3 moves');

  assert.equal(await page.locator('.moves, .trail').count(), 0);
  await click(page, 'Solution');
  await see(page, '.moves', '→→→');
  await click(page, 'Wall map');
  await page.locator('.marks .breaks').nth(1).waitFor();

  await click(page, 'Play');
  await press(page, 'ArrowRight ArrowRight ArrowRight');
  await see(page, '.ending', 'Won in 3 moves');
  assert.equal(desk.read('game.txt'), text);
  await press(page, 'Control+s');
  await see(page, '.toast', 'Saved');
  assert.equal(desk.read('game.txt'), text.replace('#P*.#O#', '#P*..O#'));
});

it('takes a suggestion that keeps locked cells, and undoes it', async (test) => {
  const text = crates('####### #P*.#O# #.....# #######');
  const page = await new Desk(test).open(text);
  await click(page, 'Lock');
  await clickCell(page, 4, 1);
  await see(page, '.terms', '1 cell locked');
  await click(page, 'Suggest repairs');
  await page.locator('.suggestion-cards .card').first().click();
  await untilVerdict(page, 'solved');
  await untilSource(page, text, false);
  assert.equal((await sourceOf(page)).split('\n').at(-4)[4], '#');
  await press(page, 'Control+z');
  await untilVerdict(page, 'unsolvable');
  await untilSource(page, text);
});

it('makes, resizes and orders levels from the keyboard alone, starting from the template', async (test) => {
  const desk = new Desk(test);
  const page = await desk.visit((await desk.serve('new.txt')).address);
  await untilVerdict(page, 'solved');
  await press(page, 'n');
  await see(page, '.toolbar', 'Level 2');
  // The brushes go as the legend does: floor, wall, player, crate, target.
  await press(page, 'ArrowUp ArrowDown 3 Space 4 Shift+ArrowRight 5 Shift+ArrowRight 4 ArrowDown Space');
  await untilSource(page, '#######\n#P*O..#\n#..*..#\n#.....#\n#.....#\n#######');
  await see(page, '.findings', 'idle piece');
  await page.locator('.marks .idle').waitFor();
  await press(page, 'Delete Control+ArrowUp Control+ArrowUp Control+ArrowLeft');
  await untilSource(page, '######\n#P*O.#\n#....#\n######');
  await press(page, '{');
  await see(page, '.toolbar', 'Level 1');
  await press(page, 'Control+s');
  await see(page, '.toast', 'Saved');
  assert.match(desk.run('solve', 'new.txt'), /level 1: solved in 1 move .*\n.*\nlevel 2: solved/);
  await press(page, '?');
  await see(page, 'dialog', 'Move the cursor');
});

it('shows mistakes as they are typed', async (test) => {
  const page = await new Desk(test).open(crates('P*O'));
  await retype(page, 'Target on', 'Tagret on');
  await see(page, '.problem', 'did you mean "Target"');
  await see(page, '.underlined', 'Tagret');
  await see(page, '.error-flag', '1 error');
  await retype(page, 'Tagret', 'Wall');
  await see(page, '.all-clear', 'No errors');
  await see(page, '.cm-keyword', 'all');
});

it('reviews the game, and levels are dragged into order', async (test) => {
  const page = await new Desk(test).open(crates('.P.. .*.. ...O', '*PO', 'P*O'));
  await click(page, 'Review');
  await see(page, '.findings', 'Level 2 cannot be won');
  await page.locator('li.level-row').nth(1).dragTo(page.locator('li.level-row').nth(2));
  await untilSource(page, '..O\n\nP*O\n\n*PO\n');
  await see(page, '.findings', 'Level 3 cannot be won');
  await click(page, 'Use the suggested order');
  await untilSource(page, 'P*O\n\n.P..\n.*..\n...O\n\n*PO\n');
});

it('calls an empty room trivial, and finds no fault with its first pieces', async (test) => {
  const page = await new Desk(test).open(crates('###### #P...# #..*.# #....# ######'));
  await see(page, '.headline', 'Trivial');
  await see(page, '.details', 'won in one move');
  await page.locator('.details .spinner').waitFor({ state: 'detached' });
  assert.equal(await page.locator('.findings li, .marks .idle').count(), 0);
  await page.getByRole('heading', { name: 'Level 1 6 × 5' }).waitFor();
});

it('frames what a repair changes, and gives the focus back to the view when a button goes', async (test) => {
  const page = await new Desk(test).open(crates('####### #P*.#O# #.....# #######', 'P*O'));
  await click(page, 'Suggest repairs');
  await page.locator('.suggestion-cards rect').first().waitFor();
  await see(page, '.suggestion-cards .card', 'hardness');
  await press(page, 'u Enter');
  await untilVerdict(page, 'solved');
  await page.locator('.board:focus').waitFor();
  await press(page, 'v');
  await page.locator('button:enabled', { hasText: 'Use the suggested order' }).press('Enter');
  await page.locator('.level-rows:focus').waitFor();
});

it('keeps the brushes readable and uncovered, in a wide window and a narrow one', async (test) => {
  const desk = new Desk(test);
  const page = await desk.visit((await desk.serve('new.txt')).address);
  await untilVerdict(page, 'solved');
  for (const width of [1280, 390]) {
    await page.setViewportSize({ width, height: 720 });
    await page.locator('.palette').waitFor();
    await press(page, 'Control+s');
    // One toast replaces another, so it is found and measured in a single step.
    await page.waitForFunction(() =>
      document.querySelector('.toast p')?.getBoundingClientRect().bottom < document.querySelector('.palette').getBoundingClientRect().top);
    const cut = await page.locator('.swatch span').evaluateAll((names) => names
      .filter((name) => name.scrollWidth > name.clientWidth || name.scrollHeight > name.clientHeight + 2).map((name) => name.textContent));
    assert.deepEqual(cut, []);
  }
});

it('gives other suggestions on request, and keeps the board in sight of them in a narrow window', async (test) => {
  const desk = new Desk(test);
  desk.write('game.txt', crates('######## #......# #P*..O.# #......# ########'));
  const page = await desk.visit((await desk.serve('game.txt')).address, { viewport: { width: 390, height: 664 } });
  const cards = page.locator('.suggestion-cards .card');
  const shown = () => cards.evaluateAll((all) => all.map((card) => card.dataset.name));
  await untilVerdict(page, 'solved');
  await click(page, 'Harder');
  await cards.nth(2).waitFor();
  const asked = page.waitForRequest(/api\/suggestions$/);
  await click(page, 'Show others');
  const seen = (await asked).postDataJSON().seen.map(({ glyphs }) => glyphs);
  await cards.nth(2).waitFor();
  assert.ok(seen.length >= 3);
  assert.deepEqual((await shown()).filter((glyphs) => seen.includes(glyphs)), []);

  await page.mouse.wheel(0, 2000);
  await page.waitForFunction(() => document.querySelector('.with-side:not([hidden])').scrollTop > 200);
  await press(page, 'u');
  const inSight = (selector) => page.waitForFunction((wanted) => {
    const part = document.querySelector(wanted);
    const { left, top, width, height } = part.getBoundingClientRect();
    return [top + 4, top + height - 4].every((y) => part.contains(document.elementFromPoint(left + width / 2, y)));
  }, selector);
  await inSight('.editable .board');
  await inSight('.card:focus');
});
