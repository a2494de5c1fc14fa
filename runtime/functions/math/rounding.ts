import { powerOfTen, readDecimal } from '../../values/decimal.ts';

/** Where a value between two steps goes: halves away from zero, halves to the even step, or always one way. */
export type RoundingMode = 'halfUp' | 'halfEven' | 'ceil' | 'floor';

/** The powers of ten that a double holds exactly. */
const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** No double has a digit this far from its point. */
const FARTHEST_PLACE = 400;

/** A whole number divided by ten to the power of `places`, and rounded. */
export function roundWhole(value: bigint, places: number, mode: RoundingMode): bigint {
  const step = powerOfTen(places);
  const [quotient, rest] = [value / step, value % step];
  if (mode === 'ceil') return rest > 0n ? quotient + 1n : quotient;
  if (mode === 'floor') return rest < 0n ? quotient - 1n : quotient;
  const sign = value < 0n ? -1n : 1n;
  const twice = 2n * sign * rest;
  const goesOut = twice > step || (twice === step && (mode === 'halfUp' || quotient % 2n !== 0n));
  return goesOut ? quotient + sign : quotient;
}

function roundText(value: number, scale: number, mode: RoundingMode): number {
  const read = readDecimal(String(value));
  if (!read || read.scale <= scale) return value + 0;
  return scale < -FARTHEST_PLACE ? 0 : Number(`${roundWhole(read.value, read.scale - scale, mode)}e${-scale}`);
}

/** Rounds a double as its shortest spelling would be rounded, so 1.005 is a half though the double is below it. */
export function roundDouble(value: number, scale: number, mode: 'halfUp' | 'halfEven'): number {
  const power = scale >= 0 && scale < EXACT_POWERS.length ? EXACT_POWERS[scale] : NaN;
  const size = Math.abs(value);
  const below = Math.floor(size * power);
  if (!(below < 1e14)) return roundText(value, scale, mode);
  // A half of at most 15 digits is the shortest spelling of the double nearest to it.
  const half = (below + 0.5) / power;
  const goesOut = size > half || (size === half && (mode === 'halfUp' || below % 2 === 1));
  const rounded = (goesOut ? below + 1 : below) / power;
  return value < 0 ? 0 - rounded : rounded;
}

/** The nearest whole double, with halves going to the even one. It keeps the sign of a zero. */
export function nearestEven(value: number): number {
  const rounded = Math.round(value);
  return rounded - value === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}
