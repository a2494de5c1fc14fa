import { FuseframeError } from '../../runtime/errors.ts';
import type { Field } from '../../runtime/types.ts';
import { isIntegral } from '../functions/type-rules.ts';
import type { UserCall } from '../ir/expression.ts';
import { PARAMETER, type UserFunction } from '../ir/user-function.ts';

// A parameter of `defineQuery` is a call of a function that has captured its value. So the value is passed to each run
// as a binding, and nothing can fold it into the code.

/** One reading of a parameter while its query is planned. */
export interface ParameterUse {
  readonly call: UserCall;
  /** Whether it has reached a plan. */
  isUsed: boolean;
}

/** By the column that stands for the parameter. */
export const parameterUses = new WeakMap<object, ParameterUse>();

/** `value` is in the form that generated code holds. */
export function parameterCall({ name, type, nullable }: Field, value: unknown): UserCall {
  const fn: UserFunction = {
    kind: 'userFunction',
    name,
    fn: () => value,
    source: `() => ${PARAMETER}`,
    returns: type,
    acceptsNull: false,
    deterministic: true,
    capture: new Map([[PARAMETER, value]]),
    isGenerator: false,
  };
  const body = { kind: 'body', params: [], code: { type: 'Identifier', name: PARAMETER } } as const;
  return {
    kind: 'userCall',
    callee: { fn, fields: undefined, result: 'held', mayReturnNull: nullable, effect: 'none', body, inlined: true },
    args: [],
    type,
    nullable,
  };
}

/** The parameter that a value in a query stands for, if any. */
export function asParameter(value: unknown): UserCall | undefined {
  const use = parameterUses.get(value as object);
  if (use) use.isUsed = true;
  return use?.call;
}

export function needsConstant({ callee }: UserCall): FuseframeError {
  return new FuseframeError(
    'INVALID_QUERY',
    `A constant is needed here, and the parameter ${callee.fn.name} has no value until the query runs.`,
  );
}

/** The parameter that stands for a number of rows, if any. */
export function asRowCount(value: unknown, step: string): UserCall | undefined {
  const call = asParameter(value);
  if (!call || (isIntegral(call.type) && call.type.kind !== 'int64' && !call.nullable)) return call;
  throw new FuseframeError(
    'TYPE_MISMATCH',
    `${step} takes a whole number of rows, so declare the parameter ${call.callee.fn.name} as 'int' or 'long'.`,
  );
}
