import type { RowBuffer } from '../columns/row-buffer.ts';
import type { WordEncoder } from './words.ts';

/** One key of a sort, as lanes of a `RowBuffer`. */
export interface SortKey {
  readonly encode: WordEncoder;
  readonly values: number;
  readonly nulls?: number;
  readonly dictionary?: readonly string[];
  readonly descending?: boolean;
  readonly nullsLast?: boolean;
}

function keyWords(rows: RowBuffer, key: SortKey): Int32Array[] {
  const nulls = key.nulls === undefined ? undefined : (rows.filled(key.nulls) as Uint8Array);
  const words = key.encode(rows.filled(key.values) as never, nulls, key.dictionary ?? []);
  if (key.descending) for (const word of words) for (let i = 0; i < word.length; i++) word[i] = ~word[i];
  if (!nulls?.includes(1)) return words;
  const nullWord = new Int32Array(nulls.length);
  for (let i = 0; i < nulls.length; i++) {
    if (nulls[i] === 0) continue;
    nullWord[i] = key.nullsLast ? 1 : -1;
    for (const word of words) word[i] = 0;
  }
  return [nullWord, ...words];
}

/** Words that, compared in turn as integers, order the rows by these keys. */
export function sortWords(rows: RowBuffer, keys: readonly SortKey[]): Int32Array[] {
  return keys.flatMap((key) => keyWords(rows, key));
}
