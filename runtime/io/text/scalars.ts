import { type DataType, isInterval, type TypeKind } from '../../types.ts';
import { dateToTimestamp } from '../../values/datetime.ts';
import { parseDecimal } from '../../values/decimal.ts';
import { intervalFromText } from '../../values/interval.ts';
import { parseBoolean } from '../../values/parse.ts';
import { parseMoment } from './moment.ts';
import { doubleOf, int64Of, nonFinite, plainNumber } from './number.ts';
import type { Spelling } from './spelling.ts';
import { jsonStringTraits, keepsKind, QUOTED_NON_FINITE } from './traits.ts';

/** Reads any accepted spelling from trimmed text, as a lane holds it. Undefined is a bad value. */
export type Parse = (text: string, spelling: Spelling) => unknown;

const unlessNaN = (value: number | undefined): number | undefined => (Number.isNaN(value) ? undefined : value);

function parseInt64(text: string, { decimal }: Spelling): bigint | undefined {
  const plain = plainNumber(text, decimal);
  return plain === undefined ? undefined : int64Of(plain);
}

function wholeParser(least: number, most: number): Parse {
  return (text, spelling) => {
    const value = Number(/^-?\d{1,15}$/.test(text) ? text : parseInt64(text, spelling)) + 0;
    return value >= least && value <= most ? value : undefined;
  };
}

function parseDouble(text: string, { decimal }: Spelling): number | undefined {
  const plain = plainNumber(text, decimal);
  return plain === undefined ? nonFinite(text) : doubleOf(plain);
}

function parseFloat32(text: string, spelling: Spelling): number | undefined {
  const value = parseDouble(text, spelling);
  if (value === undefined || Number.isFinite(value) !== Number.isFinite(Math.fround(value))) return undefined;
  return Math.fround(value);
}

function parseDate(text: string, { dateOrder }: Spelling): number | undefined {
  const moment = parseMoment(text, dateOrder);
  const isDay = moment && (!moment.hasTime || moment.timestamp === dateToTimestamp(moment.date));
  return isDay && (moment.date | 0) === moment.date ? moment.date : undefined;
}

function parseBit(text: string): number | undefined {
  const value = parseBoolean(text);
  return value === null ? undefined : Number(value);
}

function parseBase64(text: string): string | undefined {
  const digits = text.replace(/[\r\n]/g, '');
  return digits.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(digits) ? atob(digits) : undefined;
}

const PARSERS: Readonly<Partial<Record<TypeKind, Parse>>> = {
  null: () => undefined,
  boolean: parseBit,
  tinyint: wholeParser(-(2 ** 7), 2 ** 7 - 1),
  smallint: wholeParser(-(2 ** 15), 2 ** 15 - 1),
  int: wholeParser(-(2 ** 31), 2 ** 31 - 1),
  long: wholeParser(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
  int64: parseInt64,
  float: parseFloat32,
  double: parseDouble,
  binary: parseBase64,
  date: parseDate,
  timestamp: (text, { dateOrder }) => unlessNaN(parseMoment(text, dateOrder)?.timestamp),
};

/**
 * Undefined for strings, for `unknown` and for nested types. With `isStrict`, it takes only what inference would have
 * given this type: no `00501` for a number.
 */
export function scalarParser(type: DataType, isStrict = false): Parse | undefined {
  if (isInterval(type)) return (text) => unlessNaN(intervalFromText(text, type));
  if (type.kind === 'decimal') {
    return (text, { decimal }) => parseDecimal(plainNumber(text, decimal) ?? '', type) ?? undefined;
  }
  const parse = PARSERS[type.kind];
  if (!parse || !isStrict) return parse;
  return (text, spelling) => (keepsKind(type.kind, text, spelling) ? parse(text, spelling) : undefined);
}

/** Whether a JSON string, or else a bare number or word, may spell a value of a scalar type. */
export function fitsJson(type: DataType, isString: boolean, text: string, isStrict: boolean): boolean {
  const { kind } = type;
  if (kind === 'date' || kind === 'timestamp' || kind === 'binary' || isInterval(type)) return isString;
  if (!isString) return true;
  // Writers put in quotes what a JSON number cannot spell, or what its readers might round.
  if (kind === 'double' || kind === 'float') return jsonStringTraits(text) === QUOTED_NON_FINITE;
  return !isStrict && (kind === 'int64' || kind === 'decimal');
}
