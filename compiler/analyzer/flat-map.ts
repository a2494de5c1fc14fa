import { type Field, structType, types } from '../../runtime/types.ts';
import { type Attribute, attribute } from '../ir/expression.ts';
import type { FlatMap, Plan } from '../ir/plan.ts';
import type { RowCall } from '../udf/row-callback.ts';

// The plan node for a user's function that makes rows.

/** The columns for such a function's items: their fields, or one named `col`. */
export function itemColumns({ type, nullable }: FlatMap['item'], outer: boolean): Attribute[] {
  const fields = type.kind === 'struct' ? type.fields : [{ name: 'col', type, nullable }];
  return fields.map((field) => attribute({ ...field, nullable: field.nullable || nullable || outer }));
}

export function flatMapOver(input: Plan, step: Omit<FlatMap, 'kind' | 'input' | 'output'>): FlatMap {
  return { kind: 'flatMap', input, ...step, output: [...input.output, ...step.columns] };
}

/** A plan of just the function's rows. Without declared columns it has one, which holds each item as it is. */
export function flatMapTo(input: Plan, call: RowCall, declared: readonly Field[] | undefined): Plan {
  const item = declared ? { type: structType(declared), nullable: false } : { type: types.unknown, nullable: true };
  const columns = itemColumns(item, false);
  return { ...flatMapOver(input, { ...call, item, columns, outer: false }), output: columns };
}
