import { MINUS, PLUS, ZERO } from '../ascii.ts';

// What `scanNumber` found.
export const OTHER = 0;
export const WHOLE = 1;
export const FRACTION = 2;

/** A double holds any 15 digits exactly, and these powers of ten. */
const EXACT_DIGITS = 15;
const MOST_DIGITS = 19;
export const POWERS = Float64Array.from({ length: 23 }, (_, power) => Number(`1e${power}`));

/** The exact error of the rounded `product` of `a` and `b`, by Dekker's splitting. */
function productError(a: number, b: number, product: number): number {
  const splitA = a * 134_217_729;
  const splitB = b * 134_217_729;
  const highA = splitA - (splitA - a);
  const highB = splitB - (splitB - b);
  return highA * highB - product + highA * (b - highB) + (a - highA) * highB + (a - highA) * (b - highB);
}

/** The double nearest to the digits from `start`, over `divisor`; NaN where it is too near a tie to be sure. */
export function longQuotient(bytes: Uint8Array, start: number, end: number, divisor: number): number {
  let head = 0;
  let tail = 0;
  let scale = 1;
  for (let at = start, digits = 0; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit < 0) continue;
    if (digits < EXACT_DIGITS) {
      head = head * 10 + digit;
      if (head > 0) digits++;
    } else {
      if (++digits > MOST_DIGITS) return NaN;
      tail = tail * 10 + digit;
      scale *= 10;
    }
  }
  // The digits are exactly high + low, and the remainder of the division is exact too. Only the correction is rounded.
  const high = head * scale;
  const low = productError(head, scale, high) + tail;
  const quotient = high / divisor;
  const product = quotient * divisor;
  const correction = (high - product - productError(quotient, divisor, product) + low) / divisor;
  const nearest = quotient + correction * (1 + 2 ** -40);
  return nearest === quotient + correction * (1 - 2 ** -40) ? nearest : NaN;
}

/** Some digits as a number, which is exact up to 2^53 and past that stays past it. */
export function wholeOf(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) value = value * 10 + (bytes[at] - ZERO);
  return value;
}

const LETTER_E = 0x65;
const NO_EXPONENT = 2 ** 29;

/** One or two digits, perhaps after a sign; or else a number too large for any use. */
function scanExponent(bytes: Uint8Array, start: number, end: number): number {
  const first = bytes[start] === MINUS || bytes[start] === PLUS ? start + 1 : start;
  const tens = end - first === 2 ? bytes[first] - ZERO : 0;
  const ones = bytes[end - 1] - ZERO;
  if (first >= end || end - first > 2 || tens >>> 0 > 9 || ones >>> 0 > 9) return NO_EXPONENT;
  return bytes[start] === MINUS ? 0 - tens * 10 - ones : tens * 10 + ones;
}

/**
 * Reads the usual spellings, `-12`, `0.25` and `1.5e-3`, into `out[index]`, exactly. All else is `OTHER` and is left to
 * `plainNumber`, leading zeros too. `mark` is the byte of the decimal mark.
 */
export function scanNumber(
  bytes: Uint8Array,
  start: number,
  end: number,
  mark: number,
  out: Float64Array,
  index: number,
): number {
  const negative = bytes[start] === MINUS;
  const first = negative ? start + 1 : start;
  let value = 0;
  let markAt = end;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 <= 9) value = value * 10 + digit;
    else if (digit === mark - ZERO && markAt === end) markAt = at;
    else if ((bytes[at] | 0x20) === LETTER_E && markAt < end) break;
    else return OTHER;
  }
  if (markAt <= first || (bytes[first] === ZERO && markAt > first + 1)) return OTHER;
  if (markAt === end) {
    if (value > Number.MAX_SAFE_INTEGER || (negative && value === 0)) return OTHER;
    out[index] = negative ? -value : value;
    return WHOLE;
  }
  const places = at - markAt - 1 - (at < end ? scanExponent(bytes, at + 1, end) : 0);
  if (at === markAt + 1 || Math.abs(places) >= POWERS.length) return OTHER;
  // One division or product of two exact doubles is correctly rounded.
  if (value <= Number.MAX_SAFE_INTEGER) value = places < 0 ? value * POWERS[-places] : value / POWERS[places];
  else value = places < 0 ? NaN : longQuotient(bytes, first, at, POWERS[places]);
  if (Number.isNaN(value)) return OTHER;
  out[index] = negative ? -value : value;
  return FRACTION;
}

/** Whether the bytes are 16 to 19 digits, with no leading zero, that surely fit 64 bits. */
export function isPlainInt64(bytes: Uint8Array, start: number, end: number): boolean {
  const length = end - start;
  if (length <= EXACT_DIGITS || length > MOST_DIGITS || bytes[start] === ZERO) return false;
  for (let at = start; at < end; at++) if ((bytes[at] - ZERO) >>> 0 > 9) return false;
  return length < MOST_DIGITS || bytes[start] < ZERO + 9;
}
