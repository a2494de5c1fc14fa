import { dateFromParts, timestampFromParts } from '../../values/datetime.ts';
import { findZone } from '../../values/time-zone.ts';
import type { DateOrder } from '../options.ts';

/** A date, with or without a time of day. */
export interface Moment {
  /** The day as written, whatever the offset. */
  readonly date: number;
  /** NaN where a timestamp cannot hold it. */
  readonly timestamp: number;
  readonly hasTime: boolean;
  /** Whether it has digits past the microsecond, which `timestamp` leaves out. */
  readonly truncated: boolean;
  /** Whether it was read by the date order. */
  readonly ordered: boolean;
}

type Groups = Partial<Record<string, string>>;

const DATES = [
  /^(?<year>\d{4})([-/.])(?<month>\d\d?)\2(?<day>\d\d?)/,
  /^(?<year>-\d{4,7}|\+\d{5,7})-(?<month>\d\d)-(?<day>\d\d)/,
  /^(?<first>\d\d?)([-/.])(?<second>\d\d?)\2(?<year>\d{4})/,
  /^(?<day>\d\d?)[- ](?<name>[a-z]{3,9})\.?[- ](?<year>\d{4})/i,
  /^(?<name>[a-z]{3,9})\.? (?<day>\d\d?),? (?<year>\d{4})/i,
];
const TIME =
  /^(?:T|,? )(?<hour>\d\d?):(?<minute>\d\d)(?::(?<second>\d\d)(?:[.,](?<fraction>\d+))?)?(?:\s?(?<half>[AaPp])[Mm])? ?(?<zone>Z|UTC|GMT|[-+]\d\d(?::?\d\d)?)?$/;
const MONTHS = 'january february march april may june july august september october november december'.split(' ');

function monthNamed(name: string): number {
  const lower = name.toLowerCase();
  return MONTHS.findIndex((month) => lower === month || lower === month.slice(0, 3) || `${lower}ember` === month) + 1;
}

function dateOf({ year, month, day, first, second, name }: Groups, order: DateOrder | undefined): number {
  if (first === undefined) return dateFromParts(Number(year), name ? monthNamed(name) : Number(month), Number(day));
  if (order === undefined) return NaN;
  return dateFromParts(
    Number(year),
    Number(order === 'dmy' ? second : first),
    Number(order === 'dmy' ? first : second),
  );
}

/** Seconds from the date's midnight in UTC. */
function secondsOf({ hour = '0', minute = '0', second = '0', half, zone = 'Z' }: Groups): number {
  let hours = Number(hour);
  if (hours > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59) return NaN;
  if (half) hours = (hours % 12) + (half.toLowerCase() === 'p' ? 12 : 0);
  return hours * 3600 + Number(minute) * 60 + Number(second) - (findZone(zone)?.offsetAt(0) ?? NaN);
}

export function parseMoment(text: string, order: DateOrder | undefined): Moment | undefined {
  for (const pattern of DATES) {
    const match = pattern.exec(text);
    if (!match?.groups) continue;
    const hasTime = match[0].length < text.length;
    const time: Groups | undefined = hasTime ? TIME.exec(text.slice(match[0].length))?.groups : {};
    if (!time) return undefined;
    const date = dateOf(match.groups, order);
    const seconds = date * 86_400 + secondsOf(time);
    if (Number.isNaN(seconds)) return undefined;
    const { fraction = '' } = time;
    const timestamp = timestampFromParts(seconds, Number(fraction.slice(0, 6).padEnd(6, '0')));
    return { date, timestamp, hasTime, truncated: /[1-9]/.test(fraction.slice(6)), ordered: 'first' in match.groups };
  }
  return undefined;
}
