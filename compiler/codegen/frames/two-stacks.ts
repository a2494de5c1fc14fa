import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { StateLayout } from '../state-layout.ts';
import type { FrameStrategy } from './frame-site.ts';

/**
 * For a frame whose start moves. It is cut at `middle`: for each row before the cut the state from there up to the
 * cut is stored, and one running state covers the rows after it. When the start passes the cut, the cut moves to the
 * frame's end. Each row is taken in twice whatever the frame's width, and nothing is ever subtracted, so a sum does
 * not drift. The stored states are numbered back from the cut, so those of one cut replace those of the last.
 */
export const twoStacks: FrameStrategy = ({ block, cursor, frame, accumulators, addRow, rowCount }) => {
  const { loop, program } = block;
  const { slots } = accumulators;
  const emptyState = (within: Block): Expression[] => slots.map(({ hint, first }) => within.let(hint, constant(first)));

  const layout = new StateLayout(slots);
  const suffixes = layout.declare((storage, hint, stride) => {
    const holder = program.state('suffixes', js`{ states: null }`);
    const length = js`${rowCount} * ${stride}`;
    program.addStep(
      js`() => ${holder}.states = ${storage === 'number' ? js`new Float64Array(${length})` : js`new Array(${length})`}`,
    );
    return loop.local(hint, js`${holder}.states`);
  });
  const tail = slots.map(({ hint, first, storage }) => loop.carried(`tail ${hint}`, constant(first), storage));
  const [middle, added] = [cursor.pointer('middle'), cursor.pointer('added')];
  const [start, end] = [cursor.bound(frame, 'start'), cursor.bound(frame, 'end')];

  block.unless(js`${start} < ${middle}`, (cut) => {
    const index = program.names.fresh('back');
    const store = cut.nested((inner) => {
      const state = emptyState(inner);
      addRow(inner, state, index);
      inner.unless(js`${index} + 1 === ${end}`, (more) =>
        accumulators.merge(more, state, layout.at(more, suffixes, js`${end} - ${index} - 2`)),
      );
      layout.at(inner, suffixes, js`${end} - ${index} - 1`).forEach((cell, at) => inner.add`${cell} = ${state[at]};`);
    });
    cut.add`for (let ${index} = ${end} - 1; ${index} >= ${start}; ${index}--) { ${store} } ${middle} = ${added} = ${end};`;
    accumulators.reset(cut, tail);
  });
  block.add`for (; ${added} < ${end}; ${added}++) { ${block.nested((inner) => addRow(inner, tail, added))} }`;

  const total = emptyState(block);
  block.unless(js`${start} >= ${middle}`, (some) => {
    layout.at(some, suffixes, js`${middle} - ${start} - 1`).forEach((cell, at) => some.add`${total[at]} = ${cell};`);
    accumulators.merge(some, total, tail);
  });
  return total;
};
