import {
  dayOfDate,
  monthOfDate,
  pad,
  SECONDS_PER_DAY,
  secondOfDay,
  timestampFraction,
  timestampSeconds,
  yearOfDate,
} from '../../values/datetime.ts';
import { offsetText, type TimeZone } from '../../values/time-zone.ts';
import { DAY_NAMES, dayOfYearOfDate, MONTH_NAMES, quarterOfDate, weekdayOfDate } from './calendar.ts';
import { isSection, lettersOf, type PatternField, type PatternPart, patternParts } from './pattern.ts';
import { zoneName } from './zone-names.ts';

/** A timestamp on a zone's clocks. */
interface Moment {
  readonly date: number;
  /** After midnight. */
  readonly second: number;
  readonly micros: number;
  readonly offset: number;
  readonly zone: TimeZone;
}

type Writer = (moment: Moment) => string;

const hourOf = ({ second }: Moment): number => (second / 3600) | 0;

const NUMBERS: Readonly<Record<string, (moment: Moment) => number>> = {
  Q: ({ date }) => quarterOfDate(date),
  M: ({ date }) => monthOfDate(date),
  D: ({ date }) => dayOfYearOfDate(date),
  d: ({ date }) => dayOfDate(date),
  F: ({ date }) => ((dayOfDate(date) + 6) / 7) | 0,
  H: hourOf,
  h: (moment) => hourOf(moment) % 12 || 12,
  K: (moment) => hourOf(moment) % 12,
  k: (moment) => hourOf(moment) || 24,
  m: ({ second }) => ((second / 60) | 0) % 60,
  s: ({ second }) => second % 60,
};

function numberWriter(letter: string, count: number): Writer {
  const read = NUMBERS[letter];
  const texts = Array.from({ length: letter === 'D' ? 367 : 60 }, (_, value) => pad(value, count));
  return (moment) => texts[read(moment)];
}

function nameWriter(names: readonly string[], count: number, position: (date: number) => number): Writer {
  const texts = count === 4 ? names : names.map((name) => name.slice(0, 3));
  return ({ date }) => texts[position(date)];
}

/** With an era in the pattern, years before 1 count up from 1 BC. */
function yearWriter(count: number, hasEra: boolean): Writer {
  const limit = count < 4 ? Infinity : 10 ** count;
  return ({ date }) => {
    const proleptic = yearOfDate(date);
    const year = hasEra && proleptic < 1 ? 1 - proleptic : proleptic;
    if (count === 2) return pad(Math.abs(year) % 100, 2);
    return (year < 0 ? '-' : year >= limit ? '+' : '') + pad(Math.abs(year), count);
  };
}

/** The five forms are `+05` or `+0530`, `+0530`, `+05:30`, and the last two with any seconds. */
function offsetWriter(form: number, zero: string | undefined): Writer {
  return ({ offset }) => {
    const shown = form < 4 ? Math.trunc(offset / 60) * 60 : offset;
    if (shown === 0 && zero !== undefined) return zero;
    const text = offsetText(shown);
    return form === 3 || form === 5 ? text : (form === 1 ? text.replace(/:00$/, '') : text).replaceAll(':', '');
  };
}

function gmtWriter(isLong: boolean): Writer {
  return ({ offset }) => {
    const text = offset === 0 ? '' : offsetText(offset);
    return `GMT${isLong ? text : text.replace(/^(.)0/, '$1').replace(/:00$/, '')}`;
  };
}

function fieldWriter({ letter, count }: PatternField, hasEra: boolean): Writer {
  switch (letter) {
    case 'G': {
      const [before, after] = count === 4 ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'];
      return ({ date }) => (yearOfDate(date) < 1 ? before : after);
    }
    case 'y':
      return yearWriter(count, hasEra);
    case 'Q':
    case 'q':
      if (count < 3) return numberWriter('Q', count);
      if (count === 3) return ({ date }) => `Q${quarterOfDate(date)}`;
      return ({ date }) => `${['1st', '2nd', '3rd', '4th'][quarterOfDate(date) - 1]} quarter`;
    case 'M':
    case 'L':
      return count < 3 ? numberWriter('M', count) : nameWriter(MONTH_NAMES, count, (date) => monthOfDate(date) - 1);
    case 'E':
      return nameWriter(DAY_NAMES, count, weekdayOfDate);
    case 'a':
      return (moment) => (hourOf(moment) < 12 ? 'AM' : 'PM');
    case 'S':
      return ({ micros }) => pad(Math.floor((micros * 1000) / 10 ** (9 - count)), count);
    case 'V':
      return ({ zone }) => zone.id;
    case 'z':
      return ({ zone, offset }) => zoneName(zone, offset, count === 4);
    case 'O':
      return gmtWriter(count === 4);
    case 'X':
    case 'x':
      return offsetWriter(count, letter === 'X' ? 'Z' : undefined);
    case 'Z':
      return count === 4 ? gmtWriter(true) : count === 5 ? offsetWriter(5, 'Z') : offsetWriter(2, undefined);
    default:
      return numberWriter(letter, count);
  }
}

/** Compiles a pattern to a function that writes timestamps by it. */
export function timeFormatter(pattern: string): (timestamp: number, zone: TimeZone) => string {
  const parts = patternParts(pattern);
  const hasEra = lettersOf(parts).includes('G');
  const compile = (part: PatternPart): (string | Writer)[] =>
    isSection(part) ? part.flatMap(compile) : [typeof part === 'string' ? part : fieldWriter(part, hasEra)];
  const writers = compile(parts);
  return (timestamp, zone) => {
    const instant = timestampSeconds(timestamp);
    const offset = zone.offsetAt(instant);
    const date = Math.floor((instant + offset) / SECONDS_PER_DAY);
    const moment = { date, second: secondOfDay(instant + offset), micros: timestampFraction(timestamp), offset, zone };
    let text = '';
    for (const writer of writers) text += typeof writer === 'string' ? writer : writer(moment);
    return text;
  };
}
