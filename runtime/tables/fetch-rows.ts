import type { JoinTable } from './join-table.ts';
import { hashesAhead } from './look-ahead.ts';

/** What is fetched is added up here, so that the loads are not optimised away. */
const sink = new Int32Array(1);

/**
 * Loads what the next probes of a large join will read, in loops so short that their cache misses overlap.
 * `hashesAhead` has each key's hash, or its cell in a dense table. `words` are the held records, `width` to a row.
 */
export function fetchRows(table: JoinTable, count: number, words: Int32Array, width: number): void {
  const { hashed, consecutive, heads, slots, shift, keys } = table;
  const rows = hashesAhead;
  let total = 0;
  if (hashed) {
    const mask = slots.length - 1;
    for (let at = 0; at < count; at++) rows[at] = (slots[rows[at] >>> shift] & mask) - 1;
    const keyWidth = table.box.mins.length;
    for (let at = 0; at < count; at++) total ^= keys[(rows[at] & ~(rows[at] >> 31)) * keyWidth];
  } else if (!consecutive && heads.length > 0) {
    for (let at = 0; at < count; at++) rows[at] = heads[rows[at]];
  }
  if (words.length > 0) for (let at = 0; at < count; at++) total ^= words[(rows[at] & ~(rows[at] >> 31)) * width];
  sink[0] = total;
}
