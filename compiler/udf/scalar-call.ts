import { worstEffect } from '../ir/expression-tools.ts';
import type { Expr, UserCall } from '../ir/expression.ts';
import type { UserFunction } from '../ir/user-function.ts';
import { assess, opaque, unknownEffect } from './assess.ts';
import { alwaysFits, ANY, columnTypeOf, jsTypeOfColumn, NULL } from './js-type.ts';
import { readFunction } from './read.ts';

/** Types one use of a scalar `udf`. */
export function scalarCall(fn: UserFunction, args: readonly Expr[]): UserCall {
  const reading = readFunction(fn.source);
  const argTypes = args.map(({ type, nullable }) => jsTypeOfColumn({ type, nullable: nullable && fn.acceptsNull }));
  const { typing, effect, body } =
    typeof reading === 'string'
      ? { typing: undefined, effect: unknownEffect(fn, false), body: opaque(reading) }
      : assess(fn, reading, reading.body, argTypes, false);
  const returned = typing?.result() ?? ANY;
  const type = fn.returns ?? columnTypeOf(returned);
  const fits = alwaysFits(returned, type);
  return {
    kind: 'userCall',
    args,
    type,
    nullable: (returned & NULL) !== 0 || (!fn.acceptsNull && args.some((arg) => arg.nullable)),
    callee: {
      fn,
      fields: undefined,
      result: fits ? 'trusted' : 'checked',
      mayReturnNull: (returned & NULL) !== 0,
      effect: worstEffect([effect, fits ? 'none' : 'throws']),
      body,
      inlined: false,
    },
  };
}
