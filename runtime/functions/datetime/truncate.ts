import {
  dateFromParts,
  dayOfDate,
  exactTimestamp,
  SECONDS_PER_DAY,
  secondOfDay,
  timestampFraction,
  timestampSeconds,
  timestampToDate,
  yearOfDate,
} from '../../values/datetime.ts';
import type { TimeZone } from '../../values/time-zone.ts';
import { quarterOfDate, weekdayOfDate } from './calendar.ts';

type DateStart = (date: number) => number;
type TimeStart = (timestamp: number, zone: TimeZone) => number;

/** What finds the first day of the unit with this name. */
export function dateTruncation(unit: string): DateStart | null {
  switch (unit.toUpperCase()) {
    case 'YEAR':
    case 'YYYY':
    case 'YY':
      return (date) => dateFromParts(yearOfDate(date), 1, 1);
    case 'QUARTER':
      return (date) => dateFromParts(yearOfDate(date), quarterOfDate(date) * 3 - 2, 1);
    case 'MONTH':
    case 'MON':
    case 'MM':
      return (date) => date - dayOfDate(date) + 1;
    case 'WEEK':
      return (date) => date - weekdayOfDate(date);
    default:
      return null;
  }
}

/** A repeated time keeps its offset, so the two hours that share a name stay apart. */
function onClock(size: number): TimeStart {
  return (timestamp, zone) => {
    const instant = timestampSeconds(timestamp);
    const offset = zone.offsetAt(instant);
    return exactTimestamp(zone.instantOf(instant + offset - (secondOfDay(instant + offset) % size), offset), 0);
  };
}

function withinSecond(size: number): TimeStart {
  return (timestamp) =>
    exactTimestamp(timestampSeconds(timestamp), Math.floor(timestampFraction(timestamp) / size) * size);
}

/** What finds the first instant of the unit with this name. */
export function timestampTruncation(unit: string): TimeStart | null {
  switch (unit.toUpperCase()) {
    case 'DAY':
    case 'DD':
      return onClock(SECONDS_PER_DAY);
    case 'HOUR':
      return onClock(3600);
    case 'MINUTE':
      return onClock(60);
    case 'SECOND':
      return withinSecond(1e6);
    case 'MILLISECOND':
      return withinSecond(1000);
    case 'MICROSECOND':
      return withinSecond(1);
    default: {
      const start = dateTruncation(unit);
      if (!start) return null;
      return (timestamp, zone) =>
        exactTimestamp(zone.instantOf(start(timestampToDate(timestamp, zone)) * SECONDS_PER_DAY), 0);
    }
  }
}
