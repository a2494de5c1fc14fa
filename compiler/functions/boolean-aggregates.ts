import { types } from '../../runtime/types.ts';
import { aggregates } from './aggregates.ts';
import type { AggregateFunction } from './definition.ts';
import { memberOf, named } from './family.ts';
import { isCondition } from './type-rules.ts';

/** False comes before true, so all are true if the least is, and some is if the greatest is. */
function extreme(name: 'min' | 'max'): AggregateFunction {
  return {
    ...memberOf(aggregates, name),
    takes: 'booleans',
    resolve: ([arg]) => (isCondition(arg.type) ? { params: [types.boolean], type: types.boolean } : undefined),
  };
}

const count = memberOf(aggregates, 'count');

const countIf: AggregateFunction = {
  ...count,
  name: 'count_if',
  takes: 'booleans',
  arity: [1, 1],
  resolve: ([arg]) =>
    isCondition(arg.type) ? { params: [types.boolean], type: types.long, nullable: false } : undefined,
  accumulator: (call, mayBeEmpty) => ({
    ...count.accumulator(call, mayBeEmpty),
    add: (block, [rows], [test]) => block.add`${rows} += +${test.code};`,
  }),
};

export const booleanAggregates: readonly AggregateFunction[] = [
  ...named(extreme('min'), 'bool_and', 'every'),
  ...named(extreme('max'), 'bool_or', 'any', 'some'),
  countIf,
];
