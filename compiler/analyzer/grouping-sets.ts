import { FuseframeError } from '../../runtime/errors.ts';
import { types } from '../../runtime/types.ts';
import { mustRunOnce } from '../ir/expression-tools.ts';
import {
  attribute,
  type Attribute,
  bind,
  type Binding,
  type Expr,
  type FunctionColumn,
  literal,
} from '../ir/expression.ts';
import { extend, join, type Plan, range } from '../ir/plan.ts';
import { call } from './calls.ts';
import { Scope } from './scope.ts';

/** Each set as the positions of its keys. */
export type GroupingSets = readonly (readonly number[])[];

export const MOST_GROUPING_SETS = 4096;

/** All the items, then all but the last, and so on down to none. */
export function rollupOf<Item>(items: readonly Item[]): Item[][] {
  return Array.from({ length: items.length + 1 }, (_, dropped) => items.slice(0, items.length - dropped));
}

/** Every choice of the items. */
export function cubeOf<Item>(items: readonly Item[]): Item[][] {
  if (2 ** items.length > MOST_GROUPING_SETS) {
    throw new FuseframeError(
      'UNSUPPORTED',
      `A cube of more than ${Math.log2(MOST_GROUPING_SETS)} keys is not supported.`,
    );
  }
  return items.reduceRight<Item[][]>((sets, item) => [...sets.map((set) => [item, ...set]), ...sets], [[]]);
}

/** Any key is null in the sets that leave it out, so what is computed from the columns has to allow for null. */
export function nullableScope({ entries }: Scope): Scope {
  return new Scope(entries.map((entry) => ({ ...entry, column: { ...entry.column, nullable: true } })));
}

/** Groups by several sets of keys at once, by repeating each row for each set with the other keys made null. */
export class SetExpansion {
  /** The aggregate's keys: those given, and then the set's number. */
  readonly keys: readonly Binding[];
  readonly #sets: GroupingSets;
  readonly #values: readonly Binding[];
  readonly #numbers;

  constructor(keys: readonly Binding[], sets: GroupingSets) {
    this.#sets = sets;
    this.#numbers = range(sets.length, 'set');
    this.#values = keys.map(({ column, expr }) => bind(column.name, expr));
    const set = this.#numbers.column;
    const masked = this.#values.map(({ column }, at) => ({
      column: attribute({ ...column, nullable: true }),
      expr: call('when', [
        bySet(
          set,
          sets.map((kept) => literal(kept.includes(at), types.boolean)),
        ),
        column,
      ]),
    }));
    this.keys = [...masked, { column: set, expr: set }];
  }

  /** The repeated rows, and the aggregates over them. What must run once for each row runs before the repeating. */
  expand(rows: Plan, written: readonly FunctionColumn[]): { input: Plan; functions: FunctionColumn[] } {
    const before = [...this.#values];
    const once = (expr: Expr, guard?: Expr): Expr =>
      mustRunOnce(expr)
        ? before[before.push(bind('argument', guard ? call('when', [guard, expr]) : expr)) - 1].column
        : expr;
    const functions = written.map((each) => {
      const filter = each.filter && once(each.filter);
      return { ...each, filter, args: each.args.map((arg) => once(arg, filter)) };
    });
    return { input: join('inner', extend(rows, before), this.#numbers, []), functions };
  }

  /** A bit for each of these keys, first the highest, that is 1 where the row's set leaves the key out. */
  bits(positions: readonly number[], type: Expr['type']): Expr {
    const bitsOf = (kept: readonly number[]): number =>
      positions.reduce((bits, at) => bits * 2 + Number(!kept.includes(at)), 0);
    return bySet(
      this.#numbers.column,
      this.#sets.map((kept) => literal(bitsOf(kept), type)),
    );
  }
}

function bySet(set: Attribute, values: readonly Expr[]): Expr {
  return call('pick one', [set, ...values]);
}
