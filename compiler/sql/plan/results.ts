import type { NamedExpr } from '../../analyzer/projection.ts';
import { effectOf, idsOf, nodesOf, rewriter } from '../../ir/expression-tools.ts';
import { type Attribute, bind, type Binding, type Expr } from '../../ir/expression.ts';
import { Numbering } from '../../ir/numbering.ts';
import { extend, type Plan } from '../../ir/plan.ts';

/** Gives a plan the subqueries that some expressions use. */
type Attach = (plan: Plan, exprs: readonly Expr[]) => Plan;

/** The columns of a SELECT list. Each is computed once, and whatever repeats it or names it uses that column. */
export class Results {
  /** Filled by `computeAll`. */
  readonly columns: Attribute[] = [];
  readonly #items: readonly NamedExpr[];
  readonly #attach: Attach;
  readonly #numbering = new Numbering();
  readonly #made = new Map<Expr | number, Attribute>();

  constructor(items: readonly NamedExpr[], attach: Attach) {
    this.#items = items;
    this.#attach = attach;
  }

  /** Computes now the items that an earlier clause names, where a second evaluation could show. */
  computeUsed(input: Plan, exprs: readonly Expr[]): Plan {
    const used = nodesOf(exprs);
    const due = this.#items.filter(({ expr }) => used.has(expr) && effectOf(expr) !== 'none' && !this.#made.has(expr));
    const ready = this.#attach(
      input,
      due.map(({ expr }) => expr),
    );
    return extend(
      ready,
      due.map((item) => this.#bind(item)),
    );
  }

  computeAll(input: Plan): Plan {
    const ready = this.#attach(
      input,
      this.#items.map(({ expr }) => expr),
    );
    const passable = idsOf(ready.output);
    const bindings: Binding[] = [];
    for (const item of this.#items) {
      const { name, expr } = item;
      const isPassed = expr.kind === 'attribute' && expr.name === name && passable.delete(expr.id);
      this.columns.push(isPassed ? expr : bindings[bindings.push(this.#bind(item)) - 1].column);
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

  #bind({ name, expr }: NamedExpr): Binding {
    const binding = bind(name, expr.kind === 'attribute' ? expr : this.reuse(expr));
    for (const key of [expr, this.#numbering.of(expr)]) if (!this.#made.has(key)) this.#made.set(key, binding.column);
    return binding;
  }
}
