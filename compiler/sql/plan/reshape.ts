import { types } from '../../../runtime/types.ts';
import { call } from '../../analyzer/calls.ts';
import { Grouping } from '../../analyzer/grouping.ts';
import { bindingOf, passOn } from '../../analyzer/projection.ts';
import { analyzePivot, analyzeUnpivot } from '../../analyzer/reshape.ts';
import { ownName, Resolver } from '../../analyzer/resolve.ts';
import { errorAt } from '../../analyzer/span.ts';
import { columnsOf, idsOf } from '../../ir/expression-tools.ts';
import type { Attribute, Expr } from '../../ir/expression.ts';
import type { Plan } from '../../ir/plan.ts';
import type { PivotRelation, UnpivotRelation } from '../ast.ts';
import { tupleOf } from '../parse/parser.ts';
import { valueAs } from './constants.ts';
import { type Bound, constantIn, type Context, placeIn } from './context.ts';
import { defaultName } from './default-name.ts';

function unusedBy({ scope }: Bound, exprs: readonly Expr[]): Attribute[] {
  const used = idsOf(columnsOf(exprs));
  return scope.star().filter(({ id }) => !used.has(id));
}

/** The rows are grouped by every column that the pivot does not name. */
export function planPivot(relation: PivotRelation, input: Bound, context: Context): Plan {
  const place = placeIn(context, input.scope, 'PIVOT');
  const columns = relation.columns.map(new Resolver(place).resolve);
  const trial = new Grouping(true);
  const aggregates = relation.aggregates.map(({ syntax, aliases }) => {
    new Resolver({ ...place, onAggregate: trial.add }).resolve(syntax);
    return { syntax, name: aliases.at(0) ?? defaultName(syntax, place) };
  });
  const values = relation.values.map(({ syntax, aliases }) => {
    const exprs = (columns.length > 1 ? tupleOf(syntax) : [syntax]).map((value) =>
      constantIn(context, value, 'The IN of a PIVOT'),
    );
    if (exprs.length !== columns.length)
      throw errorAt(syntax.sql, 'INVALID_QUERY', `This pivot compares ${columns.length} values.`);
    const text = valueAs(
      call('cast', [constantIn(context, syntax, 'The IN of a PIVOT')], { target: types.string }),
      types.string,
    );
    return { exprs, name: aliases.at(0) ?? String(text ?? 'null') };
  });
  const keys = unusedBy(input, [...columns, ...trial.expressions]).map((column) => bindingOf(passOn(column)));
  return analyzePivot(input.plan, { keys, columns, values, aggregates }, place);
}

export function planUnpivot(relation: UnpivotRelation, input: Bound, context: Context): Plan {
  const { resolve } = new Resolver(placeIn(context, input.scope, 'UNPIVOT'));
  const groups = relation.groups.map(({ columns, label }) => ({
    exprs: columns.map(resolve),
    label: label ?? columns.map(ownName).join('_'),
  }));
  const kept = unusedBy(
    input,
    groups.flatMap(({ exprs }) => exprs),
  ).map(passOn);
  return analyzeUnpivot(input.plan, { ...relation, groups, kept });
}
