import type { Cells } from '../../columns/gather.ts';
import type { TypedLane } from '../../columns/vector.ts';
import { BUCKETS, type Cuts } from './cuts.ts';

// The loops over one chunk of a range that is being split. The common lanes have their own, for one array type.

/** For each bucket, a count or where its next row goes. V8 is quicker with an array that is a constant of the module. */
const next = new Int32Array(BUCKETS);

function bucketInts(values: Int32Array, ids: Uint8Array, { min, max, scale, buckets }: Cuts): void {
  const last = buckets.length - 1;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    ids[i] = buckets[value <= max ? (value < min ? 0 : (((value - min) * scale) | 0) + 1) : last];
  }
}

/** NaN follows every other value. */
function bucketDoubles(values: Float64Array, ids: Uint8Array, { min, max, scale, buckets }: Cuts): void {
  const last = buckets.length - 1;
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    ids[i] = buckets[value <= max ? (value < min ? 0 : (((value - min) * scale) | 0) + 1) : last];
  }
}

function asDoubles(values: Exclude<TypedLane, Int32Array>): Float64Array {
  if (values instanceof Float64Array) return values;
  if (!(values instanceof BigInt64Array)) return new Float64Array(values);
  const doubles = new Float64Array(values.length);
  for (let i = 0; i < values.length; i++) doubles[i] = Number(values[i]);
  return doubles;
}

function markNulls(nulls: Uint8Array, ids: Uint8Array, bucket: number): void {
  for (let i = 0; i < nulls.length; i++) ids[i] ^= (ids[i] ^ bucket) & -nulls[i];
}

function count(ids: Uint8Array): void {
  for (let i = 0; i < ids.length; i++) next[ids[i]]++;
}

/** Gives each row its bucket, and returns the rows of each bucket. The counts are valid until the next call. */
export function findBuckets(values: TypedLane, nulls: Uint8Array | undefined, ids: Uint8Array, cuts: Cuts): Int32Array {
  if (values instanceof Int32Array) bucketInts(values, ids, cuts);
  else bucketDoubles(asDoubles(values), ids, cuts);
  if (nulls) markNulls(nulls, ids, cuts.nullBucket);
  next.fill(0);
  count(ids);
  return next;
}

// With the loads of four rows ahead of their stores, V8 runs these twice as fast. Each returns how many rows it has moved.

function scatterInts(from: Int32Array, to: Int32Array, ids: Uint8Array): number {
  let i = 0;
  for (; i + 4 <= ids.length; i += 4) {
    const a = from[i],
      b = from[i + 1],
      c = from[i + 2],
      d = from[i + 3];
    const p = ids[i],
      q = ids[i + 1],
      r = ids[i + 2],
      s = ids[i + 3];
    const w = next[p]++,
      x = next[q]++,
      y = next[r]++,
      z = next[s]++;
    to[w] = a;
    to[x] = b;
    to[y] = c;
    to[z] = d;
  }
  return i;
}

function scatterDoubles(from: Float64Array, to: Float64Array, ids: Uint8Array): number {
  let i = 0;
  for (; i + 4 <= ids.length; i += 4) {
    const a = from[i],
      b = from[i + 1],
      c = from[i + 2],
      d = from[i + 3];
    const p = ids[i],
      q = ids[i + 1],
      r = ids[i + 2],
      s = ids[i + 3];
    const w = next[p]++,
      x = next[q]++,
      y = next[r]++,
      z = next[s]++;
    to[w] = a;
    to[x] = b;
    to[y] = c;
    to[z] = d;
  }
  return i;
}

function scatterBytes(from: Uint8Array, to: Uint8Array, ids: Uint8Array): number {
  for (let i = 0; i < ids.length; i++) to[next[ids[i]]++] = from[i];
  return ids.length;
}

/** Puts the rows of `from` in `to`, those of each bucket in their order from its start on. */
export function scatterChunk(from: TypedLane, to: TypedLane, ids: Uint8Array, starts: Int32Array): void {
  next.set(starts);
  let i = 0;
  if (from instanceof Int32Array) i = scatterInts(from, to as Int32Array, ids);
  else if (from instanceof Float64Array) i = scatterDoubles(from, to as Float64Array, ids);
  else if (from instanceof Uint8Array) i = scatterBytes(from, to as Uint8Array, ids);
  for (; i < ids.length; i++) (to as Cells)[next[ids[i]]++] = from[i];
}
