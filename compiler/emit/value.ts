import type { Expression, Identifier } from 'estree';
import { type DataType, isHeldAsBigInt, isHeldAsObject, isHeldAsString } from '../../runtime/types.ts';
import type { Constant } from '../ir/expression.ts';
import { constant, joined, not } from './nodes.ts';
import { js } from './template.ts';

/**
 * A value of the row at hand, as code. Both expressions are pure and cannot throw, so they may be repeated or left
 * unused. Where the value is null, `code` is of no meaning.
 */
export interface Value {
  readonly type: DataType;
  readonly code: Expression;
  /** Absent where the value cannot be null. */
  readonly isNull?: Expression | undefined;
  /** A long that is known to fit 32 bits. */
  readonly narrow?: boolean | undefined;
  /** A string that is also known by its code in a dictionary of distinct strings. */
  readonly dictionary?: { readonly strings: Identifier; readonly code: Expression } | undefined;
  /** A string with a code that lasts only while the batches share their `strings`, so that no operator may keep it. */
  readonly transient?: { readonly strings: Expression; readonly code: Expression } | undefined;
}

/** What stands in for a null, so that a variable keeps one JavaScript type. */
export function zeroOf(type: DataType): Expression {
  if (isHeldAsObject(type)) return constant(null);
  return constant(isHeldAsString(type) ? '' : isHeldAsBigInt(type) ? 0n : type.kind === 'boolean' ? false : 0);
}

/** The value of code that is free to repeat, and gives JavaScript's null or undefined for a null. */
export function orNull(code: Expression, type: DataType): Value {
  return { type, code: js`${code} ?? ${zeroOf(type)}`, isNull: js`${code} == null` };
}

export function constantValue(value: Constant, type: DataType): Value {
  if (value === null) return { type, code: zeroOf(type), isNull: constant(true) };
  return { type, code: constant(value), narrow: type.kind === 'long' && value === (Number(value) | 0) };
}

/** The test that any of the values is null, if one can be. */
export function anyNull(values: readonly Value[]): Expression | undefined {
  return joined(
    '||',
    values.map((value) => value.isNull),
  );
}

/** The test that a boolean is true, and not null. */
export function isTrue({ code, isNull }: Value): Expression {
  return isNull ? { type: 'LogicalExpression', operator: '&&', left: not(isNull), right: code } : code;
}
