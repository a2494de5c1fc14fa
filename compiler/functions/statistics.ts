import { types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import { aggregates } from './aggregates.ts';
import type { AggregateFunction } from './definition.ts';
import { memberOf, named } from './family.ts';
import { arithmeticType } from './type-rules.ts';

/** Welford's method, which sums squared distances from the running mean and so loses nothing to a large one. */
const stddev: AggregateFunction = {
  kind: 'aggregate',
  name: 'stddev',
  takes: 'numbers',
  arity: [1, 1],
  resolve: ([arg], { isSql }) =>
    arithmeticType([arg.type], isSql) && { params: [types.double], type: types.double, nullable: true },
  accumulator: ({ column }) => ({
    slots: ['count', 'mean', 'squares'].map((part) => ({
      hint: `${column.name} ${part}`,
      storage: 'number',
      first: 0,
    })),
    add(block, [rows, mean, squares], [value]) {
      const distance = block.const('distance', js`${value.code} - ${mean}`);
      const shift = block.const('shift', js`${distance} / ++${rows}`);
      block.add`${mean} += ${shift}; ${squares} += ${distance} * (${distance} - ${shift});`;
    },
    merge(block, [rows, mean, squares], [laterRows, laterMean, laterSquares]) {
      block.unless(js`${laterRows} === 0`, (some) => {
        const distance = some.const('distance', js`${laterMean} - ${mean}`);
        const shift = some.const('shift', js`${distance} / (${rows} + ${laterRows}) * ${laterRows}`);
        some.add`if (${rows} === 0) { ${mean} = ${laterMean}; ${squares} = ${laterSquares}; }
          else { ${mean} += ${shift}; ${squares} += ${laterSquares} + ${distance} * ${shift} * ${rows}; }
          ${rows} += ${laterRows};`;
      });
    },
    value: (_, [rows, , squares]) => ({
      type: types.double,
      code: js`Math.sqrt(${squares} / (${rows} - 1))`,
      isNull: js`${rows} < 2`,
    }),
  }),
};

export const statistics: readonly AggregateFunction[] = [
  ...named(stddev, 'stddev', 'stddev_samp'),
  ...named(memberOf(aggregates, 'avg'), 'mean'),
];
