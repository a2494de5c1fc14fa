import type { Expression } from 'estree';
import { type DataType, decimalType, intervalType, types } from '../../../runtime/types.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import type { Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import { nullPropagating, type ScalarFunction, type Use } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { simple, takesAs } from '../simple.ts';
import { withDefaults } from '../spelling.ts';
import { checked } from '../time-arithmetic.ts';
import { fitsInt } from '../type-rules.ts';
import { unlessFailed, zoneArgument } from './steps.ts';

const { int } = types;

/** Seconds are a decimal, but a whole number spares each row a bigint. */
function secondsType(arg: Expr | undefined, precision: number): DataType {
  return arg && fitsInt(arg.type) ? int : decimalType(precision, 6);
}

function microsOf({ code, type }: Value): Expression {
  return type.kind === 'int' ? js`${code} * 1e6` : js`Number(${code})`;
}

function fitting(args: readonly Expr[], params: readonly DataType[], use: Use): boolean {
  return args.every(({ type }, at) => takesAs(type, params[at], use));
}

/** With `least` 1 it also takes a date, and then a time of day, which here can only be null. */
function makeTimestamp(name: string, least: number): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'a year, month, day, hour, minute and seconds, and perhaps a zone',
    arity: [least, 7],
    spell: (texts, _, called) =>
      called === 'try_make_timestamp' ? `${called}(${texts.slice(0, 6).join(', ')})` : undefined,
    resolve(args, use) {
      const isOfDate =
        args.length <= 3 && /^(date|null)$/.test(args[0].type.kind) && (args.at(1)?.type.kind ?? 'null') === 'null';
      const params = isOfDate
        ? [types.date, types.null, types.string]
        : [int, int, int, int, int, secondsType(args.at(5), 16), types.string];
      const fits = (isOfDate || args.length >= 6) && fitting(args, params, use);
      return fits ? { params, type: types.timestamp, nullable: true, throws: true } : undefined;
    },
    emit: nullPropagating((args, site) => {
      const zone = args.length === 7 ? zoneArgument(site, 6, args[6].code) : zoneOf(site.block);
      if (args.length <= 3) return js`dateToTimestamp(${args[0].code}, ${zone})`;
      const fields = args.slice(0, 5).map(({ code }) => code);
      return unlessFailed(js`makeTimestamp(${fields}, ${microsOf(args[5])}, ${zone})`, site);
    }),
  };
}

function makeInterval(name: string, type: DataType, sizes: readonly number[]): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: type.kind === 'yearMonthInterval' ? 'years and months' : 'days, hours, minutes and seconds',
    arity: [0, sizes.length],
    spell: withDefaults(...['0', '0', '0', '0.000000'].slice(0, sizes.length)),
    resolve(args, use) {
      const params = [int, int, int, secondsType(args.at(3), 18)];
      return fitting(args, params, use) ? { params, type, throws: true } : undefined;
    },
    emit: nullPropagating((args, site) =>
      args.reduce(
        (total, arg, at) => {
          const part = at === 3 ? microsOf(arg) : js`${arg.code} * ${sizes[at]}`;
          // Each part is checked, since one that had lost digits could be cancelled by the next.
          return checked(js`${total} + ${checked(part, site)}`, site);
        },
        js`0`,
      ),
    ),
  };
}

const FIELDS = {
  year: 'int',
  month: 'int',
  day: 'int',
  hour: 'int',
  minute: 'int',
  seconds: 'decimal',
  'zone?': 'string',
};

export const makers: readonly Described[] = [
  simple({
    name: 'make_date',
    params: { year: 'int', month: 'int', day: 'int' },
    returns: 'date?',
    throws: true,
    about: 'The date with these fields, or null if there is none.',
    example: ['make_date(2028, 2, 29)', '2028-02-29'],
    emit: (args, site) => unlessFailed(js`makeDate(${args.map(({ code }) => code)})`, site),
  }),
  described(makeTimestamp('make_timestamp', 1), {
    aliases: ['try_make_timestamp'],
    params: FIELDS,
    constants: ['zone'],
    returns: 'timestamp?',
    about: "The timestamp with these fields in `zone` or in the query's, or null if one is out of range.",
    example: ["make_timestamp(2027, 1, 2, 17, 45, 9.5, '+02:00')", '2027-01-02 15:45:09.5'],
  }),
  described(makeTimestamp('make_timestamp_ltz', 2), {
    aliases: ['try_make_timestamp_ltz'],
    params: FIELDS,
    constants: ['zone'],
    returns: 'timestamp?',
    about: 'The same as `make_timestamp`.',
    example: ['make_timestamp_ltz(2027, 1, 2, 23, 59, 60)', '2027-01-03 00:00:00'],
  }),
  described(makeInterval('make_ym_interval', intervalType('year', 'month'), [UNIT_SIZES.year, UNIT_SIZES.month]), {
    params: { 'years?': 'int', 'months?': 'int' },
    returns: 'interval',
    about: 'An interval of years and months.',
    example: ['make_ym_interval(1, 14)', "INTERVAL '2-2' YEAR TO MONTH"],
  }),
  described(
    makeInterval('make_dt_interval', intervalType('day', 'second'), [
      UNIT_SIZES.day,
      UNIT_SIZES.hour,
      UNIT_SIZES.minute,
      UNIT_SIZES.second,
    ]),
    {
      params: { 'days?': 'int', 'hours?': 'int', 'minutes?': 'int', 'seconds?': 'decimal' },
      returns: 'interval',
      about: 'An interval of days, hours, minutes and seconds.',
      example: ['make_dt_interval(1, 25, 0, 0.5)', "INTERVAL '2 01:00:00.5' DAY TO SECOND"],
    },
  ),
];
