import { describeValue, FuseframeError } from '../../runtime/errors.ts';
import { type DataType, type Field, typeName, types } from '../../runtime/types.ts';
import { repeatedName } from '../analyzer/scope.ts';
import { didYouMean, listNames, quote } from '../analyzer/suggest.ts';
import type { KnownTypes, RowOfSpec, SchemaSpec, TypeName } from './schema-types.ts';

declare const rowType: unique symbol;

/** The names and types of a frame's columns. `Row` is the type of its rows. */
export class Schema<out Row = unknown> {
  declare readonly [rowType]: Row;
  /** The columns, in order. */
  readonly fields: readonly Field[];

  /** @internal */
  constructor(fields: readonly Field[]) {
    this.fields = fields;
  }

  /** The schema as a tree, as Spark prints it. */
  toString(): string {
    const sparkName = ({ type }: Field): string =>
      ({ int: 'integer', null: 'void' })[type.kind as string] ?? typeName(type);
    const lines = this.fields.map(
      (field) => ` |-- ${field.name}: ${sparkName(field)} (nullable = ${String(field.nullable)})\n`,
    );
    return `root\n${lines.join('')}`;
  }
}

/** A schema, an object of type names, or DDL such as `'product string, note string?'`. */
export type SchemaInput = Schema | SchemaSpec | string;

/** The type of a schema's rows. */
export type RowOf<Input extends SchemaInput> =
  Input extends Schema<infer Row> ? (unknown extends Row ? Record<string, unknown> : Row) : RowOfSpec<Input>;

const NAMED_TYPES: Readonly<Record<TypeName, DataType>> = {
  boolean: types.boolean,
  int: types.int,
  integer: types.int,
  long: types.long,
  bigint: types.long,
  int64: types.int64,
  float: types.float,
  double: types.double,
  string: types.string,
  date: types.date,
  timestamp: types.timestamp,
  unknown: types.unknown,
};

function invalid(message: string): FuseframeError {
  return new FuseframeError('INVALID_SCHEMA', message);
}

/** Reads a type such as `int` or `string?`. `place` says whose type it is. */
export function parseType(spec: unknown, place: string): Omit<Field, 'name'> {
  if (typeof spec !== 'string')
    throw invalid(`The type of ${place} must be a name such as 'int', but is ${describeValue(spec)}.`);
  const text = spec.trim().toLowerCase();
  const name = text.replace(/(\?|\snot\s+null)$/, '').trim();
  if (Object.hasOwn(NAMED_TYPES, name)) return { type: NAMED_TYPES[name as TypeName], nullable: text.endsWith('?') };
  const known = Object.keys(NAMED_TYPES);
  const nearest = didYouMean(name === 'number' ? 'double' : name, known);
  throw invalid(
    `There is no type ${quote(spec.trim())}, given for ${place}.${nearest} The types are ${listNames(known)}.`,
  );
}

/** A name, plain or in backticks, then its type up to a comma that is not in brackets. */
const DDL_FIELD = /\s*(?:`((?:[^`]|``)*)`|([^\s`:,]+))\s*:?((?:[^,(]|\([^)]*\))*)(?:,|$)/y;

function ddlEntries(text: string): [string, string][] {
  const entries: [string, string][] = [];
  const pattern = new RegExp(DDL_FIELD);
  for (let at = 0; text.slice(at).trim() !== ''; at = pattern.lastIndex) {
    const [, quoted, plain = '', spec = ''] = (pattern.exec(text) ?? []) as (string | undefined)[];
    if (spec.trim() === '')
      throw invalid(`Expected a name and a type, as in 'qty int', at ${describeValue(text.slice(at).trim())}.`);
    entries.push([quoted?.replaceAll('``', '`') ?? plain, spec]);
  }
  return entries;
}

export function fieldsOf(input: SchemaInput): readonly Field[] {
  if (input instanceof Schema) return input.fields;
  const given: unknown = input;
  if (typeof given !== 'string' && (typeof given !== 'object' || given === null || Array.isArray(given))) {
    throw invalid(
      `A schema is an object of type names, or text such as 'product string, qty int', but got ${describeValue(given)}.`,
    );
  }
  const entries = typeof input === 'string' ? ddlEntries(input) : Object.entries(input);
  const repeated = repeatedName(entries.map(([name]) => name));
  if (repeated !== undefined) throw invalid(`The schema has two columns named ${quote(repeated)}.`);
  return entries.map(([name, spec]) => ({ name, ...parseType(spec, `column ${quote(name)}`) }));
}

/** Declares columns, as `{ qty: 'int', note: 'string?' }` or as `'qty int, note string?'`. Only `?` allows null. */
export function schema<const Input extends SchemaSpec | string>(
  input: Input & KnownTypes<RowOf<Input>>,
): Schema<RowOf<Input>> {
  return new Schema(fieldsOf(input));
}
