'use strict';
const assert = require('assert/strict');
const { execFileSync, spawn } = require('child_process');
const { once } = require('events');
const fs = require('fs');
const os = require('os');
const path = require('path');
const readline = require('readline');
const { chromium } = require('playwright-core');

/** Only a test that is failing waits for this long. The variable gives it in seconds. */
const PATIENCE = Number(process.env.RULEWRIGHT_PATIENCE ?? 120) * 1000;

const project = (name) => path.join(__dirname, '../..', name);

let browser;

function openBrowser() {
  browser ??= chromium.launch({
    executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
    args: ['--disable-gpu', '--disable-quic', '--no-proxy-server', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1'],
  });
  return browser;
}

const closeBrowser = async () => (await browser)?.close();

/** A folder, with the studios and tabs of one test. All of them go when the test ends. */
class Desk {
  #cleanups = [];
  #faults = [];

  constructor(test) {
    this.folder = fs.mkdtempSync(path.join(os.tmpdir(), 'rulewright-studio-'));
    test.after(async () => {
      for (const cleanup of this.#cleanups.reverse()) await cleanup();
      fs.rmSync(this.folder, { recursive: true });
      assert.deepEqual(this.#faults, []);
    });
  }

  path(name) { return path.join(this.folder, name); }
  read(name) { return fs.readFileSync(this.path(name), 'utf8'); }
  write(name, text) { fs.writeFileSync(this.path(name), text); }
  run(...words) { return execFileSync(process.env.RULEWRIGHT, words, { cwd: this.folder, encoding: 'utf8', stdio: 'pipe' }); }

  /** Starts a studio. `end` sends it a signal, and gives its exit status. */
  async serve(...words) {
    const server = spawn(process.env.RULEWRIGHT, ['studio', '--no-browser', ...words], { cwd: this.folder });
    let complaints = '';
    server.stderr.on('data', (text) => { complaints += text; });
    const ended = once(server, 'close');
    const end = async (signal) => {
      server.kill(signal);
      return (await ended)[0];
    };
    this.#cleanups.push(() => end('SIGKILL'));
    const [address] = await Promise.race([once(readline.createInterface(server.stdout), 'line'), ended]);
    if (typeof address !== 'string') throw new Error(`the studio ended with ${address}: ${complaints}`);
    return { address, end };
  }

  /** Opens a tab. An exception in the page, or a breach of its content policy, fails the test. */
  async visit(address, options = {}) {
    const context = await (await openBrowser()).newContext({ viewport: { width: 1280, height: 720 }, reducedMotion: 'reduce', ...options });
    this.#cleanups.push(() => context.close());
    const page = await context.newPage();
    page.setDefaultTimeout(PATIENCE);
    page.on('pageerror', (error) => this.#faults.push(error.stack));
    page.on('console', (line) => line.text().includes('Content Security Policy') && this.#faults.push(line.text()));
    await page.goto(address);
    await page.locator('.file h1').waitFor();
    return page;
  }

  /** Writes the game, and opens it in a studio and a tab. */
  async open(text, name = 'game.txt') {
    this.write(name, text);
    return this.visit((await this.serve(name)).address);
  }
}

/** Our game of crates, with these levels in place of its own. */
function crates(...levels) {
  const text = fs.readFileSync(project('games/crates.txt'), 'utf8');
  return `${text.slice(0, text.indexOf('message Push'))}${levels.map((level) => level.replaceAll(' ', '\n')).join('\n\n')}\n`;
}

const sourceOf = (page) => page.evaluate(() => document.querySelector('.CodeMirror').CodeMirror.getValue());
const untilSource = (page, part, holds = true) => page.waitForFunction(
  ([text, wanted]) => document.querySelector('.CodeMirror').CodeMirror.getValue().includes(text) === wanted, [part, holds]);
const untilVerdict = (page, status) => page.locator(`.verdict[data-status=${status}]`).waitFor();
const see = (page, selector, text) => page.locator(selector, { hasText: text }).locator('visible=true').first().waitFor();
const click = (page, name) => page.getByRole('button', { name, exact: true }).first().click();

async function press(page, keys) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** Clicks a cell of the board that is being edited. */
async function clickCell(page, x, y, options = {}) {
  const board = page.locator('.editable .board');
  const { width } = await board.boundingBox();
  const side = width / await board.locator('svg').evaluate((marks) => marks.viewBox.baseVal.width);
  await board.click({ position: { x: (x + 0.5) * side, y: (y + 0.5) * side }, ...options });
}

/** Selects some text in the source, and types over it. */
async function retype(page, old, text) {
  await page.evaluate((wanted) => {
    const editor = document.querySelector('.CodeMirror').CodeMirror;
    const at = editor.getValue().indexOf(wanted);
    editor.focus();
    editor.setSelection(editor.posFromIndex(at), editor.posFromIndex(at + wanted.length));
  }, old);
  await page.keyboard.type(text);
}

module.exports = { click, clickCell, closeBrowser, crates, Desk, press, project, retype, see, sourceOf, untilSource, untilVerdict };
