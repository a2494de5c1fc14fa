import type { Expression } from 'estree';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import type { Described, Description } from '../description.ts';
import { simple } from '../simple.ts';

/** Each takes a date. */
export const DATE_FIELDS = {
  year: (date) => js`yearOfDate(${date})`,
  yearofweek: (date) => js`isoYearOfDate(${date})`,
  quarter: (date) => js`quarterOfDate(${date})`,
  month: (date) => js`monthOfDate(${date})`,
  weekofyear: (date) => js`isoWeekOfDate(${date})`,
  dayofmonth: (date) => js`dayOfDate(${date})`,
  dayofweek: (date) => js`weekdayOfDate(${date} + 1) + 1`,
  dayofweek_iso: (date) => js`weekdayOfDate(${date}) + 1`,
  weekday: (date) => js`weekdayOfDate(${date})`,
  dayofyear: (date) => js`dayOfYearOfDate(${date})`,
} satisfies Record<string, (date: Expression) => Expression>;

/** Each takes the seconds after midnight. */
export const CLOCK_FIELDS = {
  hour: (seconds) => js`(${seconds} / 3600) | 0`,
  minute: (seconds) => js`((${seconds} / 60) | 0) % 60`,
  second: (seconds) => js`${seconds} % 60`,
} satisfies Record<string, (seconds: Expression) => Expression>;

function dateField(
  name: keyof typeof DATE_FIELDS,
  about: string,
  result: string,
  aliases: Description['aliases'] = [],
): Described {
  return simple({
    name,
    aliases,
    params: { date: 'date' },
    returns: 'int',
    about,
    example: [`${name}('2027-01-02')`, result],
    emit: ([date]) => DATE_FIELDS[name](date.code),
  });
}

function clockField(name: keyof typeof CLOCK_FIELDS, about: string, result: string): Described {
  return simple({
    name,
    params: { time: 'timestamp' },
    returns: 'int',
    about,
    example: [`${name}('2027-01-02 17:45:09.5')`, result],
    emit: ([time], { block }) => CLOCK_FIELDS[name](js`secondOfDayAt(${time.code}, ${zoneOf(block)})`),
  });
}

export const fields: readonly Described[] = [
  dateField('year', 'The year, which is 0 for 1 BC.', '2027'),
  dateField('quarter', 'The quarter, from 1 to 4.', '1'),
  dateField('month', 'The month, from 1 to 12.', '1'),
  dateField('weekofyear', 'The ISO week, which starts on Monday and belongs to the year of its Thursday.', '53'),
  dateField('dayofmonth', 'The day of the month.', '2', ['day']),
  dateField('dayofweek', 'The day of the week, from 1 for Sunday to 7 for Saturday.', '7'),
  dateField('weekday', 'The day of the week, from 0 for Monday to 6 for Sunday.', '5'),
  dateField('dayofyear', 'The day of the year, from 1.', '2'),
  clockField('hour', 'The hour, from 0 to 23.', '17'),
  clockField('minute', 'The minute of the hour.', '45'),
  clockField('second', 'The whole seconds of the minute.', '9'),
  simple({
    name: 'dayname',
    params: { date: 'date' },
    returns: 'string',
    about: "The first three letters of the weekday's English name.",
    example: ["dayname('2027-01-02')", 'Sat'],
    emit: ([date]) => js`shortDayName(${date.code})`,
  }),
  simple({
    name: 'monthname',
    params: { date: 'date' },
    returns: 'string',
    about: "The first three letters of the month's English name.",
    example: ["monthname('2027-01-02')", 'Jan'],
    emit: ([date]) => js`shortMonthName(${date.code})`,
  }),
];
