import type { NamedExpr } from '../../analyzer/projection.ts';
import type { Subqueries } from '../../analyzer/subqueries/subqueries.ts';
import { effectOf, idsOf, nodesOf, rewriter } from '../../ir/expression-tools.ts';
import { type Attribute, bind, type Binding, type Expr } from '../../ir/expression.ts';
import { Numbering } from '../../ir/numbering.ts';
import { extend, type Plan } from '../../ir/plan.ts';

/** The columns of a SELECT list. Each is computed once, and whatever repeats it or names it uses that column. */
export class Results {
  /** Filled by `computeAll`. */
  readonly columns: Attribute[] = [];
  readonly #items: readonly NamedExpr[];
  readonly #subqueries: Subqueries;
  readonly #toGroups: (expr: Expr) => Expr;
  readonly #numbering = new Numbering();
  readonly #made = new Map<Expr | number, Attribute>();

  /** The items are over the groups, if there are any, and `toGroups` rewrites the subqueries likewise. */
  constructor(items: readonly NamedExpr[], subqueries: Subqueries, toGroups: (expr: Expr) => Expr) {
    this.#items = items;
    this.#subqueries = subqueries;
    this.#toGroups = toGroups;
  }

  /** The input with the subqueries that some expressions use. */
  attach(input: Plan, exprs: readonly Expr[]): Plan {
    return this.#subqueries.attach(this.#compute(input, this.#sought(exprs)), exprs, this.#inSubquery);
  }

  /** The same, and with the items that they name, for a clause that runs before the SELECT list. */
  prepare(input: Plan, exprs: readonly Expr[]): Plan {
    return this.attach(this.#compute(input, exprs), exprs);
  }

  /** The rows that pass HAVING or QUALIFY. An item that a test names is computed for the rows that reach the test. */
  filter(input: Plan, predicates: readonly Expr[]): Plan {
    const inputsOf = (tests: readonly Expr[]): Expr[] => [...tests, ...this.#sought(tests)];
    const ready = this.#compute(input, inputsOf(predicates.slice(0, 1)));
    const later = predicates.findIndex((test) => this.#due(inputsOf([test])).length > 0);
    const tests = later < 0 ? predicates : predicates.slice(0, later);
    const kept = this.#subqueries.filter(ready, tests.map(this.reuse), this.#inSubquery);
    return later < 0 ? kept : this.filter(kept, predicates.slice(later));
  }

  computeAll(input: Plan): Plan {
    const ready = this.attach(
      input,
      this.#items.map(({ expr }) => expr),
    );
    const passable = idsOf(ready.output);
    const bindings: Binding[] = [];
    for (const item of this.#items) {
      const { name, expr } = item;
      // A column that was computed early is the item's own, since later clauses name it.
      const column = expr.kind === 'attribute' ? expr : this.#made.get(expr);
      const isPassed = column?.name === name && passable.delete(column.id);
      this.columns.push(isPassed ? column : bindings[bindings.push(this.#bind(item)) - 1].column);
    }
    return extend(ready, bindings);
  }

  /** An expression in terms of the columns so far, as far as it can be. */
  readonly reuse = (root: Expr): Expr => {
    const selected = idsOf(this.columns);
    const isKept = (expr: Expr): boolean =>
      expr.kind === 'literal' || (expr.kind === 'attribute' && selected.has(expr.id));
    return rewriter({
      before: (expr) => (isKept(expr) ? undefined : (this.#made.get(expr) ?? this.#made.get(this.#numbering.of(expr)))),
    })(root);
  };

  /** Unlike `reuse` it replaces only what an alias named, since a part of a subquery may just look like an item. */
  readonly #inSubquery = (root: Expr): Expr =>
    rewriter({ before: (expr) => (effectOf(expr) === 'none' ? undefined : this.#made.get(expr)) })(
      this.#toGroups(root),
    );

  #sought(exprs: readonly Expr[]): Expr[] {
    return this.#subqueries.soughtBy(exprs).map(this.#toGroups);
  }

  /** The items among some expressions that are not yet computed, and for which a second evaluation could show. */
  #due(exprs: readonly Expr[]): NamedExpr[] {
    const used = nodesOf(exprs);
    return this.#items.filter(({ expr }) => used.has(expr) && effectOf(expr) !== 'none' && !this.#made.has(expr));
  }

  #compute(input: Plan, exprs: readonly Expr[]): Plan {
    const due = this.#due(exprs);
    if (due.length === 0) return input;
    const ready = this.attach(
      input,
      due.map(({ expr }) => expr),
    );
    return extend(
      ready,
      due.map((item) => this.#bind(item)),
    );
  }

  #bind({ name, expr }: NamedExpr): Binding {
    const binding = bind(name, expr.kind === 'attribute' ? expr : this.reuse(expr));
    for (const key of [expr, this.#numbering.of(expr)]) if (!this.#made.has(key)) this.#made.set(key, binding.column);
    return binding;
  }
}
