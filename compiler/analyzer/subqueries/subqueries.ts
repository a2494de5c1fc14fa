import { FuseframeError } from '../../../runtime/errors.ts';
import { types } from '../../../runtime/types.ts';
import { columnsOf, effectOf, idsOf } from '../../ir/expression-tools.ts';
import { type Attribute, attribute, bind, type Expr, literal } from '../../ir/expression.ts';
import { mapExpressions, transformUp } from '../../ir/plan-tools.ts';
import { extend, filter, type Plan, project } from '../../ir/plan.ts';
import { call } from '../calls.ts';
import { errorAt, type Span } from '../span.ts';
import type { SubquerySyntax } from '../syntax.ts';
import { type Attached, attachExists, attachMaybeIn, attachScalar, keepIf, mayHold, type Outer } from './attach.ts';
import { outerColumns, readOnce } from './outer-columns.ts';

interface Pending {
  readonly column: Attribute;
  readonly form: SubquerySyntax['form'];
  readonly plan: Plan;
  readonly values: readonly Expr[];
  readonly sql: Span | undefined;
  /** For an IN under NOT: whether a null that might be the value looked for counts as found. */
  readonly nullMayMatch?: boolean;
}

type Rewrite = (expr: Expr) => Expr;

/** The tests that a row of an IN subquery is the one looked for. */
function equalitiesOf({ plan, values }: Pick<Pending, 'plan' | 'values'>): Expr[] {
  const sought = values.length > 1 && plan.output.length === 1 ? [call('struct', values)] : values;
  if (sought.length !== plan.output.length) {
    throw new FuseframeError(
      'INVALID_QUERY',
      `IN looks for ${values.length} values here, but its subquery has ${plan.output.length} columns.`,
    );
  }
  return sought.map((value, at) => {
    const column = plan.output[at];
    // Its types are those of an IN list, which are not always those of `=`.
    return call('=', call('in', [value, column], { isSql: true }).args, { isSql: true });
  });
}

/** The values of an IN are computed once, since it tests them in several places. */
function withValues(outer: Outer, pending: Pending): { outer: Outer; equalities: Expr[]; plan: Plan } {
  const bindings = pending.values.map((value) => (effectOf(value) === 'none' ? undefined : bind('value', value)));
  const values = bindings.map((binding, at) => binding?.column ?? pending.values[at]);
  const equalities = equalitiesOf({ plan: pending.plan, values });
  const plan =
    pending.nullMayMatch && equalities.some(({ nullable }) => nullable) ? readOnce(pending.plan) : pending.plan;
  return {
    outer: {
      ...outer,
      plan: extend(
        outer.plan,
        bindings.filter((each) => each !== undefined),
      ),
    },
    equalities,
    plan,
  };
}

function attachIn(given: Outer, pending: Pending): Attached {
  const { outer, equalities, plan } = withValues(given, pending);
  const found = attachExists(outer, filter(plan, equalities));
  if (!pending.nullMayMatch || !equalities.some(({ nullable }) => nullable)) return found;
  const maybe = attachMaybeIn({ ...outer, plan: found.plan }, plan, equalities);
  return { plan: maybe.plan, expr: call('or', [found.expr, maybe.expr]) };
}

function keepIfIn(given: Outer, pending: Pending, isNegated: boolean): Plan {
  const { outer, equalities, plan } = withValues(given, pending);
  if (!isNegated) return keepIf('semi', outer, plan, equalities);
  if (equalities.length > 1) return keepIf('anti', outer, plan, equalities.map(mayHold));
  const unmatched = keepIf('anti', outer, plan, equalities);
  if (!equalities[0].nullable) return unmatched;
  const maybe = attachMaybeIn({ ...outer, plan: unmatched }, plan, equalities);
  return filter(maybe.plan, [call('not', [maybe.expr])]);
}

/** Gathers the subqueries of one clause. A column stands for each, until it is joined to the rows that need it. */
export class Subqueries {
  readonly #pending = new Map<number, Pending>();
  readonly #opposites = new Map<number, Attribute>();
  readonly #isJoinCondition: boolean;

  constructor(isJoinCondition = false) {
    this.#isJoinCondition = isJoinCondition;
  }

  add(form: Pending['form'], plan: Plan, values: readonly Expr[], sql: Span | undefined): Expr {
    if (form === 'scalar' && plan.output.length !== 1) {
      throw new FuseframeError(
        'INVALID_QUERY',
        `A subquery that stands for a value has one column, but this has ${plan.output.length}.`,
      );
    }
    const mayBeNull = form === 'in' && equalitiesOf({ plan, values }).some(({ nullable }) => nullable);
    const [yes, unknown, no] = [true, null, false].map((value) => literal(value, types.boolean));
    if (values.length === 1 && values[0].kind === 'literal' && values[0].value === null) return unknown;
    const column = attribute(
      form === 'scalar'
        ? { name: 'subquery', type: plan.output[0].type, nullable: true }
        : { name: form, type: types.boolean, nullable: false },
    );
    this.#pending.set(column.id, { column, form, plan, values, sql });
    const givesNull = mayBeNull && this.#isJoinCondition && outerColumns(plan).length === 0;
    return givesNull ? call('when', [column, yes, this.negate(column), unknown, no]) : column;
  }

  /**
   * As in Spark, an IN with a subquery is not null, unless it is uncorrelated and in a join's condition. Where SQL would
   * have null it is false, and so is NOT IN, which keeps the same rows in a WHERE. So under a NOT it has to be true there.
   */
  readonly negate = (test: Expr): Expr => {
    if (test.kind === 'call')
      return /^(and|or|not)$/.test(test.name) ? { ...test, args: test.args.map(this.negate) } : test;
    const pending = test.kind === 'attribute' ? this.#pending.get(test.id) : undefined;
    if (pending?.form !== 'in') return test;
    const column = this.#opposites.get(pending.column.id) ?? attribute(pending.column);
    this.#opposites.set(pending.column.id, column).set(column.id, pending.column);
    this.#pending.set(column.id, { ...pending, column, nullMayMatch: !pending.nullMayMatch });
    return column;
  };

  /** The columns that some expressions read, looking through the subqueries among them. */
  columnsRead(exprs: readonly Expr[]): Attribute[] {
    return columnsOf(exprs).flatMap((column) => {
      const pending = this.#pending.get(column.id);
      return pending ? this.columnsRead([...pending.values, ...outerColumns(pending.plan)]) : [column];
    });
  }

  /** The columns that stand for the subqueries in some expressions. */
  usedBy(exprs: readonly Expr[]): Attribute[] {
    return columnsOf(exprs).filter(({ id }) => this.#pending.has(id));
  }

  /** The values that the INs among some expressions look for. */
  soughtBy(exprs: readonly Expr[]): Expr[] {
    return this.usedBy(exprs).flatMap(({ id }) => {
      const { values } = this.#pending.get(id) as Pending;
      return [...values, ...this.soughtBy(values)];
    });
  }

  /** The input with a column for each subquery that the expressions use and it lacks. `rewrite` adapts them to it. */
  attach(input: Plan, exprs: readonly Expr[], rewrite: Rewrite = (expr) => expr, values = input): Plan {
    return this.usedBy(exprs).reduce((rows, { id }) => {
      if (idsOf(rows.output).has(id)) return rows;
      const { outer, pending } = this.#prepare({ plan: rows, values }, id, rewrite);
      const { column, form, sql } = pending;
      const tooMany = (): string =>
        errorAt(sql, 'INVALID_VALUE', 'A subquery that stands for a value gave more than one row.').message;
      const { plan, expr } =
        form === 'in'
          ? attachIn(outer, pending)
          : form === 'exists'
            ? attachExists(outer, pending.plan)
            : attachScalar(outer, pending.plan, tooMany());
      return project(plan, [{ column, expr }], [...outer.plan.output, column]);
    }, input);
  }

  /** The rows that pass the predicates. An IN or an EXISTS that is a whole predicate becomes a semi or an anti join. */
  filter(input: Plan, predicates: readonly Expr[], rewrite: Rewrite = (expr) => expr): Plan {
    const firstWith = predicates.findIndex((test) => this.usedBy([test]).length > 0);
    const isEarly = (test: Expr, at: number): boolean =>
      firstWith < 0 || at < firstWith || (this.usedBy([test]).length === 0 && effectOf(test) === 'none');
    const values = filter(input, predicates.filter(isEarly));
    const rows = predicates
      .filter((test, at) => !isEarly(test, at))
      .reduce((plan, test) => {
        const isNegated = test.kind === 'call' && test.name === 'not';
        const inner = isNegated ? test.args[0] : test;
        const isJoin =
          inner.kind === 'attribute' &&
          !idsOf(plan.output).has(inner.id) &&
          /^(in|exists)$/.test(this.#pending.get(inner.id)?.form ?? '');
        if (!isJoin) return filter(this.attach(plan, [test], rewrite, values), [test]);
        const { outer, pending } = this.#prepare({ plan, values }, inner.id, rewrite);
        return pending.form === 'in'
          ? keepIfIn(outer, pending, isNegated)
          : keepIf(isNegated ? 'anti' : 'semi', outer, pending.plan, []);
      }, values);
    return rows === values ? rows : project(rows, [], input.output);
  }

  /** Adapts a subquery to the rows, and attaches those that it uses itself. */
  #prepare(outer: Outer, id: number, rewrite: Rewrite): { outer: Outer; pending: Pending } {
    const given = this.#pending.get(id) as Pending;
    const plan =
      outerColumns(given.plan).length === 0
        ? given.plan
        : transformUp(given.plan, (node) => mapExpressions(node, rewrite));
    const values = given.values.map(rewrite);
    const rows = this.attach(outer.plan, [...values, ...outerColumns(plan)], rewrite, outer.values);
    return { outer: { ...outer, plan: rows }, pending: { ...given, plan, values } };
  }
}
