import type { Project } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';

export const project: Operator<Project> = (plan, generator, consume) => {
  generator.produce(plan.input, (block, row) => {
    for (const { column, expr } of plan.columns) {
      // A renamed column is still loaded only where it is used.
      if (expr.kind === 'attribute') row.define(column, (within) => row.value(within, expr));
      else row.set(block, column, row.stored(block, expr, column.name));
    }
    consume(block, row);
  });
};
