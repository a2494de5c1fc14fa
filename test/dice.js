/** Seeded choices, the same on every machine. */
export class Dice {
  #state;
  #names = 0;

  constructor(seed) {
    this.#state = Math.imul(seed, 0x2545f491);
  }

  /** A counter through MurmurHash3's finaliser. */
  #next() {
    let bits = (this.#state = (this.#state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to `count`. */
  below(count) {
    return Math.floor(this.#next() * count);
  }

  between(least, most) {
    return least + this.below(most - least + 1);
  }

  chance(probability) {
    return this.#next() < probability;
  }

  pick(choices) {
    return choices[this.below(choices.length)];
  }

  /** Calls one of `[weight, make]`. A weight of false or 0 rules a choice out. */
  weighted(...choices) {
    let left = this.#next() * choices.reduce((sum, [weight]) => sum + weight, 0);
    return choices.find(([weight]) => (left -= weight) < 0)[1]();
  }

  /** What `make` gives, or no text. */
  maybe(probability, make) {
    return this.chance(probability) ? make() : '';
  }

  several(least, most, make) {
    return Array.from({ length: this.between(least, most) }, (_, at) => make(at));
  }

  shuffled(items) {
    const rest = [...items];
    return items.map(() => rest.splice(this.below(rest.length), 1)[0]);
  }

  /** Between `least` and `most` of the items, as far as there are any. */
  some(items, least, most) {
    return this.shuffled(items).slice(0, this.between(least, most));
  }

  /** A name that has not been given before. */
  name(prefix) {
    return `${prefix}${++this.#names}`;
  }
}
