import type { Cells } from '../columns/gather.ts';
import { type Lane, sliceLane } from '../columns/vector.ts';

// Moving rows between lanes. As for gathering, the common lanes get loops of their own.

/** Where each row of a range goes: its bucket is `(word - min) >>> shift`. */
export interface Buckets {
  /** One word for each row of the range. */
  readonly word: Int32Array;
  readonly min: number;
  readonly shift: number;
  /** The first row of each bucket, then the end of the range. */
  readonly starts: Int32Array;
}

function scatterInts(from: Int32Array, to: Int32Array, { word, min, shift }: Buckets, next: Int32Array): number {
  let i = 0;
  for (; i + 4 <= word.length; i += 4) {
    const a = from[i],
      b = from[i + 1],
      c = from[i + 2],
      d = from[i + 3];
    const p = word[i],
      q = word[i + 1],
      r = word[i + 2],
      s = word[i + 3];
    const w = next[(p - min) >>> shift]++;
    const x = next[(q - min) >>> shift]++;
    const y = next[(r - min) >>> shift]++;
    const z = next[(s - min) >>> shift]++;
    to[w] = a;
    to[x] = b;
    to[y] = c;
    to[z] = d;
  }
  return i;
}

function scatterDoubles(from: Float64Array, to: Float64Array, { word, min, shift }: Buckets, next: Int32Array): number {
  let i = 0;
  for (; i + 4 <= word.length; i += 4) {
    const a = from[i],
      b = from[i + 1],
      c = from[i + 2],
      d = from[i + 3];
    const p = word[i],
      q = word[i + 1],
      r = word[i + 2],
      s = word[i + 3];
    const w = next[(p - min) >>> shift]++;
    const x = next[(q - min) >>> shift]++;
    const y = next[(r - min) >>> shift]++;
    const z = next[(s - min) >>> shift]++;
    to[w] = a;
    to[x] = b;
    to[y] = c;
    to[z] = d;
  }
  return i;
}

/** Puts the rows of `from` in their buckets in `to`, and keeps their order within each. */
export function scatter(from: Lane, to: Lane, buckets: Buckets): void {
  const next = buckets.starts.slice();
  const { word, min, shift } = buckets;
  let i = 0;
  if (from instanceof Int32Array) i = scatterInts(from, to as Int32Array, buckets, next);
  else if (from instanceof Float64Array) i = scatterDoubles(from, to as Float64Array, buckets, next);
  for (; i < word.length; i++) (to as Cells)[next[(word[i] - min) >>> shift]++] = from[i];
}

/** Writes the first `length` rows of `from` over those of `to` from `start` on. */
export function copyInto(from: Lane, to: Lane, start: number, length: number): void {
  if (Array.isArray(to)) for (let i = 0; i < length; i++) to[start + i] = from[i];
  else to.set(sliceLane(from, 0, length) as never, start);
}
