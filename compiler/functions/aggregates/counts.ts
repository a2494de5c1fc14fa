import { type DataType, types } from '../../../runtime/types.ts';
import { type Expr, literal } from '../../ir/expression.ts';
import type { AggregateFunction } from '../definition.ts';
import { described } from '../description.ts';
import { isCondition } from '../type-rules.ts';
import { numberSlot } from './parts.ts';

export const count: AggregateFunction = {
  kind: 'aggregate',
  name: 'count',
  takes: 'any values',
  arity: [0, Infinity],
  commutes: () => true,
  ofNoRows: (type: DataType): Expr => literal(0, type),
  resolve: (args) => ({ params: args.map((arg) => arg.type), type: types.long, nullable: false }),
  accumulator: ({ column }) => ({
    slots: [numberSlot(column.name)],
    add: (block, [rows]) => block.add`${rows}++;`,
    remove: (block, [rows]) => block.add`${rows}--;`,
    merge: (block, [rows], [later]) => block.add`${rows} += ${later};`,
    value: (_, [rows]) => ({ type: types.long, code: rows }),
  }),
};

const countIf: AggregateFunction = {
  ...count,
  name: 'count_if',
  takes: 'booleans',
  arity: [1, 1],
  resolve: ([arg]) =>
    isCondition(arg.type) ? { params: [types.boolean], type: types.long, nullable: false } : undefined,
  accumulator: (...use) => ({
    ...count.accumulator(...use),
    add: (block, [rows], [test]) => block.add`${rows} += +${test.code};`,
    remove: (block, [rows], [test]) => block.add`${rows} -= +${test.code};`,
  }),
};

export const counts = [
  described(count, {
    about:
      'The number of rows in which no argument is null. With `DISTINCT`, or as `F.countDistinct`, equal rows count once.',
    params: { '...values': 'any' },
    example: ['SELECT count(DISTINCT a, b) FROM VALUES (1, 1), (1, 1), (1, 2), (3, NULL) AS t(a, b)', '2'],
  }),
  described(countIf, {
    about: 'The number of rows in which the condition is true.',
    params: { condition: 'boolean' },
    example: ['SELECT count_if(x > 4) FROM VALUES (3), (6), (9) AS t(x)', '2'],
  }),
];
