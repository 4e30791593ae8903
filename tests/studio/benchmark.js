// See scripts/benchmark-studio. This is no test, but it drives the studio as the tests do.
'use strict';
const { spawnSync } = require('child_process');
const { createHash } = require('crypto');
const fs = require('fs');
const { click, clickCell, closeBrowser, Desk, press, project, sourceOf } = require('./support.js');

const SEED = 'studio';
const MOST_STATES = 100_000;
/** Most published levels are small, so as many large ones are drawn as small ones. */
const BANDS = [[0, 10_000], [10_000, MOST_STATES]];
const LEVELS_A_BAND = 6;
const STROKES_A_LEVEL = 4;
const HELD_MILLISECONDS = 80;
const HEAD_START_MILLISECONDS = 300;

const shared = (name) => project(`../shared/puzzlescript/${name}`);
const rank = (item) => createHash('sha256').update(SEED + JSON.stringify(item)).digest('hex');
const shuffled = (items) => items.map((item) => [rank(item), item]).sort().map(([, item]) => item);
const bandOf = (states) => BANDS.findIndex(([low, high]) => states > low && states <= high);

function search(file, level) {
  const flags = `--level ${level} --algorithm bfs --threads 1 --max-states ${MOST_STATES} --json`.split(' ');
  return JSON.parse(spawnSync(process.env.RULEWRIGHT, ['solve', file, ...flags], { encoding: 'utf8' }).stdout || '{}');
}

function drawLevels() {
  const cases = fs.readFileSync(shared('shortest.jsonl'), 'utf8').trim().split('\n').map((line) => JSON.parse(line));
  const drawn = BANDS.map(() => []);
  for (const { game, level } of shuffled(cases)) {
    const { status, states } = search(shared(game), level);
    const band = status === 'solved' && drawn[bandOf(states)];
    if (band && band.length < LEVELS_A_BAND) band.push({ game, level });
    if (drawn.every((levels) => levels.length === LEVELS_A_BAND)) break;
  }
  return drawn.flat();
}

/** Runs in the page. It gives the cells near the player that the first brush, a wall, would change. */
async function prepare(number) {
  const root = location.href.replace('?token=', '');
  const [{ on }, { chooseLevel, currentLevel, state }, { currentReport }, { brush }, { holdsPlayer, objectsOf }] = await Promise.all(
    ['core/events', 'core/state', 'levels/verdicts', 'levels/brush', 'core/board'].map((name) => import(`${root}/${name}.js`)));
  chooseLevel(number);
  const { looks } = state.game;
  const { width, glyphs, key } = currentLevel();
  const cells = [...glyphs].map((glyph, cell) => ({ glyph, x: cell % width, y: Math.floor(cell / width) }));

  // From the release of the button until the frame that shows the new level's verdict.
  let shown;
  addEventListener('pointerup', (event) => {
    window.stroke = new Promise((resolve) => {
      shown = (verdict) => resolve({ milliseconds: performance.now() - event.timeStamp, ...verdict });
      setTimeout(() => resolve({ milliseconds: Infinity }), 1500);
    });
  }, true);
  on('learnt change', () => {
    const { verdict } = currentReport();
    const tell = shown;
    if (tell && verdict && currentLevel().key !== key) requestAnimationFrame(() => tell(verdict));
  });
  const player = cells.find(({ glyph }) => holdsPlayer(looks, objectsOf(looks, glyph))) ?? cells[0];
  const distance = ({ x, y }) => Math.abs(x - player.x) + Math.abs(y - player.y);
  return cells.filter((cell) => cell !== player && cell.glyph !== brush.glyph).sort((a, b) => distance(a) - distance(b)).slice(0, 16);
}

async function measure({ game, level }) {
  let tidy;
  const desk = new Desk({ after(cleanup) { tidy = cleanup; } });
  const page = await desk.open(fs.readFileSync(shared(game)));
  const cells = shuffled(await page.evaluate(prepare, level)).slice(0, STROKES_A_LEVEL);
  await click(page, 'Harder');
  const strokes = [];
  for (const { x, y } of cells) {
    // Each stroke comes while the suggestions for the level before it are being bred.
    await page.waitForTimeout(HEAD_START_MILLISECONDS);
    await page.locator('.suggestions p', { hasText: 'tried…' }).waitFor();
    await clickCell(page, x, y, { modifiers: ['Shift'], delay: HELD_MILLISECONDS });
    const stroke = await page.evaluate(() => window.stroke);
    if (stroke.milliseconds === Infinity) {
      // It is not waited for, but it counts against us unless the stroke has made the level too large.
      desk.write('painted.txt', await sourceOf(page));
      const { limit, states } = search(desk.path('painted.txt'), level);
      stroke.states = limit === 'states' ? Infinity : states;
    }
    strokes.push(stroke);
    await press(page, 'Control+z');
    await page.locator('.save-state:not(.unsaved)').waitFor();
  }
  await tidy();
  console.error(game, level, strokes.map(({ milliseconds, states }) => `${Math.round(milliseconds)} ms (${states})`).join(', '));
  return strokes;
}

function printRow(name, strokes) {
  const times = strokes.map(({ milliseconds }) => milliseconds).sort((a, b) => a - b);
  const at = (share) => `${Math.round(times[Math.floor(share * (times.length - 1))])} ms`;
  console.log(`| ${name} | ${times.length} | ${at(0.5)} | ${at(0.9)} | ${at(1)} |`);
}

async function main() {
  const strokes = [];
  for (const level of drawLevels()) strokes.push(...await measure(level));
  await closeBrowser();
  console.log('| States searched | Strokes | Median | 90th percentile | Slowest |\n|---|---|---|---|---|');
  printRow('Up to 100,000', strokes.filter(({ states }) => states <= MOST_STATES));
  printRow('10,000 to 100,000', strokes.filter(({ states }) => bandOf(states) === 1));
}

main();
