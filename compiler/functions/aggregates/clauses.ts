import { FuseframeError } from '../../../runtime/errors.ts';
import type { Expr, SortKey } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import type { Clauses } from '../definition.ts';

/** An optional argument that decides which code is generated. */
export function flagOf(name: string, flag: Expr | undefined): boolean {
  if (!flag) return false;
  if (flag.kind === 'literal' && typeof flag.value === 'boolean') return flag.value;
  throw new FuseframeError('INVALID_QUERY', `${name} needs true or false in place of ${printExpr(flag)}.`);
}

/** The key of a `WITHIN GROUP` that says what is aggregated. */
export function soleKey(name: string, { order, distinct }: Clauses): SortKey {
  if (order?.length === 1 && !distinct) return order[0];
  throw new FuseframeError('INVALID_QUERY', `${name} needs WITHIN GROUP (ORDER BY …) with one key, and no DISTINCT.`);
}
