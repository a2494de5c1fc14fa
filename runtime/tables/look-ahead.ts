import type { GroupTable } from './group-table.ts';
import { tagOf } from './keys.ts';

// A probe of a large table waits for memory, and the next cannot start until it is over. Loads that nothing branches on
// do overlap, so fetching the slots of the next rows in one tight loop costs a tenth as much, and the probes then hit the cache.

/** How many rows are looked at in one go. */
export const LOOK_AHEAD = 256;

/** A table with fewer slots than this stays in the cache. */
export const FEWEST_FAR_SLOTS = 2 ** 18;

/** The hashes of the rows to come. */
export const hashesAhead = /* @__PURE__ */ new Int32Array(LOOK_AHEAD);

const entries = /* @__PURE__ */ new Int32Array(LOOK_AHEAD);

/** Brings into the cache what probes for the first `count` of `hashesAhead` will read. It changes no group. */
export function fetchGroups(table: GroupTable, count: number, width: number): void {
  const { slots, shift, keys, numbers, firstNumbers, size } = table;
  const stride = firstNumbers.length;
  for (let at = 0; at < count; at++) entries[at] = slots[hashesAhead[at] >>> shift];
  let matches = 0;
  for (let at = 0; at < count; at++) {
    const rest = entries[at] ^ tagOf(hashesAhead[at], shift);
    entries[matches] = rest - 1;
    matches += Number((rest - 1) >>> 0 < size);
  }
  // What is loaded is stored, or V8 would leave the load out.
  for (let at = 0; at < matches; at++) hashesAhead[at] = keys[entries[at] * width];
  if (stride === 0) return;
  for (let at = 0; at < matches; at++) hashesAhead[at] = Number(numbers[entries[at] * stride] > 0);
  // A new page that is read before it is written faults twice.
  const end = Math.min(size + count, table.capacity);
  for (let group = size; group < end; group += 16) numbers[group * stride] = firstNumbers[0];
}
