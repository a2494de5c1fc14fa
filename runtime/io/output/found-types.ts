// An `unknown` column has no type to store, but its values usually have one, as those of `Number(text)` do.

import { columnFromValues } from '../../columns/convert.ts';
import { kindOf } from '../../columns/infer.ts';
import type { Table } from '../../columns/memory-sources.ts';
import type { StoredColumn } from '../../columns/vector.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import { type DataType, type Field, typeName, types } from '../../types.ts';
import type { Batches } from './format.ts';

/** How many rows are held while a column has shown only nulls. */
const MOST_HELD_ROWS = 131_072;

const ADVICE = 'Give it a type, by cast(), returns or a schema.';

/** A number is a double, as it is where a function's source shows it, so that no later fraction is refused. */
function typeOfValue(value: unknown): DataType {
  return typeof value === 'number' ? types.double : types[kindOf(value)];
}

function firstType(tables: readonly Table[], at: number): DataType {
  for (const { columns, length } of tables) {
    const { values, nulls } = columns[at];
    // An invalid Date is refused later, as a value and not for its type.
    for (let row = 0; row < length; row++)
      if (nulls?.[row] !== 1) return values[row] instanceof Date ? types.timestamp : typeOfValue(values[row]);
  }
  return types.null;
}

/** The fields, with those at these positions typed by their first values. That of an object is still `unknown`. */
function foundFields(fields: readonly Field[], positions: readonly number[], tables: readonly Table[]): Field[] {
  return fields.map((field, at) => {
    if (!positions.includes(at)) return field;
    const type = firstType(tables, at);
    return { ...field, type, nullable: field.nullable || type === types.null };
  });
}

function typedColumn({ values, nulls }: StoredColumn, length: number, field: Field): StoredColumn {
  const given = Array.from({ length }, (_, row) => (nulls?.[row] === 1 ? null : values[row]));
  const other = given.find((value) => value !== null && typeOfValue(value) !== field.type);
  if (other !== undefined) {
    throw new FuseframeError(
      'INVALID_VALUE',
      `Column ${describeValue(field.name)} was taken to be ${typeName(field.type)} from its first rows, but has ` +
        `${describeValue(other)}. ${other instanceof Date && field.type === types.timestamp ? 'Make that null.' : ADVICE}`,
    );
  }
  return { ...columnFromValues(given, field), nulls };
}

function typedTable(table: Table, fields: readonly Field[]): Table {
  const columns = table.columns.map((column, at) =>
    fields[at].type === table.fields[at].type ? column : typedColumn(column, table.length, fields[at]),
  );
  return { fields, columns, length: table.length };
}

function positionsOfUnknown(fields: readonly Field[], isWanted: (name: string) => boolean): number[] {
  return fields.flatMap(({ name, type }, at) => (type.kind === 'unknown' && isWanted(name) ? [at] : []));
}

/** The pieces of a table, with the types that the values of its `unknown` columns have. */
export function typedTables(given: readonly Field[], tables: readonly Table[]): { fields: Field[]; tables: Table[] } {
  const positions = positionsOfUnknown(given, () => true);
  const fields = foundFields(given, positions, tables);
  return { fields, tables: tables.map((table) => typedTable({ ...table, fields: given }, fields)) };
}

function copyOf({ fields, columns, length }: Table): Table {
  const copy = (column: StoredColumn): StoredColumn => ({
    ...column,
    values: column.values.slice(0, length),
    nulls: column.nulls?.slice(0, length),
  });
  return { fields, length, columns: columns.map(copy) };
}

/** The same for the wanted columns of a stream. The query runs only once, so its first batches are held for `use`. */
export async function withFoundTypes<Result>(
  batches: Batches,
  isWanted: (name: string) => boolean,
  use: (typed: Batches) => Promise<Result>,
): Promise<Result> {
  const positions = positionsOfUnknown(batches.fields, isWanted);
  if (positions.length === 0) return use(batches);
  const rest = batches.read()[Symbol.asyncIterator]();
  const held: Table[] = [];
  const holdFirst = async (): Promise<void> => {
    for (let rows = 0, open = positions; open.length > 0 && rows < MOST_HELD_ROWS;) {
      const next = await rest.next();
      if (next.done) return;
      held.push(copyOf(next.value));
      rows += next.value.length;
      open = open.filter((at) => firstType([next.value], at) === types.null);
    }
  };
  const holding = holdFirst();
  // A failure is thrown where the rows are read, which is where the output is aborted.
  await holding.catch(() => undefined);
  const fields = foundFields(batches.fields, positions, held);
  async function* read(): AsyncGenerator<Table> {
    await holding;
    for (const batch of held.splice(0)) yield typedTable(batch, fields);
    for await (const batch of { [Symbol.asyncIterator]: () => rest }) yield typedTable(batch, fields);
  }
  try {
    return await use({ fields, read });
  } finally {
    await rest.return?.();
  }
}
