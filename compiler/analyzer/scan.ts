import type { Source } from '../../runtime/columns/source.ts';
import type { Field } from '../../runtime/types.ts';
import { attribute } from '../ir/expression.ts';
import { markedAsMixed } from '../ir/mixed-values.ts';
import type { Plan } from '../ir/plan.ts';

/** `fields` is for the result of an earlier query, whose types stay as they were. */
export function analyzeScan(source: Source, fields: readonly Field[] = markedAsMixed(source.fields)): Plan {
  const output = fields.map(attribute);
  return {
    kind: 'scan',
    source,
    columns: output.map((column, position) => ({ column, position })),
    predicates: [],
    output,
  };
}
