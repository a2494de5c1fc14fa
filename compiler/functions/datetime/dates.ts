import type { Expression } from 'estree';
import { weekdayNamed } from '../../../runtime/functions/datetime/calendar.ts';
import { dateTruncation, timestampTruncation } from '../../../runtime/functions/datetime/truncate.ts';
import { types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import { constantText } from '../constant-arguments.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { simple, takesAs } from '../simple.ts';
import { withDefaults } from '../spelling.ts';
import { checked } from '../time-arithmetic.ts';
import { fitsInt, isOpen } from '../type-rules.ts';
import { doubtOfWord } from './doubts.ts';
import { byWord } from './steps.ts';

/** Spark counts days only in an `int` or less. The DSL takes a `long` too, since whole numbers are inferred as that. */
function byDays(name: string, move: (date: Expression, days: Expression) => Expression): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'a date and a number of days (int)',
    arity: [2, 2],
    spell: (texts) => `${name}(${texts.join(', ')})`,
    resolve([date, days], use) {
      const isLong = !use.isSql && days.type.kind === 'long';
      const isWholeText = use.isSql === true && /^\s*[+-]?\d{1,9}\s*$/.test(constantText(days) ?? '');
      const fits =
        takesAs(date.type, types.date, use) && (fitsInt(days.type) || isOpen(days.type) || isLong || isWholeText);
      return fits
        ? { params: [types.date, isLong ? types.long : types.int], type: types.date, throws: true }
        : undefined;
    },
    emit: nullPropagating(([date, days], site) => checked(move(date.code, days.code), site)),
  };
}

export const dates: readonly Described[] = [
  described(
    byDays('date_add', (date, days) => js`${date} + ${days}`),
    {
      aliases: ['dateadd'],
      params: { date: 'date', days: 'int' },
      returns: 'date',
      about: 'The date that many days later. In SQL, with a unit as a first argument, it is `timestampadd`.',
      example: ["date_add('2028-02-27', 3)", '2028-03-01'],
    },
  ),
  described(
    byDays('date_sub', (date, days) => js`${date} - ${days}`),
    {
      params: { date: 'date', days: 'int' },
      returns: 'date',
      about: 'The date that many days earlier.',
      example: ["date_sub('2028-03-01', 1)", '2028-02-29'],
    },
  ),
  simple({
    name: 'datediff',
    aliases: ['date_diff'],
    params: { end: 'date', start: 'date' },
    returns: 'int',
    throws: true,
    about: 'The days from `start` to `end`. In SQL, with a unit as a first argument, it is `timestampdiff`.',
    example: ["datediff('2028-03-01', '2028-02-01')", '29'],
    emit: ([end, start], site) => checked(js`${end.code} - ${start.code}`, site),
  }),
  simple({
    name: 'add_months',
    params: { date: 'date', months: 'int' },
    returns: 'date',
    throws: true,
    about: "The same day that many months later, or that month's last day if it is shorter.",
    example: ["add_months('2027-01-31', 1)", '2027-02-28'],
    emit: ([date, months], site) => checked(js`addMonths(${date.code}, ${months.code})`, site),
  }),
  simple({
    name: 'months_between',
    params: { end: 'timestamp', start: 'timestamp', 'round?': 'boolean' },
    returns: 'double',
    about:
      'The months from `start` to `end`: whole if both are on the same day of the month or on the last, and otherwise in months of 31 days. It has 8 decimals unless `round` is false.',
    example: ["months_between('2027-03-16 12:00', '2027-01-01')", '2.5'],
    spell: withDefaults('', '', 'true'),
    emit: (args, { block }) =>
      js`monthsBetween(${args[0].code}, ${args[1].code}, ${args.at(2)?.code ?? true}, ${zoneOf(block)})`,
  }),
  simple({
    name: 'last_day',
    params: { date: 'date' },
    returns: 'date',
    throws: true,
    about: "The last day of the date's month.",
    example: ["last_day('2028-02-03')", '2028-02-29'],
    emit: ([date], site) => checked(js`lastDayOfMonth(${date.code})`, site),
  }),
  simple({
    name: 'next_day',
    params: { date: 'date', weekday: 'string' },
    constants: ['weekday'],
    returns: 'date?',
    about:
      'The first later date on that weekday, which is an English name or its first two or three letters. Null for another word.',
    example: ["next_day('2027-01-02', 'sat')", '2027-01-09'],
    doubt: doubtOfWord(1, weekdayNamed, "Write a weekday in English, such as 'Monday' or 'Mon'."),
    emit: ([date, name], site) =>
      byWord(
        site,
        1,
        name.code,
        { run: weekdayNamed, code: js`weekdayNamed` },
        (day) => js`nextWeekday(${date.code}, ${day}) | 0`,
      ),
  }),
  simple({
    name: 'trunc',
    params: { date: 'date', unit: 'string' },
    constants: ['unit'],
    returns: 'date?',
    about: "The first day of the date's `year`, `quarter`, `month` or `week`. Null for another unit.",
    example: ["trunc('2027-08-19', 'quarter')", '2027-07-01'],
    doubt: doubtOfWord(1, dateTruncation, 'Its units are year, quarter, month and week; date_trunc has shorter ones.'),
    emit: ([date, unit], site) =>
      byWord(
        site,
        1,
        unit.code,
        { run: dateTruncation, code: js`dateTruncation` },
        (start) => js`${start}(${date.code}) | 0`,
      ),
  }),
  simple({
    name: 'date_trunc',
    params: { unit: 'string', time: 'timestamp' },
    constants: ['unit'],
    returns: 'timestamp?',
    throws: true,
    about:
      "The start of the timestamp's `year`, `quarter`, `month`, `week`, `day`, `hour`, `minute`, `second`, `millisecond` or `microsecond`. Null for another unit.",
    example: ["date_trunc('hour', '2027-08-19 17:45:09')", '2027-08-19 17:00:00'],
    doubt: doubtOfWord(
      0,
      timestampTruncation,
      'The unit comes first: year, quarter, month, week, day, hour, minute, second, millisecond or microsecond.',
    ),
    emit: ([unit, time], site) =>
      byWord(
        site,
        0,
        unit.code,
        { run: timestampTruncation, code: js`timestampTruncation` },
        (start) => js`${start}(${time.code}, ${zoneOf(site.block)})`,
      ),
  }),
];
