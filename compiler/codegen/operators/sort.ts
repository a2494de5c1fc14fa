import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { sortOrder } from '../../emit/compare.ts';
import { constant, identifier, joined } from '../../emit/nodes.ts';
import { js, statements } from '../../emit/template.ts';
import type { Sort } from '../../ir/plan.ts';
import { borrowingColumns, offerRows } from '../borrow-columns.ts';
import type { Operator } from '../generator.ts';
import { HeldExprs, holdRows, type Keep } from '../hold-rows.ts';
import type { RowStore } from '../row-store.ts';
import { amount } from './limit.ts';

/** A top-k takes in at least this many rows between two sorts. */
const LEAST_INTAKE = 1024;

function sortArguments({ keys, limit }: Sort, store: RowStore, positions: readonly number[]): Expression[] {
  const described = js`[${keys.map((key, at) => store.sortKey(positions[at], key))}]`;
  return [store.buffer, described, ...(limit === undefined ? [] : [constant(limit)])];
}

/** How many rows a top-k keeps, and how many it lets pile up. */
function sizesOf({ limit, wanted = [] }: Sort, block: Block): { kept: Expression; last: Expression; most: Expression } {
  if (limit !== undefined)
    return { kept: constant(limit), last: constant(limit - 1), most: constant(limit + Math.max(limit, LEAST_INTAKE)) };
  const terms = wanted.map((term) => (typeof term === 'number' ? constant(term) : amount(block, term, 0)));
  const kept = block.loop.carried(
    'kept',
    js`Math.max(1, ${terms.reduce((sum, term) => js`${sum} + ${term}`)})`,
    'number',
  );
  return { kept, last: js`${kept} - 1`, most: js`2 * ${kept} + ${LEAST_INTAKE}` };
}

/** Cuts the rows back to the best whenever they pile up, and from then on drops any that is no better than the last. */
function keepBest(plan: Sort, positions: readonly number[]): Keep {
  return (block, store, values) => {
    const { kept, last, most } = sizesOf(plan, block);
    const length = store.length(block.loop);
    const isCut = block.loop.carried('is cut', constant(0), 'int');
    block.unless(js`${isCut} === 0`, (cut) => {
      const orders = plan.keys.map((key, at) =>
        sortOrder(cut.hold('key', values[positions[at]]), cut.hold('last', store.read(cut, positions[at], last)), key),
      );
      cut.add`if (${joined('||', orders) ?? 0} >= 0) continue;`;
    });
    store.append(block, values);
    block.unless(js`${length} < ${most}`, (full) => {
      store.rearrange(full, statements`sortRows(${[...sortArguments(plan, store, positions).slice(0, 2), kept]});`);
      full.add`${isCut} = 1;`;
    });
  };
}

export const sort: Operator<Sort> = (plan, generator, consume) => {
  const held = new HeldExprs();
  plan.output.forEach(held.add);
  const positions = plan.keys.map(({ expr }) => held.add(expr));
  const isTopK = plan.limit !== undefined || plan.wanted !== undefined;
  const keep = isTopK ? keepBest(plan, positions) : borrowingColumns(plan.input, held.list);
  const store = holdRows(generator, plan.input, isTopK ? 'best' : 'sorted', held.list, keep);
  generator.program.addStep(js`() => sortRows(${sortArguments(plan, store, positions)})`);
  generator.run('emit sorted', store.batches, (block, row) => {
    offerRows(block.loop, plan, store, plan.output.map(held.add));
    store.define(row, plan.output, identifier('i'));
    consume(block, row);
  });
};
