import { findFunction } from '../functions/catalog.ts';
import { isFloating, isIntegral } from '../functions/type-rules.ts';
import { effectOf, substituter } from '../ir/expression-tools.ts';
import type { Expr } from '../ir/expression.ts';
import { isVolatile, mapInputs, transformUp, withChanges } from '../ir/plan-tools.ts';
import type { Plan, RankBound, Window, WindowColumn } from '../ir/plan.ts';

/** A dense rank looks through all the keys that it keeps, so past this many a sort is quicker. */
const MOST_PEER_GROUPS = 256;
const MOST_ROWS = 2 ** 30;

const MIRRORED: Readonly<Partial<Record<string, string>>> = { '>': '<', '>=': '<=', '=': '=', '<=>': '=' };

function numberIn(expr: Expr): number {
  if (expr.kind !== 'literal' || expr.value === null) return NaN;
  return isIntegral(expr.type) || isFloating(expr.type) ? Number(expr.value) : NaN;
}

/** The greatest whole value of a column that can pass a test, or Infinity if the test does not show it. */
function greatestPassing(test: Expr, id: number): number {
  if (test.kind !== 'call') return Infinity;
  const isColumn = (expr: Expr): boolean => {
    const isWidened = expr.kind === 'call' && expr.name === 'cast' && /^(long|int64|double)$/.test(expr.type.kind);
    const inner = isWidened ? expr.args[0] : expr;
    return inner.kind === 'attribute' && inner.id === id;
  };
  const [first, ...rest] = test.args;
  const below = (name: string | undefined, limit: number): number => {
    if (Number.isNaN(limit) || !/^(<|<=|=|<=>|in|between)$/.test(name ?? '')) return Infinity;
    return name === '<' ? Math.ceil(limit) - 1 : Math.floor(limit);
  };
  if (test.name === 'or') return Math.max(...test.args.map((arg) => greatestPassing(arg, id)));
  if (test.name === 'and') return Math.min(...test.args.map((arg) => greatestPassing(arg, id)));
  if (rest.length === 1 && isColumn(rest[0])) return below(MIRRORED[test.name], numberIn(first));
  const greatest = rest.reduce((most, arg) => Math.max(most, numberIn(arg)), -Infinity);
  return rest.length > 0 && isColumn(first) ? below(test.name, greatest) : Infinity;
}

function countsOf({ name, user }: WindowColumn): RankBound['counts'] | undefined {
  const definition = user ? undefined : findFunction(name);
  return definition?.kind === 'window' ? definition.counts : undefined;
}

function boundOf({ functions, orderBy }: Window, tests: readonly Expr[]): RankBound | undefined {
  // A rank looks at no later row, so it is right for any rows that start a partition. The others may need all.
  if (orderBy.length === 0 || !functions.every(countsOf)) return undefined;
  const bounds = functions.flatMap((call) => {
    const counts = countsOf(call);
    const count = Math.max(Math.min(...tests.map((test) => greatestPassing(test, call.column.id))), 1);
    return counts && count <= (counts === 'peer groups' ? MOST_PEER_GROUPS : MOST_ROWS) ? [{ counts, count }] : [];
  });
  return bounds.sort((a, b) => a.count - b.count).at(0);
}

function bounded(plan: Plan, tests: readonly Expr[]): Plan {
  if (plan.kind === 'window') return withChanges(plan, { top: boundOf(plan, tests) });
  if (plan.kind !== 'project' || isVolatile(plan)) return plan;
  const copies = plan.columns.filter(({ expr }) => expr.kind === 'attribute');
  const lowered = tests.map(substituter(new Map(copies.map(({ column, expr }) => [column.id, expr]))));
  return mapInputs(plan, (input) => bounded(input, lowered));
}

/** Tells a window of the bound that a filter puts on its rank, so that it holds only the top rows of each partition. */
export function boundRanks(plan: Plan): Plan {
  return transformUp(plan, (node) => {
    if (node.kind !== 'filter') return node;
    // A test that keeps state must still see every row that reaches it.
    const end = node.predicates.findIndex((test) => effectOf(test) === 'volatile');
    return mapInputs(node, (input) => bounded(input, node.predicates.slice(0, end < 0 ? undefined : end)));
  });
}
