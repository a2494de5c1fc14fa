import type { SimpleKind, TypeKind } from '../../types.ts';
import { parseMoment } from './moment.ts';
import { doubleOf, int64Of, nonFinite, plainNumber } from './number.ts';
import type { Spelling } from './spelling.ts';

// What a cell can be. The union of the traits of a column's cells decides its type.
export const NARROW = 1 << 0;
export const LONG = 1 << 1;
export const INT64 = 1 << 2;
/** Whole, and past 64 bits. */
const HUGE = 1 << 3;
/** Whole, and changed by a trip through a double. */
export const INEXACT = 1 << 4;
export const DOUBLE = 1 << 5;
export const NON_FINITE = 1 << 6;
export const BOOLEAN = 1 << 7;
export const DATE = 1 << 8;
export const TIMESTAMP = 1 << 9;
/** Looks like a number or a time, but would lose something as one: `00501`, `+4930123456`, nanoseconds. */
export const CODE = 1 << 10;
export const WORD = 1 << 11;
/** A JSON array or object. Within a nested value they are told apart. */
export const STRUCTURE = 1 << 12;
/** `NA` and the like: null beside numbers, and text beside text. */
export const NULL_WORD = 1 << 13;
export const HAS_POINT = 1 << 14;
export const HAS_COMMA = 1 << 15;
/** Read by the date order. */
export const ORDERED = 1 << 16;
export const ARRAY = 1 << 17;
export const OBJECT = 1 << 18;
/** The JSON string `"NaN"` or `"Infinity"`, as writers spell those: a double beside numbers, and otherwise text. */
export const QUOTED_NON_FINITE = 1 << 19;

/** Its value depends on the spelling. */
export const SPELLED = HAS_POINT | HAS_COMMA | ORDERED;
export const TEXT = CODE | WORD;
const WHOLE = NARROW | LONG | INT64 | HUGE | INEXACT;
export const NUMBER = WHOLE | DOUBLE | NON_FINITE;

function numberTraits(text: string, plain: string): number {
  if (/^-?0\d/.test(plain) || /^\+\d{7,}$/.test(text)) return CODE;
  if (!/^-?\d+$/.test(plain) || plain === '-0') return doubleOf(plain) === undefined ? CODE : DOUBLE;
  const value = Number(plain);
  if (Number.isSafeInteger(value)) return (value | 0) === value ? NARROW : LONG;
  const exact = String(value) === plain || (Number.isFinite(value) && BigInt(value) === BigInt(plain));
  return (int64Of(plain) === undefined ? HUGE : INT64) | (exact ? 0 : INEXACT);
}

/** The traits of a trimmed cell that is not null. */
export function traitsOf(text: string, { decimal, dateOrder }: Spelling): number {
  const plain = plainNumber(text, decimal);
  if (plain !== undefined) {
    return numberTraits(text, plain) | (text.includes('.') ? HAS_POINT : 0) | (text.includes(',') ? HAS_COMMA : 0);
  }
  if (nonFinite(text) !== undefined) return NON_FINITE;
  if (/^(true|false)$/i.test(text)) return BOOLEAN;
  const moment = parseMoment(text, dateOrder);
  if (!moment) return WORD;
  if (moment.truncated || Number.isNaN(moment.timestamp)) return CODE;
  return (moment.hasTime ? TIMESTAMP : DATE) | (moment.ordered ? ORDERED : 0);
}

/** The traits of a number, or of a word such as `NaN`, as JSON spells it. */
export function jsonNumberTraits(text: string): number {
  if (text.length < 10 && /^(?:\d+|-[1-9]\d*)$/.test(text)) return NARROW;
  if (text.length < 30 && /^-?\d+\.\d+$/.test(text)) return DOUBLE;
  return /[NI]/.test(text) ? NON_FINITE : numberTraits(text, text);
}

/** The traits of a JSON string. */
export function jsonStringTraits(text: string): number {
  return text === 'NaN' || text === 'Infinity' || text === '-Infinity' ? QUOTED_NON_FINITE : WORD;
}

const TRAITS_OF_KIND: Readonly<Partial<Record<TypeKind, number>>> = {
  long: LONG,
  int64: INT64,
  double: DOUBLE,
  boolean: BOOLEAN,
  date: DATE,
  timestamp: TIMESTAMP,
};

/** Whether a column that was inferred to be of this kind still would be with this cell in it. */
export function keepsKind(kind: TypeKind, text: string, spelling: Spelling): boolean {
  return kindOfTraits(traitsOf(text, spelling) | (TRAITS_OF_KIND[kind] ?? 0), false) === kind;
}

/** The narrowest type that loses nothing of any cell. Where types mix, a `typed` format keeps each value's own. */
export function kindOfTraits(traits: number, typed: boolean): SimpleKind {
  const quoted = traits & QUOTED_NON_FINITE ? (traits & NUMBER ? NON_FINITE : WORD) : 0;
  const seen = (traits & ~(NULL_WORD | SPELLED | QUOTED_NON_FINITE)) | quoted;
  const only = (allowed: number): boolean => (seen & ~allowed) === 0;
  if (seen === 0) return traits === 0 ? 'null' : 'string';
  if (only(NARROW | LONG)) return 'long';
  if (only(WHOLE)) return seen & HUGE ? 'string' : 'int64';
  if (only(NUMBER & ~INEXACT) && (typed || seen !== NON_FINITE)) return 'double';
  if (only(BOOLEAN)) return 'boolean';
  if (only(DATE | TIMESTAMP)) return seen & TIMESTAMP ? 'timestamp' : 'date';
  return typed && !only(WORD) ? 'unknown' : 'string';
}
