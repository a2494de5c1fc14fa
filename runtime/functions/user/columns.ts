import { describeValue, FuseframeError } from '../../errors.ts';
import { isInt64, isList } from '../../values/accept.ts';

// What the functions that take whole columns are given, and what they return.

type ColumnType = Float64ArrayConstructor | BigInt64ArrayConstructor | ArrayConstructor;

/** Some rows of a column of numbers. Doubles are not copied, unless the function may change them. */
export function numbersIn(
  values: Int32Array | Float32Array | Float64Array,
  start: number,
  end: number,
  mayChange: boolean,
): Float64Array {
  const rows = values.subarray(start, end);
  return rows instanceof Float64Array && !mayChange ? rows : new Float64Array(rows);
}

/** How many of some rows are not skipped. */
export function countTaken(skips: Uint8Array, start: number, end: number): number {
  let count = end - start;
  for (let row = start; row < end; row++) count -= skips[row];
  return count;
}

/** A new column of the rows that are not skipped. */
export function rowsTaken(
  lane: Float64Array | BigInt64Array | unknown[],
  skips: Uint8Array,
  start: number,
  end: number,
): ArrayLike<unknown> {
  const column = lane.slice(start, end) as unknown[];
  const first = skips.subarray(start, end).indexOf(1);
  if (first < 0) return column;
  let count = first;
  for (let row = first; row < column.length; row++) if (skips[start + row] === 0) column[count++] = column[row];
  return column.slice(0, count);
}

/** The values of an `unknown` column, in the typed array that they would have had with a declared type. */
export function typedIfNumbers(values: readonly unknown[]): ArrayLike<unknown> {
  if (values.every((value) => typeof value === 'number')) return Float64Array.from(values);
  const isInt64s = values.every((value): value is bigint => typeof value === 'bigint' && isInt64(value));
  return isInt64s ? BigInt64Array.from(values) : values;
}

/** What a `batchUdf` returned for this many rows. It is a copy, since the function may fill the same array again. */
export function resultColumn(result: unknown, length: number, name: string): ArrayLike<unknown> {
  if (isList(result) && result.length === length) return (result as unknown[]).slice();
  const got = isList(result) ? `${result.length} values` : describeValue(result);
  throw new FuseframeError(
    'INVALID_VALUE',
    `Expected an array with a value for each of ${length} rows from ${name}, but got ${got}.`,
  );
}

/**
 * The rows of a group or a frame, for a `groupUdf`. Joining two copies nothing: the result has the earlier and the later
 * rows as they were then, and then its own. Rows are only ever appended, so a count marks "as they were then".
 */
export class GroupColumns {
  /** Its own rows' values, side by side. Generated code appends to it. */
  readonly values: unknown[] = [];
  #earlier: GroupColumns | undefined;
  #later: GroupColumns | undefined;
  #earlierCount = 0;
  #laterCount = 0;

  /** The rows of `earlier` and then its own, with neither copied nor changed. */
  after(earlier: GroupColumns | null): GroupColumns {
    const joined = new GroupColumns();
    joined.#earlier = earlier ?? undefined;
    joined.#earlierCount = earlier?.values.length ?? 0;
    joined.#later = this;
    joined.#laterCount = this.values.length;
    return joined;
  }

  /** A new array for each argument. */
  columns(types: readonly ColumnType[]): ArrayLike<unknown>[] {
    const runs: [values: unknown[], count: number][] = [];
    let total = 0;
    // From the last row back, and with no recursion, since a frame is a chain as long as it is wide.
    for (const waiting: [GroupColumns, number][] = [[this, this.values.length]]; waiting.length > 0;) {
      const [part, count] = waiting.pop() as [GroupColumns, number];
      if (count > 0) runs.push([part.values, count]);
      total += count;
      if (part.#earlier) waiting.push([part.#earlier, part.#earlierCount]);
      if (part.#later) waiting.push([part.#later, part.#laterCount]);
    }
    runs.reverse();
    return types.map((type, first) => {
      const column = new type(total / types.length) as unknown[];
      let row = 0;
      for (const [values, count] of runs)
        for (let at = first; at < count; at += types.length) column[row++] = values[at];
      return column;
    });
  }
}
