'use strict';
const fs = require('fs');
const { it } = require('node:test');
const { click, clickCell, crates, Desk, press, project, see, untilSource, untilVerdict } = require('./support.js');

it('plays with messages, hints, a warning, undo and the rules that fired', async (test) => {
  const page = await new Desk(test).open(crates('##### #...# #P*O# #...# #####', 'P*O').replace('#####', 'message Hello\n#####'));
  await press(page, 'p');
  await see(page, '.message', 'Hello');
  await press(page, 'Space h');
  await see(page, '.advice', 'Hint: right. You can win in 1 move.');
  await press(page, 'Shift+H t ArrowUp ArrowRight ArrowDown');
  await see(page, '.advice', 'can no longer be won');
  await page.locator('.step', { hasText: '[ > Player | Crate ]' }).click();
  await see(page, '.changes', 'crate → down crate');
  await see(page, '.CodeMirror-code > div:has(.lit)', '[ > Player | Crate ]');
  await press(page, 'z z z ArrowRight');
  await see(page, '.ending', 'Won in 1 move');
  await press(page, 'Space');
  await see(page, '.toolbar', 'Level 2');
  await press(page, 'ArrowRight');
  await see(page, '.ending', 'That was the last level');
  await press(page, 'Space');
  await see(page, '.message', 'Hello');
});

it('runs a game in real time, with its again turns', async (test) => {
  const rules = '[ Crate no Target ] -> [ right Crate ] again\n[ > Player';
  const page = await new Desk(test).open(crates('P*...O').replace('noaction', 'realtime_interval 0.05').replace('[ > Player', rules));
  await press(page, 'p');
  await see(page, '.ending', 'Won in 1 move');
});

it('paints and plays Sokoban and VGDL, and says what it cannot do with a dungeon', async (test) => {
  const desk = new Desk(test);
  const page = await desk.open('######\n#@$ .#\n######\n', 'room.xsb');
  await clickCell(page, 3, 1);
  await untilSource(page, '#@$#.#');
  await untilVerdict(page, 'unsolvable');

  fs.copyFileSync(project('games/vgdl/holes.txt'), desk.path('holes.txt'));
  desk.write('holes_lvl0.txt', fs.readFileSync(project('games/vgdl/holes_lvl0.txt')));
  await page.goto((await desk.serve('holes.txt')).address);
  await click(page, 'Add a column at the right');
  await see(page, '.save-state', 'Unsaved');
  await click(page, 'Solution');
  await click(page, 'Watch');
  await see(page, '.ending', 'Won');

  fs.copyFileSync(project('games/dungeons/crypt.xml'), desk.path('crypt.xml'));
  await page.goto((await desk.serve('crypt.xml')).address);
  await untilVerdict(page, 'solved');
  await see(page, '.empty', 'This game is no grid');
});

it('takes keys in their order however fast they come, past a win and the messages after it', async (test) => {
  const text = crates('P*..O', 'P*.O', 'P*...O').replace('P*..O', 'message One\nP*..O').replace('P*.O', 'message Two\nP*.O');
  const page = await new Desk(test).open(text);
  await untilVerdict(page, 'solved');
  // The server's answers are held back until every key has been typed.
  let release;
  const held = new Promise((resolve) => { release = resolve; });
  await page.route(/api\/(play|move)$/, (route) => held.then(() => route.continue()));
  await press(page, `p x ${'ArrowLeft '.repeat(70)}ArrowRight ArrowRight ArrowRight ArrowRight x Space ArrowRight ArrowRight Enter ArrowRight`);
  release();
  await see(page, '.toolbar h2', /^Level 3 1 move$/);

  await page.locator('.strip .card').first().click();
  await see(page, '.message', 'One');
  await press(page, 'Space');
  await page.locator('.message').waitFor({ state: 'detached' });
});
