import { types } from '../../../runtime/types.ts';
import type { AggregateFunction } from '../../functions/definition.ts';
import { columnsOf, effectOf, idsOf, isEquality, readsOnly, substituter } from '../../ir/expression-tools.ts';
import { type Attribute, attribute, bind, type Binding, type Expr, literal } from '../../ir/expression.ts';
import { expressionsOf, mapExpressions, nodesIn } from '../../ir/plan-tools.ts';
import {
  type Aggregate,
  extend,
  filter,
  type Filter,
  join,
  type Join,
  type JoinType,
  type Limit,
  type Plan,
  project,
} from '../../ir/plan.ts';
import { functionOf } from '../../udf/aggregates/definition.ts';
import { call } from '../calls.ts';
import { withNewColumns } from '../join.ts';
import { numbered } from '../set-operations.ts';
import { unsupported } from '../span.ts';
import { unite } from '../union.ts';
import { isObservable, outerColumns, readOnce } from './outer-columns.ts';

// A correlated subquery is a function of some outer columns. It becomes a plan that gives its rows for all values of
// those columns at once, with the values as extra columns, and that plan is joined back. The extra columns come from
// equalities where the subquery has them, and otherwise from a join with the distinct outer values.

/** A subquery's rows for every value of the outer columns, and the columns that say for which. */
export interface Keyed {
  readonly plan: Plan;
  readonly keys: readonly Attribute[];
}

function columns(bindings: readonly Binding[]): Attribute[] {
  return bindings.map(({ column }) => column);
}

function sameKeys(left: readonly Attribute[], right: readonly Attribute[]): Expr[] {
  return left.map((key, at) => call(key.nullable && right[at].nullable ? '<=>' : '=', [key, right[at]]));
}

/** Turns a subquery that reads the columns of one outer plan into joins. */
export class Decorrelation {
  /** The outer plan, to join the subquery to. */
  readonly outer: Keyed;
  readonly #ids: ReadonlySet<number>;
  readonly #mayRunOnMore: boolean;
  readonly #values: Plan;
  #readsOuter = false;

  /** `values` has at least the outer plan's values of the columns read, and may be cheaper. No user's function sees its others. */
  constructor(outer: Plan, subquery: Plan, values = outer) {
    const available = idsOf(outer.output);
    const keys = outerColumns(subquery).filter(({ id }) => available.has(id));
    this.#ids = idsOf(keys);
    this.#mayRunOnMore = !isObservable(subquery);
    const hasKeys = idsOf(values.output);
    const isOwn = !this.#mayRunOnMore || isObservable(outer) || keys.some(({ id }) => !hasKeys.has(id));
    this.#values = isOwn ? readOnce(outer) : values;
    this.outer = { plan: outer, keys };
  }

  isCorrelated(plan: Plan): boolean {
    return outerColumns(plan).some(({ id }) => this.#ids.has(id));
  }

  /** Joins the outer rows to the subquery's. The predicates may read both. */
  joinTo(type: JoinType, subquery: Plan, predicates: readonly Expr[]): Join {
    if (!this.isCorrelated(subquery)) return join(type, this.outer.plan, subquery, predicates);
    const { plan, keys } = this.#push(subquery);
    return join(type, this.#outerRows(), plan, [...sameKeys(this.outer.keys, keys), ...predicates]);
  }

  /** The outer rows, each with the one row of an aggregate that has no keys. */
  joinAggregate(aggregate: Aggregate): Plan {
    if (!this.isCorrelated(aggregate)) return join('inner', this.outer.plan, aggregate, []);
    const grouped = this.#group(aggregate);
    return this.#fill({ plan: this.#outerRows(), keys: this.outer.keys }, grouped, aggregate);
  }

  #outerRows(): Plan {
    return this.#readsOuter && this.#values.kind === 'shared' && this.#values.input === this.outer.plan
      ? this.#values
      : this.outer.plan;
  }

  #domain(): Keyed {
    this.#readsOuter = true;
    const input = withNewColumns(project(this.#values, [], this.outer.keys));
    return { plan: { kind: 'distinct', input, keys: input.output, output: input.output }, keys: input.output };
  }

  /** A node with its outer columns replaced by keys. */
  #bound<Node extends Plan>(node: Node, keys: readonly Attribute[]): Node {
    return mapExpressions(node, substituter(new Map(this.outer.keys.map(({ id }, at) => [id, keys[at]])))) as Node;
  }

  #push(node: Plan): Keyed {
    if (!this.isCorrelated(node)) {
      const { plan, keys } = this.#domain();
      return { plan: join('inner', node, plan, []), keys };
    }
    if (node.kind === 'join') return this.#pushJoin(node);
    if (node.kind === 'limit') return this.#pushLimit(node);
    if (node.kind === 'union') {
      const sides = node.inputs.map((input) => {
        const { plan, keys } = this.#push(input);
        return project(plan, [], [...input.output, ...keys]);
      });
      const keys = unite(sides).output.slice(node.output.length);
      return { plan: { ...node, inputs: sides, output: [...node.output, ...keys] }, keys };
    }
    if (node.kind === 'aggregate') {
      const grouped = this.#group(node);
      if (node.keys.length > 0) return grouped;
      const domain = this.#domain();
      return { plan: this.#fill(domain, grouped, node), keys: domain.keys };
    }
    if (!('input' in node)) throw new Error('A source reads an outer column. This is a bug in fuseframe.');
    const equated = node.kind === 'filter' ? this.#equate(node) : undefined;
    if (equated) return equated;
    const { plan: input, keys } = this.#push(node.input);
    const plan = { ...this.#bound(node, keys), input, output: [...node.output, ...keys] };
    if (plan.kind === 'window') return { plan: { ...plan, partitionBy: [...keys, ...plan.partitionBy] }, keys };
    return { plan: plan.kind === 'distinct' ? { ...plan, keys: [...keys, ...plan.keys] } : plan, keys };
  }

  /** Where a filter equates every outer column with something of its own, that can be the key. */
  #equate(node: Filter): Keyed | undefined {
    if (!this.#mayRunOnMore || this.isCorrelated(node.input)) return undefined;
    const own = idsOf(node.input.output);
    const found = this.outer.keys.map(({ id, name }) => {
      for (const test of node.predicates) {
        if (!isEquality(test)) continue;
        const at = test.args.findIndex((arg) => arg.kind === 'attribute' && arg.id === id);
        const other = test.args[1 - at] as Expr | undefined;
        if (other && columnsOf([other]).length > 0 && readsOnly(other, own) && effectOf(other) === 'none')
          return { test, key: bind(name, other) };
      }
      return undefined;
    });
    const equalities = found.filter((each) => each !== undefined);
    if (equalities.length < found.length) return undefined;
    const bindings = equalities.map(({ key }) => key);
    const predicates = node.predicates.flatMap((test) => {
      const equality = equalities.find((each) => each.test === test);
      return !equality
        ? [test]
        : equality.test.name === '=' && equality.key.column.nullable
          ? [call('isnotnull', [equality.key.column])]
          : [];
    });
    const keys = columns(bindings);
    const rows = extend(node.input, bindings);
    return { plan: predicates.length === 0 ? rows : this.#bound(filter(rows, predicates), keys), keys };
  }

  /** An aggregate without keys gets new columns, since `#fill` makes its own from them. */
  #group(node: Aggregate): Keyed {
    const { plan: input, keys } = this.#push(node.input);
    const bound = this.#bound(node, keys);
    const added = keys.map((key) => bind(key.name, key));
    const functions =
      node.keys.length > 0
        ? bound.functions
        : bound.functions.map((each) => ({ ...each, column: attribute(each.column) }));
    const output = [...columns(bound.keys), ...functions.map(({ column }) => column), ...columns(added)];
    return { plan: { ...bound, input, keys: [...added, ...bound.keys], functions, output }, keys: columns(added) };
  }

  /** An aggregate has a row even where it has no input, which a group does not. */
  #fill(left: Keyed, grouped: Keyed, { functions }: Aggregate): Plan {
    // A user's aggregate may give null for some rows and a value for none, so only this tells the two apart.
    const marks = functions.some(({ user }) => user) ? [bind('has rows', literal(true, types.boolean))] : [];
    const joined = join('left', left.plan, extend(grouped.plan, marks), sameKeys(left.keys, grouped.keys));
    const values = joined.output.slice(left.plan.output.length);
    const bindings = functions.map((each, at) => {
      const { column, user } = each;
      const empty = (functionOf(each) as AggregateFunction).ofNoRows?.(column.type);
      if (!empty) return { column, expr: values[at] };
      return {
        column,
        expr: user
          ? call('when', [values[values.length - 1], values[at], empty])
          : call('coalesce', [values[at], empty]),
      };
    });
    return project(joined, bindings, [...left.plan.output, ...columns(bindings)]);
  }

  /** Every operator keeps the order of each key's rows, so numbering them is enough. */
  #pushLimit({ input, offset, count, given, output }: Limit): Keyed {
    if (given) throw unsupported(undefined, 'A parameter as the LIMIT or OFFSET of a correlated subquery');
    this.#refuseLostOrder(input);
    const { plan, keys } = this.#push(input);
    const rows = numbered(plan, keys);
    const position = rows.output[rows.output.length - 1];
    const test = (operator: string, bound: number): Expr => call(operator, [position, literal(bound, types.double)]);
    return {
      plan: project(filter(rows, [test('>', offset), test('<=', offset + count)]), [], [...output, ...keys]),
      keys,
    };
  }

  /** Spark drops the order here, so its answer and the right one differ. */
  #refuseLostOrder(limited: Plan): void {
    const nodes = [...nodesIn(limited)];
    const tests = nodes.flatMap(expressionsOf).filter((expr) => columnsOf([expr]).some(({ id }) => this.#ids.has(id)));
    const predicates = nodes.flatMap((node) => (node.kind === 'filter' ? node.predicates : []));
    const isLost = tests.every((test) => predicates.includes(test) && readsOnly(test, this.#ids));
    if (!isLost || !nodes.some(({ kind }) => kind === 'sort')) return;
    const feature = 'ORDER BY with LIMIT in a subquery that is correlated only by tests of outer columns alone';
    throw unsupported(undefined, feature, 'Spark ignores that order. Move the tests out of the subquery.');
  }

  #pushJoin(node: Join): Keyed {
    const { type } = node;
    const [inLeft, inRight] = [node.left, node.right].map((side) => this.isCorrelated(side));
    if (type === 'inner' && !inLeft && !inRight)
      return this.#push(filter({ ...node, predicates: [] }, node.predicates));
    // A side whose unmatched rows are kept needs the keys, even if it does not depend on them.
    const keysLeft = inLeft || (type !== 'inner' && type !== 'right');
    const keysRight = inRight || type === 'right' || type === 'full';
    const left = keysLeft ? this.#push(node.left) : { plan: node.left, keys: [] };
    const right = keysRight ? this.#push(node.right) : { plan: node.right, keys: [] };
    const keys = type === 'right' || !keysLeft ? right.keys : left.keys;
    const predicates = [
      ...(keysLeft && keysRight ? sameKeys(left.keys, right.keys) : []),
      ...this.#bound(node, keys).predicates,
    ];
    const plan = join(type, left.plan, right.plan, predicates);
    if (type !== 'full') return { plan, keys };
    const padded = (key: Attribute): Attribute => ({ ...key, nullable: true });
    const merged = keys.map((key, at) => bind(key.name, call('coalesce', [padded(key), padded(right.keys[at])])));
    return { plan: extend(plan, merged), keys: columns(merged) };
  }
}
