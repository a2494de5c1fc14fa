import type { Expression } from 'estree';
import { type DecimalType, isHeldAsBigInt } from '../../runtime/types.ts';
import { powerOfTen } from '../../runtime/values/decimal.ts';
import { constant } from './nodes.ts';
import { js } from './template.ts';
import type { Value } from './value.ts';

/** A whole number, or a decimal without its point, as a bigint. */
export function asBigInt({ type, code }: Value): Expression {
  if (isHeldAsBigInt(type)) return code;
  return code.type === 'Literal' && typeof code.value === 'number' ? constant(BigInt(code.value)) : js`BigInt(${code})`;
}

/** The same times a power of ten, as a bigint or as a number that is known to hold it. */
export function movePoint(value: Value, places: number, isBig: boolean): Expression {
  const code = isBig ? asBigInt(value) : value.code;
  return places === 0 ? code : js`${code} * ${isBig ? powerOfTen(places) : Number(powerOfTen(places))}`;
}

/** The nearest double. */
export function decimalAsDouble(code: Expression, type: DecimalType): Expression {
  if (isHeldAsBigInt(type)) return js`decimalToDouble(${code}, ${type.scale})`;
  return type.scale === 0 ? code : js`${code} / ${Number(powerOfTen(type.scale))}`;
}
