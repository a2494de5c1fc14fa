import { FuseframeError } from '../../runtime/errors.ts';
import { remembered } from '../ir/deep.ts';
import { argsOf, type Expr } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { isIntegral } from './type-rules.ts';

// The arguments that decide a function's type or its code, and so must be constant.

export function constantText(expr: Expr | undefined): string | undefined {
  return expr?.kind === 'literal' && expr.type.kind === 'string' && expr.value !== null
    ? String(expr.value)
    : undefined;
}

/** Whether an expression is the same for every row. Spark asks that of some arguments. */
export const isFoldable: (expr: Expr) => boolean = remembered(
  argsOf,
  (expr) => expr.kind === 'literal' || (expr.kind === 'call' && !expr.volatile && expr.args.every(isFoldable)),
);

export function requireFoldable(name: string, what: string, args: readonly Expr[]): void {
  if (!args.every(isFoldable)) throw new FuseframeError('INVALID_QUERY', `The ${what} of ${name} must be constant.`);
}

/** An optional argument that decides which code is generated. */
export function flagOf(name: string, flag: Expr | undefined): boolean {
  if (!flag) return false;
  if (flag.kind === 'literal' && typeof flag.value === 'boolean') return flag.value;
  throw new FuseframeError('INVALID_QUERY', `${name} needs true or false in place of ${printExpr(flag)}.`);
}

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
