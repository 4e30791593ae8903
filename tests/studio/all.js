'use strict';
const { after, describe } = require('node:test');
const { closeBrowser } = require('./support.js');

describe('the studio', () => {
  after(closeBrowser);
  for (const part of ['guard', 'source', 'editing', 'saving', 'playing', 'evolving']) require(`./${part}_test.js`);
});
