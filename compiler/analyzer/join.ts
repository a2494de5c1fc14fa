import { idsOf } from '../ir/expression-tools.ts';
import { type Attribute, bind, type Expr } from '../ir/expression.ts';
import { madeBy, nodesIn } from '../ir/plan-tools.ts';
import { type Join, type JoinType, type Plan, project } from '../ir/plan.ts';
import { asPredicates, call } from './calls.ts';
import { type NamedExpr, passOn, projectTo } from './projection.ts';
import { Resolver } from './resolve.ts';
import { requireDistinct, Scope, scopeOf } from './scope.ts';
import type { Syntax } from './syntax.ts';

export interface JoinSyntax {
  readonly type: JoinType;
  /** Columns that both sides have, or a condition whose names are qualified by `left` and `right`. */
  readonly on: readonly string[] | Syntax;
  /** Added to the names of right columns that the left has too. */
  readonly suffix: string | undefined;
}

/** The right side with columns of its own, where it shares some with the left, as in a self-join. */
function apartFrom(left: Plan, right: Plan): Plan {
  const taken = idsOf([...nodesIn(left)].flatMap(madeBy));
  if (!right.output.some(({ id }) => taken.has(id))) return right;
  const copies = right.output.map((column) => bind(column.name, column));
  return project(
    right,
    copies,
    copies.map(({ column }) => column),
  );
}

function joinNode(type: JoinType, left: Plan, right: Plan, predicates: readonly Expr[]): Join {
  const side = ({ output }: Plan, padded: boolean): readonly Attribute[] =>
    padded ? output.map((column) => ({ ...column, nullable: true })) : output;
  const output = [
    ...side(left, type === 'right' || type === 'full'),
    ...(type === 'semi' || type === 'anti' ? [] : side(right, type === 'left' || type === 'full')),
  ];
  return { kind: 'join', type, left, right, keys: [], predicates, output };
}

/** The one column that stands for a key that both sides have. */
function mergedKey({ type, left, right, output }: Join, name: string): NamedExpr {
  const [fromLeft, fromRight] = [left, right].map((side) => scopeOf(side).find(name));
  if (type !== 'full') return passOn(type === 'right' ? fromRight : fromLeft);
  const padded = output.filter(({ id }) => id === fromLeft.id || id === fromRight.id);
  // Every row of a full join comes from at least one side.
  return { name, expr: { ...call('coalesce', padded), nullable: fromLeft.nullable || fromRight.nullable } };
}

function isNameList(on: JoinSyntax['on']): on is readonly string[] {
  return Array.isArray(on);
}

export function analyzeJoin(left: Plan, given: Plan, { type, on, suffix }: JoinSyntax): Plan {
  const right = apartFrom(left, given);
  const sides = new Map(Object.entries({ left: scopeOf(left), right: scopeOf(right) }));
  const scope = new Scope([...left.output, ...right.output], sides);
  const keys = isNameList(on) ? [...new Set(on)] : [];
  const predicates = isNameList(on)
    ? keys.map((name) => call('=', [scope.find(name, 'left'), scope.find(name, 'right')]))
    : asPredicates(new Resolver({ scope, step: 'a join condition' }).resolve(on), 'A join condition');
  const join = joinNode(type, left, right, predicates);

  const others = join.output.flatMap((expr, at): NamedExpr[] => {
    if (keys.includes(expr.name)) return [];
    const clashes = at >= left.output.length && scopeOf(left).has(expr.name);
    return [{ name: clashes ? expr.name + (suffix ?? '') : expr.name, expr }];
  });
  const items = [...keys.map((name) => mergedKey(join, name)), ...others];
  if (suffix !== undefined)
    requireDistinct(
      items.map(({ name }) => name),
      'The suffix of join()',
    );
  return projectTo(join, items);
}
