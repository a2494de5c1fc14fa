import { type Lane, sliceLane } from '../columns/vector.ts';
import type { WordEncoder } from './words.ts';

/** One key of a sort, as lanes of a `RowBuffer`. */
export interface SortKey {
  readonly encode: WordEncoder;
  readonly values: number;
  readonly nulls?: number | undefined;
  readonly dictionary?: readonly string[] | undefined;
  readonly descending?: boolean;
  readonly nullsLast?: boolean;
}

function inverted(word: Int32Array): Int32Array {
  const result = new Int32Array(word.length);
  for (let i = 0; i < word.length; i++) result[i] = ~word[i];
  return result;
}

function nullWord(nulls: Uint8Array, side: number): Int32Array {
  const result = new Int32Array(nulls.length);
  for (let i = 0; i < nulls.length; i++) result[i] = Math.imul(nulls[i], side);
  return result;
}

/** Gives all nulls the word of some value, which makes them tie and leaves the word's range as narrow as it was. */
function withNullsAlike(word: Int32Array, nulls: Uint8Array): Int32Array {
  const filler = word[Math.max(nulls.indexOf(0), 0)];
  const result = new Int32Array(word.length);
  for (let i = 0; i < word.length; i++) result[i] = nulls[i] === 1 ? filler : word[i];
  return result;
}

/** Words that, compared in turn as integers, order the rows from `start` up to `end` by a key. One may be a view of its lane. */
export function keyWords(lanes: readonly Lane[], key: SortKey, start: number, end: number): Int32Array[] {
  const nulls = key.nulls === undefined ? undefined : (sliceLane(lanes[key.nulls], start, end) as Uint8Array);
  const ascending = key.encode(
    sliceLane(lanes[key.values], start, end) as never,
    nulls,
    key.dictionary ?? [],
    Infinity,
  );
  const words = key.descending ? ascending.map(inverted) : ascending;
  if (!nulls?.includes(1)) return words;
  return [nullWord(nulls, key.nullsLast ? 1 : -1), ...words.map((word) => withNullsAlike(word, nulls))];
}
