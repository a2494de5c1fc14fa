import { identifier } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { Distinct, Plan } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';
import { Groups } from '../groups.ts';
import { holdRows } from '../hold-rows.ts';
import { obstacleAtStart, obstacleIn, obstacleOnTheWay } from './obstacles.ts';

/** For the distinct that each thread does by itself, the state whose `isSplit` says that there were several. */
export const localDistincts = new WeakMap<Plan, string>();

function comesFromScan(plan: Plan): boolean {
  if (obstacleIn(plan)) return false;
  if (plan.kind === 'scan' || plan.kind === 'range') return !obstacleAtStart(plan);
  return (
    !obstacleOnTheWay(plan) && plan.kind !== 'union' && comesFromScan(plan.kind === 'join' ? plan.left : plan.input)
  );
}

/** Its rows then wait in a buffer, so nothing above it may want them as they come. */
export function isSplittable({ input, keys }: Distinct, above: readonly Plan[], isStreamed: boolean): boolean {
  const isWanted = isStreamed || above.some(({ kind }) => kind === 'limit');
  return !isWanted && keys.every(({ kind }) => kind === 'attribute') && comesFromScan(input);
}

/** Each thread keeps its own first row for each key. The first of those, in their order, is the first of all. */
export const distinctInTwoSteps: Operator<Distinct> = (plan, generator, consume) => {
  const { output } = plan.input;
  const local: Distinct = { ...plan, output };
  const threads = generator.program.state('threads', js`{ isSplit: false }`);
  localDistincts.set(local, threads.name);
  const store = holdRows(generator, local, 'firsts', output);
  generator.run('emit distinct', store.batches, (block, row) => {
    store.define(row, output, identifier('i'));
    block.unless(js`!${block.loop.local('is split', js`${threads}.isSplit`)}`, (split) => {
      const keys = plan.keys.map((key) => ({ name: 'key', value: row.stored(split, key) }));
      const { seen } = new Groups(generator.program, keys, []).find(split);
      split.add`if (${seen} === 1) continue; ${seen} = 1;`;
    });
    consume(block, row);
  });
};
