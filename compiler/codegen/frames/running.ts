import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { FrameStrategy } from './frame-site.ts';

/** For a frame from the partition's start: one state, which takes in each row once as the frame's end passes it. */
export const running: FrameStrategy = ({ block, cursor, frame, accumulators, addRow }) => {
  const state = accumulators.slots.map(({ hint, first, storage }) =>
    block.loop.carried(hint, constant(first), storage),
  );
  const added = cursor.pointer('added');
  block.unless(js`i !== ${cursor.partitionStart}`, (first) => {
    accumulators.reset(first, state);
    first.add`${added} = i;`;
  });
  const end = cursor.bound(frame, 'end');
  block.add`for (; ${added} < ${end}; ${added}++) { ${block.nested((inner) => addRow(inner, state, added))} }`;
  return state;
};
