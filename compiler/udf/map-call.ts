import type { Expression } from 'estree';
import { type Field, sameType } from '../../runtime/types.ts';
import { contains } from '../emit/tree.ts';
import type { Attribute } from '../ir/expression.ts';
import type { Code, UserFunction } from '../ir/user-function.ts';
import { ANY, columnTypeOf, type JsType, NULL } from './js-type.ts';
import { callsMutator } from './methods.ts';
import { type Reading, readFunction } from './read.ts';
import { type ResultShape, resultShape } from './result-shape.ts';
import { callByFields, callOnRow, callWithRow, type RowCall, type RowColumns, usesRow } from './row-callback.ts';
import { fieldOf, fieldwiseCode, wholeRowCode } from './row-fields.ts';
import { returnedItems, yieldedValues } from './table-call.ts';
import { Typing } from './typing.ts';

/** A column of `map`'s result: a copy of an input column, or a field of what the callback returns. */
export interface MappedField {
  readonly field: Field;
  readonly copyOf: Attribute | undefined;
}

export interface MapCall extends RowCall {
  readonly results: readonly MappedField[];
}

function copiesIn(
  shape: ResultShape,
  code: Code,
  columns: RowColumns,
  declared: readonly Field[] | undefined,
): Map<string, Attribute> {
  const copies = new Map<string, Attribute>();
  const mutates = contains(code, callsMutator);
  for (const name of shape.names) {
    const field = shape.copiedField(name);
    if (field === undefined) continue;
    const column = columns.find(field);
    const wanted = declared ? declared.find((each) => each.name === name) : column;
    const fits = wanted && sameType(wanted.type, column.type) && (wanted.nullable || !column.nullable);
    // A Date is made for the call, so a change to it shows only in the result.
    if (fits && !(mutates && column.type.kind === 'timestamp')) copies.set(name, column);
  }
  return copies;
}

function describeResults(
  shape: ResultShape,
  copies: ReadonlyMap<string, Attribute>,
  typeOf: (value: Expression) => JsType,
  declared: readonly Field[] | undefined,
): MappedField[] {
  const inferred = (name: string): Field => {
    const copy = copies.get(name);
    if (copy) return { name, type: copy.type, nullable: copy.nullable };
    const type = shape.valuesOf(name).reduce((all, value) => all | (value ? typeOf(value) : NULL), 0);
    return { name, type: columnTypeOf(type), nullable: (type & NULL) !== 0 };
  };
  return (declared ?? shape.names.map(inferred)).map((field) => ({ field, copyOf: copies.get(field.name) }));
}

function mapByFields(
  fn: UserFunction,
  reading: Reading,
  columns: RowColumns,
  declared: readonly Field[] | undefined,
  rowsIn?: (code: Code) => Expression[],
): MapCall | undefined {
  const fieldwise = fieldwiseCode(reading, columns.names);
  const shape = fieldwise && resultShape(fieldwise, rowsIn?.(fieldwise.code));
  if (!shape) return undefined;
  const copies = copiesIn(shape, fieldwise.code, columns, declared);
  const names = declared?.map(({ name }) => name) ?? shape.names;
  const code = shape.computing(new Set(names.filter((name) => !copies.has(name))));
  if (usesRow(code, fieldwise)) return undefined;
  const { typing, ...call } = callByFields(fn, reading, code, columns);
  return { ...call, results: describeResults(shape, copies, (value) => typing.of(value), declared) };
}

/** A callback that passes its row on could change it, so a copy is sure only if it is made before anything runs. */
function mapWithRow(fn: UserFunction, reading: Reading, columns: RowColumns): MapCall | undefined {
  const whole = wholeRowCode(reading, columns.names);
  const spreadsFirst =
    whole.code.type === 'ObjectExpression' && whole.code.properties.slice(1).every(({ type }) => type === 'Property');
  const shape = resultShape(spreadsFirst ? whole : { ...whole, rows: new Map() });
  if (!shape) return undefined;
  const typing = new Typing(reading.body, [ANY], new Map());
  const typeOf = (value: Expression): JsType => (fieldOf(value) === undefined ? typing.of(value) : ANY);
  const results = describeResults(shape, copiesIn(shape, whole.code, columns, undefined), typeOf, undefined);
  return { ...callWithRow(fn, reading, columns), results };
}

function computed(field: Field): MappedField {
  return { field, copyOf: undefined };
}

/** The call behind `map`, or undefined where only running it can tell which columns it makes. */
export function mapCall(
  fn: UserFunction,
  columns: RowColumns,
  declared: readonly Field[] | undefined,
): MapCall | undefined {
  const reading = readFunction(fn.source);
  const byFields = typeof reading === 'string' ? undefined : mapByFields(fn, reading, columns, declared);
  if (byFields) return byFields;
  if (!declared) return typeof reading === 'string' ? undefined : mapWithRow(fn, reading, columns);
  return { ...callWithRow(fn, reading, columns), results: declared.map(computed) };
}

/** The same for `flatMap`. */
export function flatMapCall(
  fn: UserFunction,
  columns: RowColumns,
  declared: readonly Field[] | undefined,
): MapCall | undefined {
  const reading = readFunction(fn.source);
  const rowsIn = fn.isGenerator ? yieldedValues : returnedItems;
  const byFields = typeof reading === 'string' ? undefined : mapByFields(fn, reading, columns, declared, rowsIn);
  return byFields ?? (declared && { ...callOnRow(fn, columns), results: declared.map(computed) });
}
