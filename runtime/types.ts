/** `null` is the type of a bare null; `unknown` holds JavaScript values as they are. */
export type TypeKind =
  'null' | 'boolean' | 'int' | 'long' | 'int64' | 'float' | 'double' | 'string' | 'date' | 'timestamp' | 'unknown';

/** The type of a column, apart from whether it may be null. */
export interface DataType {
  readonly kind: TypeKind;
}

/** One column of a schema. */
export interface Field {
  readonly name: string;
  readonly type: DataType;
  readonly nullable: boolean;
}

export const types: Readonly<Record<TypeKind, DataType>> = {
  null: { kind: 'null' },
  boolean: { kind: 'boolean' },
  int: { kind: 'int' },
  long: { kind: 'long' },
  int64: { kind: 'int64' },
  float: { kind: 'float' },
  double: { kind: 'double' },
  string: { kind: 'string' },
  date: { kind: 'date' },
  timestamp: { kind: 'timestamp' },
  unknown: { kind: 'unknown' },
};

/** The name by which a schema declares this type. */
export function typeName(type: DataType): string {
  return type.kind;
}

export function sameType(a: DataType, b: DataType): boolean {
  return a.kind === b.kind;
}
