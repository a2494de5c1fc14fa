import type { SessionFunction } from '../../analyzer/look-up.ts';
import type { Place } from '../../analyzer/place.ts';
import { correlations } from '../../analyzer/resolutions.ts';
import { Resolver } from '../../analyzer/resolve.ts';
import { Scope } from '../../analyzer/scope.ts';
import { errorAt } from '../../analyzer/span.ts';
import { outerColumns } from '../../analyzer/subqueries/outer-columns.ts';
import type { Subqueries } from '../../analyzer/subqueries/subqueries.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { columnsOf, effectOf, idsOf } from '../../ir/expression-tools.ts';
import { argsOf, type Expr } from '../../ir/expression.ts';
import { expressionsOf, hasVolatile, inputsOf } from '../../ir/plan-tools.ts';
import type { Plan } from '../../ir/plan.ts';
import type { Name, Query } from '../ast.ts';

/** What a query can refer to. */
export interface Context {
  readonly findTable: (name: Name) => Plan;
  /** The same, past any CTE. */
  readonly findView: (name: Name) => Plan;
  readonly functions: ReadonlyMap<string, SessionFunction>;
  /** The place of the subquery that this query is, or is in. */
  readonly outer: Place | undefined;
  /** Gathers the CTEs of a subquery that it has not read, which count towards its default name. */
  readonly unread?: Set<Plan>;
  /** Plans a query inside this one. */
  readonly planQuery: (query: Query, context: Context) => Plan;
}

/** Rows, and the names by which their columns go. The plan may have more columns than the scope. */
export interface Bound {
  readonly plan: Plan;
  readonly scope: Scope;
}

export const NO_COLUMNS = new Scope([]);

export function boundTo(plan: Plan, table?: string): Bound {
  return { plan, scope: new Scope(plan.output.map((column) => ({ column, table }))) };
}

/** The name of an outer column for each time that a plan mentions one, from the top down. */
function outerNames(plan: Plan, outer: ReadonlySet<number>): string[] {
  if (!outerColumns(plan).some(({ id }) => outer.has(id))) return [];
  const mentions = (expr: Expr): string[] =>
    expr.kind === 'attribute' && outer.has(expr.id)
      ? [expr.name]
      : columnsOf([expr]).some(({ id }) => outer.has(id))
        ? argsOf(expr).flatMap(mentions)
        : [];
  return [...expressionsOf(plan).flatMap(mentions), ...inputsOf(plan).flatMap((input) => outerNames(input, outer))];
}

/** A place in a clause. It allows subqueries if there is something to gather them. */
export function placeIn(context: Context, scope: Scope, step: string, subqueries?: Subqueries): Place {
  const { functions, outer } = context;
  if (!subqueries) return { scope, step, functions, outer };
  // Two subqueries that are spelt alike are one, so that a SELECT list can repeat a key of its GROUP BY. But for such a
  // key, one that is not deterministic runs for each time that it is written.
  const known = new Map<unknown, { expr: Expr; names: readonly string[] }>();
  const onSubquery: Place['onSubquery'] = (syntax, values, place) => {
    const text = syntax.sql?.text.slice(syntax.sql.start, syntax.sql.end).replace(/\s+/g, ' ') ?? '';
    const key = /[?'"]/.test(text) ? syntax : text;
    // Where aliases hide the columns, the same text may mean something else.
    const isComparable = !place.aliases?.hides(undefined);
    let made = isComparable ? known.get(key) : undefined;
    if (!made) {
      const unread = new Set<Plan>();
      const findTable = place.isFunctionBody ? context.findView : context.findTable;
      const plan = context.planQuery(syntax.query as Query, { ...context, findTable, outer: place, unread });
      made = {
        expr: subqueries.add(syntax.form, plan, values, syntax.sql),
        names: [...unread, plan].flatMap((each) => outerNames(each, idsOf(outerColumns(each)))),
      };
      const isVolatile = hasVolatile(plan) || values.some((value) => effectOf(value) === 'volatile');
      if (isComparable && (!isVolatile || place.step === 'GROUP BY')) known.set(key, made);
    }
    correlations.set(syntax, made.names);
    return made.expr;
  };
  return { scope, step, functions, outer, onSubquery, onNot: subqueries.negate };
}

/** An expression that reads no column. */
export function constantIn(context: Context, syntax: Syntax, step: string): Expr {
  const expr = new Resolver(placeIn(context, NO_COLUMNS, step)).resolve(syntax);
  if (columnsOf([expr]).length === 0 && effectOf(expr) !== 'volatile') return expr;
  throw errorAt(syntax.sql, 'INVALID_QUERY', `${step} takes a constant.`);
}
