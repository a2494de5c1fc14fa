import { rewriter } from './expression-tools.ts';
import type { Expr, Lambda, Parameter } from './expression.ts';

/** How Spark spells every parameter in a column's default name. */
export const PARAMETER_TEXT = 'namedlambdavariable()';

export function lambda(depth: number, params: readonly Parameter[], body: Expr): Lambda {
  return { kind: 'lambda', depth, params, args: [body], type: body.type, nullable: body.nullable };
}

/** A lambda's body, with an expression in place of each parameter. */
export function bodyWith({ depth, args: [body] }: Lambda, values: readonly Expr[]): Expr {
  return rewriter({
    before(expr) {
      if (expr.kind === 'parameter') return expr.depth === depth ? values[expr.position] : expr;
      // A lambda that is no deeper was written elsewhere, and has come here in place of a column.
      return expr.kind === 'lambda' && expr.depth <= depth ? expr : undefined;
    },
  })(body);
}
