import { type DecimalType, isHeldAsBigInt, MAX_PRECISION } from '../types.ts';
import { doubleText } from './number-text.ts';
import { trimBlank, withPlainDigits } from './parse.ts';

/** A decimal without its point, as its type holds it. */
export type Unscaled = number | bigint;

const POWERS = Array.from({ length: 2 * MAX_PRECISION + 2 }, (_, exponent) => 10n ** BigInt(exponent));

export function powerOfTen(exponent: number): bigint {
  return POWERS.at(exponent) ?? 10n ** BigInt(exponent);
}

/** The nearest whole quotient, with halves away from zero. */
export function divideHalfUp(a: bigint, b: bigint): bigint {
  return (a < 0n === b < 0n ? 2n * a + b : 2n * a - b) / (2n * b);
}

/** Moves the point right by some places, or left with rounding. */
export function shiftDecimal(value: bigint, places: number): bigint {
  return places >= 0 ? value * powerOfTen(places) : divideHalfUp(value, powerOfTen(-places));
}

/** A number of any scale as a decimal type holds it, or null if it has too many digits. */
export function fitDecimal(value: bigint, scale: number, type: DecimalType): Unscaled | null {
  const shifted = scale === type.scale ? value : shiftDecimal(value, type.scale - scale);
  if ((shifted < 0n ? -shifted : shifted) >= POWERS[type.precision]) return null;
  return isHeldAsBigInt(type) ? shifted : Number(shifted);
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,9}))?$/i;

/** The exact value of a numeral, and how many digits it has after its leading zeros. The scale may be negative. */
export function readDecimal(text: string): { value: bigint; digits: number; scale: number } | undefined {
  const [match, sign, whole = '', fraction = '', exponent = '0'] = (DECIMAL.exec(text) ?? []) as (string | undefined)[];
  if (match === undefined) return undefined;
  const digits = (whole + fraction).replace(/^0+(?=.)/, '');
  const value = sign === '-' ? -BigInt(digits) : BigInt(digits);
  return { value, digits: digits.length, scale: fraction.length - Number(exponent) };
}

/** Spark's cast from a string: rounded to the scale, and null if it is no number or does not fit. */
export function parseDecimal(text: string, type: DecimalType): Unscaled | null {
  const trimmed = trimBlank(text, false);
  const read = readDecimal(trimmed) ?? readDecimal(withPlainDigits(trimmed));
  // A huge exponent either way is settled without computing its power.
  if (!read || read.digits - read.scale > MAX_PRECISION) return null;
  return read.scale - read.digits > type.scale ? fitDecimal(0n, 0, type) : fitDecimal(read.value, read.scale, type);
}

/** Goes by the double's shortest spelling, as Spark does, so 0.285 rounds up. */
export function doubleToDecimal(value: number, type: DecimalType): Unscaled | null {
  if (!isHeldAsBigInt(type) && type.scale <= 15) {
    const power = Number(POWERS[type.scale]);
    const unscaled = Math.round(value * power);
    if (unscaled / power === value && Math.abs(unscaled) < POWERS[type.precision]) return unscaled + 0;
  }
  return parseDecimal(doubleText(value), type);
}

/** Every digit, with no exponent. */
export function decimalText(value: Unscaled, scale: number): string {
  const digits = String(value < 0 ? -value : value).padStart(scale + 1, '0');
  return (value < 0 ? '-' : '') + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
}

/** Java's spelling, which Spark's cast to a string uses: it has an exponent below 10^-6. */
export function decimalJavaText(value: Unscaled, scale: number): string {
  const places = String(value < 0 ? -value : value).length - 1;
  return places - scale >= -6 ? decimalText(value, scale) : `${decimalText(value, places)}E${places - scale}`;
}

/** The nearest double. */
export function decimalToDouble(value: Unscaled, scale: number): number {
  const whole = Number(value);
  // One division rounds rightly only where both of its sides are exact.
  return scale <= 22 && Number.isSafeInteger(whole) ? whole / Number(POWERS[scale]) : Number(`${value}e-${scale}`);
}
