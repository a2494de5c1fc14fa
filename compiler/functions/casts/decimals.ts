import type { Expression } from 'estree';
import { type DataType, decimalType, type DecimalType, isHeldAsBigInt, types } from '../../../runtime/types.ts';
import { powerOfTen } from '../../../runtime/values/decimal.ts';
import { asBigInt, decimalAsDouble, movePoint } from '../../emit/decimal.ts';
import { typeConstant } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { zeroOf } from '../../emit/value.ts';
import {
  type CastRule,
  type CastSite,
  chained,
  type FindRule,
  partial,
  plain,
  ranged,
  same,
  through,
  toNull,
} from './steps.ts';
import { asDecimal, wholeDigits } from '../decimal-types.ts';

/** From a decimal or a whole number, which has the digits of `digits`. */
function rescaled(from: DataType, digits: DecimalType, to: DecimalType): CastRule {
  const places = to.scale - digits.scale;
  const room = wholeDigits(to) - wholeDigits(digits);
  if (places >= 0 && room >= 0) return plain((code) => movePoint({ type: from, code }, places, isHeldAsBigInt(to)));
  const fit = (code: Expression, { block }: CastSite): Expression =>
    js`fitDecimal(${asBigInt({ type: from, code })}, ${digits.scale}, ${typeConstant(block, to)})`;
  // Rounding up can take one more digit.
  return room > 0 ? plain(fit) : partial(fit);
}

export function castToDecimal(from: DataType, to: DecimalType, find: FindRule): CastRule | undefined {
  const digits = asDecimal(from);
  if (digits) return rescaled(from, digits, to);
  switch (from.kind) {
    case 'boolean':
      return chained(
        plain((code) => js`${code} ? 1 : 0`),
        types.int,
        rescaled(types.int, decimalType(1, 0), to),
      );
    case 'float':
    case 'double':
      return partial((code, { block }) => js`doubleToDecimal(${code}, ${typeConstant(block, to)})`);
    case 'string':
      return partial((code, { block }) => js`parseDecimal(${code}, ${typeConstant(block, to)})`);
    case 'timestamp':
      return through(find, from, types.double, to);
    default:
      return from.kind === 'date' ? toNull : undefined;
  }
}

export function castFromDecimal(from: DecimalType, to: DataType, find: FindRule): CastRule | undefined {
  const power = powerOfTen(from.scale);
  const big = (code: Expression): Expression => asBigInt({ type: from, code });
  switch (to.kind) {
    case 'boolean':
      return plain((code) => js`${code} !== ${zeroOf(from)}`);
    case 'int':
      return through(find, from, isHeldAsBigInt(from) ? types.int64 : types.long, to);
    case 'long':
      if (isHeldAsBigInt(from)) return through(find, from, types.int64, to);
      return plain((code) => js`Math.trunc(${code} / ${Number(power)}) + 0`);
    case 'int64':
      return plain((code) => js`BigInt.asIntN(64, ${big(code)} / ${power})`);
    case 'float':
      return through(find, from, types.double, to);
    case 'double':
      return plain((code) => decimalAsDouble(code, from));
    case 'string':
      return plain((code) => js`decimalJavaText(${code}, ${from.scale})`);
    case 'timestamp':
      return chained(
        ranged((code) => js`Number((${big(code)} * 1000000n) / ${power})`),
        types.long,
        same,
      );
    default:
      return undefined;
  }
}
