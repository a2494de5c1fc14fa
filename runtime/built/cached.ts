import { columnFromValues } from '../columns/convert.ts';
import { tableSource } from '../columns/memory-sources.ts';
import type { ColumnSource } from '../columns/source.ts';
import type { StoredColumn } from '../columns/vector.ts';
import { FuseframeError } from '../errors.ts';
import { Interner } from '../tables/interner.ts';
import type { Field } from '../types.ts';
import { invalidRow, ownField } from '../values/accept.ts';
import { expected, type Opener, wholeBatch } from './inputs.ts';
import type { Runner, Signature } from './query.ts';

// The inputs that a query reads as columns. Code that is built ahead of time cannot follow the data, so their layout
// goes by the schema alone: every string is in a dictionary, and a column that allows nulls has a byte for each row.

/** The source behind each value that `cache()` has returned. */
const sources = /* @__PURE__ */ new WeakMap<object, ColumnSource>();

/** The openers that `cachedColumns` has made. */
const caching = /* @__PURE__ */ new WeakSet<Opener>();

function fieldValues(rows: readonly unknown[], name: string, input: string): unknown[] {
  const isInherited = name in Object.prototype;
  return Array.from(rows, (row, at) => {
    if (typeof row !== 'object' || row === null) throw invalidRow(row, `the row of ${input}`, at);
    return isInherited ? ownField(row, name) : (row as Record<string, unknown>)[name];
  });
}

function storedColumn(given: ArrayLike<unknown>, field: Field, input: string): StoredColumn {
  const column = columnFromValues(given, field, `column ${JSON.stringify(field.name)} of ${input}`);
  const nulls = field.nullable ? (column.nulls ?? new Uint8Array(given.length)) : undefined;
  if (field.type.kind !== 'string') return { ...column, nulls };
  const interner = new Interner<string>();
  const values = new Int32Array(given.length);
  for (let i = 0; i < values.length; i++) values[i] = interner.intern(column.values[i] as string);
  return { encoding: 'dictionary', values, nulls, dictionary: interner.values };
}

/** An input with these fields, which is converted to columns unless `cache()` has done so. */
export function cachedColumns(fields: readonly Field[]): Opener {
  const names = fields.map(({ name }) => name);
  const key = JSON.stringify(fields);
  const open: Opener = (given, input) => {
    const cached = sources.get(given as object);
    if (cached && (cached.fields === fields || JSON.stringify(cached.fields) === key)) return cached;
    if (cached) throw new FuseframeError('INVALID_ARGUMENT', `The value for ${input} was cached with another schema.`);
    const { rows, arrays, end: length } = wholeBatch(given, input, names);
    const columns = fields.map((field, at) =>
      storedColumn(arrays?.[at] ?? fieldValues(rows, field.name, input), field, input),
    );
    return { ...tableSource({ fields, columns, length }, input), isInput: true };
  };
  caching.add(open);
  return open;
}

/** Gives a query its method `cache`. */
export function withCache(query: Runner, { inputs }: Signature): Runner {
  const cache = (name: string, data: unknown): object => {
    if (!caching.has(inputs[name])) throw expected('the name of an input that is listed as cached', 'cache()', name);
    const handle = { [Symbol.toStringTag]: 'CachedInput' };
    sources.set(handle, inputs[name](data, name) as ColumnSource);
    return handle;
  };
  return Object.assign(query, { cache });
}
