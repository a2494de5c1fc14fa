import { INTERVAL_UNITS, type IntervalType, type IntervalUnit, unitsName } from '../types.ts';
import { decimalText } from './decimal.ts';

/** In months, or in microseconds. */
export const UNIT_SIZES: Readonly<Record<IntervalUnit, number>> = {
  year: 12,
  month: 1,
  day: 86_400e6,
  hour: 3_600e6,
  minute: 60e6,
  second: 1e6,
};

/** What comes before a unit that is not the first. */
const SEPARATORS: Readonly<Partial<Record<IntervalUnit, string>>> = { month: '-', hour: ' ', minute: ':', second: ':' };

function unitsOf({ start, end }: IntervalType): IntervalUnit[] {
  return INTERVAL_UNITS.slice(INTERVAL_UNITS.indexOf(start), INTERVAL_UNITS.indexOf(end) + 1);
}

/** An interval as `INTERVAL '1 02:30' DAY TO MINUTE`. */
export function intervalText(interval: number, type: IntervalType): string {
  let rest = Math.abs(interval);
  const fields = unitsOf(type).map((unit, at) => {
    const below = rest % UNIT_SIZES[unit];
    const count = String((rest - below) / UNIT_SIZES[unit]);
    rest = below;
    return (
      (at > 0 ? (SEPARATORS[unit] ?? '') : '') +
      (UNIT_SIZES[unit] % 1e6 === 0 && unit !== 'day' ? count.padStart(2, '0') : count)
    );
  });
  const fraction = type.end === 'second' ? decimalText(rest, 6).replace(/^0|\.?0*$/g, '') : '';
  return `INTERVAL '${interval < 0 ? '-' : ''}${fields.join('')}${fraction}' ${unitsName(type).toUpperCase()}`;
}

/** Whether a count of months or microseconds is one that its type can hold. */
export function intervalFits(interval: number, { kind }: IntervalType): boolean {
  return kind === 'yearMonthInterval' ? (interval | 0) === interval : Number.isSafeInteger(interval);
}

/** Reads what stands in the quotes of `intervalText`, such as `1 02:30`. NaN if it is malformed. */
export function intervalFromFields(text: string, type: IntervalType): number {
  const units = unitsOf(type);
  const fields = units.map((unit, at) => (at === 0 ? '(\\d+)' : `${SEPARATORS[unit] ?? ''}(\\d\\d?)`)).join('');
  const match = new RegExp(`^([+-]?)${fields}${type.end === 'second' ? '(?:\\.(\\d{1,9}))?' : ''}$`).exec(text.trim());
  if (!match) return NaN;
  const amounts = units.map((unit, at) => Number(match[at + 2]) * UNIT_SIZES[unit]);
  if (amounts.some((amount, at) => at > 0 && amount >= UNIT_SIZES[units[at - 1]])) return NaN;
  const micros = Number((match.at(units.length + 2) ?? '').slice(0, 6).padEnd(6, '0'));
  const size = amounts.reduce((total, amount) => total + amount, micros);
  return match[1] === '-' ? 0 - size : size;
}

function readInterval(text: string, type: IntervalType): number {
  const whole = /^\s*INTERVAL\s+([+-]?)'(.*)'\s+(.*?)\s*$/i.exec(text);
  if (whole && whole[3].toLowerCase().replace(/\s+/g, ' ') !== unitsName(type)) return NaN;
  const interval = intervalFromFields(whole?.[2] ?? text, type);
  return whole?.[1] === '-' ? 0 - interval : interval;
}

/** Reads an interval of this type, as `intervalText` spells it or as its fields alone. NaN if it is neither. */
export function intervalFromText(text: string, type: IntervalType): number {
  const interval = readInterval(text, type);
  return intervalFits(interval, type) ? interval : NaN;
}

/** The same, but null only where Spark fails too. The result may be more than the type holds here. */
export function parseInterval(text: string, type: IntervalType): number | null {
  const interval = readInterval(text, type);
  return (type.kind === 'dayTimeInterval' ? Math.abs(interval) <= 2 ** 63 : intervalFits(interval, type))
    ? interval
    : null;
}
