import type { Expression } from 'estree';
import { containsKind, type Field, isNested, sameType } from '../../runtime/types.ts';
import { identifier } from '../emit/nodes.ts';
import { namesIn } from '../emit/tree.ts';
import type { Attribute } from '../ir/expression.ts';
import type { Code, UserFunction } from '../ir/user-function.ts';
import { ANY } from './js-type.ts';
import { type Reading, readFunction } from './read.ts';
import { type ResultShape, resultShape } from './result-shape.ts';
import { typeOfValues } from './result-type.ts';
import { outcomes } from './returns.ts';
import { callByFields, callOnRow, callWithRow, type RowCall, type RowColumns, usesRow } from './row-callback.ts';
import { fieldVariable, fieldwiseCode, wholeRowCode } from './row-fields.ts';
import { returnedItems, yieldedValues } from './table-call.ts';
import { Typing } from './typing.ts';
import { mayChangeObjects, mayMutate } from './writes.ts';

/** A column of `map`'s result: a copy of an input column, or a field of what the callback returns. */
export interface MappedField {
  readonly field: Field;
  readonly copyOf?: Attribute;
  /** The input column that it would be a copy of, if the callback could not change its value in place. */
  readonly changeOf?: Attribute;
}

export interface MapCall extends RowCall {
  readonly results: readonly MappedField[];
}

/** A Date, an array and the like are made for the call, so a change to one shows only in what the callback returns. */
function showsChanges({ type }: Attribute, code: Code): boolean {
  if (!isNested(type) && type.kind !== 'binary' && type.kind !== 'timestamp') return false;
  // Digits would be lost on the way through JavaScript, which is worth it only for a change that is plain to see.
  const isLossy = isNested(type) && (containsKind(type, 'decimal') || containsKind(type, 'timestamp'));
  return isLossy ? mayMutate({ code }) : mayChangeObjects(code);
}

/** The columns of the result that are fields of the input. `isUsed` says whether the code does more with a field. */
function fieldsPassedOn(
  shape: ResultShape,
  code: Code,
  columns: RowColumns,
  declared: readonly Field[] | undefined,
  isUsed: (field: string) => boolean,
): Map<string, MappedField> {
  const passed = new Map<string, MappedField>();
  for (const name of shape.names) {
    const source = shape.copiedField(name);
    if (source === undefined) continue;
    const column = columns.find(source);
    const wanted = declared ? declared.find((each) => each.name === name) : column;
    if (!wanted || !sameType(wanted.type, column.type) || (column.nullable && !wanted.nullable)) continue;
    const field = { name, type: wanted.type, nullable: wanted.nullable };
    passed.set(
      name,
      isUsed(source) && showsChanges(column, code) ? { field, changeOf: column } : { field, copyOf: column },
    );
  }
  return passed;
}

function describeResults(
  { checked }: UserFunction,
  shape: ResultShape,
  passed: ReadonlyMap<string, MappedField>,
  typing: Typing,
  declared: readonly Field[] | undefined,
): MappedField[] {
  const inferred = (name: string): Field => {
    const values = shape.valuesOf(name).flatMap((value) => outcomes(value ?? identifier('undefined')));
    const { type, nullable } = typeOfValues(values, typing);
    const known = type.kind === 'unknown' ? checked?.fields?.find((field) => field.name === name) : undefined;
    return { name, type: known?.type ?? type, nullable };
  };
  return declared
    ? declared.map((field) => passed.get(field.name) ?? { field })
    : shape.names.map((name) => passed.get(name) ?? { field: inferred(name) });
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
  const used = namesIn([shape.computing(new Set())]);
  const passed = fieldsPassedOn(shape, fieldwise.code, columns, declared, (field) =>
    used.has(fieldVariable(field).name),
  );
  const names = declared?.map(({ name }) => name) ?? shape.names;
  const code = shape.computing(new Set(names.filter((name) => !passed.get(name)?.copyOf)));
  if (usesRow(code, fieldwise)) return undefined;
  const { typing, ...call } = callByFields(fn, reading, code, columns);
  return { ...call, results: describeResults(fn, shape, passed, typing, declared) };
}

/** A callback that passes its row on could change it, so a copy is sure only if it is made before anything runs. */
function mapWithRow(fn: UserFunction, reading: Reading, columns: RowColumns): MapCall | undefined {
  const whole = wholeRowCode(reading, columns.names);
  const spreadsFirst =
    whole.code.type === 'ObjectExpression' && whole.code.properties.slice(1).every(({ type }) => type === 'Property');
  const shape = resultShape(spreadsFirst ? whole : { ...whole, rows: new Map() });
  if (!shape) return undefined;
  const typing = new Typing(
    reading.body,
    [ANY],
    new Map(columns.names.map((field) => [fieldVariable(field).name, ANY])),
  );
  const results = describeResults(
    fn,
    shape,
    fieldsPassedOn(shape, whole.code, columns, undefined, () => true),
    typing,
    undefined,
  );
  return { ...callWithRow(fn, reading, columns), results };
}

function computed(field: Field): MappedField {
  return { field };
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
