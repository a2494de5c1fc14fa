import { identifier } from '../../emit/nodes.ts';
import type { Shared } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';
import { holdRows } from '../hold-rows.ts';

export const shared: Operator<Shared> = ({ input, token }, generator, consume) => {
  const store = generator.shared.get(token) ?? holdRows(generator, input, 'shared', input.output);
  generator.shared.set(token, store);
  generator.run('scan shared', store.batches, (block, row) => {
    store.define(row, input.output, identifier('i'));
    consume(block, row);
  });
};
