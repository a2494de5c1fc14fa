import { rewriter } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { mapExpressions, transformUp } from '../ir/plan-tools.ts';
import { type Plan, project } from '../ir/plan.ts';
import type { Callee } from '../ir/user-function.ts';
import { splitFilter, splitMap } from '../udf/split.ts';

function inlined(callee: Callee): Callee {
  return callee.body.kind === 'body' ? { ...callee, inlined: true } : callee;
}

/** Has user functions pasted into the loop where they can be, and takes row callbacks apart for the other rules. */
export function inlineFunctions(plan: Plan): Plan {
  const mark = rewriter({
    after: (expr) => (expr.kind === 'userCall' ? { ...expr, callee: inlined(expr.callee) } : expr),
  });
  return transformUp(plan, (original) => {
    const node = mapExpressions(original, mark);
    if (node.kind === 'filter' && node !== original) {
      return {
        ...node,
        predicates: node.predicates.flatMap((test): Expr[] => (test.kind === 'userCall' ? splitFilter(test) : [test])),
      };
    }
    if (node.kind !== 'map') return node;
    const map = { ...node, callee: inlined(node.callee) };
    const columns = splitMap(map, map.columns);
    return columns ? project(map.input, columns, map.output) : map;
  });
}
