import { gatherInto, laneLike } from '../columns/gather.ts';
import type { RowBuffer } from '../columns/row-buffer.ts';
import type { Lane } from '../columns/vector.ts';
import { copyInto } from './moves.ts';

const FIRST_CAPACITY = 256;
/** The rows are first thinned when there are this many. */
const LEAST_INTAKE = 2 ** 16;
/** A partition's heap starts with room for this many scores, which must be a power of two. */
const FIRST_HEAP = 4;

type Scores<Score> = Lane & { [index: number]: Score };

function withRoom<Kind extends Lane>(lane: Kind, needed: number): Kind {
  if (needed <= lane.length) return lane;
  const grown = laneLike(lane, needed * 2);
  copyInto(lane, grown, 0, lane.length);
  return grown as Kind;
}

/**
 * Follows the least `count` scores of each partition, to tell which rows may yet rank among its first `count`. A score
 * stands for a row's first sort key, and may be the same for keys that differ. The rows that it takes are appended to a
 * buffer in turn, and those that have been outdone since are dropped whenever they pile up.
 */
export class TopRows<Score = number> {
  /** The length of the buffer at which to call `thin`. */
  limit = LEAST_INTAKE;
  readonly #count: number;
  readonly #isDense: boolean;
  readonly #compare: ((a: Score, b: Score) => number) | undefined;
  /** Each partition's heap, with the greatest of its scores first. */
  #heaps: Scores<Score>;
  #used = 0;
  /** For each partition, where its heap starts and how many scores it has. */
  #places: Int32Array = new Int32Array(FIRST_CAPACITY);
  #partitions = 0;
  /** The partition and the score of each row in the buffer. */
  #owners: Int32Array = new Int32Array(FIRST_CAPACITY);
  #scores: Scores<Score>;

  /** With `isDense`, equal scores count once. Without `compare`, scores are numbers other than NaN. */
  constructor(count: number, isDense: boolean, compare?: (a: Score, b: Score) => number) {
    this.#count = count;
    this.#isDense = isDense;
    this.#compare = compare;
    this.#heaps = (compare ? [] : new Float64Array(0)) as Scores<Score>;
    this.#scores = laneLike(this.#heaps, FIRST_CAPACITY) as Scores<Score>;
  }

  /** Numbers a new partition, from 1. */
  addPartition(): number {
    const partition = ++this.#partitions;
    this.#places = withRoom(this.#places, 2 * partition + 2);
    this.#places[2 * partition] = this.#reserve(FIRST_HEAP);
    return partition;
  }

  /** Whether `count` rows of the partition have a lesser score. */
  isOutdone(partition: number, score: Score): boolean {
    const places = this.#places;
    return places[2 * partition + 1] === this.#count && this.#follows(score, this.#heaps[places[2 * partition]]);
  }

  /** The greatest score that is not outdone, or NaN while none is. */
  bar(this: TopRows, partition: number): number {
    const places = this.#places;
    return places[2 * partition + 1] === this.#count ? this.#heaps[places[2 * partition]] : NaN;
  }

  /** Takes the score of a row that is not outdone, and is about to be put at this place in the buffer. */
  take(partition: number, score: Score, row: number): void {
    if (row === this.#owners.length) {
      this.#owners = withRoom(this.#owners, row + 1);
      this.#scores = withRoom(this.#scores, row + 1);
    }
    this.#owners[row] = partition;
    this.#scores[row] = score;
    const start = this.#places[2 * partition];
    const size = this.#places[2 * partition + 1];
    if (this.#isDense && this.#has(start, size, score)) return;
    if (size === this.#count) this.#replaceGreatest(start, score);
    else this.#push(partition, size, score);
  }

  /** Drops the rows that have been outdone, and keeps the order of the others. */
  thin(rows: RowBuffer): void {
    const [owners, scores, kept] = [this.#owners, this.#scores, new Int32Array(rows.length)];
    let length = 0;
    for (let row = 0; row < kept.length; row++) if (!this.isOutdone(owners[row], scores[row])) kept[length++] = row;
    if (length < rows.length)
      for (const lane of [...rows.lanes, owners, scores]) gatherInto(lane, lane, kept.subarray(0, length));
    rows.length = length;
    this.limit = Math.max(LEAST_INTAKE, 3 * length);
  }

  #follows(a: Score, b: Score): boolean {
    return this.#compare ? this.#compare(a, b) > 0 : a > b;
  }

  #has(start: number, size: number, score: Score): boolean {
    const heaps = this.#heaps;
    for (let at = start; at < start + size; at++)
      if (!this.#follows(score, heaps[at]) && !this.#follows(heaps[at], score)) return true;
    return false;
  }

  #reserve(size: number): number {
    const start = this.#used;
    this.#used += Math.min(size, this.#count);
    this.#heaps = withRoom(this.#heaps, this.#used);
    return start;
  }

  #push(partition: number, size: number, score: Score): void {
    const places = this.#places;
    // A heap moves to twice the room when it is full, so that small partitions take little under a large count.
    if (size >= FIRST_HEAP && (size & (size - 1)) === 0) {
      const [from, to] = [places[2 * partition], this.#reserve(2 * size)];
      this.#heaps.copyWithin(to, from, from + size);
      places[2 * partition] = to;
    }
    const heaps = this.#heaps;
    const start = places[2 * partition];
    let at = places[2 * partition + 1]++;
    for (let above; at > 0 && this.#follows(score, heaps[start + (above = (at - 1) >> 1)]); at = above)
      heaps[start + at] = heaps[start + above];
    heaps[start + at] = score;
  }

  #replaceGreatest(start: number, score: Score): void {
    const heaps = this.#heaps;
    const count = this.#count;
    let at = 0;
    for (let below = 1; below < count; at = below, below = 2 * at + 1) {
      if (below + 1 < count && this.#follows(heaps[start + below + 1], heaps[start + below])) below++;
      if (!this.#follows(heaps[start + below], score)) break;
      heaps[start + at] = heaps[start + below];
    }
    heaps[start + at] = score;
  }
}
