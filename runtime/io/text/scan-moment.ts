import { dateFromParts, timestampFromParts } from '../../values/datetime.ts';
import { COLON, MINUS, PLUS, POINT, SLASH, SPACE, ZERO } from '../ascii.ts';
import { POWERS } from './scan-number.ts';
import { HIGH_BITS, ONES } from './stops.ts';

// The usual spellings, read from bytes. Each gives NaN for the rest, which is left to `parseMoment`.

export const DATE_LENGTH = 10;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;

/** Too large for any part of a date. */
const NO_NUMBER = 100_000;

/** The first day of each month in the usual years, which spares the calendar's divisions. */
const FIRST_YEAR = 1900;
const MONTHS = 200 * 12;
const monthStarts = Int32Array.from({ length: MONTHS + 1 }, (_, at) =>
  dateFromParts(FIRST_YEAR + Math.floor(at / 12), (at % 12) + 1, 1),
);

/** Four bytes as two numbers of two digits: the first in the lowest byte, and the second from bit 16. Else -1. */
function pairs(word: number): number {
  const digits = word ^ (ZERO * ONES);
  return ((digits + 0x76 * ONES) | digits) & HIGH_BITS ? -1 : (Math.imul(digits, 2561) >>> 8) & 0x00ff00ff;
}

/** The same for two digits, a sign that is not looked at, and two more. */
function pairsAround(view: DataView, at: number): number {
  return pairs(view.getUint16(at, true) | (view.getUint16(at + 3, true) << 16));
}

/** The ten bytes `2024-01-31` or `2024/01/31`. */
export function scanDate(view: DataView, start: number): number {
  const separator = view.getUint8(start + 4);
  const years = pairs(view.getInt32(start, true));
  const days = pairsAround(view, start + 5);
  if ((years | days) < 0 || (separator !== MINUS && separator !== SLASH) || view.getUint8(start + 7) !== separator)
    return NaN;
  const year = (years & 0xff) * 100 + (years >> 16);
  const month = days & 0xff;
  const day = days >> 16;
  const entry = (year - FIRST_YEAR) * 12 + month - 1;
  if (entry >>> 0 >= MONTHS || (month - 1) >>> 0 >= 12) return dateFromParts(year, month, day);
  const date = monthStarts[entry] + day - 1;
  return day > 0 && date < monthStarts[entry + 1] ? date : NaN;
}

/** Seconds of `08:30`. */
function scanClock(view: DataView, at: number, mostHours: number): number {
  const both = pairsAround(view, at);
  const isClock = both >= 0 && view.getUint8(at + 2) === COLON && (both & 0xff) <= mostHours && both >> 16 < 60;
  return isClock ? (both & 0xff) * 3600 + (both >> 16) * 60 : NO_NUMBER;
}

/** A date, then `T08:30` or ` 08:30`, then perhaps seconds, up to six decimals, and `Z` or `+01:00`. */
export function scanTimestamp(view: DataView, start: number, end: number): number {
  let at = start + DATE_LENGTH + 6;
  if (at > end || (view.getUint8(at - 6) !== LETTER_T && view.getUint8(at - 6) !== SPACE)) return NaN;
  let clock = scanClock(view, at - 5, 23);
  if (clock === NO_NUMBER) return NaN;
  let micros = 0;
  if (at + 3 <= end && view.getUint8(at) === COLON) {
    const second = pairsAround(view, at - 2) >> 16;
    if (second >>> 0 >= 60) return NaN;
    clock += second;
    at += 3;
    if (at + 1 < end && view.getUint8(at) === POINT) {
      const first = ++at;
      for (let digit; at < end && at < first + 6 && (digit = view.getUint8(at) - ZERO) >>> 0 <= 9; at++)
        micros = micros * 10 + digit;
      if (at === first) return NaN;
      micros = (micros * POWERS[first + 6 - at]) | 0;
    }
  }
  const zone = view.getUint8(at);
  if (at + 6 === end && (zone === PLUS || zone === MINUS)) {
    const offset = scanClock(view, at + 1, 17);
    if (offset === NO_NUMBER) return NaN;
    clock += zone === PLUS ? 0 - offset : offset;
  } else if (at !== end && (at + 1 !== end || zone !== LETTER_Z)) return NaN;
  const seconds = scanDate(view, start) * 86_400 + clock;
  const timestamp = seconds * 1e6 + micros;
  return Math.abs(timestamp) < 9e15 ? timestamp : timestampFromParts(seconds, micros);
}
