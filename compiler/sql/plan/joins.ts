import { FuseframeError } from '../../../runtime/errors.ts';
import { asPredicates, call } from '../../analyzer/calls.ts';
import { mergedKey } from '../../analyzer/join.ts';
import { Resolver } from '../../analyzer/resolve.ts';
import { ambiguous, repeatedName, sameName, Scope, type ScopeEntry, unknownColumn } from '../../analyzer/scope.ts';
import { within } from '../../analyzer/span.ts';
import { Decorrelation } from '../../analyzer/subqueries/decorrelate.ts';
import { Subqueries } from '../../analyzer/subqueries/subqueries.ts';
import { idsOf } from '../../ir/expression-tools.ts';
import { type Attribute, bind, type Binding, type Expr } from '../../ir/expression.ts';
import { extend, join, type Join, type JoinType, type Plan } from '../../ir/plan.ts';
import type { JoinRelation } from '../ast.ts';
import { type Bound, type Context, placeIn } from './context.ts';

interface UsingKey {
  readonly left: Attribute;
  readonly right: Attribute;
}

function usingKeys({ using }: JoinRelation, left: Scope, right: Scope): UsingKey[] {
  const isShared = ({ name }: Attribute): boolean => right.star().some((column) => sameName(name, column.name));
  const names =
    using === 'natural'
      ? left
          .star()
          .filter(isShared)
          .map(({ name }) => name)
      : (using ?? []);
  const repeated = using === 'natural' ? repeatedName(names.map((name) => name.toLowerCase())) : undefined;
  if (repeated !== undefined) throw ambiguous(repeated);
  const find = (scope: Scope, name: string): Attribute => {
    const found = scope.star().find((column) => sameName(name, column.name));
    if (!found) throw unknownColumn(name, scope.names);
    return found;
  };
  const keys = names.map((name) => ({ left: find(left, name), right: find(right, name) }));
  return keys.filter((key, at) => keys.findIndex(({ left: other }) => other === key.left) === at);
}

/** The keys of USING come first and once. The columns they stand for can still be reached through their tables. */
function joinedScope(plan: Join, entries: readonly ScopeEntry[], keys: readonly UsingKey[]): Bound {
  const padded = new Map(plan.output.map((column) => [column.id, column]));
  const kept = entries.flatMap((entry) => {
    const column = padded.get(entry.column.id);
    return column ? [{ ...entry, column }] : [];
  });
  const bindings: Binding[] = [];
  const merged = keys.map(({ left, right }): ScopeEntry => {
    const expr = mergedKey(plan, left, right, { isSql: true });
    const entry = expr.kind === 'attribute' ? kept.find(({ column }) => column.id === expr.id) : undefined;
    return entry ?? { column: bindings[bindings.push(bind(left.name, expr)) - 1].column };
  });
  const isKey = idsOf(keys.flatMap(({ left, right }) => [left, right]));
  const hidden = kept
    .filter((entry) => isKey.has(entry.column.id) && !merged.includes(entry))
    .map((entry) => ({ ...entry, hidden: true }));
  return {
    plan: extend(plan, bindings),
    scope: new Scope([...merged, ...hidden, ...kept.filter(({ column }) => !isKey.has(column.id))]),
  };
}

/** A subquery in a condition is joined to the side that it reads. One that reads both has to wait for the pairs. */
function withSubqueries(
  type: JoinType,
  sides: readonly Plan[],
  predicates: readonly Expr[],
  subqueries: Subqueries,
): { sides: Plan[]; waits: boolean } {
  const ids = sides.map(({ output }) => idsOf(output));
  const reads = (column: Attribute, side: number): boolean =>
    subqueries.columnsRead([column]).some(({ id }) => ids[side].has(id));
  const used = subqueries.usedBy(predicates);
  if (!used.some((column) => reads(column, 0) && reads(column, 1))) {
    return {
      sides: sides.map((side, at) =>
        subqueries.attach(
          side,
          used.filter((column) => reads(column, 1) === (at === 1)),
        ),
      ),
      waits: false,
    };
  }
  if (type === 'inner') return { sides: [...sides], waits: true };
  throw new FuseframeError(
    'UNSUPPORTED',
    'A subquery that reads both sides is not supported in the condition of an outer join.',
  );
}

/** With `lateral`, the right side may read the left's columns. */
export function planJoin(relation: JoinRelation, left: Bound, right: Bound, context: Context): Bound {
  const { type, lateral, on } = relation;
  if (lateral && type !== 'inner' && type !== 'left')
    throw new FuseframeError('INVALID_QUERY', 'A lateral join is an inner or a left join.');
  const entries = [...left.scope.entries, ...right.scope.entries];
  const keys = usingKeys(relation, left.scope, right.scope);
  const subqueries = new Subqueries(true);
  const { resolve } = new Resolver(placeIn(context, new Scope(entries), 'a join condition', subqueries));
  const predicates = on
    ? within(on.sql, () => asPredicates(resolve(on), 'ON'))
    : keys.map((key) => call('=', [key.left, key.right], { isSql: true }));
  const { sides, waits } = withSubqueries(type, [left.plan, right.plan], predicates, subqueries);
  const tests = waits ? [] : predicates;
  const plan = lateral
    ? new Decorrelation(sides[0], sides[1]).joinTo(type, sides[1], tests)
    : join(type, sides[0], sides[1], tests);
  const bound = joinedScope(plan, entries, keys);
  return waits ? { ...bound, plan: subqueries.filter(bound.plan, predicates) } : bound;
}
