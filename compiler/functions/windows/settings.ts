import { FuseframeError } from '../../../runtime/errors.ts';
import type { Expr } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { isIntegral } from '../type-rules.ts';

/** The whole number that decides a window function's code. `what` names it in an error. */
export function wholeSetting(what: string, setting: Expr, least = -Infinity): number {
  const isWhole = setting.kind === 'literal' && setting.value !== null && isIntegral(setting.type);
  if (isWhole && Number(setting.value) >= least) return Number(setting.value);
  const range = least === -Infinity ? '' : ` from ${least} up`;
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `${what} must be a constant whole number${range}, but is ${printExpr(setting)}.`,
  );
}
