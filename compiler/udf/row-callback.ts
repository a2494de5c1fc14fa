import { types } from '../../runtime/types.ts';
import { contains, namesIn } from '../emit/tree.ts';
import type { Attribute, Expr, UserCall } from '../ir/expression.ts';
import type { Body, Callee, Code, UserFunction } from '../ir/user-function.ts';
import { assess, opaque, unknownEffect } from './assess.ts';
import { ANY, jsTypeOfColumn } from './js-type.ts';
import { type Reading, readFunction } from './read.ts';
import { fieldOf, fieldVariable, fieldwiseCode, type RowCode } from './row-fields.ts';
import type { Typing } from './typing.ts';

/** The columns that a callback's row has. */
export interface RowColumns {
  readonly names: readonly string[];
  /** Throws for a name that no column has, or that several have. */
  find(name: string): Attribute;
}

/** A call of a row callback, with the column that fills each field it reads. */
export interface RowCall {
  readonly callee: Callee;
  readonly args: readonly Expr[];
}

const WHOLE_ROW = 'it uses its row as a whole';

function callee(fn: UserFunction, fields: readonly string[], known: Pick<Callee, 'effect' | 'body'>): Callee {
  return {
    fn,
    fields,
    result: 'checked',
    mayReturnNull: false,
    effect: known.effect,
    body: known.body,
    inlined: false,
  };
}

export function usesRow(code: Code, { rows }: RowCode): boolean {
  return contains(code, (node) => node.type === 'Identifier' && rows.has(node.name));
}

/** Some of a callback's code as a function of the fields that it reads. */
export function overFields(code: Code, find: (field: string) => Expr): { body: Body; fields: string[]; args: Expr[] } {
  const fields = [...namesIn([code])].flatMap((name) => fieldOf({ type: 'Identifier', name }) ?? []);
  return { body: { kind: 'body', params: fields.map(fieldVariable), code }, fields, args: fields.map(find) };
}

export function callByFields(
  fn: UserFunction,
  reading: Reading,
  code: Code,
  columns: RowColumns,
): RowCall & { typing: Typing } {
  const { body, fields, args } = overFields(code, (field) => columns.find(field));
  const assessment = assess(fn, reading, body, args.map(jsTypeOfColumn), true);
  return { callee: callee(fn, fields, assessment), args, typing: assessment.typing };
}

export function callWithRow(fn: UserFunction, reading: Reading | string, columns: RowColumns): RowCall {
  const known =
    typeof reading === 'string'
      ? { effect: unknownEffect(fn, true), body: opaque(reading) }
      : { effect: assess(fn, reading, reading.body, [ANY], true).effect, body: opaque(WHOLE_ROW) };
  const effect = known.effect === 'none' ? 'throws' : known.effect;
  return {
    callee: callee(fn, columns.names, { ...known, effect }),
    args: columns.names.map((name) => columns.find(name)),
  };
}

/** A call with just the fields that the callback reads, where its source shows them. */
export function callOnRow(fn: UserFunction, columns: RowColumns): RowCall {
  const reading = readFunction(fn.source);
  const fieldwise = typeof reading === 'string' ? undefined : fieldwiseCode(reading, columns.names);
  const { callee, args } =
    typeof reading !== 'string' && fieldwise && !usesRow(fieldwise.code, fieldwise)
      ? callByFields(fn, reading, fieldwise.code, columns)
      : callWithRow(fn, reading, columns);
  return { callee, args };
}

/** The predicate of `filter`. */
export function filterCall(fn: UserFunction, columns: RowColumns): UserCall {
  const { callee, args } = callOnRow(fn, columns);
  return { kind: 'userCall', callee: { ...callee, result: 'truthy' }, args, type: types.boolean, nullable: false };
}

/** A callback that gives one value for a whole row, kept as it is. */
export function wholeResultCall(fn: UserFunction, columns: RowColumns): UserCall {
  const { callee, args } = callWithRow(fn, 'the columns it returns cannot be read from its source', columns);
  return { kind: 'userCall', callee: { ...callee, mayReturnNull: true }, args, type: types.unknown, nullable: true };
}
