import { types } from '../../../runtime/types.ts';
import { asPredicates } from '../../analyzer/calls.ts';
import { Generators } from '../../analyzer/generators.ts';
import { nullableScope } from '../../analyzer/grouping-sets.ts';
import { Grouping } from '../../analyzer/grouping.ts';
import type { Aliases, Place } from '../../analyzer/place.ts';
import type { NamedExpr } from '../../analyzer/projection.ts';
import { Resolver } from '../../analyzer/resolve.ts';
import { analyzeDistinct } from '../../analyzer/rows.ts';
import { errorAt, invalidQuery, type Span, within } from '../../analyzer/span.ts';
import { Subqueries } from '../../analyzer/subqueries/subqueries.ts';
import type { SortSyntax, Syntax } from '../../analyzer/syntax.ts';
import { Windows } from '../../analyzer/windows.ts';
import { columnsOf, idsOf, substituter } from '../../ir/expression-tools.ts';
import type { Attribute, Expr, SortKey } from '../../ir/expression.ts';
import { type Plan, project } from '../../ir/plan.ts';
import { evaluate } from '../../jit/optimize.ts';
import type { Select } from '../ast.ts';
import { type Bound, type Context, placeIn } from './context.ts';
import { isAll, setGroupKeys } from './group-keys.ts';
import { Results } from './results.ts';
import { SelectList } from './select-list.ts';

type Rewrite = (expr: Expr) => Expr;

function predicatesOf(syntax: Syntax | undefined, place: Place): readonly Expr[] {
  if (!syntax) return [];
  const condition = new Resolver(place).resolve(syntax);
  if (condition.type.kind === 'null')
    throw errorAt(syntax.sql, 'TYPE_MISMATCH', `${place.step} takes a boolean, and a bare NULL is none.`);
  return within(syntax.sql, () => asPredicates(condition, place.step));
}

/** Spark casts the condition of HAVING, and of no other clause. */
function asBoolean(syntax: Syntax): Syntax {
  return { kind: 'call', name: 'cast', args: [syntax], target: types.boolean, sql: syntax.sql };
}

function planWhere({ plan, scope }: Bound, where: Syntax | undefined, context: Context): Plan {
  const subqueries = new Subqueries();
  return subqueries.filter(plan, predicatesOf(where, placeIn(context, scope, 'WHERE', subqueries)));
}

function sorted(input: Plan, given: readonly SortKey[]): Plan {
  const keys = given.filter(({ expr }) => expr.kind !== 'literal');
  return keys.length === 0 ? input : { kind: 'sort', input, keys, limit: undefined, output: input.output };
}

/** Every clause after WHERE is resolved over the input's columns first, and rewritten as the plan is built. */
class SelectPlanner {
  readonly #select: Select;
  readonly #subqueries = new Subqueries();
  readonly #windows = new Windows((exprs) => this.#subqueries.columnsRead(exprs));
  readonly #generators = new Generators();
  readonly #grouping: Grouping;
  readonly #place: Place;
  readonly #list: SelectList;

  constructor(select: Select, { scope: given }: Bound, context: Context) {
    const { groupBy } = select;
    const scope = groupBy?.sets ? nullableScope(given) : given;
    const plain = { ...placeIn(context, scope, 'GROUP BY', this.#subqueries), windows: select.windows };
    this.#select = select;
    this.#grouping = new Grouping(!groupBy || groupBy.keys.length === 0 || isAll(groupBy.keys, plain));
    this.#place = {
      ...plain,
      step: 'SELECT',
      onAggregate: this.#grouping.add,
      onGrouping: this.#grouping.grouping,
      onWindow: this.#windows.add,
      evaluate,
    };
    this.#list = new SelectList(select.items, this.#place, this.#generators);
    const canBeKey = (expr: Expr): boolean =>
      !this.#readsAggregate([expr]) && !this.#reads([expr], this.#windows.columns);
    if (groupBy) setGroupKeys(groupBy, this.#list, plain, this.#grouping, canBeKey);
  }

  plan(input: Plan, orderBy: readonly SortSyntax[]): Plan {
    const select = this.#select;
    const grouping = this.#grouping;
    const items = this.#list.resolveAll();
    const isGrouped = select.groupBy !== undefined || select.having !== undefined || grouping.hasAggregates;
    // After grouping, a column that is no key is of no use, so an alias of its name comes first.
    const afterGroups = this.#list.aliases((column) => isGrouped && column !== undefined && grouping.keyAt(column) < 0);
    const having = predicatesOf(select.having && asBoolean(select.having), {
      ...this.#placeFor('HAVING', afterGroups, isGrouped),
      onWindow: undefined,
    });
    const qualify = predicatesOf(select.qualify, this.#placeFor('QUALIFY', afterGroups, isGrouped));
    const keys = this.#sortKeys(orderBy, items, isGrouped);

    within(select.sql, () => this.#checkOrderOfSteps(having, isGrouped));

    const toGroups: Rewrite = isGrouped ? grouping.toGroups(input, true) : (expr) => expr;
    const rewrite = (expr: Expr, span: Span | undefined): Expr => within(span, () => toGroups(expr));
    const named = items.map(({ name, expr }, at) => ({ name, expr: rewrite(expr, this.#list.spanAt(at)) }));
    const sortKeys = keys.map((key, at) => ({ ...key, expr: rewrite(key.expr, orderBy.at(at)?.syntax.sql) }));
    const kept = qualify.map((test) => rewrite(test, select.qualify?.sql));
    const tests = having.map((test) => rewrite(test, select.having?.sql));

    return within(select.sql, () => {
      const [generators, windows] = [this.#generators, this.#windows];
      const results = new Results(named, this.#subqueries, toGroups);
      const groups = isGrouped ? grouping.over(this.#subqueries.attach(input, grouping.expressions)) : input;
      const repeated = generators.over(
        results.attach(results.filter(groups, tests), generators.expressions.map(toGroups)),
        toGroups,
      );
      const windowed = windows.over(
        repeated,
        (expr) => results.reuse(toGroups(expr)),
        (plan, exprs) => results.prepare(plan, exprs.map(toGroups)),
      );
      const ready = results.attach(
        results.filter(windowed, kept),
        sortKeys.map(({ expr }) => expr),
      );
      return this.#finish(results.computeAll(ready), results, sortKeys, orderBy);
    });
  }

  /** Whether some expressions, or their subqueries, read one of these columns. */
  #reads(exprs: readonly Expr[], columns: readonly Attribute[]): boolean {
    const ids = idsOf(columns);
    return this.#subqueries.columnsRead(exprs).some(({ id }) => ids.has(id));
  }

  #readsAggregate(exprs: readonly Expr[]): boolean {
    return this.#grouping.usesAggregate(this.#subqueries.columnsRead(exprs));
  }

  /** Groups come first, then HAVING, generators, windows and QUALIFY. Through an alias, one could name a later one. */
  #checkOrderOfSteps(having: readonly Expr[], isGrouped: boolean): void {
    const select = this.#select;
    const [grouped, windows] = [this.#grouping.expressions, this.#windows.columns];
    if (this.#reads([...grouped, ...having], this.#generators.columns))
      throw invalidQuery('Rows are generated after grouping. To group them, use LATERAL VIEW.');
    if (isGrouped) this.#generators.refuseWindows(windows);
    if (this.#readsAggregate(grouped) || this.#reads(grouped, windows))
      throw invalidQuery('An aggregate cannot take another, or a window function. Compute that in a subquery.');
    if (this.#reads(having, windows))
      throw errorAt(select.having?.sql, 'UNSUPPORTED', 'A window function in HAVING is not supported. Use QUALIFY.');
    if (select.qualify && windows.length === 0)
      throw errorAt(select.qualify.sql, 'INVALID_QUERY', 'QUALIFY needs a window function. Use WHERE or HAVING.');
  }

  #placeFor(step: string, aliases: Aliases, isGrouped: boolean): Place {
    return { ...this.#place, step, aliases, onAggregate: isGrouped ? this.#place.onAggregate : undefined };
  }

  #sortKeys(orderBy: readonly SortSyntax[], items: readonly NamedExpr[], isGrouped: boolean): SortKey[] {
    const place = this.#placeFor(
      'ORDER BY',
      this.#list.aliases(() => true),
      isGrouped,
    );
    if (
      isAll(
        orderBy.map(({ syntax }) => syntax),
        place,
      )
    )
      return items.map(({ expr }) => ({ ...orderBy[0], expr }));
    const { resolve } = new Resolver(place);
    return orderBy.map(({ syntax, descending, nullsLast }) => ({
      expr: this.#list.ordinal(syntax, 'ORDER BY') ?? resolve(syntax),
      descending,
      nullsLast,
    }));
  }

  #finish(computed: Plan, results: Results, given: readonly SortKey[], orderBy: readonly SortSyntax[]): Plan {
    const keys = given.map(({ expr, descending, nullsLast }) => ({ expr: results.reuse(expr), descending, nullsLast }));
    if (!this.#select.distinct) return project(sorted(computed, keys), [], results.columns);

    const [lost, visible] = [idsOf(computed.output), idsOf(results.columns)];
    const hidden = keys.findIndex(({ expr }) => columnsOf([expr]).some(({ id }) => lost.has(id) && !visible.has(id)));
    if (hidden >= 0)
      throw errorAt(
        orderBy.at(hidden)?.syntax.sql,
        'INVALID_QUERY',
        'With DISTINCT, ORDER BY can use only what is selected.',
      );
    const distinct = analyzeDistinct(project(computed, [], results.columns), undefined);
    const renamed = substituter(new Map(results.columns.map(({ id }, at) => [id, distinct.output[at]])));
    return sorted(
      distinct,
      keys.map((key) => ({ ...key, expr: renamed(key.expr) })),
    );
  }
}

/** A SELECT over its FROM clause, with the ORDER BY that follows it, which can use more than it selects. */
export function planSelect(select: Select, from: Bound, orderBy: readonly SortSyntax[], context: Context): Plan {
  const rows = planWhere(from, select.where, context);
  return new SelectPlanner(select, from, context).plan(rows, orderBy);
}
