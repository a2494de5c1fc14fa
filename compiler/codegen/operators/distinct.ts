import type { Distinct } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';
import { Groups } from '../groups.ts';
import { keysAhead } from '../look-ahead.ts';

/** Passes each first row on at once, so only the keys are held. */
export const distinct: Operator<Distinct> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    const keys = plan.keys.map((key) => ({
      name: key.kind === 'attribute' ? key.name : 'key',
      value: row.stored(block, key),
    }));
    const { seen } = new Groups(generator.program, keys, []).find(block, keysAhead(plan.input, plan.keys, row));
    block.add`if (${seen} === 1) continue; ${seen} = 1;`;
    consume(block, row);
  });
};
