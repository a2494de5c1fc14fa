import { js } from '../../emit/template.ts';
import { StateLayout } from '../state-layout.ts';
import { addRows, carriedState, copyState, type FrameStrategy, localState } from './frame-site.ts';

/**
 * For any aggregate, over a frame whose start moves. The frame is cut at `middle`: for each row before the cut the
 * state from there up to the cut is stored, and one running state covers the rows after it. When the start passes the
 * cut, the cut moves to the frame's end. Each row is taken in twice whatever the frame's width, states are merged in
 * the order of their rows, and nothing is ever subtracted, so a sum does not drift. The stored states are numbered back
 * from the cut, so those of one cut replace those of the last.
 */
export const twoStacks: FrameStrategy = (site, { start, end }) => {
  const { block, cursor, accumulators, inputAt } = site;
  const layout = new StateLayout(accumulators.slots);
  const suffixes = layout.declare((storage, hint, stride) =>
    cursor.prepared(hint, storage === 'number' ? js`new Float64Array(${cursor.largest} * ${stride})` : js`[]`),
  );
  const tail = carriedState(site, 'tail ');
  const [middle, added] = [cursor.pointer('middle'), cursor.pointer('added')];

  block.unless(js`${start} < ${middle}`, (cut) => {
    const back = block.program.names.fresh('back');
    const store = cut.nested((inner) => {
      const state = localState(site, inner);
      accumulators.reset(inner, state);
      accumulators.add(inner, state, [inputAt(inner, inner.const('index', js`${end} - ${back} - 1`))]);
      inner.unless(js`${back} === 0`, (more) =>
        accumulators.merge(more, state, layout.at(more, suffixes, js`${back} - 1`)),
      );
      copyState(inner, state, layout.at(inner, suffixes, back));
    });
    cut.add`for (let ${back} = 0; ${back} < ${end} - ${start}; ${back}++) { ${store} } ${middle} = ${added} = ${end};`;
    accumulators.reset(cut, tail);
  });
  addRows(site, tail, added, end);

  const total = localState(site, block);
  const whole = block.nested((some) => {
    copyState(some, layout.at(some, suffixes, js`${middle} - ${start} - 1`), total);
    some.unless(js`${added} === ${middle}`, (more) => accumulators.merge(more, total, tail));
  });
  block.add`if (${start} < ${middle}) { ${whole} } else { ${block.nested((none) => accumulators.reset(none, total))} }`;
  return total;
};
