import { effectOf, nodesOf } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { transformUp, withChanges } from '../ir/plan-tools.ts';
import type { Plan, Scan } from '../ir/plan.ts';
import type { Estimates } from './estimates.ts';
import type { RuleContext } from './rule.ts';

/** What a test costs, beside one comparison, for each column that it reads as text. */
const TEXT_COST = 20;

function costOf(test: Expr, { source, columns }: Scan): number {
  const isText = (id: number): boolean =>
    source.kind === 'columns' &&
    columns.some(({ column, position }) => column.id === id && source.layouts[position].encoding === 'plain');
  const costs = [...nodesOf([test])].map((node): number => {
    if (node.kind === 'attribute') return node.type.kind === 'string' && isText(node.id) ? TEXT_COST : 1;
    return node.kind === 'literal' ? 0 : node.kind === 'call' ? 0.5 : TEXT_COST;
  });
  return costs.reduce((a, b) => a + b);
}

function ordered(scan: Scan, estimates: Estimates): Scan {
  const { predicates, source } = scan;
  // A row object's fields are checked as they are read, so there every test guards the next.
  if (predicates.length < 2 || source.kind === 'rows' || !estimates.covers(scan)) return scan;
  const guarded = predicates.findIndex((test) => effectOf(test) !== 'none');
  const free = guarded < 0 ? predicates : predicates.slice(0, guarded);
  const ranks = new Map(free.map((test) => [test, (1 - estimates.share(scan, [test])) / costOf(test, scan)]));
  const sorted = free.toSorted((a, b) => (ranks.get(b) ?? 0) - (ranks.get(a) ?? 0));
  const isSame = sorted.every((test, at) => test === free[at]);
  return withChanges(scan, { predicates: isSame ? predicates : [...sorted, ...predicates.slice(free.length)] });
}

/** Has a scan first test what drops the most rows for its cost. */
export function orderPredicates(plan: Plan, { estimates }: RuleContext): Plan {
  return estimates ? transformUp(plan, (node) => (node.kind === 'scan' ? ordered(node, estimates) : node)) : plan;
}
