export { timestampFraction } from '../../values/datetime.ts';
export {
  dayOfYearOfDate,
  isoWeekOfDate,
  isoYearOfDate,
  lastDayOfMonth,
  makeDate,
  nextWeekday,
  quarterOfDate,
  shortDayName,
  shortMonthName,
  weekdayNamed,
  weekdayOfDate,
} from './calendar.ts';
export { dayTimeBucketStart, monthsBucketStart } from './buckets.ts';
export { timeFormatter } from './format.ts';
export { timeReader } from './read.ts';
export {
  addTimeUnits,
  makeTimestamp,
  monthsBetween,
  secondOfDayAt,
  shiftFromUtc,
  shiftToUtc,
  timestampOfCount,
  timestampToMicros,
  timeUnitsBetween,
  wholeMonthsBetween,
} from './timestamps.ts';
export { dateTruncation, timestampTruncation } from './truncate.ts';
