import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Limit } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';

export const limit: Operator<Limit> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    const { loop } = block;
    if (plan.offset > 0) {
      const skipping = loop.carried('skipping', constant(plan.offset), 'number');
      block.add`if (${skipping} > 0) { ${skipping}--; continue; }`;
    }
    if (plan.count < Infinity) {
      const remaining = loop.carried('remaining', constant(plan.count), 'number');
      // The loop tests this before each of its rows, but a join can make many rows of one.
      const leave = loop.stopWhen(js`${remaining} === 0`);
      block.add`if (${remaining} === 0) { ${leave} } ${remaining}--;`;
    }
    consume(block, row);
  });
};
