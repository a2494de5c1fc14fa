import { noteHeld } from '../memory/checks.ts';
import type { StoredColumn } from './vector.ts';

// Every full collection visits every string, which for ten million takes a quarter of a second. So many distinct ones
// are kept end to end in a few long strings, until a query looks at them.

const CHUNK_BITS = 14;
const CHUNK_ROWS = 2 ** CHUNK_BITS;

/** Well under the longest string that an engine allows. */
const LONGEST_CHUNK = 2 ** 27;

/** Strings by their places. */
export interface StringPool {
  readonly chunks: readonly string[];
  /** Where each string ends in its chunk. */
  readonly ends: Int32Array;
}

/** What a packed column is made of. Without `places`, each row has its own. */
export interface Packing {
  readonly pool: StringPool;
  readonly places?: Int32Array | undefined;
}

const packings = new WeakMap<object, Packing>();

export const packingOf = (column: object): Packing | undefined => packings.get(column);

/** Undefined if the strings are too long. */
export function poolOf(strings: readonly string[]): StringPool | undefined {
  const chunks: string[] = [];
  const ends = new Int32Array(strings.length);
  for (let start = 0; start < strings.length; start += CHUNK_ROWS) {
    const some = strings.slice(start, start + CHUNK_ROWS);
    let end = 0;
    for (let at = 0; at < some.length; at++) ends[start + at] = end += some[at].length;
    if (end > LONGEST_CHUNK) return undefined;
    noteHeld(0);
    chunks.push(some.join(''));
  }
  return { chunks, ends };
}

export function unpacked({ pool: { chunks, ends }, places }: Packing): string[] {
  const strings = new Array<string>((places ?? ends).length);
  for (let row = 0; row < strings.length; row++) {
    const place = places ? places[row] : row;
    noteHeld(0);
    strings[row] = chunks[place >> CHUNK_BITS].slice(place % CHUNK_ROWS === 0 ? 0 : ends[place - 1], ends[place]);
  }
  return strings;
}

/** A plain column whose `values` are made when they are first read. */
export function packedColumn(packing: Packing, nulls: Uint8Array | undefined): StoredColumn {
  let strings: string[] | undefined;
  const column: StoredColumn = {
    encoding: 'plain',
    nulls,
    get values() {
      return (strings ??= unpacked(packing));
    },
  };
  packings.set(column, packing);
  return column;
}
