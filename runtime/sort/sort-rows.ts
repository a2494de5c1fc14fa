import type { RowBuffer } from '../columns/row-buffer.ts';
import { type SortKey, sortWords } from './sort-key.ts';
import { Sorter } from './sorter.ts';

/** Sorts the rows, ties in their original order, and keeps the first `limit`. */
export function sortRows(rows: RowBuffer, keys: readonly SortKey[], limit = Infinity): void {
  const sorter = new Sorter(sortWords(rows, keys), rows.length);
  sorter.sort(0, rows.length);
  rows.reorder(sorter.order.subarray(0, Math.min(limit, rows.length)));
}
