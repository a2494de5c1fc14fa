import { FuseframeError } from '../../runtime/errors.ts';
import { types } from '../../runtime/types.ts';
import { columnsOf, idsOf, rewriter, rowInputs } from '../ir/expression-tools.ts';
import { type Attribute, attribute, type Binding, type Expr, type FunctionColumn, literal } from '../ir/expression.ts';
import { Numbering } from '../ir/numbering.ts';
import type { Plan } from '../ir/plan.ts';
import { printExpr } from '../ir/print-expression.ts';
import { quote } from '../ir/suggest.ts';
import { applySignature } from './calls.ts';
import { type GroupingSets, SetExpansion } from './grouping-sets.ts';
import type { AggregateUse } from './place.ts';
import { invalidQuery } from './span.ts';

/** Gathers the keys and the aggregates of one step. */
export class Grouping {
  readonly #mayHaveNoRows: boolean;
  readonly #numbering = new Numbering();
  readonly #functions = new Map<string, FunctionColumn>();
  readonly #madeIds = new Set<number>();
  #keys: readonly Binding[] = [];
  #sets: SetExpansion | undefined;
  #isGrandTotal = false;

  /** Only the one group of a whole frame can have no rows. */
  constructor(mayHaveNoRows: boolean) {
    this.#mayHaveNoRows = mayHaveNoRows;
  }

  get hasAggregates(): boolean {
    return this.#functions.size > 0;
  }

  get hasSets(): boolean {
    return this.#sets !== undefined;
  }

  /** Every expression that the groups are computed from. */
  get expressions(): Expr[] {
    const calls = [...this.#functions.values()];
    return [...this.#keys.map(({ expr }) => expr), ...calls.flatMap(rowInputs)];
  }

  /** Sets the keys, and returns the columns that hold them. */
  groupBy(keys: readonly Binding[], sets?: GroupingSets): Attribute[] {
    this.#keys = keys;
    // The one empty set is an aggregate of the whole input, which has a row even where that has none.
    this.#isGrandTotal = sets?.length === 1 && keys.length === 0;
    this.#sets = sets && !this.#isGrandTotal ? new SetExpansion(keys, sets) : undefined;
    return keys.map((_, at) => this.#keyColumn(at));
  }

  /** The position of the key that an expression is, or -1. */
  keyAt(expr: Expr): number {
    // A constant is a key only where it is the very one, and a volatile expression equals no other.
    const number = expr.kind === 'literal' ? undefined : this.#numbering.of(expr);
    return this.#keys.findIndex(
      (key) => key.expr === expr || (number !== undefined && this.#numbering.of(key.expr) === number),
    );
  }

  usesAggregate(exprs: readonly Expr[]): boolean {
    return columnsOf(exprs).some(({ id }) => this.#madeIds.has(id));
  }

  readonly add = (
    { definition, args: given, distinct = false, filter, isSql }: AggregateUse,
    label: string | undefined,
  ): Expr => {
    const { name, user } = definition;
    if (this.usesAggregate(rowInputs({ args: given, filter })))
      throw invalidQuery(`The argument of ${name} is itself an aggregate.`);
    const mayHaveNoRows = this.#mayHaveNoRows || filter !== undefined;
    const { args, type, nullable } = applySignature(definition, given, { isSql, mayHaveNoRows });
    const key = [
      this.#numbering.ofFunction(definition),
      distinct,
      filter && this.#numbering.of(filter),
      this.#numbering.ofAll(args),
    ].join(' ');
    const made = this.#functions.get(key) ?? {
      column: attribute({ name: label ?? name, type, nullable }),
      name,
      args,
      distinct,
      filter,
      user,
    };
    this.#functions.set(key, made);
    this.#madeIds.add(made.column.id);
    return made.column;
  };

  readonly grouping = (name: string, args: readonly Expr[]): Expr => {
    if (this.#isGrandTotal && name === 'grouping_id' && args.length === 0) return literal(0, types.long);
    if (!this.#sets) throw invalidQuery(`${name} needs a grouping with ROLLUP, CUBE or GROUPING SETS.`);
    const positions = args.map((arg) => this.keyAt(arg));
    if (positions.includes(-1))
      throw invalidQuery(`${printExpr(args[positions.indexOf(-1)])} is not a key of the grouping.`);
    if (name === 'grouping' && args.length === 1) return this.#sets.bits(positions, types.tinyint);
    const all = this.#keys.map((_, at) => at);
    if (name === 'grouping' || (args.length > 0 && positions.join() !== all.join())) {
      throw invalidQuery(
        name === 'grouping' ? 'grouping takes one key.' : 'grouping_id takes all the keys in order, or nothing.',
      );
    }
    if (all.length > 53) throw new FuseframeError('UNSUPPORTED', 'grouping_id of more than 53 keys is not supported.');
    return this.#sets.bits(all, types.long);
  };

  over(rows: Plan): Plan {
    const written = [...this.#functions.values()];
    const { input, functions } = this.#sets?.expand(rows, written) ?? { input: rows, functions: written };
    const keys = this.#sets?.keys ?? this.#keys;
    const output = [...keys, ...functions].map(({ column }) => column);
    return { kind: 'aggregate', input, keys, functions, output };
  }

  /** Rewrites an expression over the input's columns to one over the keys, and refuses one that has no such form. */
  toGroups(input: Plan, isSql = false): (expr: Expr) => Expr {
    const ungrouped = idsOf(input.output);
    return rewriter({
      before: (expr) => {
        const at = this.keyAt(expr);
        if (at >= 0) return this.#keyColumn(at);
        if (expr.kind !== 'attribute' || !ungrouped.has(expr.id)) return undefined;
        const advice = isSql
          ? 'GROUP BY, or wrap it in an aggregate such as max()'
          : 'groupBy(), or wrap it in an aggregate such as F.max()';
        throw invalidQuery(`Column ${quote(expr.name)} is neither grouped nor aggregated. Add it to ${advice}.`);
      },
    });
  }

  #keyColumn(at: number): Attribute {
    return (this.#sets?.keys ?? this.#keys)[at].column;
  }
}
