import { describeValue, FuseframeError } from '../errors.ts';
import { dateFromParts, timestampFromParts } from './datetime.ts';
import { trimBlank } from './parse.ts';
import { findZone, instantOf } from './time-zone.ts';

// Casts from string to date and timestamp, by Spark's rules. Each gives null for text that it does not accept.

const DATE = /^([+-]?\d{4,7})(?:-(\d\d?)(?:-(\d\d?)([ T].*)?)?)?$/s;
const TIME = /^(\d\d?)(?::(\d\d?)(?::(\d\d?)(?:\.(\d*))?(\D.*)?)?)?$/s;
const TIME_ALONE = /^(?:T|(?=\d\d?:))(.*)$/s;
const DAY = 86_400;

type Groups = (string | undefined)[];

function splitDate(text: string): { date: number; rest: string | undefined } {
  const [, year, month = '1', day = '1', rest] = (DATE.exec(text) ?? []) as Groups;
  return { date: dateFromParts(Number(year), Number(month), Number(day)), rest };
}

export function parseDate(text: string): number | null {
  const { date } = splitDate(trimBlank(text));
  return (date | 0) === date ? date : null;
}

/** `date` is undefined for a time of day alone, which Spark places on the zone's current day. */
function atTime(date: number | undefined, time: string, text: string): number | null {
  const [match, hour, minute = '0', second = '0', fraction = '', zoneName = 'Z'] = (TIME.exec(time) ?? []) as Groups;
  const zone = match === undefined ? undefined : findZone(zoneName.trim());
  if (!zone || Number(hour) > 23 || Number(minute) > 59 || Number(second) > 59) return null;
  const now = Date.now() / 1000;
  const day = date ?? Math.floor((now + zone(now)) / DAY);
  const seconds = instantOf(day * DAY + Number(hour) * 3600 + Number(minute) * 60 + Number(second), zone);
  if (!(Math.abs(seconds) < 2 ** 63 / 1e6)) return null;
  const timestamp = timestampFromParts(seconds, Number(fraction.slice(0, 6).padEnd(6, '0')));
  if (!Number.isNaN(timestamp)) return timestamp;
  throw new FuseframeError(
    'INVALID_VALUE',
    `The timestamp ${describeValue(text)} has microseconds, which are held only from 1685 to 2254.`,
  );
}

export function parseTimestamp(text: string): number | null {
  const trimmed = trimBlank(text);
  const timeAlone = TIME_ALONE.exec(trimmed);
  if (timeAlone) return atTime(undefined, timeAlone[1], text);
  const { date, rest = ' 0' } = splitDate(trimmed);
  return Number.isNaN(date) ? null : atTime(date, rest.slice(1), text);
}
