import { rewriter } from '../ir/expression-tools.ts';
import type { Expr, FunctionColumn } from '../ir/expression.ts';
import { mapExpressions, transformUp } from '../ir/plan-tools.ts';
import { type FlatMap, type Plan, project } from '../ir/plan.ts';
import type { Callee } from '../ir/user-function.ts';
import { opaque } from '../udf/assess.ts';
import { splitFilter, splitMap } from '../udf/split.ts';
import { yieldCount } from '../udf/table-call.ts';

/** The rest of a loop is written out at each `yield` of a pasted generator, and no more often than this in all. */
const MOST_COPIES = 8;

function inlined(callee: Callee): Callee {
  return callee.body.kind === 'body' ? { ...callee, inlined: true } : callee;
}

function inlinedAggregate<Call extends FunctionColumn>(call: Call): Call {
  return call.user ? { ...call, inlined: true } : call;
}

/** Has user functions pasted into the loop where they can be, and takes row callbacks apart for the other rules. */
export function inlineFunctions(plan: Plan): Plan {
  const mark = rewriter({
    after: (expr) => (expr.kind === 'userCall' ? { ...expr, callee: inlined(expr.callee) } : expr),
  });
  let copies = 1;
  const inlinedTable = ({ callee }: FlatMap): Callee => {
    const yields = callee.body.kind === 'body' ? Math.max(yieldCount(callee.body.code), 1) : 1;
    if (copies * yields > MOST_COPIES) return { ...callee, body: opaque('the query has too many `yield`s to paste') };
    copies *= yields;
    return inlined(callee);
  };
  return transformUp(plan, (original) => {
    const node = mapExpressions(original, mark);
    if (node.kind === 'filter' && node !== original) {
      return {
        ...node,
        predicates: node.predicates.flatMap((test): Expr[] => (test.kind === 'userCall' ? splitFilter(test) : [test])),
      };
    }
    if (node.kind === 'flatMap') return { ...node, callee: inlinedTable(node) };
    if ('functions' in node && node.functions.some(({ user }) => user))
      return { ...node, functions: node.functions.map(inlinedAggregate) } as Plan;
    if (node.kind !== 'map') return node;
    const map = { ...node, callee: inlined(node.callee) };
    const columns = splitMap(map, map.columns);
    return columns ? project(map.input, columns, map.output) : map;
  });
}
