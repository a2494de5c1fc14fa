import { FuseframeError } from '../../errors.ts';
import { type DecimalType, type Field, type TypeKind, typeName } from '../../types.ts';
import { dateToTimestamp } from '../../values/datetime.ts';
import { parseDecimal } from '../../values/decimal.ts';
import { parseBoolean } from '../../values/parse.ts';
import { parseMoment } from '../text/moment.ts';
import { doubleOf, int64Of, nonFinite, plainNumber } from '../text/number.ts';
import type { Spelling } from '../text/spelling.ts';
import * as loops from './loops.ts';

/** How cells become the values of one type. */
export interface Parser {
  readonly loop: loops.Loop;
  /** Reads any accepted spelling from trimmed text. Undefined is a bad value. */
  readonly parse: (text: string, spelling: Spelling) => number | bigint | undefined;
}

function parseInt64(text: string, { decimal }: Spelling): bigint | undefined {
  const plain = plainNumber(text, decimal);
  return plain === undefined ? undefined : int64Of(plain);
}

function wholeParser(least: number, most: number): Parser['parse'] {
  return (text, spelling) => {
    const value = Number(parseInt64(text, spelling));
    return value >= least && value <= most ? value : undefined;
  };
}

function parseDouble(text: string, { decimal }: Spelling): number | undefined {
  const plain = plainNumber(text, decimal);
  return plain === undefined ? nonFinite(text) : doubleOf(plain);
}

function parseFloat32(text: string, spelling: Spelling): number | undefined {
  const value = parseDouble(text, spelling);
  return value !== undefined && Number.isFinite(value) === Number.isFinite(Math.fround(value)) ? value : undefined;
}

function parseDate(text: string, { dateOrder }: Spelling): number | undefined {
  const moment = parseMoment(text, dateOrder);
  return moment && moment.timestamp === dateToTimestamp(moment.date) ? moment.date : undefined;
}

function parseTimestamp(text: string, { dateOrder }: Spelling): number | undefined {
  const timestamp = parseMoment(text, dateOrder)?.timestamp;
  return Number.isNaN(timestamp) ? undefined : timestamp;
}

function parseBit(text: string): number | undefined {
  const value = parseBoolean(text);
  return value === null ? undefined : Number(value);
}

/** Leaves every cell to `parse`. */
const noLoop: loops.Loop = (_cells, _column, from) => from;

const PARSERS: Readonly<Partial<Record<TypeKind, Parser>>> = {
  null: { loop: noLoop, parse: () => undefined },
  boolean: { loop: loops.booleanLoop, parse: parseBit },
  tinyint: { loop: noLoop, parse: wholeParser(-(2 ** 7), 2 ** 7 - 1) },
  smallint: { loop: noLoop, parse: wholeParser(-(2 ** 15), 2 ** 15 - 1) },
  int: { loop: loops.intLoop, parse: wholeParser(-(2 ** 31), 2 ** 31 - 1) },
  long: { loop: loops.longLoop, parse: wholeParser(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER) },
  int64: { loop: loops.int64Loop, parse: parseInt64 },
  float: { loop: loops.floatLoop, parse: parseFloat32 },
  double: { loop: loops.doubleLoop, parse: parseDouble },
  date: { loop: loops.dateLoop, parse: parseDate },
  timestamp: { loop: loops.timestampLoop, parse: parseTimestamp },
};

function decimalParser(type: DecimalType): Parser {
  return {
    loop: noLoop,
    parse: (text, { decimal }) => parseDecimal(plainNumber(text, decimal) ?? '', type) ?? undefined,
  };
}

/** Undefined for the types that take any cell. */
export function parserOf({ name, type }: Field, isNarrow: boolean): Parser | undefined {
  const parser = type.kind === 'decimal' ? decimalParser(type) : PARSERS[isNarrow ? 'int' : type.kind];
  if (parser || type.kind === 'string' || type.kind === 'unknown') return parser;
  throw new FuseframeError(
    'UNSUPPORTED',
    `Reading column ${JSON.stringify(name)} of a text file as ${typeName(type)} is not supported. Declare it as 'unknown' and cast it.`,
  );
}

/** What would make a bad value a good one, as a sentence that starts with a space; or nothing. */
export function adviceFor(text: string, kind: TypeKind, spelling: Spelling): string {
  const reads = (type: TypeKind, change?: Partial<Spelling>): boolean =>
    PARSERS[type]?.parse(text, { ...spelling, ...change }) !== undefined;
  if (reads(kind)) return ' A JSON string is read only as a string, a date or a timestamp.';
  if (reads(kind, { dateOrder: 'dmy' }) || reads(kind, { dateOrder: 'mdy' })) {
    return " Set dateOrder to 'dmy' or 'mdy' to say whether the day or the month comes first.";
  }
  if (reads(kind, { decimal: '.' }) || reads(kind, { decimal: ',' })) {
    return " Set decimal to ',' or '.' to say which is the decimal mark.";
  }
  const wider = (['long', 'int64', 'double', 'timestamp'] as const).find((type) => reads(type));
  return wider ? ` It would fit the type '${wider}'.` : '';
}
