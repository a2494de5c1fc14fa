/** V8 makes a longer slice a view of its parent, whose characters are slow to read one by one. */
const LONGEST = 12;

export function isShortString(value: unknown): value is string {
  return typeof value === 'string' && value.length <= LONGEST;
}

function hashOf(text: string): number {
  let hash = text.length;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x01000193);
  return Math.imul(hash ^ (hash >>> 15), 0x9e3779b1);
}

/** Finds the positions of short strings in a list. A `Map` is slower: it calls out of JavaScript to hash each new string. */
export class ShortStrings {
  readonly #list: readonly unknown[];
  /** Pairs of a position plus one, and its string's hash. */
  #slots = new Int32Array(128);
  #shift = 26;
  #count = 0;

  constructor(list: readonly unknown[]) {
    this.#list = list;
  }

  get bytes(): number {
    return this.#slots.byteLength;
  }

  /** The string's position, or -1. With `next`, one that is not found is noted as being there. */
  find(text: string, next = -1): number {
    const slots = this.#slots;
    const hash = hashOf(text);
    let at = (hash >>> this.#shift) << 1;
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
    const old = this.#slots;
    const slots = (this.#slots = new Int32Array(old.length * 2));
    const shift = --this.#shift;
    for (let from = 0; from < old.length; from += 2) {
      if (old[from] === 0) continue;
      let at = (old[from + 1] >>> shift) << 1;
      while (slots[at] !== 0) at = (at + 2) & (slots.length - 1);
      slots[at] = old[from];
      slots[at + 1] = old[from + 1];
    }
  }
}
