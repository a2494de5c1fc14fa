import type { Expression } from 'estree';
import { FuseframeError } from '../../../runtime/errors.ts';
import {
  type DataType,
  isHeldAsBigInt,
  isInterval,
  isNested,
  partsOf,
  sameType,
  types,
} from '../../../runtime/types.ts';
import { powerOfTen } from '../../../runtime/values/decimal.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import { typeConstant } from '../../emit/nested.ts';
import { not } from '../../emit/nodes.ts';
import { js } from '../../emit/template.ts';
import { intervalToDecimal } from './intervals.ts';
import { castNested } from './nested.ts';
import { castRule } from './rules.ts';
import { type CastRule, chained, partial, plain, ranged, through } from './steps.ts';
import { asDecimal } from '../decimal-types.ts';
import { isFloating, isIntegral, isNumeric } from '../type-rules.ts';
import { bitWidth } from '../whole-numbers.ts';

// The casts of `try_cast`: those of Spark's ANSI mode, with null for failure.

type Test = (code: Expression) => Expression;

/** The usual cast, of the values that pass a test. */
function onlyIf(test: Test, from: DataType, to: DataType): CastRule | undefined {
  const rule = castRule(from, to);
  return rule && chained({ nullable: true, apply: (code) => ({ code, isNull: not(test(code)) }) }, from, rule);
}

/** The test that a number times `factor`, without its fraction, fits so many bits. */
function fitsBits(from: DataType, bits: number, factor = 1): Test {
  const limit = 2n ** BigInt(bits - 1);
  if (isFloating(from)) {
    const scaled = (code: Expression): Expression => (factor === 1 ? code : js`${code} * ${factor}`);
    // As in Java, the greatest 64-bit number is compared as a double, which is 2^63.
    return (code) =>
      js`Math.trunc(${scaled(code)}) >= ${-Number(limit)} && Math.trunc(${scaled(code)}) <= ${Number(limit - 1n)}`;
  }
  const unit = powerOfTen(asDecimal(from)?.scale ?? 0);
  const [least, most] = [-(limit + 1n) * unit + 1n, limit * unit - 1n]
    .map((end) => end / BigInt(factor))
    .map((end) => (isHeldAsBigInt(from) ? end : Number(end)));
  return (code) => js`${code} >= ${least} && ${code} <= ${most}`;
}

function toWhole(from: DataType, to: DataType): CastRule | undefined {
  if (from.kind === 'string') return onlyIf((code) => js`!${code}.includes('.')`, from, to);
  if (isInterval(from) && bitWidth(to) < 64) return through(strictRule, from, types.long, to);
  const alwaysFits = !isNumeric(from) || (isIntegral(from) && bitWidth(from) <= bitWidth(to));
  return alwaysFits ? castRule(from, to) : onlyIf(fitsBits(from, bitWidth(to)), from, to);
}

/** Java spells these with an exponent, and ANSI mode does not. */
function hasTinyDecimals(type: DataType): boolean {
  return (type.kind === 'decimal' && type.scale > 6) || partsOf(type).some((part) => hasTinyDecimals(part.type));
}

function toText(from: DataType): CastRule | undefined {
  if (from.kind === 'decimal') return plain((code) => js`decimalText(${code}, ${from.scale})`);
  if (!hasTinyDecimals(from)) return castRule(from, types.string);
  throw new FuseframeError(
    'UNSUPPORTED',
    'try_cast to a string of nested decimals with more than 6 places is not supported.',
  );
}

function isBarred(from: DataType, to: DataType): boolean {
  if (from.kind === 'date') return to.kind === 'boolean' || isNumeric(to);
  if (to.kind === 'binary') return isNumeric(from);
  return [from, to].every(({ kind }) => kind === 'boolean' || kind === 'timestamp');
}

export function strictRule(from: DataType, to: DataType): CastRule | undefined {
  if (sameType(from, to) || from.kind === 'null' || to.kind === 'unknown') return castRule(from, to);
  if (isBarred(from, to)) return undefined;
  if (to.kind === 'string') return toText(from);
  if (isNested(from)) return castNested(from, to, strictRule);
  if (isIntegral(to)) return toWhole(from, to);
  if (to.kind === 'timestamp' && isFloating(from)) return onlyIf(fitsBits(from, 64, 1e6), from, to);
  if (isInterval(from) && to.kind === 'decimal') return intervalToDecimal(from, to, strictRule);
  if (!isInterval(to) || isInterval(from)) return castRule(from, to);
  if (asDecimal(from))
    return onlyIf(fitsBits(from, to.kind === 'yearMonthInterval' ? 32 : 64, UNIT_SIZES[to.end]), from, to);
  if (from.kind !== 'string') return undefined;
  const read = partial((code, { block }) => js`parseInterval(${code}, ${typeConstant(block, to)})`);
  return chained(
    read,
    to,
    ranged((code) => code),
  );
}
