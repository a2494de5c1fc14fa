import type { Union } from '../../ir/plan.ts';
import type { Operator } from '../generator.ts';
import { Junction } from '../junction.ts';

export const union: Operator<Union> = (plan, generator, consume) => {
  // Each input may have its own dictionaries, so the rows meet in the plain layout.
  const shapes = plan.output.map(({ name, type, nullable }) => ({
    name,
    type,
    encoding: 'plain' as const,
    hasNulls: nullable,
  }));
  const junction = new Junction(generator, 'union', shapes);
  for (const input of plan.inputs) {
    generator.produce(input, (block, row) =>
      junction.send(
        block,
        input.output.map((column) => row.value(block, column)),
      ),
    );
  }
  junction.receive(plan.output, consume);
};
