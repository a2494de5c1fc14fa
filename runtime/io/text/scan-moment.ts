import { dateFromParts, timestampFromParts } from '../../values/datetime.ts';
import { COLON, MINUS, PLUS, POINT, SLASH, SPACE, ZERO } from '../ascii.ts';
import { POWERS } from './scan-number.ts';

// The usual spellings, read from bytes. Each gives NaN for the rest, which is left to `parseMoment`.

export const DATE_LENGTH = 10;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;

/** The first day of each month in the usual years, which spares the calendar's divisions. */
const FIRST_YEAR = 1900;
const MONTHS = 200 * 12;
const monthStarts = Int32Array.from({ length: MONTHS + 1 }, (_, at) =>
  dateFromParts(FIRST_YEAR + Math.floor(at / 12), (at % 12) + 1, 1),
);

/** Two digits, or a number too large for any part of a date. */
function pair(bytes: Uint8Array, at: number): number {
  const tens = bytes[at] - ZERO;
  const ones = bytes[at + 1] - ZERO;
  return tens >>> 0 <= 9 && ones >>> 0 <= 9 ? tens * 10 + ones : 10_000;
}

/** The ten bytes `2024-01-31` or `2024/01/31`. */
export function scanDate(bytes: Uint8Array, start: number): number {
  const separator = bytes[start + 4];
  if ((separator !== MINUS && separator !== SLASH) || bytes[start + 7] !== separator) return NaN;
  const year = pair(bytes, start) * 100 + pair(bytes, start + 2);
  const month = pair(bytes, start + 5);
  const day = pair(bytes, start + 8);
  const entry = (year - FIRST_YEAR) * 12 + month - 1;
  if (entry >>> 0 < MONTHS && (month - 1) >>> 0 < 12) {
    const date = monthStarts[entry] + day - 1;
    return day > 0 && date < monthStarts[entry + 1] ? date : NaN;
  }
  return year > 9999 ? NaN : dateFromParts(year, month, day);
}

/** Seconds of `08:30`. */
function scanClock(bytes: Uint8Array, at: number, mostHours: number): number {
  const hours = pair(bytes, at);
  const minutes = pair(bytes, at + 3);
  return bytes[at + 2] === COLON && hours <= mostHours && minutes < 60 ? hours * 3600 + minutes * 60 : NaN;
}

/** A date, then `T08:30` or ` 08:30`, then perhaps seconds, up to six decimals, and `Z` or `+01:00`. */
export function scanTimestamp(bytes: Uint8Array, start: number, end: number): number {
  let at = start + DATE_LENGTH + 6;
  if (at > end || (bytes[at - 6] !== LETTER_T && bytes[at - 6] !== SPACE)) return NaN;
  let seconds = scanDate(bytes, start) * 86_400 + scanClock(bytes, at - 5, 23);
  let micros = 0;
  if (at + 3 <= end && bytes[at] === COLON && pair(bytes, at + 1) < 60) {
    seconds += pair(bytes, at + 1);
    at += 3;
    if (at + 1 < end && bytes[at] === POINT) {
      const first = ++at;
      while (at < end && at < first + 6 && (bytes[at] - ZERO) >>> 0 <= 9) micros = micros * 10 + bytes[at++] - ZERO;
      micros = (micros * POWERS[first + 6 - at]) | 0;
      if (at === first) return NaN;
    }
  }
  if (at + 6 === end && (bytes[at] === PLUS || bytes[at] === MINUS)) {
    seconds -= scanClock(bytes, at + 1, 17) * (bytes[at] === PLUS ? 1 : -1);
  } else if (at !== end && (at + 1 !== end || bytes[at] !== LETTER_Z)) return NaN;
  const timestamp = seconds * 1e6 + micros;
  return Math.abs(timestamp) < 9e15 ? timestamp : timestampFromParts(seconds, micros);
}
