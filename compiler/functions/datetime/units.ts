import { FuseframeError } from '../../../runtime/errors.ts';
import { UNIT_SIZES } from '../../../runtime/values/interval.ts';
import { js } from '../../emit/template.ts';
import { zoneOf } from '../../emit/time.ts';
import type { Expr } from '../../ir/expression.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { constantText } from '../constant-arguments.ts';
import type { ScalarFunction } from '../definition.ts';
import type { Described } from '../description.ts';
import { simple, type SimpleFunction } from '../simple.ts';
import { checked } from '../time-arithmetic.ts';

interface Unit {
  readonly size: number;
  readonly of: 'months' | 'microseconds';
}

/** The units that SQL writes as keywords. */
export const TIME_UNITS: ReadonlyMap<string, Unit> = new Map([
  ['YEAR', { size: 12, of: 'months' }],
  ['QUARTER', { size: 3, of: 'months' }],
  ['MONTH', { size: 1, of: 'months' }],
  ['WEEK', { size: 7 * UNIT_SIZES.day, of: 'microseconds' }],
  ['DAY', { size: UNIT_SIZES.day, of: 'microseconds' }],
  ['DAYOFYEAR', { size: UNIT_SIZES.day, of: 'microseconds' }],
  ['HOUR', { size: UNIT_SIZES.hour, of: 'microseconds' }],
  ['MINUTE', { size: UNIT_SIZES.minute, of: 'microseconds' }],
  ['SECOND', { size: UNIT_SIZES.second, of: 'microseconds' }],
  ['MILLISECOND', { size: 1000, of: 'microseconds' }],
  ['MICROSECOND', { size: 1, of: 'microseconds' }],
]);

function unitOf([arg]: readonly Expr[], name: string): Unit {
  const word = constantText(arg)?.toUpperCase() ?? '';
  const unit = TIME_UNITS.get(word);
  if (unit && (word !== 'DAYOFYEAR' || name === 'timestampadd')) return unit;
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `${name} takes a constant unit from year to microsecond, but got ${printExpr(arg)}.`,
  );
}

function withUnit(definition: SimpleFunction): Described<ScalarFunction> {
  const base = simple({ ...definition, constants: ['unit'], throws: true });
  return {
    ...base,
    resolve(args, use) {
      unitOf(args, base.name);
      return base.resolve(args, use);
    },
  };
}

export const byUnits: readonly Described[] = [
  withUnit({
    name: 'timestampadd',
    params: { unit: 'string', count: 'long', time: 'timestamp' },
    returns: 'timestamp',
    about:
      'Adds a count of a unit: `year`, `quarter`, `month`, `week`, `day`, `hour`, `minute`, `second`, `millisecond` or `microsecond`. In SQL the unit has no quotes.',
    example: ["timestampadd(MINUTE, 90, '2027-01-02 23:00')", '2027-01-03 00:30:00'],
    emit([, count, time], { block, call, hint }) {
      const { size, of } = unitOf(call.args, call.name);
      const zone = zoneOf(block);
      if (of === 'months')
        return block.const(hint, js`addMonthsToTimestamp(${time.code}, ${count.code} * ${size}, ${zone})`);
      return block.const(hint, js`addTimeUnits(${time.code}, ${count.code}, ${size}, ${zone})`);
    },
  }),
  withUnit({
    name: 'timestampdiff',
    params: { unit: 'string', start: 'timestamp', end: 'timestamp' },
    returns: 'long',
    about: "The whole units from `start` to `end` on the clocks of the query's zone, in the units of `timestampadd`.",
    example: ["timestampdiff(MONTH, '2027-01-15', '2027-04-14')", '2'],
    emit([, start, end], site) {
      const { size, of } = unitOf(site.call.args, site.call.name);
      const zone = zoneOf(site.block);
      return of === 'months'
        ? { code: js`(wholeMonthsBetween(${start.code}, ${end.code}, ${zone}) / ${size}) | 0`, narrow: true }
        : checked(js`timeUnitsBetween(${start.code}, ${end.code}, ${size}, ${zone})`, site);
    },
  }),
];
