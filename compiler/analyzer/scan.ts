import type { Source } from '../../runtime/columns/source.ts';
import { attribute } from '../ir/expression.ts';
import type { Plan } from '../ir/plan.ts';

export function analyzeScan(source: Source): Plan {
  const output = source.fields.map(attribute);
  return {
    kind: 'scan',
    source,
    columns: output.map((column, position) => ({ column, position })),
    predicates: [],
    output,
  };
}
