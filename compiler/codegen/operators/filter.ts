import type { Block } from '../../emit/block.ts';
import { joined, not } from '../../emit/nodes.ts';
import type { Expr } from '../../ir/expression.ts';
import type { Filter } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';
import type { Row } from '../row.ts';

/** Goes on to the next row at the first predicate that is not true. */
export function dropUnless(block: Block, row: Row, predicates: readonly Expr[]): void {
  for (const predicate of predicates) {
    const { code, isNull } = row.value(block, predicate, 'keep');
    block.add`if (${joined('||', [isNull, not(code)]) ?? false}) continue;`;
  }
}

export const filter: Operator<Filter> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    dropUnless(block, row, plan.predicates);
    consume(block, row);
  });
};
