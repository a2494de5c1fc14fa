/** The marks of a row that does not tie with the row before it. One that does has zero. */
export const NEW_PEERS = 1;
export const NEW_PARTITION = 2;

const INSERTION_LIMIT = 12;
const WIDEST_DIGIT = 11;
const DIGITS = 2 ** WIDEST_DIGIT;

/** One word of each row's key, and the mark of a row that differs in it from the row before. */
export interface Level {
  readonly word: Int32Array;
  readonly mark: number;
}

/** The rows at some places of an order. */
interface Run {
  readonly order: Int32Array;
  readonly start: number;
  readonly end: number;
}

function rangeOf(word: Int32Array, { order, start, end }: Run): [min: number, max: number] {
  let min = word[order[start]];
  let max = min;
  for (let i = start | 0; i < end; i++) {
    const key = word[order[i]];
    if (key < min) min = key;
    if (key > max) max = key;
  }
  return [min, max];
}

/** Appends to each row's prefix `taken` bits of its word, those above the `dropped` lowest. `kept` masks what it had. */
function extend(
  prefixes: Int32Array,
  word: Int32Array,
  run: Run,
  min: number,
  dropped: number,
  taken: number,
  kept: number,
): void {
  const { order, start, end } = run;
  for (let i = start | 0; i < end; i++) {
    const row = order[i];
    prefixes[row] = ((prefixes[row] & kept) << taken) | ((word[row] - min) >>> dropped);
  }
}

/** Counts the low digits at the start of `counts`, and the high ones from `DIGITS` on. Returns whether the prefixes ascend. */
function countDigits(prefixes: Int32Array, { order, start, end }: Run, lowBits: number, counts: Int32Array): boolean {
  const mask = (1 << lowBits) - 1;
  let descents = 0;
  for (let i = start | 0, before = 0; i < end; i++) {
    const prefix = prefixes[order[i]];
    counts[prefix & mask]++;
    counts[DIGITS + (prefix >>> lowBits)]++;
    descents |= prefix - before;
    before = prefix;
  }
  return descents >= 0;
}

/** Orders a run by one digit, whose counts start at `base`. */
function radixPass(
  prefixes: Int32Array,
  run: Run,
  to: Int32Array,
  shift: number,
  bits: number,
  counts: Int32Array,
  base: number,
): void {
  const { order, start, end } = run;
  const mask = (1 << bits) - 1;
  for (let digit = base, next = start; digit <= base + mask; digit++)
    counts[digit] = (next += counts[digit]) - counts[digit];
  let i = start | 0;
  // With the loads of four rows ahead of their stores, V8 runs this twice as fast.
  for (; i + 4 <= end; i += 4) {
    const a = order[i],
      b = order[i + 1],
      c = order[i + 2],
      d = order[i + 3];
    const p = prefixes[a],
      q = prefixes[b],
      r = prefixes[c],
      s = prefixes[d];
    const w = counts[base + ((p >>> shift) & mask)]++;
    const x = counts[base + ((q >>> shift) & mask)]++;
    const y = counts[base + ((r >>> shift) & mask)]++;
    const z = counts[base + ((s >>> shift) & mask)]++;
    to[w] = a;
    to[x] = b;
    to[y] = c;
    to[z] = d;
  }
  for (; i < end; i++) to[counts[base + ((prefixes[order[i]] >>> shift) & mask)]++] = order[i];
}

/** The mark of the first level at which two rows differ, negated if `a` is the lesser there. Zero if they tie. */
function difference(levels: readonly Level[], depth: number, a: number, b: number): number {
  for (let at = depth; at < levels.length; at++) {
    const { word, mark } = levels[at];
    if (word[a] !== word[b]) return word[a] < word[b] ? -mark : mark;
  }
  return 0;
}

/**
 * A stable sort of the numbers of a few rows. The leading bits in which their keys vary, from as many words as it takes,
 * make a prefix that two radix passes sort. That parts nearly all rows, and each run that it leaves is sorted in turn.
 */
export class Sorter {
  readonly #order: Int32Array;
  readonly #spare: Int32Array;
  /** By row. */
  readonly #prefixes: Int32Array;
  readonly #counts: Int32Array;
  #levels: readonly Level[] = [];
  #marks: Uint8Array = new Uint8Array(0);
  #hasMoved = false;

  /** `capacity` is the most rows that it will be given at once. */
  constructor(capacity: number) {
    this.#order = new Int32Array(capacity);
    this.#spare = new Int32Array(capacity);
    this.#prefixes = new Int32Array(capacity);
    this.#counts = new Int32Array(capacity > INSERTION_LIMIT ? 2 * DIGITS : 0);
  }

  /**
   * The rows' numbers in order, or undefined if they are in order as they stand. Each place in that order but the
   * first gets the mark of the first level at which its row differs from the one before.
   */
  sort(levels: readonly Level[], marks: Uint8Array): Int32Array | undefined {
    const order = this.#order.subarray(0, marks.length);
    for (let i = 0; i < order.length; i++) order[i] = i;
    [this.#levels, this.#marks, this.#hasMoved] = [levels, marks, false];
    this.#sortRun(0, 0, order.length);
    return (this.#hasMoved as boolean) ? order : undefined;
  }

  /** Sorts rows that tie in the levels before `depth`. */
  #sortRun(depth: number, start: number, end: number): void {
    if (end - start <= INSERTION_LIMIT) return this.#insertionSort(depth, start, end);
    const [levels, run] = [this.#levels, { order: this.#order, start, end }];
    const room = 2 * Math.min(WIDEST_DIGIT, 32 - Math.clz32(end - start));
    let [bits, peerBits, next] = [0, 0, depth];
    for (; next < levels.length && bits < room; next++) {
      const { word, mark } = levels[next];
      const [min, max] = rangeOf(word, run);
      const width = 32 - Math.clz32(max - min);
      const taken = Math.min(width, room - bits);
      if (taken > 0) extend(this.#prefixes, word, run, min, width - taken, taken, bits === 0 ? 0 : -1);
      bits += taken;
      if (mark === NEW_PEERS) peerBits += taken;
      if (taken < width) break;
    }
    if (bits === 0) return;
    this.#sortByPrefix(run, bits, bits > room / 2 ? bits >> 1 : bits);
    this.#markRuns(run, peerBits, next);
  }

  #sortByPrefix(run: Run, bits: number, lowBits: number): void {
    const [prefixes, spare, counts] = [this.#prefixes, this.#spare, this.#counts];
    counts.fill(0, 0, 1 << lowBits).fill(0, DIGITS, DIGITS + (1 << (bits - lowBits)));
    if (countDigits(prefixes, run, lowBits, counts)) return;
    this.#hasMoved = true;
    radixPass(prefixes, run, spare, 0, lowBits, counts, 0);
    if (lowBits === bits) run.order.set(spare.subarray(run.start, run.end), run.start);
    else radixPass(prefixes, { ...run, order: spare }, run.order, lowBits, bits - lowBits, counts, DIGITS);
  }

  /** Marks where the prefix changes, and sorts the rows in between by the levels from `depth` on. */
  #markRuns({ order, start, end }: Run, peerBits: number, depth: number): void {
    const prefixes = this.#prefixes;
    const marks = this.#marks;
    const hasMore = depth < this.#levels.length;
    let from = start | 0;
    for (let i = from + 1, before = prefixes[order[from]]; i < end; i++) {
      const prefix = prefixes[order[i]];
      if (prefix === before) continue;
      marks[i] = (prefix ^ before) >>> peerBits === 0 ? NEW_PEERS : NEW_PARTITION;
      if (hasMore && i - from > 1) this.#sortRun(depth, from, i);
      from = i;
      before = prefix;
    }
    if (hasMore) this.#sortRun(depth, from, end);
  }

  #insertionSort(depth: number, start: number, end: number): void {
    const order = this.#order;
    const levels = this.#levels;
    for (let i = start + 1; i < end; i++) {
      const row = order[i];
      let at = i;
      for (; at > start && difference(levels, depth, order[at - 1], row) > 0; at--) order[at] = order[at - 1];
      order[at] = row;
      if (at < i) this.#hasMoved = true;
    }
    for (let i = start + 1; i < end; i++) this.#marks[i] = difference(levels, depth, order[i], order[i - 1]);
  }
}
