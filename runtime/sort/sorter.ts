const INSERTION_LIMIT = 32;
const WIDEST_DIGIT = 11;

/** A stable radix sort of row numbers: by the first word, then each run of ties by the next. */
export class Sorter {
  /** Row numbers, sorted within each range given to `sort`. */
  readonly order: Int32Array;
  /** 1 at each position of `order` whose row ties with the one before it in its range. */
  readonly ties: Uint8Array;
  readonly #words: readonly Int32Array[];
  readonly #keys: Int32Array;
  #spareKeys = new Int32Array(0);
  #spareOrder = new Int32Array(0);
  readonly #counts = new Int32Array(2 ** WIDEST_DIGIT + 1);

  constructor(words: readonly Int32Array[], length: number) {
    this.#words = words;
    this.#keys = new Int32Array(length);
    this.ties = new Uint8Array(length);
    this.order = new Int32Array(length);
    for (let i = 0; i < length; i++) this.order[i] = i;
  }

  sort(start: number, end: number, level = 0): void {
    if (level === this.#words.length) {
      for (let i = start + 1; i < end; i++) this.ties[i] = 1;
      return;
    }
    this.#sortByWord(this.#words[level], start, end);
    const keys = this.#keys;
    for (let from = start, to = start + 1; from < end; from = to++) {
      while (to < end && keys[to] === keys[from]) to++;
      if (to - from > 1) this.sort(from, to, level + 1);
    }
  }

  #sortByWord(word: Int32Array, start: number, end: number): void {
    const { order } = this;
    const keys = this.#keys;
    let min = 0x7fffffff;
    let max = -0x80000000;
    let sorted = true;
    for (let i = start; i < end; i++) {
      const key = (keys[i] = word[order[i]]);
      if (key < min) min = key;
      if (key >= max) max = key;
      else sorted = false;
    }
    if (sorted) return;
    if (end - start <= INSERTION_LIMIT) insertionSort(keys, order, start, end);
    else this.#radixSort(start, end - start, min, 32 - Math.clz32(max - min));
  }

  #radixSort(start: number, length: number, min: number, bits: number): void {
    if (this.#spareKeys.length < length) {
      this.#spareKeys = new Int32Array(length);
      this.#spareOrder = new Int32Array(length);
    }
    const passes = Math.ceil(bits / Math.min(WIDEST_DIGIT, 32 - Math.clz32(length)));
    const digit = Math.ceil(bits / passes);
    let from: Side = { keys: this.#keys, order: this.order, start };
    let to: Side = { keys: this.#spareKeys, order: this.#spareOrder, start: 0 };
    for (let pass = 0; pass < passes; pass++) {
      radixPass(from, to, length, min, pass * digit, (1 << digit) - 1, this.#counts);
      [from, to] = [to, from];
    }
    if (passes % 2 === 0) return;
    this.#keys.set(from.keys.subarray(0, length), start);
    this.order.set(from.order.subarray(0, length), start);
  }
}

interface Side {
  readonly keys: Int32Array;
  readonly order: Int32Array;
  readonly start: number;
}

function radixPass(
  from: Side,
  to: Side,
  length: number,
  min: number,
  shift: number,
  mask: number,
  counts: Int32Array,
): void {
  const { keys, order, start } = from;
  const { keys: toKeys, order: toOrder } = to;
  const end = start + length;
  counts.fill(0, 0, mask + 2);
  counts[0] = to.start;
  for (let i = start; i < end; i++) counts[(((keys[i] - min) >>> shift) & mask) + 1]++;
  for (let digit = 0; digit < mask; digit++) counts[digit + 1] += counts[digit];
  for (let i = start; i < end; i++) {
    const key = keys[i];
    const at = counts[((key - min) >>> shift) & mask]++;
    toKeys[at] = key;
    toOrder[at] = order[i];
  }
}

function insertionSort(keys: Int32Array, order: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const key = keys[i];
    const row = order[i];
    let at = i;
    for (; at > start && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      order[at] = order[at - 1];
    }
    keys[at] = key;
    order[at] = row;
  }
}
