import type { TypedLane } from '../../columns/vector.ts';

// How a range of rows is cut into buckets by one key. Values are first put in cells of one width, and a sample tells which
// cells share a bucket, so the buckets are about even whatever the values are. No pass has to find the key's bounds.

export const BUCKETS = 256;
/** The first and the last are for nulls. Then come those for the values beyond the cells, and the rest. */
const INNER_BUCKETS = BUCKETS - 4;
const INNER_CELLS = 2 ** 14;
export const MOST_CELLS = INNER_CELLS + 2;
const SAMPLE = 4096;
/** The sampled values at each end that are left beyond the cells, so that a few outliers do not widen them. */
const OUTLIERS = 16;

export interface Cuts {
  /** The cell of a value from `min` to `max` is `1 + (value - min) * scale`. Those below and above have the first and the last. */
  readonly min: number;
  readonly max: number;
  readonly scale: number;
  /** Each cell's bucket. */
  readonly buckets: Uint8Array;
  readonly nullBucket: number;
  /** Whether each of the inner buckets has one value. */
  readonly isExact: boolean;
}

/** Whether the rows of a bucket tie in the key. */
export function isTied({ isExact, nullBucket }: Cuts, bucket: number): boolean {
  return bucket === nullBucket || (isExact && bucket >= 2 && bucket < BUCKETS - 2);
}

/** Rows spread over a range, ascending. They are out of step with any cycle in the data. */
export function sampledRows(start: number, end: number): Int32Array {
  const rows = new Int32Array(Math.min(SAMPLE, end - start));
  const stride = Math.floor((end - start) / rows.length);
  for (let at = 0; at < rows.length; at++)
    rows[at] = start + Math.floor((at * (end - start)) / rows.length) + ((Math.imul(at, 0x9e3779b1) >>> 8) % stride);
  return rows;
}

function sortedSample(values: TypedLane, nulls: Uint8Array | undefined, start: number, end: number): Float64Array {
  const sample = new Float64Array(SAMPLE);
  let count = 0;
  for (const row of sampledRows(start, end))
    if (nulls?.[row] !== 1 && Number.isFinite((sample[count] = Number(values[row])))) count++;
  return sample.subarray(0, count).sort();
}

function cellsFor(sample: Float64Array, values: TypedLane): Omit<Cuts, 'buckets' | 'nullBucket'> {
  const isWhole = values instanceof Int32Array || values instanceof Uint8Array;
  const [least = 0, greatest = 0] = [sample.at(0), sample.at(-1)];
  if (isWhole && greatest - least < INNER_BUCKETS) {
    const min = least - ((INNER_BUCKETS - 1 - greatest + least) >> 1);
    return { min, max: min + INNER_BUCKETS - 1, scale: 1, isExact: true };
  }
  const trimmed = Math.floor((sample.length * OUTLIERS) / SAMPLE);
  const [min = 0, max = 0] = [sample.at(trimmed), sample.at(-1 - trimmed)];
  const scale = (INNER_CELLS - 1) / (max - min);
  // Two 64-bit numbers may have one double.
  return {
    min,
    max,
    scale: Number.isFinite(scale) ? scale : 0,
    isExact: min === max && !(values instanceof BigInt64Array),
  };
}

export function cutsFor(
  { values, nulls }: { values: TypedLane; nulls: Uint8Array | undefined },
  { descending, nullsLast }: { descending?: boolean; nullsLast?: boolean },
  [start, end]: readonly [number, number],
): Cuts {
  const sample = sortedSample(values, nulls, start, end);
  const cells = cellsFor(sample, values);
  const { min, max, scale, isExact } = cells;
  const inner = (((max - min) * scale) | 0) + 1;
  const buckets = new Uint8Array(inner + 2);
  for (let cell = 0, before = 0; cell < inner; cell++) {
    while (before < sample.length && (sample[before] - min) * scale < cell) before++;
    buckets[cell + 1] = 2 + (isExact ? cell : Math.floor((before * INNER_BUCKETS) / (sample.length + 1)));
  }
  [buckets[0], buckets[inner + 1]] = [1, BUCKETS - 2];
  if (descending) for (let cell = 0; cell < buckets.length; cell++) buckets[cell] = BUCKETS - 1 - buckets[cell];
  return { ...cells, buckets, nullBucket: nullsLast ? BUCKETS - 1 : 0 };
}
