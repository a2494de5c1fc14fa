import { type DataType, type Field, isNested, partsOf, types, withParts } from '../../runtime/types.ts';

// An `unknown` column of a source has objects or a mix, or inference would have found its type. One that a function makes
// usually has a simple type that its text does not show. The mark is on the type, so that it passes through every step.

const MIXED = { kind: 'unknown', isMixed: true } as const;

/** Whether it is `unknown`, and its values are not to be taken for being of one simple type. */
export function isMixed(type: DataType): boolean {
  return 'isMixed' in type;
}

function withUnknownAs(unknown: DataType, fields: readonly Field[]): Field[] {
  return fields.map((field) => {
    const { type } = field;
    if (isNested(type)) return { ...field, type: withParts(type, withUnknownAs(unknown, partsOf(type))) };
    return type.kind === 'unknown' ? { ...field, type: unknown } : field;
  });
}

export function markedAsMixed(fields: readonly Field[]): Field[] {
  return withUnknownAs(MIXED, fields);
}

/** The fields as a user sees them. */
export function unmarked(fields: readonly Field[]): Field[] {
  return withUnknownAs(types.unknown, fields);
}
