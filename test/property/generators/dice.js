/** Choices that follow from a seed (mulberry32). */
export class Dice {
  #state;

  constructor(seed) {
    this.#state = seed;
  }

  /** A whole number from 0 up to `count`. */
  below(count) {
    this.#state = (this.#state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.#state ^ (this.#state >>> 15), this.#state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * count);
  }

  chance(share) {
    return this.below(1000) < share * 1000;
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** Between `least` and `most` things. */
  times(least, most, make) {
    return Array.from({ length: least + this.below(most - least + 1) }, (_, at) => make(at));
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** Between `least` and `most` of the items, as far as there are any. */
  some(items, least, most) {
    return this.shuffled(items).slice(0, least + this.below(most - least + 1));
  }
}
