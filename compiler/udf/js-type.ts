import { type DataType, type Field, type TypeKind, types } from '../../runtime/types.ts';

/** The kinds of JavaScript value that an expression may have, as a set of bits. */
export type JsType = number;

export const NUMBER = 1;
export const STRING = 2;
export const BOOLEAN = 4;
export const BIGINT = 8;
/** `null` or `undefined`. */
export const NULL = 16;
export const DATE = 32;
export const OTHER = 64;
export const ANY = 127;

/** Values on which no operator can throw. */
export const HARMLESS = NUMBER | STRING | BOOLEAN | NULL;

export function isWithin(type: JsType, allowed: JsType): boolean {
  return (type & ~allowed) === 0;
}

export function jsTypeOfValue(value: unknown): JsType {
  if (value === null || value === undefined) return NULL;
  const known: Partial<Record<string, JsType>> = { number: NUMBER, string: STRING, boolean: BOOLEAN, bigint: BIGINT };
  return known[typeof value] ?? OTHER;
}

const HANDED_OUT: Readonly<Record<TypeKind, JsType>> = {
  null: NULL,
  boolean: BOOLEAN,
  tinyint: NUMBER,
  smallint: NUMBER,
  int: NUMBER,
  long: NUMBER,
  int64: BIGINT,
  float: NUMBER,
  double: NUMBER,
  decimal: NUMBER,
  string: STRING,
  binary: OTHER,
  date: STRING,
  timestamp: DATE,
  yearMonthInterval: STRING,
  dayTimeInterval: STRING,
  array: OTHER,
  map: OTHER,
  struct: OTHER,
  unknown: ANY & ~NULL,
};

/** What a user's function sees of a column. */
export function jsTypeOfColumn({ type, nullable }: Omit<Field, 'name'>): JsType {
  return HANDED_OUT[type.kind] | (nullable ? NULL : 0);
}

const HOLDERS: Partial<Record<JsType, DataType>> = {
  [NUMBER]: types.double,
  [STRING]: types.string,
  [BOOLEAN]: types.boolean,
  [BIGINT]: types.int64,
  [DATE]: types.timestamp,
};

/** The column type for a function's results. */
export function columnTypeOf(type: JsType): DataType {
  return HOLDERS[type & ~NULL] ?? types.unknown;
}

/** Whether every such value fits a column of this type, with no need to look at it. */
export function alwaysFits(type: JsType, column: DataType): boolean {
  const takesAll = ['double', 'float', 'string', 'boolean', 'unknown'].includes(column.kind);
  return takesAll && isWithin(type, HANDED_OUT[column.kind] | NULL);
}
