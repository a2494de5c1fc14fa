import { gatherInto, laneLike } from '../columns/gather.ts';
import type { RowBuffer } from '../columns/row-buffer.ts';
import { type Lane, sliceLane } from '../columns/vector.ts';
import { type Buckets, copyInto, scatter } from './moves.ts';
import { keyWords, type SortKey } from './sort-key.ts';
import { NEW_PARTITION, NEW_PEERS, Sorter } from './sorter.ts';
import { intWords, isRowByRow } from './words.ts';

/** This many rows are sorted in cache. More are first split into buckets. */
const LARGEST_PIECE = 2 ** 15;
/** Small buckets are sorted together, up to this many rows. */
const USUAL_PIECE = 2 ** 13;
/** A split writes to as many places at once as this many bits can number. */
const SPLIT_BITS = 8;
/** Partitions by text come in the order of their keys only where that costs next to nothing. */
const MOST_RANKED_PARTITIONS = 1024;

/** The buckets of a word's highest bits that vary, or undefined if none does. */
function bucketsOf(word: Int32Array): (Buckets & { readonly isSorted: boolean }) | undefined {
  let min = word[0];
  let max = min;
  let ascending = 1;
  while (ascending < word.length && word[ascending] >= max) max = word[ascending++];
  for (let i = ascending; i < word.length; i++) {
    const key = word[i];
    if (key < min) min = key;
    if (key > max) max = key;
  }
  if (min === max) return undefined;
  const shift = Math.max(32 - Math.clz32(max - min) - SPLIT_BITS, 0);
  return { word, min, shift, starts: bucketStarts(word, min, shift), isSorted: ascending === word.length };
}

function bucketStarts(word: Int32Array, min: number, shift: number): Int32Array {
  const starts = new Int32Array(2 ** SPLIT_BITS + 1);
  for (let i = 0; i < word.length; i++) starts[((word[i] - min) >>> shift) + 1]++;
  for (let bucket = 1; bucket < starts.length; bucket++) starts[bucket] += starts[bucket - 1];
  return starts;
}

/**
 * One stable sort of a buffer. Its rows are split by the highest bits of their keys, with all their values carried
 * along, until a piece fits the cache, and then each piece is sorted there. What is in order already is not moved.
 */
class Arrangement {
  readonly marks: Uint8Array;
  readonly #rows: RowBuffer;
  /** The buffer's lanes, and then the ranks of the keys that are no numbers. */
  #lanes: Lane[];
  /** Room for moving rows, which is made when it is first needed. */
  #spares: Lane[] = [];
  readonly #keys: readonly { readonly key: SortKey; readonly mark: number }[];
  readonly #sorter: Sorter;

  constructor(rows: RowBuffer, partitionKeys: readonly SortKey[], orderKeys: readonly SortKey[]) {
    this.#rows = rows;
    this.#lanes = [...rows.lanes];
    this.#keys = [
      ...partitionKeys.map((key) => ({ key: this.#asNumbers(key, MOST_RANKED_PARTITIONS), mark: NEW_PARTITION })),
      ...orderKeys.map((key) => ({ key: this.#asNumbers(key, Infinity), mark: NEW_PEERS })),
    ];
    this.#sorter = new Sorter(Math.min(rows.length, LARGEST_PIECE));
    this.marks = new Uint8Array(rows.length + 1);
    this.marks[0] = this.marks[rows.length] = NEW_PARTITION;
  }

  sort(start: number, end: number): void {
    if (end - start <= LARGEST_PIECE) return this.#sortPiece(start, end);
    for (const { key, mark } of this.#keys) {
      for (const word of keyWords(this.#lanes, key, start, end)) {
        const buckets = bucketsOf(word);
        if (!buckets) continue;
        if (!buckets.isSorted) this.#split(start, end, buckets);
        return this.#sortBuckets(start, buckets.starts, mark);
      }
    }
  }

  #asNumbers(key: SortKey, mostRanked: number): SortKey {
    if (isRowByRow(key.encode)) return key;
    const rows = this.#rows;
    const nulls = key.nulls === undefined ? undefined : (rows.filled(key.nulls) as Uint8Array);
    const [ranks] = key.encode(rows.filled(key.values) as never, nulls, key.dictionary ?? [], mostRanked);
    return { ...key, encode: intWords, values: this.#lanes.push(ranks) - 1 };
  }

  #sparesFor(length: number): Lane[] {
    if (this.#spares.length === 0 || this.#spares[0].length < length)
      this.#spares = this.#lanes.map((lane) => laneLike(lane, length));
    return this.#spares;
  }

  #split(start: number, end: number, buckets: Buckets): void {
    const [rows, lanes, length] = [this.#rows, this.#lanes, end - start];
    const spares = this.#sparesFor(length);
    lanes.forEach((lane, at) => scatter(start === 0 ? lane : sliceLane(lane, start, end), spares[at], buckets));
    if (length < rows.length) return lanes.forEach((lane, at) => copyInto(spares[at], lane, start, length));
    [this.#lanes, this.#spares] = [spares, lanes];
    rows.lanes.forEach((_, at) => (rows.lanes[at] = spares[at]));
    rows.capacity = length;
  }

  #sortBuckets(start: number, starts: Int32Array, mark: number): void {
    for (let first = 0, next = 1; next < starts.length; first = next++) {
      while (next + 1 < starts.length && starts[next + 1] - starts[first] <= USUAL_PIECE) next++;
      if (starts[first] === starts[next]) continue;
      if (starts[first] > 0) this.marks[start + starts[first]] = mark;
      this.sort(start + starts[first], start + starts[next]);
    }
  }

  #sortPiece(start: number, end: number): void {
    const levels = this.#keys.flatMap(({ key, mark }) =>
      keyWords(this.#lanes, key, start, end).map((word) => ({ word, mark })),
    );
    const order = this.#sorter.sort(levels, this.marks.subarray(start, end));
    if (!order) return;
    const spares = this.#sparesFor(Math.min(this.#rows.length, LARGEST_PIECE));
    this.#rows.lanes.forEach((lane, at) => {
      gatherInto(sliceLane(lane, start, end), spares[at], order);
      copyInto(spares[at], lane, start, order.length);
    });
  }
}

/**
 * Brings the rows of each partition together and sorts them, ties in their original order. Returns each row's mark,
 * and then one more that ends the last partition.
 */
export function arrange(rows: RowBuffer, partitionKeys: readonly SortKey[], orderKeys: readonly SortKey[]): Uint8Array {
  const arrangement = new Arrangement(rows, partitionKeys, orderKeys);
  if (rows.length > 1) arrangement.sort(0, rows.length);
  return arrangement.marks;
}
