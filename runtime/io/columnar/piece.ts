import { sliceLane, type Vector } from '../../columns/vector.ts';
import type { DataType } from '../../types.ts';
import { mapOf } from '../../values/nested.ts';
import type { Site } from './site.ts';

/** Some rows of a column. Unlike a `Vector`, it has `nulls` only if it may have one. */
export interface Piece extends Vector {
  readonly length: number;
}

/** Some rows of a piece, the first of them at zero. */
export function rowsOf(piece: Piece, start: number, end: number): Piece {
  const { values, nulls, dictionary, length } = piece;
  if (start === 0 && end === length) return piece;
  return { values: sliceLane(values, start, end), nulls: nulls?.subarray(start, end), dictionary, length: end - start };
}

/** Rows as the parts of a nested value hold them. */
export function itemsOf({ values, nulls, length }: Piece, { kind }: DataType): unknown[] {
  if (Array.isArray(values) && !nulls) return values;
  const items = new Array<unknown>(length);
  for (let i = 0; i < length; i++) {
    items[i] = nulls?.[i] === 1 || kind === 'null' ? null : kind === 'boolean' ? values[i] === 1 : values[i];
  }
  return items;
}

/** A map of a file. Other engines allow a key twice, but a `Map` would lose one of the values. */
export function mapOfEntries(entries: readonly (readonly unknown[])[], site: Site): Map<unknown, unknown> {
  try {
    return mapOf(entries);
  } catch (error) {
    throw site.unfit((error as Error).message);
  }
}
