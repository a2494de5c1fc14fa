import type { Use } from '../functions/definition.ts';
import { idsOf } from '../ir/expression-tools.ts';
import { type Attribute, bind, type Expr } from '../ir/expression.ts';
import { madeBy, nodesIn } from '../ir/plan-tools.ts';
import { type Join, join as joinOf, type JoinType, type Plan, project } from '../ir/plan.ts';
import { asPredicates, call } from './calls.ts';
import { type NamedExpr, projectTo } from './projection.ts';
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

/** The same rows in columns that no other plan has. */
export function withNewColumns(plan: Plan): Plan {
  const copies = plan.output.map((column) => bind(column.name, column));
  return project(
    plan,
    copies,
    copies.map(({ column }) => column),
  );
}

/** The right side with columns of its own, where it shares some with the left, as in a self-join. */
export function apartFrom(left: Plan, right: Plan): Plan {
  const taken = idsOf([...nodesIn(left)].flatMap(madeBy));
  return right.output.some(({ id }) => taken.has(id)) ? withNewColumns(right) : right;
}

/** What stands for a key that both sides have. */
export function mergedKey({ type, output }: Join, fromLeft: Attribute, fromRight: Attribute, use?: Use): Expr {
  if (type !== 'full') return type === 'right' ? fromRight : fromLeft;
  const padded = output.filter(({ id }) => id === fromLeft.id || id === fromRight.id);
  // Every row of a full join comes from at least one side.
  return { ...call('coalesce', padded, use), nullable: fromLeft.nullable || fromRight.nullable };
}

function isNameList(on: JoinSyntax['on']): on is readonly string[] {
  return Array.isArray(on);
}

export function analyzeJoin(left: Plan, given: Plan, { type, on, suffix }: JoinSyntax): Plan {
  const right = apartFrom(left, given);
  const scope = new Scope(
    Object.entries({ left, right }).flatMap(([table, { output }]) => output.map((column) => ({ column, table }))),
  );
  const keys = isNameList(on) ? [...new Set(on)] : [];
  const predicates = isNameList(on)
    ? keys.map((name) => call('=', [scope.find(name, 'left'), scope.find(name, 'right')]))
    : asPredicates(new Resolver({ scope, step: 'a join condition' }).resolve(on), 'A join condition');
  const join = joinOf(type, left, right, predicates);

  const others = join.output.flatMap((expr, at): NamedExpr[] => {
    if (keys.includes(expr.name)) return [];
    const clashes = at >= left.output.length && scopeOf(left).has(expr.name);
    return [{ name: clashes ? expr.name + (suffix ?? '') : expr.name, expr }];
  });
  const items = [
    ...keys.map((name) => ({ name, expr: mergedKey(join, scope.find(name, 'left'), scope.find(name, 'right')) })),
    ...others,
  ];
  if (suffix !== undefined)
    requireDistinct(
      items.map(({ name }) => name),
      'The suffix of join()',
    );
  return projectTo(join, items);
}
