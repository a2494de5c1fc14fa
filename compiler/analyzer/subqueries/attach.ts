import { types } from '../../../runtime/types.ts';
import { definitionOf } from '../../functions/catalog.ts';
import { effectOf, nodesOf, substituter } from '../../ir/expression-tools.ts';
import { type Expr, literal } from '../../ir/expression.ts';
import { type Aggregate, filter, type Plan, project } from '../../ir/plan.ts';
import { call } from '../calls.ts';
import { Grouping } from '../grouping.ts';
import { analyzeLimit } from '../rows.ts';
import { Decorrelation } from './decorrelate.ts';

/** The rows that a subquery is asked about, and a plan that has at least their values. */
export interface Outer {
  readonly plan: Plan;
  readonly values: Plan;
}

/** The outer rows with more columns, and an expression over them. */
export interface Attached {
  readonly plan: Plan;
  readonly expr: Expr;
}

/** One row of aggregates over a subquery for each outer row. `use` gets the means to name them. */
function aggregated(
  outer: Outer,
  subquery: Plan,
  use: (aggregate: (name: string, ...args: Expr[]) => Expr) => Expr,
): Attached {
  const grouping = new Grouping(true);
  const expr = use((name, ...args) => grouping.add({ definition: definitionOf(name, 'aggregate'), args }, undefined));
  const aggregate = grouping.over(subquery) as Aggregate;
  return { plan: new Decorrelation(outer.plan, aggregate, outer.values).joinAggregate(aggregate), expr };
}

export function attachExists(outer: Outer, subquery: Plan): Attached {
  return aggregated(outer, subquery, (aggregate) => call('>', [aggregate('count'), literal(0, types.long)]));
}

/** The outer rows with the columns of a subquery that has one row by its form, as `SELECT max(x) …` does. */
function joinOneRow(outer: Outer, subquery: Plan): Plan | undefined {
  if (subquery.kind === 'aggregate' && subquery.keys.length === 0)
    return new Decorrelation(outer.plan, subquery, outer.values).joinAggregate(subquery);
  const input = subquery.kind === 'project' ? joinOneRow(outer, subquery.input) : undefined;
  if (!input || subquery.kind !== 'project') return undefined;
  // Moved here, an expression runs for each outer row and not once.
  const isMovable = subquery.columns.every(
    ({ expr }) => effectOf(expr) !== 'volatile' && [...nodesOf([expr])].every(({ kind }) => kind !== 'userCall'),
  );
  return isMovable ? project(input, subquery.columns, [...outer.plan.output, ...subquery.output]) : undefined;
}

/** `tooMany` is the message for a subquery that has more than one row. */
export function attachScalar(outer: Outer, subquery: Plan, tooMany: string): Attached {
  const [column] = subquery.output;
  const plan = joinOneRow(outer, subquery);
  if (plan) return { plan, expr: column };
  return aggregated(outer, subquery, (aggregate) =>
    call('only value', [aggregate('some value', column), aggregate('count'), literal(tooMany, types.string)]),
  );
}

/** A subquery as rows that do not depend on the outer row, and the tests that do. */
function pullUp(
  plan: Plan,
  decorrelation: Decorrelation,
  bindings: Map<number, Expr>,
): { plan: Plan; predicates: Expr[] } | undefined {
  if (!decorrelation.isCorrelated(plan)) return { plan, predicates: [] };
  // Neither order nor repeats matter to whether there is a row.
  if (plan.kind !== 'filter' && plan.kind !== 'project' && plan.kind !== 'sort' && plan.kind !== 'distinct')
    return undefined;
  const below = pullUp(plan.input, decorrelation, bindings);
  const substitute = substituter(bindings);
  if (below && plan.kind === 'filter') below.predicates.push(...plan.predicates.map(substitute));
  if (plan.kind !== 'project') return below;
  for (const { column, expr } of plan.columns) bindings.set(column.id, substitute(expr));
  return plan.columns.every(({ expr }) => effectOf(expr) === 'none') ? below : undefined;
}

/** The outer rows for which the subquery has, or lacks, a row that passes the predicates. */
export function keepIf(type: 'semi' | 'anti', outer: Outer, subquery: Plan, predicates: readonly Expr[]): Plan {
  const decorrelation = new Decorrelation(outer.plan, subquery, outer.values);
  const bindings = new Map<number, Expr>();
  const pulled = pullUp(subquery, decorrelation, bindings);
  if (!pulled) return decorrelation.joinTo(type, subquery, predicates);
  const tests = [...pulled.predicates, ...predicates.map(substituter(bindings))];
  return decorrelation.joinTo(type, tests.length === 0 ? analyzeLimit(pulled.plan, 1) : pulled.plan, tests);
}

/** Whether no row matches for sure but one would if its nulls, or those of the values, were something else. */
export function attachMaybeIn(outer: Outer, subquery: Plan, equalities: readonly Expr[]): Attached {
  const [first] = equalities;
  if (equalities.length > 1 || first.kind !== 'call' || first.args.some(({ type }) => type.kind === 'struct')) {
    return attachExists(outer, filter(subquery, equalities.map(mayHold)));
  }
  const [value, column] = first.args;
  return aggregated(outer, subquery, (aggregate) => {
    const rows = aggregate('count');
    const anyRow = call('and', [call('isnull', [value]), call('>', [rows, literal(0, types.long)])]);
    return call('or', [anyRow, call('>', [rows, aggregate('count', column)])]);
  });
}

export function mayHold(test: Expr): Expr {
  return test.nullable ? call('coalesce', [test, literal(true, types.boolean)]) : test;
}
