// Small games with random rules from the whole language. Most compile; some are meant not to.
'use strict';

/** @typedef {import('./dice').Dice} Dice */
/** @typedef {{ modifier: string, name: string }} Term */

const OBJECTS = ['Floor', 'Sand', 'Target', 'Ice', 'Player', 'Crate', 'Wall', 'Mist', 'Bird'];
const LEGEND = `Background = Floor or Sand
Box = Crate
Solid = Player or Crate or Wall
Mover = Player or Crate
Body = Mover
Mark = Target or Ice
Sky = Mist or Bird
Loose = Crate or Bird or Ice
Stored = Crate and Target
Rider = Player and Bird
. = Floor
, = Sand
p = Player
* = Box
# = Wall
o = Target
i = Ice
m = Mist
b = Bird
@ = Stored
r = Rider
& = Crate and Mist and Ice`;
const NAMES = [...OBJECTS.slice(2), 'Player', 'Player', 'Crate', 'Crate', 'Box', 'Sand', 'Background',
  'Solid', 'Mover', 'Body', 'Mark', 'Sky', 'Loose', 'Stored', 'Rider'];
const CONCRETE = [...OBJECTS.slice(1), 'Box', 'Stored'];
const PROPERTIES = ['Solid', 'Mover', 'Mark', 'Sky', 'Loose'];
const COMPASS = ['up', 'down', 'left', 'right', 'horizontal', 'vertical', 'orthogonal'];
const SINGLE = ['>', '>', '>', '>', '<', '^', 'v', 'up', 'down', 'left', 'right', 'action', 'stationary'];
const RANGING = ['moving', 'moving', 'horizontal', 'vertical', 'orthogonal', 'parallel', 'perpendicular'];
const COMMANDS = ['again', 'again', 'again', 'cancel', 'checkpoint', 'restart', 'win', 'sfx0', 'message hi (there)'];
const SWITCHES = ['run_rules_on_level_start', 'require_player_movement', 'noaction', 'noundo', 'norestart',
  'realtime_interval 1'];

/** @param {Dice} dice @param {boolean} late @returns {Term[]} */
function leftCell(dice, late) {
  const terms = dice.several(dice.chance(25) ? 0 : 1, dice.chance(30) ? 2 : 1, () => {
    if (dice.chance(20)) return { modifier: 'no', name: dice.pick([...OBJECTS, ...PROPERTIES]) };
    const moves = !late && dice.chance(35);
    return { modifier: moves ? dice.pick(dice.chance(30) ? RANGING : SINGLE) : '', name: dice.pick(NAMES) };
  });
  return terms.filter((term, i) => terms.findIndex((other) => other.name === term.name) === i);
}

/** @param {Dice} dice @param {Term[]} left @param {Term[]} all @param {boolean} late @returns {Term[]} */
function rightCell(dice, left, all, late) {
  const ranging = all.map((term) => term.modifier).filter((word) => RANGING.includes(word));
  const movement = () => {
    if (dice.chance(10)) return 'randomdir';
    return late || dice.chance(25) ? '' : dice.pick(ranging.length && dice.chance(50) ? ranging : SINGLE);
  };
  const terms = left.filter(() => dice.chance(80)).map((term) =>
    (term.modifier !== 'no' && dice.chance(50) ? { modifier: movement(), name: term.name } : term));
  if (dice.chance(terms.length ? 15 : 60)) {
    const name = dice.pick(all.length && dice.chance(35) ? all.map((term) => term.name) : CONCRETE);
    terms.push({ modifier: dice.chance(30) ? movement() : '', name });
  }
  if (dice.chance(6)) terms.push({ modifier: 'random', name: dice.pick(PROPERTIES) });
  if (dice.chance(6)) terms.push({ modifier: 'no', name: dice.pick(NAMES) });
  return terms.filter((term, i) => terms.findIndex((other) => other.name === term.name) === i);
}

/** @param {(Term[] | null)[][]} brackets null is an ellipsis @returns {string} */
function side(brackets) {
  const cell = (terms) => terms?.map((term) => `${term.modifier} ${term.name}`.trim()).join(' ') ?? '...';
  return brackets.map((cells) => `[ ${cells.map(cell).join(' | ')} ]`).join(' ');
}

/** @param {Dice} dice @param {boolean} joins @returns {string} */
function randomRule(dice, joins) {
  const late = dice.chance(20);
  const left = dice.several(1, dice.chance(25) ? 2 : 1, () => {
    const cells = dice.several(1, dice.chance(25) ? 3 : 2, () => leftCell(dice, late));
    for (let n = 0; n < 2 && cells.length > 1 && dice.chance(n ? 30 : 15); n++) {
      cells.splice(1 + dice.below(cells.length - 1), 0, null);
    }
    return cells;
  });
  const all = left.flat(2).filter(Boolean);
  const right = left.map((cells) => cells.map((cell) => cell && rightCell(dice, cell, all, late)));
  const commands = dice.chance(25) ? dice.several(1, 2, () => dice.pick(COMMANDS)) : [];
  return [
    joins && '+', late && 'late', !late && dice.chance(20) && 'rigid', !joins && dice.chance(12) && 'random',
    ...(dice.chance(30) ? dice.several(1, 2, () => dice.pick(COMPASS)) : []),
    side(left), '->', !(commands.length && dice.chance(30)) && side(right), ...commands,
  ].filter(Boolean).join(' ');
}

/** @param {Dice} dice @returns {string[]} */
function randomRules(dice) {
  const rules = [];
  if (dice.chance(50)) rules.push(`${dice.pick(['', 'rigid '])}[ > Mover | Crate ] -> [ > Mover | > Crate ]`);
  for (let count = 1 + dice.below(4); count > 0; count--) {
    rules.push(randomRule(dice, rules.length > 0 && dice.chance(20)));
  }
  for (let from = 0; from < rules.length && dice.chance(25);) {
    const start = from + dice.below(rules.length - from);
    const end = start + 2 + dice.below(rules.length - start);
    rules.splice(start, 0, 'startloop');
    rules.splice(end, 0, 'endloop');
    from = end + 1;
  }
  return rules;
}

/** @param {Dice} dice @returns {string} */
function randomLevel(dice) {
  const width = 2 + dice.below(5);
  const rows = dice.several(2, 5, () => dice.several(width, width, () => dice.pick('.........,***#ooimb@&')));
  dice.several(1, dice.chance(30) ? 3 : 1, () => (dice.pick(rows)[dice.below(width)] = dice.pick('pppr')));
  return rows.map((row) => row.join('')).join('\n');
}

/** @param {Dice} dice @returns {string} */
function randomGame(dice) {
  const layers = ['Target, Ice', 'Player, Crate, Wall', dice.pick(['Mist, Bird', 'Sky', 'Bird\nMist', 'Sky\nMist'])];
  if (dice.chance(30)) layers.reverse();
  const goal = () => `${dice.pick(['all', 'all', 'some', 'no'])} ${dice.pick(NAMES)} on ${dice.pick(NAMES)}`;
  return [
    SWITCHES.filter(() => dice.chance(15)).join('\n'),
    'OBJECTS', ...OBJECTS.map((name) => `${name}\nred`),
    'LEGEND', LEGEND,
    'SOUNDS', 'sfx0 1',
    'COLLISIONLAYERS', 'Background', layers.join('\n'),
    'RULES', randomRules(dice).join('\n'),
    'WINCONDITIONS', dice.chance(40) ? dice.several(1, 3, goal).join('\n') : '',
    'LEVELS', randomLevel(dice),
  ].join('\n\n') + '\n';
}

module.exports = { randomGame, COMMANDS, COMPASS, RANGING, SINGLE };
