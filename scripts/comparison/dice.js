'use strict';

/** A seeded source of chance, so that a case can be made again from its number. */
class Dice {
  /** @param {string} seed */
  constructor(seed) {
    this.state = require('crypto').createHash('sha256').update(seed).digest().readUInt32LE() || 1;
  }

  /** From 0 to `count - 1`. @param {number} count @returns {number} */
  below(count) {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return Math.floor(((this.state >>> 0) / 2 ** 32) * count);
  }

  /** @param {number} percent @returns {boolean} */
  chance(percent) {
    return this.below(1000) < percent * 10;
  }

  /** @template T @param {ArrayLike<T>} items @returns {T} */
  pick(items) {
    return items[this.below(items.length)];
  }

  /** @template T @param {number} least @param {number} most @param {() => T} make @returns {T[]} */
  several(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, make);
  }
}

module.exports = { Dice };
