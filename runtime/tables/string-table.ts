export function hashString(text: string): number {
  const { length } = text;
  let hash = length & 1 ? text.charCodeAt(length - 1) : 0;
  for (let at = 1; at < length; at += 2) {
    hash = Math.imul(hash ^ (hash >>> 15) ^ text.charCodeAt(at - 1) ^ (text.charCodeAt(at) << 16), 0x9e3779b1);
  }
  return Math.imul(hash ^ (hash >>> 15) ^ length, 0x9e3779b1);
}

/**
 * Finds the positions of strings in a list. A `Map` calls out of JavaScript to hash each new string, and a large one
 * misses the cache several times for each.
 */
export class StringTable {
  /** Pairs of a position plus one, and its string's hash. A string's first pair is the top bits of its hash. */
  slots = new Int32Array(16);
  shift = 29;
  readonly #list: readonly unknown[];
  #count = 0;

  constructor(list: readonly unknown[]) {
    this.#list = list;
  }

  /** The string's position, or -1. Unless `next` is -1, one that is not found is noted as being there. */
  find(text: string, hash: number, next: number): number {
    const { slots } = this;
    let at = (hash >>> this.shift) << 1;
    for (; slots[at] !== 0; at = (at + 2) & (slots.length - 1)) {
      if (slots[at + 1] === hash && this.#list[slots[at] - 1] === text) return slots[at] - 1;
    }
    if (next < 0) return -1;
    slots[at] = next + 1;
    slots[at + 1] = hash;
    if (++this.#count * 4 > slots.length) this.#grow();
    return -1;
  }

  #grow(): void {
    const old = this.slots;
    const bits = old.length < 2 ** 20 ? 2 : 1;
    // A new page that is read before it is written faults twice.
    const slots = (this.slots = new Int32Array(old.length << bits).fill(0));
    const shift = (this.shift -= bits);
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let at = (old[from + 1] >>> shift) << 1;
      while (slots[at] !== 0) at = (at + 2) & (slots.length - 1);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
