import { FuseframeError } from '../../../runtime/errors.ts';
import { withNewColumns } from '../../analyzer/join.ts';
import { analyzeScan } from '../../analyzer/scan.ts';
import { Scope } from '../../analyzer/scope.ts';
import { within } from '../../analyzer/span.ts';
import { type Attribute, bind } from '../../ir/expression.ts';
import { extend, type Plan } from '../../ir/plan.ts';
import type { JoinRelation, Relation } from '../ast.ts';
import { type Bound, boundTo, type Context, placeIn } from './context.ts';
import { planJoin } from './joins.ts';
import { planPivot, planUnpivot } from './reshape.ts';
import { planSqlTable } from './sql-tables.ts';
import { isRange, oneRow, planGenerator, planRange, planValues } from './table-functions.ts';

/** Some of a plan's columns as a table, perhaps under new names. */
export function asTable(
  plan: Plan,
  columns: readonly Attribute[],
  table: string | undefined,
  names?: readonly string[],
): Bound {
  if (names && names.length !== columns.length) {
    throw new FuseframeError('INVALID_QUERY', `There are ${names.length} names here for ${columns.length} columns.`);
  }
  const bindings = names?.map((name, at) => bind(name, columns[at])) ?? [];
  const named = names ? bindings.map(({ column }) => column) : columns;
  return { plan: extend(plan, bindings), scope: new Scope(named.map((column) => ({ column, table }))) };
}

/** A generator that only adds to each left row needs no join. */
function planLateralGenerator(
  { type, right, on, using }: JoinRelation,
  left: Bound,
  context: Context,
): Bound | undefined {
  const [generator, alias] = right.kind === 'aliased' ? [right.input, right] : [right];
  if (
    generator.kind !== 'function' ||
    isRange(generator.name, context) ||
    context.functions.get(generator.name)?.kind === 'sqlTable' ||
    (on ?? using) ||
    (type !== 'inner' && type !== 'left')
  )
    return undefined;
  const { plan, columns } = within(generator.sql, () => planGenerator(left, generator, type === 'left', context));
  const added = asTable(plan, columns, alias?.name, alias?.columns);
  return { plan: added.plan, scope: new Scope([...left.scope.entries, ...added.scope.entries]) };
}

function planAnyJoin(relation: JoinRelation, context: Context): Bound {
  const left = planRelation(relation.left, context);
  if (!relation.lateral) return planJoin(relation, left, planRelation(relation.right, context), context);
  const inner = { ...context, outer: placeIn(context, left.scope, 'a lateral subquery') };
  return (
    planLateralGenerator(relation, left, context) ??
    planJoin(relation, left, planRelation(relation.right, inner), context)
  );
}

/** Every use of a table gets columns of its own, so that a query can join it to itself or read it in a subquery. */
function instance(plan: Plan): Plan {
  return plan.kind === 'scan' ? analyzeScan(plan.source, plan.output) : withNewColumns(plan);
}

export function planRelation(relation: Relation, context: Context): Bound {
  return within(relation.sql, () => {
    switch (relation.kind) {
      case 'table':
        return boundTo(instance(context.findTable(relation)), relation.name);
      case 'subquery':
        return boundTo(context.planQuery(relation.query, context));
      case 'values':
        return boundTo(planValues(relation.rows, context));
      case 'function': {
        if (isRange(relation.name, context)) return boundTo(planRange(relation.args, context));
        const own = context.functions.get(relation.name);
        if (own?.kind === 'sqlTable')
          return boundTo(instance(planSqlTable(own, relation.args, context)), relation.name);
        const { plan, columns } = planGenerator(oneRow(), relation, false, context);
        return asTable(plan, columns, undefined);
      }
      case 'aliased': {
        const { plan, scope } = planRelation(relation.input, context);
        return asTable(plan, scope.star(), relation.name, relation.columns);
      }
      case 'join':
        return planAnyJoin(relation, context);
      case 'pivot':
        return boundTo(planPivot(relation, planRelation(relation.input, context), context));
      case 'unpivot':
        return boundTo(planUnpivot(relation, planRelation(relation.input, context), context));
    }
  });
}
