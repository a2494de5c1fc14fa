import type { Allocator } from '../../allocator.ts';
import type { Lane, TypedLaneType, Vector } from '../../columns/vector.ts';
import { type Columns, lanesIn, mapLanes, type Piece } from './pieces.ts';

// When rows are split by key, each thread goes over all of them and copies out its own, a piece at a time. The query's
// loop runs on that copy, so it neither tests for a row's thread nor works on another's rows.

/** It is not the multiplier of the tables, or a thread's keys would all fall in one part of them. */
const MULTIPLIER = 0x85ebca6b;

/** A key is an Int32Array or a Float64Array. Equal doubles, such as 0 and -0 or any two NaNs, give equal words. */
function mixColumn(hashes: Int32Array, { values, nulls }: Vector, start: number, count: number): void {
  const keys = values as Int32Array;
  for (let at = 0; at < count; at++) {
    // The slot of a null holds any value.
    const word = nulls ? keys[start + at] & (nulls[start + at] - 1) : keys[start + at] | 0;
    hashes[at] = Math.imul(hashes[at] ^ (hashes[at] >>> 15) ^ word, MULTIPLIER);
  }
}

function hashKeys(hashes: Int32Array, { start, end, columns }: Piece, keys: readonly number[]): void {
  hashes.fill(0, 0, end - start);
  for (const key of keys) mixColumn(hashes, columns?.[key] as Vector, start, end - start);
}

/** Turns hashes into the list of one thread's rows, with no branch to mispredict, and returns its length. */
function select(hashes: Int32Array, start: number, count: number, thread: number, threads: number): number {
  let kept = 0;
  for (let at = 0; at < count; at++) {
    const owner = Math.imul(hashes[at] >>> 16, threads) >>> 16;
    hashes[kept] = start + at;
    kept += ((owner ^ thread) - 1) >>> 31;
  }
  return kept;
}

// One loop for each common kind of array keeps each of them fast.

function copyInts(from: Int32Array, to: Int32Array, rows: Int32Array, count: number): void {
  for (let at = 0; at < count; at++) to[at] = from[rows[at]];
}

function copyDoubles(from: Float64Array, to: Float64Array, rows: Int32Array, count: number): void {
  for (let at = 0; at < count; at++) to[at] = from[rows[at]];
}

function copyOthers(from: Lane, to: Lane, rows: Int32Array, count: number): void {
  for (let at = 0; at < count; at++) to[at] = from[rows[at]];
}

/** A function that gives one thread's rows of a piece. They are valid until it is called again. */
export function sieve(
  keys: readonly number[],
  positions: readonly number[],
  { thread, threads, size }: { readonly thread: number; readonly threads: number; readonly size: number },
  allocate: Allocator,
): (piece: Piece) => Piece {
  const rows = new Int32Array(size);
  let columns: Columns | undefined;
  return (piece) => {
    columns ??= mapLanes(piece.columns, positions, (lane: Lane) =>
      Array.isArray(lane) ? Array.from(rows, () => '') : allocate(lane.constructor as TypedLaneType, size),
    ) as Columns;
    hashKeys(rows, piece, keys);
    const count = select(rows, piece.start, piece.end - piece.start, thread, threads);
    const copies = lanesIn(columns, positions);
    lanesIn(piece.columns, positions).forEach((lane, at) => {
      if (lane instanceof Int32Array) copyInts(lane, copies[at] as Int32Array, rows, count);
      else if (lane instanceof Float64Array) copyDoubles(lane, copies[at] as Float64Array, rows, count);
      else copyOthers(lane, copies[at], rows, count);
    });
    return { start: 0, end: count, columns };
  };
}

/** What a sample of the rows shows of their keys. */
export interface KeySample {
  /** The fewest of the key's columns that spread the rows well. */
  readonly keys: readonly number[];
  readonly groups: number;
  /** The cells of the box around the keys. */
  readonly cells: number;
  /** The share of the rows that the busiest thread would get. */
  readonly largestShare: number;
}

const SAMPLE = 4096;
const ENOUGH_VALUES = 1024;

function distinctIn(hashes: Int32Array): number {
  const sorted = hashes.slice().sort();
  let count = 1;
  for (let at = 1; at < sorted.length; at++) if (sorted[at] !== sorted[at - 1]) count++;
  return count;
}

function spanOf(values: Int32Array): number {
  return Math.max(...values) - Math.min(...values) + 1;
}

export function sampleKeys(pieces: readonly Piece[], rows: number, all: readonly number[], threads: number): KeySample {
  const columns: Vector[] = [];
  const count = Math.min(SAMPLE, rows);
  for (const key of all) {
    const values = new Int32Array(count);
    for (let at = 0, random = 1; at < count; at++) {
      random = (Math.imul(random, 1664525) + 1013904223) >>> 0;
      const place = (random / 2 ** 32) * pieces.length;
      const { start, end, columns: from } = pieces[Math.floor(place)];
      const [vector, row] = [from?.[key] as Vector, start + Math.floor((place % 1) * (end - start))];
      if (vector.nulls?.[row] !== 1) values[at] = vector.values[row] as number;
    }
    columns[key] = { values };
  }
  const hashes = new Int32Array(count);
  const distinct = (keys: readonly number[]): number => {
    hashKeys(hashes, { start: 0, end: count, columns }, keys);
    return distinctIn(hashes);
  };
  const counts = new Map(all.map((key) => [key, distinct([key])]));
  const ranked = all.toSorted((a, b) => Number(counts.get(b)) - Number(counts.get(a)));
  const seen = distinct(ranked);
  let used = 1;
  while (distinct(ranked.slice(0, used)) < Math.min(seen, ENOUGH_VALUES) && used < ranked.length) used++;
  const shares = Array.from({ length: threads }, (_, thread) => select(hashes.slice(), 0, count, thread, threads));
  // How often a key comes twice tells how many there are, and a row that is drawn twice is such a key too.
  const repeats = count - seen - (count * count) / (2 * rows);
  return {
    keys: ranked.slice(0, used),
    groups: seen < count / 2 ? seen : Math.min(rows, (count * count) / (2 * Math.max(repeats, 0.5))),
    cells: all.reduce((cells, key) => cells * spanOf(columns[key].values as Int32Array), 1),
    largestShare: Math.max(...shares) / count,
  };
}
