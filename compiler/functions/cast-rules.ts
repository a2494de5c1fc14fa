import type { Expression } from 'estree';
import { type TypeKind, types } from '../../runtime/types.ts';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';
import { constantValue, type Value, zeroOf } from '../emit/value.ts';
import { checkRange } from './whole-numbers.ts';

// Spark's casts with ANSI mode off, from each type to each other.

interface CastSite {
  readonly block: Block;
  readonly to: TypeKind;
  /** The expression, for an error. */
  readonly place: () => string;
}

export interface CastRule {
  /** `code` is free to repeat and not null. */
  readonly apply: (code: Expression, site: CastSite) => Omit<Value, 'type'>;
  readonly nullable?: boolean;
  readonly throws?: boolean;
}

function plain(apply: (code: Expression) => Expression, narrow?: boolean): CastRule {
  return { apply: (code) => ({ code: apply(code), narrow }) };
}

/** A rule whose code gives null on failure. */
function partial(apply: (code: Expression) => Expression): CastRule {
  return {
    nullable: true,
    apply(code, { block, to }) {
      const parsed = block.const('parsed', apply(code));
      return { code: js`${parsed} ?? ${zeroOf(types[to])}`, isNull: js`${parsed} === null` };
    },
  };
}

/** A rule whose result must be within 2^53. */
function ranged(apply: (code: Expression) => Expression): CastRule {
  return {
    throws: true,
    apply: (code, { block, place }) => ({ code: checkRange(block, 'whole', apply(code), types.long, place()) }),
  };
}

/** One rule and then another, through a third type. */
function chained(first: CastRule, via: TypeKind, second: CastRule): CastRule {
  return {
    nullable: first.nullable === true || second.nullable === true,
    throws: first.throws === true || second.throws === true,
    apply(code, site) {
      const middle = site.block.hold(via, { ...first.apply(code, { ...site, to: via }), type: types[via] });
      return site.block.unlessNull(site.to, types[site.to], middle.isNull, (block) => ({
        ...second.apply(middle.code, { ...site, block }),
        type: types[site.to],
      }));
    },
  };
}

const same = plain((code) => code);
const toNull: CastRule = { nullable: true, apply: (_, { to }) => constantValue(null, types[to]) };
const toFloat = plain((code) => js`Math.fround(${code})`);
const toText = plain((code) => js`String(${code})`);
const toBigInt = plain((code) => js`BigInt(${code})`);
const isNonZero = plain((code) => js`${code} !== 0`);
const toBit = plain((code) => js`${code} ? 1 : 0`, true);
const int64ToLong = ranged((code) => js`Number(${code})`);
const int64ToDouble = plain((code) => js`Number(${code})`);
const wholeSeconds = plain((code) => js`Math.floor(timestampMillis(${code}) / 1000)`);
const seconds = plain((code) => js`${code} / 1e6`);
const textToDouble = partial((code) => js`parseDouble(${code})`);
const textToInt64 = partial((code) => js`parseInt64(${code})`);
const secondsToTimestamp: CastRule = { ...partial((code) => js`timestampFromSeconds(${code})`), throws: true };

const fromWhole = {
  boolean: isNonZero,
  int: plain((code) => js`${code} | 0`),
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
  int: { ...fromWhole, long: plain((code) => code, true) },
  long: fromWhole,
  int64: {
    boolean: plain((code) => js`${code} !== 0n`),
    int: plain((code) => js`Number(BigInt.asIntN(32, ${code}))`),
    long: int64ToLong,
    float: plain((code) => js`int64ToFloat(${code})`),
    double: int64ToDouble,
    string: toText,
    timestamp: chained(int64ToDouble, 'double', fromWhole.timestamp),
  },
  float: { ...fromFloating, string: plain((code) => js`floatText(${code})`) },
  double: { ...fromFloating, string: plain((code) => js`doubleText(${code})`) },
  string: {
    boolean: partial((code) => js`parseBoolean(${code})`),
    int: partial((code) => js`parseInt32(${code})`),
    long: chained(textToInt64, 'int64', int64ToLong),
    int64: textToInt64,
    float: chained(textToDouble, 'double', toFloat),
    double: textToDouble,
    date: partial((code) => js`parseDate(${code})`),
    timestamp: { ...partial((code) => js`parseTimestamp(${code})`), throws: true },
  },
  date: {
    boolean: toNull,
    int: toNull,
    long: toNull,
    int64: toNull,
    float: toNull,
    double: toNull,
    string: plain((code) => js`dateText(${code})`),
    timestamp: plain((code) => js`dateToTimestamp(${code})`),
  },
  timestamp: {
    boolean: isNonZero,
    int: chained(
      wholeSeconds,
      'long',
      partial((code) => js`(${code} | 0) === ${code} ? ${code} : null`),
    ),
    long: wholeSeconds,
    int64: chained(wholeSeconds, 'long', toBigInt),
    float: chained(seconds, 'double', toFloat),
    double: seconds,
    string: plain((code) => js`timestampText(${code})`),
    date: plain((code) => js`timestampToDate(${code})`),
  },
};

/** How to cast between two types that are not `unknown`, if Spark can. */
export function castRule(from: TypeKind, to: TypeKind): CastRule | undefined {
  if (from === to) return same;
  return from === 'null' ? toNull : RULES[from]?.[to];
}
