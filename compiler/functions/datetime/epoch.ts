import { type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { asDecimal } from '../decimal-types.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described } from '../description.ts';
import { simple, type SimpleFunction } from '../simple.ts';
import { checked } from '../time-arithmetic.ts';
import { isFloating, isIntegral, isNumeric, isOpen } from '../type-rules.ts';
import { unlessFailed, zoneArgument } from './steps.ts';

// Times as counts since 1970, and shifts between zones.

/** The timestamp of a count of 10^-`scale` seconds. */
function ofCount(name: string, scale: number, takes: (type: DataType) => boolean): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: scale === 0 ? 'a number' : 'a whole number',
    arity: [1, 1],
    resolve([{ type, nullable }]) {
      if (!takes(type) && !isOpen(type)) return undefined;
      const count = !isOpen(type) ? type : scale === 0 ? types.double : types.long;
      return { params: [count], type: types.timestamp, nullable: nullable || isFloating(count), throws: true };
    },
    emit: nullPropagating(([{ code, type }], site) =>
      isFloating(type)
        ? unlessFailed(js`timestampFromSeconds(${code})`, site)
        : site.block.const(site.hint, js`timestampOfCount(${code}, ${scale + (asDecimal(type)?.scale ?? 0)})`),
    ),
  };
}

/** In SQL it takes only the type that it names. */
function strict(definition: SimpleFunction): Described<ScalarFunction> {
  const base = simple(definition);
  const [kind] = Object.values(definition.params);
  return {
    ...base,
    resolve: (args, use) =>
      use.isSql && args[0].type.kind !== kind && !isOpen(args[0].type) ? undefined : base.resolve(args, use),
  };
}

export const epoch: readonly Described[] = [
  described(ofCount('timestamp_seconds', 0, isNumeric), {
    params: { seconds: 'number' },
    returns: 'timestamp?',
    about: 'The timestamp that many seconds after 1970 began in UTC. Null for NaN and the infinities.',
    example: ['timestamp_seconds(90000.25)', '1970-01-02 01:00:00.25'],
  }),
  described(ofCount('timestamp_millis', 3, isIntegral), {
    params: { milliseconds: 'long' },
    returns: 'timestamp',
    about: 'The timestamp that many milliseconds after 1970 began in UTC.',
    example: ['timestamp_millis(-1)', '1969-12-31 23:59:59.999'],
  }),
  described(ofCount('timestamp_micros', 6, isIntegral), {
    params: { microseconds: 'long' },
    returns: 'timestamp',
    about: 'The timestamp that many microseconds after 1970 began in UTC.',
    example: ['timestamp_micros(1500)', '1970-01-01 00:00:00.0015'],
  }),
  simple({
    name: 'date_from_unix_date',
    params: { days: 'int' },
    returns: 'date',
    about: 'The date that many days after 1970-01-01.',
    example: ['date_from_unix_date(365)', '1971-01-01'],
    emit: ([days]) => days.code,
  }),
  strict({
    name: 'unix_date',
    params: { date: 'date' },
    returns: 'int',
    about: 'The days since 1970-01-01.',
    example: ["unix_date(DATE '1971-01-01')", '365'],
    emit: ([date]) => date.code,
  }),
  strict({
    name: 'unix_seconds',
    params: { time: 'timestamp' },
    returns: 'long',
    about: 'The seconds since 1970 began in UTC, rounded down.',
    example: ["unix_seconds(TIMESTAMP '1969-12-31 23:59:58.5Z')", '-2'],
    emit: ([time]) => js`timestampSeconds(${time.code})`,
  }),
  strict({
    name: 'unix_millis',
    params: { time: 'timestamp' },
    returns: 'long',
    about: 'The milliseconds since 1970 began in UTC, rounded down.',
    example: ["unix_millis(TIMESTAMP '1970-01-01 00:01:00.0257Z')", '60025'],
    throws: true,
    emit: ([time], site) => checked(js`timestampMillis(${time.code})`, site),
  }),
  strict({
    name: 'unix_micros',
    params: { time: 'timestamp' },
    returns: 'int64',
    about: 'The microseconds since 1970 began in UTC.',
    example: ["unix_micros(TIMESTAMP '1970-01-01 00:01:00.0257Z')", '60025700'],
    emit: ([time]) => js`timestampToMicros(${time.code})`,
  }),
  simple({
    name: 'from_utc_timestamp',
    params: { time: 'timestamp', zone: 'string' },
    constants: ['zone'],
    returns: 'timestamp',
    throws: true,
    about: "Adds the zone's offset, so that in UTC the result reads as the zone's clocks did.",
    example: ["from_utc_timestamp('2027-07-01 12:00', 'Europe/Lisbon')", '2027-07-01 13:00:00'],
    emit: ([time, zone], site) =>
      site.block.const(site.hint, js`shiftFromUtc(${time.code}, ${zoneArgument(site, 1, zone.code)})`),
  }),
  simple({
    name: 'to_utc_timestamp',
    params: { time: 'timestamp', zone: 'string' },
    constants: ['zone'],
    returns: 'timestamp',
    throws: true,
    about: "The instant at which the zone's clocks show what `time` reads as in UTC.",
    example: ["to_utc_timestamp('2027-07-01 12:00', 'Asia/Kolkata')", '2027-07-01 06:30:00'],
    emit: ([time, zone], site) =>
      site.block.const(site.hint, js`shiftToUtc(${time.code}, ${zoneArgument(site, 1, zone.code)})`),
  }),
];
