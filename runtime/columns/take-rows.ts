import type { Pausing } from '../abort.ts';
import { ARRAY_GROWTH, checkMemory } from '../memory/checks.ts';
import { type Field, types } from '../types.ts';
import type { ThreadOptions } from '../workers/settings.ts';
import { compactColumn, withDictionary } from './compact.ts';
import { gatherLanes } from './gather-lanes.ts';
import type { Table } from './memory-sources.ts';
import { looseColumn, packedColumn, packingOf } from './packed-strings.ts';
import type { Lane, StoredColumn } from './vector.ts';

/** A column with less than this share of a pool's strings must not keep the others alive. */
const LEAST_SHARE_OF_POOL = 1 / 4;

function isEveryRow(numbers: Int32Array, length: number): boolean {
  if (numbers.length !== length) return false;
  for (let row = 0; row < length; row++) if (numbers[row] !== row) return false;
  return true;
}

function markAlso(nulls: Uint8Array, absent: Uint8Array): Uint8Array {
  for (let row = 0; row < nulls.length; row++) nulls[row] |= absent[row];
  return nulls;
}

/** The lane that has an item for each of a column's rows. A packed column may have none. */
function laneOf(column: StoredColumn): Lane | undefined {
  const packing = packingOf(column);
  return packing ? packing.places : column.values;
}

/**
 * The columns of a table at the rows with these numbers, and null where a number is. They may share arrays with the table
 * and with each other.
 */
export function* takeRows(
  { fields, columns: given, length }: Table,
  rows: StoredColumn,
  options: ThreadOptions,
): Pausing<readonly StoredColumn[]> {
  const { values, nulls: absent } = compactColumn(rows, types.int);
  const numbers = values as Int32Array;
  if (!absent && isEveryRow(numbers, length)) return given;
  // Strings that are about to be repeated are numbered while they are few.
  const columns = given.map((column, at) =>
    numbers.length >= 2 * length && fields[at].type.kind === 'string' && column.encoding === 'plain'
      ? withDictionary(column)
      : column,
  );

  const lanes = [...new Set(columns.flatMap((column) => [laneOf(column), column.nulls]))].filter(
    (lane) => lane !== undefined,
  );
  const bytes = lanes.reduce((all, lane) => all + (Array.isArray(lane) ? 8 : lane.BYTES_PER_ELEMENT), 4);
  checkMemory({
    arrays: numbers.length * bytes,
    heap: numbers.length * lanes.filter(Array.isArray).length * ARRAY_GROWTH,
  });
  const gathered = new Map<Lane | undefined, Lane>();
  // With a signal they go one at a time, so that it is seen between them.
  for (const some of options.signal ? lanes.map((lane) => [lane]) : [lanes]) {
    gatherLanes(some, numbers, options).forEach((lane, at) => gathered.set(some[at], lane));
    yield;
  }

  const takenColumn = (column: StoredColumn, { type }: Field): StoredColumn => {
    const [taken, own] = [
      gathered.get(laneOf(column)) ?? numbers,
      gathered.get(column.nulls) as Uint8Array | undefined,
    ];
    const nulls = own && absent ? markAlso(own, absent) : (own ?? absent);
    const [{ encoding, dictionary }, pool] = [column, packingOf(column)?.pool];
    if (!pool) return compactColumn({ encoding, values: taken, nulls, dictionary }, type);
    const packing = { pool, places: taken as Int32Array };
    return numbers.length >= pool.length * LEAST_SHARE_OF_POOL
      ? packedColumn(packing, nulls?.includes(1) ? nulls : undefined)
      : compactColumn(looseColumn(packing, nulls), types.string);
  };
  const made: StoredColumn[] = [];
  for (const [at, column] of columns.entries()) {
    made.push(takenColumn(column, fields[at]));
    yield;
  }
  return made;
}
