import { FuseframeError } from '../errors.ts';

// A date is a count of days since 1970. A timestamp is a count of microseconds in a double, which is exact from
// 1685 to 2254; outside those years it holds whole milliseconds.

const MILLIS_PER_DAY = 86_400_000;
const DAYS_PER_ERA = 146_097;
const DAYS_FROM_YEAR_ZERO = 719_468;

function daysInMonth(year: number, month: number): number {
  if (month === 2) return year % 4 === 0 && (year % 100 !== 0 || year % 400 === 0) ? 29 : 28;
  return month === 4 || month === 6 || month === 9 || month === 11 ? 30 : 31;
}

/** The date of a proleptic Gregorian year, month and day, or NaN where there is no such day. */
export function dateFromParts(year: number, month: number, day: number): number {
  if (!(month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month))) return NaN;
  // Years that start in March end on the leap day, which makes month lengths regular.
  const marchYear = month > 2 ? year : year - 1;
  const dayOfYear = Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - 1;
  const leapDays = Math.floor(marchYear / 4) - Math.floor(marchYear / 100) + Math.floor(marchYear / 400);
  return marchYear * 365 + leapDays + dayOfYear - DAYS_FROM_YEAR_ZERO;
}

/** The year, month and day of a date. */
export function dateParts(date: number): [year: number, month: number, day: number] {
  // The calendar repeats every 400 years, so Date can serve for years beyond its range.
  const eras = Math.floor(date / DAYS_PER_ERA);
  const near = new Date((date - eras * DAYS_PER_ERA) * MILLIS_PER_DAY);
  return [near.getUTCFullYear() + eras * 400, near.getUTCMonth() + 1, near.getUTCDate()];
}

function pad(value: number, width: number): string {
  return String(value).padStart(width, '0');
}

/** A date as `2026-01-31`. */
export function dateText(date: number): string {
  const [year, month, day] = dateParts(date);
  const sign = year < 0 ? '-' : year > 9999 ? '+' : '';
  return `${sign}${pad(Math.abs(year), 4)}-${pad(month, 2)}-${pad(day, 2)}`;
}

const ISO_DATE = /^(\d{4}|[+-]\d{4,6})-(\d\d)-(\d\d)$/;

/** The inverse of `dateText`; NaN for any other value. */
export function dateFromText(text: unknown): number {
  const match = typeof text === 'string' ? ISO_DATE.exec(text) : null;
  return match ? dateFromParts(Number(match[1]), Number(match[2]), Number(match[3])) : NaN;
}

/** The timestamp of a count of seconds and microseconds, or NaN where a double cannot hold it. */
export function timestampFromParts(seconds: number, micros: number): number {
  const timestamp = (seconds * 1000 + Math.floor(micros / 1000)) * 1000 + (micros % 1000);
  return Number.isSafeInteger(timestamp) || micros % 1000 === 0 ? timestamp : NaN;
}

/** The timestamp of a count of seconds, cut to microseconds; null for NaN and the infinities. */
export function timestampFromSeconds(seconds: number): number | null {
  if (!Number.isFinite(seconds)) return null;
  const timestamp = Math.trunc(seconds * 1e6) + 0;
  if (Number.isSafeInteger(timestamp) || (Number.isInteger(seconds) && Math.abs(seconds) < 8.64e12)) return timestamp;
  throw new FuseframeError(
    'INVALID_VALUE',
    `A timestamp cannot hold ${seconds} seconds. Is it a count of milliseconds?`,
  );
}

/** The millisecond in which a timestamp falls. */
export function timestampMillis(timestamp: number): number {
  return Number.isSafeInteger(timestamp) ? Math.floor(timestamp / 1000) : Math.round(timestamp / 1000);
}

export function timestampToJs(timestamp: number): Date {
  return new Date(timestampMillis(timestamp));
}

export function timestampFromJs(date: Date): number {
  return date.getTime() * 1000;
}

/** The date on which a timestamp falls in UTC. */
export function timestampToDate(timestamp: number): number {
  return Math.floor(timestampMillis(timestamp) / MILLIS_PER_DAY);
}

/** The start of a date in UTC. */
export function dateToTimestamp(date: number): number {
  return date * MILLIS_PER_DAY * 1000;
}

/** A timestamp in UTC as `2026-01-31 08:30:00.25`. */
export function timestampText(timestamp: number): string {
  const millis = timestampMillis(timestamp);
  const date = timestampToDate(timestamp);
  const clock = new Date(millis - date * MILLIS_PER_DAY).toISOString().slice(11, 23);
  const micros = Number.isSafeInteger(timestamp) ? timestamp - millis * 1000 : 0;
  return `${dateText(date)} ${(clock + pad(micros, 3)).replace(/\.?0*$/, '')}`;
}
