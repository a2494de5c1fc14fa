import { js } from '../../emit/template.ts';
import { addRows, carriedState, type FrameStrategy } from './frame-site.ts';

/** For an aggregate that can take a row out again: one state, which each row enters once and leaves once. */
export const addAndRemove: FrameStrategy = (site, { start, end }) => {
  const { block, cursor, accumulators, inputAt } = site;
  const state = carriedState(site);
  const [removed, added] = [cursor.pointer('removed'), cursor.pointer('added')];
  block.unless(js`${start} < ${added}`, (afresh) => {
    accumulators.reset(afresh, state);
    afresh.add`${removed} = ${added} = ${start};`;
  });
  const body = block.nested((inner) => accumulators.remove(inner, state, [inputAt(inner, removed)]));
  block.add`for (; ${removed} < ${start}; ${removed}++) { ${body} }`;
  addRows(site, state, added, end);
  return state;
};
