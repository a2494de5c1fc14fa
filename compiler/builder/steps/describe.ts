import { FuseframeError } from '../../../runtime/errors.ts';
import { typeName, types } from '../../../runtime/types.ts';
import { call } from '../../analyzer/calls.ts';
import { Grouping } from '../../analyzer/grouping.ts';
import { analyzeUnpivot } from '../../analyzer/reshape.ts';
import { definitionOf } from '../../functions/catalog.ts';
import { isNumeric } from '../../functions/type-rules.ts';
import type { Attribute, Expr } from '../../ir/expression.ts';
import type { Plan } from '../../ir/plan.ts';
import { quote } from '../../ir/suggest.ts';
import { namedAttributes } from '../arguments.ts';

const STATISTICS = ['count', 'mean', 'stddev', 'min', 'max'] as const;

/** The rows of `describe`. */
export type Statistic = (typeof STATISTICS)[number];

function isDescribed({ type }: Attribute): boolean {
  return isNumeric(type) || type.kind === 'string';
}

export function planDescribe(input: Plan, names: readonly unknown[]): Plan {
  const columns = names.length > 0 ? namedAttributes(names, input, 'describe()') : input.output.filter(isDescribed);
  const other = columns.find((column) => !isDescribed(column));
  if (other) {
    const advice = other.type.kind === 'unknown' ? ' Give it a type, by cast() or returns.' : '';
    throw new FuseframeError(
      'TYPE_MISMATCH',
      `describe() takes numbers and strings, but column ${quote(other.name)} is of type ${typeName(other.type)}.${advice}`,
    );
  }
  const grouping = new Grouping(true);
  const text = (name: Statistic, column: Attribute): Expr => {
    const readsNumbers = column.type.kind === 'string' && (name === 'mean' || name === 'stddev');
    const args = [readsNumbers ? call('cast', [column], { target: types.double }) : column];
    const value = grouping.add({ definition: definitionOf(name, 'aggregate'), args }, `${column.name} ${name}`);
    return call('cast', [value], { target: types.string });
  };
  const groups = STATISTICS.map((label) => ({ label, exprs: columns.map((column) => text(label, column)) }));
  return analyzeUnpivot(grouping.over(input), {
    kept: [],
    groups,
    labelName: 'summary',
    valueNames: columns.map(({ name }) => name),
    includeNulls: true,
  });
}
