import { effectOf, rewriter } from '../ir/expression-tools.ts';
import { type Call, type Expr, literal } from '../ir/expression.ts';
import { mapExpressions, transformUp } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';
import type { RuleContext } from './rule.ts';

function is(expr: Expr, value: boolean): boolean {
  return expr.kind === 'literal' && expr.value === value;
}

function simplifyConnective(call: Call, deciding: boolean): Expr {
  const [left, right] = call.args;
  if (is(left, deciding) || is(right, !deciding)) return left;
  return is(left, !deciding) || (is(right, deciding) && effectOf(left) !== 'volatile') ? right : call;
}

/** Drops the branches whose condition is constant. */
function simplifyWhen(call: Call): Expr {
  const args: Expr[] = [];
  for (let at = 0; at < call.args.length; at += 2) {
    const [test, value] = call.args.slice(at, at + 2) as [Expr, Expr?];
    if (!value || is(test, true)) {
      args.push(value ?? test);
      break;
    }
    if (test.kind !== 'literal') args.push(test, value);
  }
  if (args.length < 2) return args.at(0) ?? literal(null, call.type);
  return args.length === call.args.length ? call : { ...call, args };
}

/** Computes what built-in functions give for constants. One that throws is left to throw only if a row reaches it. */
export function foldConstants(plan: Plan, { evaluate }: RuleContext): Plan {
  const fold = rewriter({
    after(expr) {
      if (expr.kind !== 'call') return expr;
      if (expr.name === 'and' || expr.name === 'or') {
        const simpler = simplifyConnective(expr, expr.name === 'or');
        if (simpler !== expr) return simpler;
      }
      if (expr.name === 'when') return simplifyWhen(expr);
      if (expr.volatile || expr.type.kind === 'unknown' || expr.args.some((arg) => arg.kind !== 'literal')) return expr;
      const value = evaluate(expr);
      return value === undefined ? expr : literal(value, expr.type);
    },
  });
  return transformUp(plan, (node) => mapExpressions(node, fold));
}
