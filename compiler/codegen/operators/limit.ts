import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { constant } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import type { UserCall } from '../../ir/expression.ts';
import type { Limit } from '../../ir/plan.ts';
import { PARAMETER } from '../../ir/user-function.ts';
import type { Operator } from '../generator.ts';

/** A number of rows, for the first value of some state. */
export function amount({ program }: Block, given: UserCall | undefined, fixed: number): Expression {
  if (!given) return constant(fixed);
  const { fn } = given.callee;
  return js`rowCountOf(${program.bindingAt(fn, PARAMETER)}, ${fn.name})`;
}

export const limit: Operator<Limit> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    const { loop } = block;
    const { count, offset } = plan.given ?? {};
    if (offset || plan.offset > 0) {
      const skipping = loop.carried('skipping', amount(block, offset, plan.offset), 'number');
      block.add`if (${skipping} > 0) { ${skipping}--; continue; }`;
    }
    if (count || plan.count < Infinity) {
      const remaining = loop.carried('remaining', amount(block, count, plan.count), 'number');
      // The loop tests this before each of its rows, but a join can make many rows of one.
      const leave = loop.stopWhen(js`${remaining} === 0`);
      block.add`if (${remaining} === 0) { ${leave} } ${remaining}--;`;
    }
    consume(block, row);
  });
};
