import { FuseframeError } from '../../runtime/errors.ts';
import type { AggregateFunction } from '../functions/definition.ts';
import { idsOf, rewriter } from '../ir/expression-tools.ts';
import { attribute, type Binding, type Expr, type FunctionColumn } from '../ir/expression.ts';
import { Numbering } from '../ir/numbering.ts';
import type { Plan } from '../ir/plan.ts';
import { applySignature } from './calls.ts';
import { quote } from './suggest.ts';

/** Gathers the aggregates of one step. */
export class Grouping {
  readonly #keys: readonly Binding[];
  readonly #numbering = new Numbering();
  readonly #functions = new Map<string, FunctionColumn>();

  constructor(keys: readonly Binding[]) {
    this.#keys = keys;
  }

  get hasAggregates(): boolean {
    return this.#functions.size > 0;
  }

  readonly add = (definition: AggregateFunction, given: readonly Expr[], label: string | undefined): Expr => {
    const { name } = definition;
    // Only the one group of a whole frame can have no rows.
    const { args, type, nullable } = applySignature(definition, given, { mayHaveNoRows: this.#keys.length === 0 });
    const key = `${name} ${this.#numbering.ofAll(args)}`;
    const made = this.#functions.get(key) ?? { column: attribute({ name: label ?? name, type, nullable }), name, args };
    this.#functions.set(key, made);
    return made.column;
  };

  over(input: Plan): Plan {
    const functions = [...this.#functions.values()];
    const output = [...this.#keys, ...functions].map(({ column }) => column);
    return { kind: 'aggregate', input, keys: this.#keys, functions, output };
  }

  /** Rewrites an expression over the input's columns to one over the keys, and refuses one that has no such form. */
  toGroups(input: Plan): (expr: Expr) => Expr {
    const keys = new Map(this.#keys.map(({ column, expr }) => [this.#numbering.of(expr), column]));
    const ungrouped = idsOf(input.output);
    return rewriter({
      before: (expr) => {
        const key = keys.get(this.#numbering.of(expr));
        if (key || expr.kind !== 'attribute' || !ungrouped.has(expr.id)) return key;
        throw new FuseframeError(
          'INVALID_QUERY',
          `Column ${quote(expr.name)} is neither grouped nor aggregated. Add it to groupBy(), or wrap it in an aggregate such as F.max().`,
        );
      },
    });
  }
}
