// Small changes to a game's text.
'use strict';
const { COMMANDS, COMPASS, RANGING, SINGLE } = require('./random_game');

/** @typedef {import('./dice').Dice} Dice */

const MODIFIERS = [...SINGLE, ...RANGING, 'no', 'no', 'random', 'randomdir'];

/** Changes rules as evolution might. @param {Dice} dice @param {string} game @returns {string} */
function mutateRules(dice, game) {
  const lines = game.split('\n');
  const places = lines.flatMap((line, i) => (/^[^(]*\[.*->/.test(line) ? [i] : []));
  if (places.length === 0) return game;
  const cellWords = places.flatMap((i) => lines[i].split('(')[0].match(/\[[^\]]*\]/g) ?? []).join(' ');
  const names = (cellWords.match(/\w+/g) ?? ['player']).filter((word) => !MODIFIERS.includes(word.toLowerCase()));
  const swapName = (line, replace) => {
    const found = [...line.matchAll(/(?:([<>^]|\b(?:v|no|moving|stationary|action)) +)?(\w+)(?= *[|\]])/gi)];
    if (found.length === 0) return line;
    const { index, 0: whole, 1: modifier = '', 2: name } = dice.pick(found);
    return line.slice(0, index) + replace(modifier, name) + line.slice(index + whole.length);
  };
  const changes = [
    (line) => swapName(line, (modifier) => `${modifier} ${dice.pick(names)}`),
    (line) => swapName(line, (_, name) => `${dice.pick(MODIFIERS)} ${name}`),
    (line) => swapName(line, (_, name) => name),
    (line) => swapName(line, () => ''),
    (line) => line.replace('[', `${dice.pick([...COMPASS, 'rigid', 'random', 'late'])} [`),
    (line) => line.replace(/^\s*\+?/, dice.pick(['', '+ '])),
    (line) => line.replace(/\](?=[^\]]*$)/, `] ${dice.pick(COMMANDS)} `),
    (line) => line.replace(/\[([^|\]]*)\|/g, '[$1| ... |'),
    (line) => `startloop\n${line}\n${lines[dice.pick(places)]}\nendloop`,
    () => lines[dice.pick(places)],
  ];
  for (const place of dice.several(1, 3, () => dice.pick(places))) lines[place] = dice.pick(changes)(lines[place]);
  return lines.join('\n');
}

const SLIPS = ['(', ')', ' (a) ', '(a)', '[', ']', '|', '->', '=', '+', ',', ' ', '\n', '\n\n', '...', ' no ', ' > ',
  ' and ', ' or ', ' on ', ' win ', ' message ', ' late ', ' player ', '0', '.', '#', 'x'];

/** Makes one slip anywhere, as a person might. @param {Dice} dice @param {string} game @returns {string} */
function mistype(dice, game) {
  const lines = game.split('\n');
  const place = dice.pick(lines.flatMap((line, i) => (line ? Array(line.includes('->') ? 5 : 1).fill(i) : [])));
  const pieces = lines[place].split(/\b|(?<=\W)/);
  const at = dice.below(pieces.length + 1);
  dice.pick([
    () => pieces.splice(at, 1),
    () => pieces.splice(at, 0, dice.pick(SLIPS)),
    () => pieces.splice(at, 1, dice.pick(SLIPS)),
    () => pieces.splice(at, 0, dice.pick(pieces)),
    () => pieces.splice(0, Infinity, dice.pick(['', dice.pick(lines)])),
  ])();
  lines[place] = pieces.join('');
  return lines.join('\n');
}

module.exports = { mutateRules, mistype };
