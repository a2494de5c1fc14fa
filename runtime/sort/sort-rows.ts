import type { RowBuffer } from '../columns/row-buffer.ts';
import { arrange } from './arrangement.ts';
import type { SortKey } from './sort-key.ts';

/** Sorts the rows, ties in their original order, and keeps the first `limit`. */
export function sortRows(rows: RowBuffer, keys: readonly SortKey[], limit = Infinity): void {
  arrange(rows, [], keys);
  rows.length = Math.min(limit, rows.length);
}
