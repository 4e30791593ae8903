'use strict';
const fs = require('fs');
const js = require('@eslint/js');
const globals = require('globals');

// The report's scripts are joined into one, so each may use what any of them declares.
const shared = {};
for (const name of fs.readdirSync('render/page').filter((file) => file.endsWith('.js'))) {
  const text = fs.readFileSync(`render/page/${name}`, 'utf8');
  for (const [, declared] of text.matchAll(/^(?:export )?(?:async function|function|class|const|let) (\w+)/gm)) {
    shared[declared] = 'writable';
  }
}

module.exports = [
  js.configs.recommended,
  {
    files: ['scripts/**/*.js', 'scripts/compare'],
    languageOptions: { sourceType: 'commonjs', globals: globals.node },
  },
  {
    // These run in Node, and hand functions to the browser.
    files: ['tests/studio/*.js'],
    languageOptions: { sourceType: 'commonjs', globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: ['studio/page/**/*.js', 'render/page/sprites.js'],
    languageOptions: { sourceType: 'module', globals: { ...globals.browser, CodeMirror: 'readonly' } },
  },
  {
    files: ['render/page/*.js'],
    ignores: ['render/page/sprites.js'],
    languageOptions: { sourceType: 'script', globals: { ...globals.browser, ...shared } },
    rules: {
      'no-redeclare': ['error', { builtinGlobals: false }],
      'no-unused-vars': ['error', { vars: 'local' }],
    },
  },
];
