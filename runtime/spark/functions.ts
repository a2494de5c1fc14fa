import { tableFromIPC } from '@uwdata/flechette';
import type { BuiltFunction } from '../built/functions.ts';
import { columnFromValues, columnToValues } from '../columns/convert.ts';
import type { ColumnBatch } from '../columns/source.ts';
import type { Vector } from '../columns/vector.ts';
import { resultColumn } from '../functions/user/columns.ts';
import { functionFailed } from '../functions/user/failure.ts';
import { nextState } from '../functions/user/state.ts';
import { arrowSource } from '../io/arrow/from-table.ts';
import type { DataType } from '../types.ts';
import { wireBytes } from './wire.ts';

// The functions that PySpark calls. Only Spark knows their arguments' types, so no loop is generated for them.

interface Arguments {
  readonly types: readonly DataType[];
  readonly rows: unknown[][];
}

function readArguments(bytes: Uint8Array): Arguments {
  const source = arrowSource(tableFromIPC(bytes));
  const { fields, layouts, dictionaries } = source;
  const rows: unknown[][] = [];
  let [last, values]: [ColumnBatch['columns'] | undefined, unknown[][]] = [undefined, []];
  for (const { start, end, columns } of source.scan(fields.map((_, at) => at)) as Iterable<ColumnBatch>) {
    if (columns !== last)
      values = (last = columns).map((vector, at) =>
        columnToValues(
          { ...(vector as Vector), encoding: layouts[at].encoding, dictionary: dictionaries[at] },
          fields[at].type,
        ),
      );
    for (let row = start; row < end; row++) rows.push(values.map((column) => column[row]));
  }
  return { types: fields.map(({ type }) => type), rows };
}

/** The rows as columns, with numbers in typed arrays unless one is null. */
function columnsOf({ types, rows }: Arguments): unknown[] {
  return types.map(({ kind }, at) => {
    const values = rows.map((row) => row[at]);
    if (values.includes(null)) return values;
    if (kind === 'int64') return BigInt64Array.from(values as bigint[]);
    return /int$|^(long|float|double|decimal)$/.test(kind) ? Float64Array.from(values as number[]) : values;
  });
}

function resultsOf(built: BuiltFunction, name: string, { types, rows }: Arguments): unknown[] {
  const call = (fn: (...args: unknown[]) => unknown, args: unknown[], part = name): unknown => {
    try {
      return fn(...args);
    } catch (error) {
      throw functionFailed(error, part, args);
    }
  };
  const isTaken = (row: unknown[]): boolean => built.acceptsNull || !row.includes(null);
  if (built.kind === 'udf') return rows.map((row) => (isTaken(row) ? call(built.fn, row) : null));
  const taken = rows.filter(isTaken);
  if (built.kind === 'udaf') {
    let state = call(built.init, [], `${name}.init`);
    for (const row of taken)
      state = nextState(call(built.update, [state, ...row], `${name}.update`), state, `${name}.update`);
    return [call(built.finish, [state], `${name}.finish`)];
  }
  const result = taken.length > 0 ? call(built.fn, columnsOf({ types, rows: taken })) : null;
  if (built.kind === 'groupUdf') return [result];
  const column = taken.length > 0 ? resultColumn(result, taken.length, name) : [];
  let next = 0;
  return rows.map((row) => (isTaken(row) ? column[next++] : null));
}

/** Calls a function for each row of a piece of Arrow, or an aggregate for all of them. */
export function callBuilt(built: BuiltFunction, name: string, bytes: Uint8Array): Uint8Array {
  const results = resultsOf(built, name, readArguments(bytes));
  const field = { name, type: built.returns, nullable: true };
  const column = columnFromValues(results, field, `the result of ${name}`);
  return wireBytes({ fields: [field], columns: [column], length: results.length });
}
