import { js } from '../../emit/template.ts';
import { addRows, carriedState, type FrameStrategy } from './frame-site.ts';

/** For a frame from the partition's start: one state, which takes in each row once as the frame's end passes it. */
export const running: FrameStrategy = (site, { start, end }) => {
  const { block, cursor, accumulators } = site;
  const state = carriedState(site);
  const [from, added] = [cursor.pointer('from', -1), cursor.pointer('added')];
  block.unless(js`${from} === ${start}`, (first) => {
    accumulators.reset(first, state);
    first.add`${from} = ${added} = ${start};`;
  });
  addRows(site, state, added, end);
  return state;
};
