import { type DataType, isInterval, isNested, sameType, type TypeKind, types } from '../../../runtime/types.ts';
import { toJs } from '../../emit/javascript-values.ts';
import { typeConstant } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { presentOf, zoneOf } from '../../emit/time.ts';
import { castFromDecimal, castToDecimal } from './decimals.ts';
import { castInterval } from './intervals.ts';
import { castNested } from './nested.ts';
import { type CastRule, chained, partial, plain, ranged, same, toNull } from './steps.ts';
import { fitsInt, isIntegral } from '../type-rules.ts';
import { bitWidth, wrapped } from '../whole-numbers.ts';

// Spark's casts with ANSI mode off, from each type to each other.

const toFloat = plain((code) => js`Math.fround(${code})`);
const toText = plain((code) => js`String(${code})`);
const toBigInt = plain((code) => js`BigInt(${code})`);
const isNonZero = plain((code) => js`${code} !== 0`);
const toBit = plain((code) => js`${code} ? 1 : 0`, true);
const int64ToLong = ranged((code) => js`Number(${code})`);
const int64ToDouble = plain((code) => js`Number(${code})`);
const wholeSeconds = plain((code) => js`timestampSeconds(${code})`);
const seconds = plain((code) => js`${code} / 1e6`);
const textToDouble = partial((code) => js`parseDouble(${code})`);
const textToInt64 = partial((code) => js`parseInt64(${code})`);
const secondsToTimestamp: CastRule = { ...partial((code) => js`timestampFromSeconds(${code})`), throws: true };

const ifFits = partial((code, { to }) => js`${wrapped(code, to)} === ${code} ? ${code} : null`);
const lowBits = plain((code, { to }) => wrapped(code, to));
const anyToText = (from: DataType): CastRule =>
  plain((code, { block }) => js`valueText(${code}, ${typeConstant(block, from)}, false, ${zoneOf(block)})`);

const fromWhole = {
  boolean: isNonZero,
  int: lowBits,
  int64: toBigInt,
  float: toFloat,
  double: same,
  string: toText,
  timestamp: {
    throws: true,
    apply: (code, { block }) => ({ code: block.const('time', js`timestampFromSeconds(${code})`) }),
  },
} satisfies Record<string, CastRule>;

const fromFloating = {
  boolean: isNonZero,
  int: plain((code) => js`doubleToInt(${code})`),
  long: ranged((code) => js`Math.trunc(${code}) || 0`),
  int64: plain((code) => js`doubleToInt64(${code})`),
  float: toFloat,
  double: same,
  timestamp: secondsToTimestamp,
};

const RULES: Partial<Record<TypeKind, Partial<Record<TypeKind, CastRule>>>> = {
  boolean: {
    int: toBit,
    long: toBit,
    int64: plain((code) => js`${code} ? 1n : 0n`),
    float: toBit,
    double: toBit,
    string: toText,
    timestamp: toBit,
  },
  int: { ...fromWhole, int: same, long: plain((code) => code, true) },
  long: fromWhole,
  int64: {
    boolean: plain((code) => js`${code} !== 0n`),
    int: plain((code) => js`Number(BigInt.asIntN(32, ${code}))`),
    long: int64ToLong,
    float: plain((code) => js`int64ToFloat(${code})`),
    double: int64ToDouble,
    string: toText,
    timestamp: chained(int64ToDouble, types.double, fromWhole.timestamp),
  },
  float: { ...fromFloating, string: plain((code) => js`floatText(${code})`) },
  double: { ...fromFloating, string: plain((code) => js`doubleText(${code})`) },
  string: {
    boolean: partial((code) => js`parseBoolean(${code})`),
    int: partial((code) => js`parseInt32(${code})`),
    long: chained(textToInt64, types.int64, int64ToLong),
    int64: textToInt64,
    float: chained(textToDouble, types.double, toFloat),
    double: textToDouble,
    binary: plain((code) => js`encodeUtf8(${code})`),
    date: partial((code) => js`parseDate(${code})`),
    timestamp: {
      ...partial((code, { block }) => js`parseTimestamp(${code}, ${zoneOf(block)}, ${presentOf(block)})`),
      throws: true,
    },
  },
  binary: { string: plain((code) => js`decodeUtf8(${code})`) },
  date: {
    boolean: toNull,
    int: toNull,
    long: toNull,
    int64: toNull,
    float: toNull,
    double: toNull,
    string: plain((code) => js`dateText(${code})`),
    timestamp: plain((code, { block }) => js`dateToTimestamp(${code}, ${zoneOf(block)})`),
  },
  timestamp: {
    boolean: isNonZero,
    int: chained(wholeSeconds, types.long, ifFits),
    long: wholeSeconds,
    int64: chained(wholeSeconds, types.long, toBigInt),
    float: chained(seconds, types.double, toFloat),
    double: seconds,
    string: plain((code, { block }) => js`timestampText(${code}, ${zoneOf(block)})`),
    date: plain((code, { block }) => js`timestampToDate(${code}, ${zoneOf(block)})`),
  },
};

/** A narrow number is cast as an `int` is, and then cut down. Only text and times are null where they do not fit. */
function castToNarrow(from: DataType): CastRule | undefined {
  const toInt = fitsInt(from) ? same : castRule(from, types.int);
  return toInt && chained(toInt, types.int, from.kind === 'string' || from.kind === 'timestamp' ? ifFits : lowBits);
}

/** How to cast between two types that are not `unknown`, if Spark can. */
export function castRule(from: DataType, to: DataType): CastRule | undefined {
  if (sameType(from, to)) return same;
  if (from.kind === 'null') return toNull;
  if (to.kind === 'unknown') return plain((code) => toJs({ type: from, code }));
  if (to.kind === 'string' && (isNested(from) || isInterval(from))) return anyToText(from);
  if (isNested(from)) return castNested(from, to, castRule);
  if (isInterval(from) || isInterval(to)) return castInterval(from, to, castRule);
  if (to.kind === 'tinyint' || to.kind === 'smallint') return castToNarrow(from);
  if (to.kind === 'decimal') return castToDecimal(from, to, castRule);
  if (from.kind === 'decimal') return castFromDecimal(from, to, castRule);
  if (to.kind === 'binary' && isIntegral(from))
    return plain((code) => js`wholeToBinary(${code}, ${bitWidth(from) / 8})`);
  return RULES[fitsInt(from) ? 'int' : from.kind]?.[to.kind];
}
