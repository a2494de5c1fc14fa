/** Up to this many characters of one byte, a hash and one more word are the whole string, which then need not be read. */
const LONGEST_PACKED = 7;

/** That word, for the string hashed last. It is zero where there is none. */
let rest = 0;

export function hashString(text: string): number {
  const { length } = text;
  let hash = 0;
  if (length <= LONGEST_PACKED) {
    let bits = 0;
    let tail = length + 1;
    for (let at = 0; at < length; at++) {
      const unit = text.charCodeAt(at);
      bits |= unit;
      if (at < 4) hash = (hash << 8) | unit;
      else tail = (tail << 8) | unit;
    }
    rest = tail;
    // Given the tail, each step can be undone.
    hash = Math.imul(hash, 0x85ebca6b);
    if (bits < 256) return Math.imul(hash ^ (hash >>> 15) ^ tail, 0x9e3779b1);
  }
  rest = 0;
  for (let at = 0; at < length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
}

/**
 * Finds the positions of strings in a list. A `Map` calls out of JavaScript to hash each new string, and a large one
 * misses the cache several times for each.
 */
export class StringTable {
  /** Threes of a position plus one, a hash and a `rest`. A string's first place to try is the top bits of its hash. */
  slots = new Int32Array(12);
  shift = 30;
  readonly #list: readonly unknown[];
  #count = 0;

  constructor(list: readonly unknown[]) {
    this.#list = list;
  }

  /** The string's position, or -1. Unless `next` is -1, one that is not found is noted as being there. */
  find(text: string, known: number | undefined, next: number): number {
    const { slots } = this;
    const isKnown = known !== undefined && text.length > LONGEST_PACKED;
    const hash = isKnown ? known : hashString(text);
    const word = isKnown ? 0 : rest;
    let at = (hash >>> this.shift) * 3;
    for (; slots[at] !== 0; at = at + 3 < slots.length ? at + 3 : 0) {
      if (slots[at + 1] === hash && slots[at + 2] === word && (word !== 0 || this.#list[slots[at] - 1] === text))
        return slots[at] - 1;
    }
    if (next < 0) return -1;
    slots[at] = next + 1;
    slots[at + 1] = hash;
    slots[at + 2] = word;
    // A small table is kept emptier, since each place that is tried in vain costs a wrong guess at a branch.
    if (++this.#count * (this.shift > 15 ? 12 : 5) > slots.length) this.#grow();
    return -1;
  }

  #grow(): void {
    const old = this.slots;
    const bits = this.shift > 15 ? 2 : 1;
    // A new page that is read before it is written faults twice.
    const slots = (this.slots = new Int32Array(old.length << bits).fill(0));
    const shift = (this.shift -= bits);
    for (let from = 0; from < old.length; from += 3) {
      if (old[from] === 0) continue;
      let at = (old[from + 1] >>> shift) * 3;
      while (slots[at] !== 0) at = at + 3 < slots.length ? at + 3 : 0;
      for (let word = 0; word < 3; word++) slots[at + word] = old[from + word];
    }
  }
}
