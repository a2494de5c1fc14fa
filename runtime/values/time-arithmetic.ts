import { FuseframeError } from '../errors.ts';
import { dateFromParts, dateParts, dateToTimestamp, timestampMillis, timestampToDate } from './datetime.ts';

/** The same day of a later month, or that month's last day if it has no such day. */
export function addMonths(date: number, months: number): number {
  const [year, month, day] = dateParts(date);
  const count = year * 12 + month - 1 + months;
  const later = Math.floor(count / 12);
  for (let last = day; ; last--) {
    const found = dateFromParts(later, count - later * 12 + 1, last);
    if (!Number.isNaN(found) || last <= 28) return found;
  }
}

/** The microseconds of a timestamp after its millisecond. */
function spareMicros(timestamp: number): number {
  return Number.isSafeInteger(timestamp) ? timestamp - timestampMillis(timestamp) * 1000 : 0;
}

/** The most that a `Date` can hold. */
const LAST_MILLIS = 8.64e15;

export function addMicros(timestamp: number, micros: number): number {
  if (Number.isSafeInteger(timestamp) && Number.isSafeInteger(micros) && Number.isSafeInteger(timestamp + micros)) {
    return timestamp + micros;
  }
  const millis = timestampMillis(timestamp) + timestampMillis(micros);
  const spare = spareMicros(timestamp) + spareMicros(micros);
  const sum = millis * 1000 + spare;
  if (Number.isSafeInteger(sum) || (spare % 1000 === 0 && Math.abs(millis) <= LAST_MILLIS)) return sum;
  throw new FuseframeError(
    'ARITHMETIC_OVERFLOW',
    'A timestamp plus an interval is out of range. Microseconds are held only from 1685 to 2254.',
  );
}

export function addMonthsToTimestamp(timestamp: number, months: number): number {
  const date = timestampToDate(timestamp);
  return addMicros(timestamp, dateToTimestamp(addMonths(date, months) - date));
}

/** Exact wherever it is within 2^53, even for timestamps that are not. */
export function microsBetween(earlier: number, later: number): number {
  return (timestampMillis(later) - timestampMillis(earlier)) * 1000 + (spareMicros(later) - spareMicros(earlier));
}
