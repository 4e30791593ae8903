'use strict';
const assert = require('assert/strict');
const fs = require('fs');
const http = require('http');
const { it } = require('node:test');
const { crates, Desk, press, see } = require('./support.js');

/** Asks the studio at this address. Without a body, only the headers are sent. */
function request(address, path, { method = 'POST', headers = {}, body } = {}) {
  return new Promise((resolve, reject) => {
    const asked = http.request(new URL(path, address), { method, headers, agent: false }, (response) => {
      resolve(response);
      asked.destroy();
    }).on('error', reject);
    if (body === undefined) asked.flushHeaders();
    else asked.end(body);
  });
}

it('refuses requests without the token, from elsewhere, or too large', async (test) => {
  const desk = new Desk(test);
  const { address } = await desk.serve('new.txt');
  const { host, port, searchParams } = new URL(address);
  const token = searchParams.get('token');
  assert.equal(host, `127.0.0.1:${port}`);
  assert.match(token, /^[0-9a-f]{32}$/);
  const wrong = (token[0] === '0' ? '1' : '0') + token.slice(1);
  const get = async (path, headers) => (await request(address, path, { method: 'GET', headers })).statusCode;
  const save = async (secret, headers) =>
    (await request(address, `/${secret}/api/save`, { headers: { 'Content-Length': 2, ...headers } })).statusCode;

  for (const path of ['/', '/main.js', `/?token=${wrong}`, `/${wrong}/main.js`, `/main.js?token=${token}`]) assert.equal(await get(path), 403, path);
  assert.equal(await get(address, { Host: `rebound.invalid:${port}` }), 403);
  assert.equal(await get(`/${token}/new.txt`), 404);
  assert.equal(await save(wrong), 403);
  for (const Origin of ['http://other.invalid', 'null', 'http://127.0.0.1:1']) assert.equal(await save(token, { Origin }), 403, Origin);
  assert.equal(await save(token, { Host: `rebound.invalid:${port}`, Origin: `http://rebound.invalid:${port}` }), 403);
  assert.equal(await save(token, { 'Content-Length': 9 << 20 }), 413);
  assert.equal(await save(token, { 'Content-Encoding': 'gzip' }), 411);
  assert.equal((await request(address, `/${token}/api/save`, { headers: { 'Transfer-Encoding': 'chunked' } })).statusCode, 411);
  for (const body of ['{', '[]', '{"level":"x"}']) assert.equal((await request(address, `/${token}/api/paint`, { body })).statusCode, 400, body);
  assert.deepEqual(fs.readdirSync(desk.folder), []);

  assert.equal((await request(address, `/${token}/api/save`, { body: '{}', headers: { Origin: `http://${host}` } })).statusCode, 200);
  assert.match(desk.run('solve', 'new.txt'), /solved/);
  const page = await request(address, address, { method: 'GET' });
  assert.equal(page.statusCode, 200);
  assert.match(page.headers['content-security-policy'], /default-src 'none'; script-src 'self';/);
});

it('shares neither its port nor its game with a second studio, and ends on Ctrl-C', async (test) => {
  const desk = new Desk(test);
  const { address, end } = await desk.serve('one.txt');
  await assert.rejects(desk.serve('two.txt', '--port', new URL(address).port), /with 2: .*cannot listen on port/);
  await assert.rejects(desk.serve('one.txt'), /with 2: .*open in another studio/);
  await assert.rejects(desk.serve('.'), /with 2: .*no results/);
  assert.notEqual(new URL((await desk.serve('two.txt')).address).search, new URL(address).search);
  assert.equal(await end('SIGINT'), 130);
});

it("shows a game's text only as text", async (test) => {
  const markup = '<img src=x onerror=alert`1`><b id=made>';
  const text = crates('P*O').replace('P*O', `message ${markup}\nP*O`).replace('[ > Player', `(<u>push</u>)\n[ > Player`);
  const page = await new Desk(test).open(text, '<i id=made>.txt');
  await see(page, 'h1', '<i id=made>.txt');
  await press(page, 'p');
  await see(page, '.message', markup);
  assert.equal(await page.locator('#made, u, img[src=x]').count(), 0);
});
