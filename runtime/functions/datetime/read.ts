import { exactTimestamp, SECONDS_PER_DAY } from '../../values/datetime.ts';
import type { TimeZone } from '../../values/time-zone.ts';
import { MONTH_NAMES } from './calendar.ts';
import { invalidPattern, isSection, lettersOf, type PatternField, type PatternPart, patternParts } from './pattern.ts';
import { type Digits, digitsOf, numberStep } from './read-numbers.ts';
import { ReadState, SLOTS, type Step } from './read-state.ts';
import { offsetStep, zoneStep } from './read-zones.ts';

/** Reads text by one pattern. Each function gives null for text that does not match. */
export interface TimeReader {
  timestamp(text: string, zone: TimeZone): number | null;
  date(text: string, zone: TimeZone): number | null;
  /** Since 1970, cut towards zero. */
  seconds(text: string, zone: TimeZone): number | null;
}

/** Letters match in any case. */
function textStep(expected: string): Step {
  const lower = expected.toLowerCase();
  return (state) => {
    const { text, at } = state;
    if (!text.startsWith(expected, at) && text.slice(at, at + expected.length).toLowerCase() !== lower) return false;
    state.at += expected.length;
    return true;
  };
}

function namesStep(slot: number, names: readonly string[], first: number): Step {
  const steps = names.map(textStep);
  return (state) => {
    const at = steps.findIndex((step) => step(state));
    return at >= 0 && state.set(slot, first + at);
  };
}

function wordStep(field: PatternField): Step {
  const isLong = field.count === 4;
  switch (field.letter) {
    case 'G':
      return namesStep(SLOTS.G, isLong ? ['Before Christ', 'Anno Domini'] : ['BC', 'AD'], 0);
    case 'M':
    case 'L':
      return namesStep(SLOTS.M, isLong ? MONTH_NAMES : MONTH_NAMES.map((name) => name.slice(0, 3)), 1);
    case 'a':
      return namesStep(SLOTS.a, ['AM', 'PM'], 0);
    case 'V':
    case 'z':
      return zoneStep(field);
    default:
      return offsetStep(field);
  }
}

/** A section that does not match takes nothing. */
function optional(step: Step): Step {
  const saved = new Float64Array(SLOTS.X + 1);
  return (state) => {
    const { at, zone } = state;
    saved.set(state.fields);
    if (step(state)) return true;
    state.fields.set(saved);
    state.at = at;
    state.zone = zone;
    return true;
  };
}

/** The digits of the fields of fixed width with which a list starts. As in Java, none if another number follows them. */
function fixedWidth(following: readonly (Digits | undefined)[]): number {
  let width = 0;
  for (const digits of following) {
    if (!digits || (digits.slot === SLOTS.S && digits.most > 1)) break;
    if (digits.least !== digits.most) return 0;
    width += digits.most;
  }
  return width;
}

function sequence(parts: readonly PatternPart[]): Step {
  const numbers = parts.map((part) => (typeof part === 'string' || isSection(part) ? undefined : digitsOf(part)));
  const steps = parts.map((part, at) => {
    if (typeof part === 'string') return textStep(part);
    if (isSection(part)) return optional(sequence(part));
    const digits = numbers[at];
    if (!digits) return wordStep(part);
    const leavesRoom = digits.least !== digits.most && digits.slot !== SLOTS.S;
    return numberStep(digits, leavesRoom ? fixedWidth(numbers.slice(at + 1)) : 0);
  });
  return (state) => {
    for (const step of steps) if (!step(state)) return false;
    return true;
  };
}

/** Compiles a pattern for reading. */
export function timeReader(pattern: string): TimeReader {
  // Spark loses a quote at the end of a pattern that has a fraction.
  const parts = patternParts(pattern.includes('S') ? pattern.replace(/(?:'')+$/, '') : pattern);
  const unreadable = /[EFQq]/.exec(lettersOf(parts));
  if (unreadable) throw invalidPattern(pattern, `has ${unreadable[0]}, which can be written but not read`);
  const [read, state] = [sequence(parts), new ReadState()];
  const instantOf = (text: string, zone: TimeZone): number | null => {
    state.start(text);
    const instant = read(state) && state.at === text.length ? state.instant(zone) : NaN;
    if (Number.isNaN(instant)) return null;
    // Whatever is made of it, it must fit a timestamp.
    exactTimestamp(instant, 0);
    return instant;
  };
  return {
    timestamp(text, zone) {
      const instant = instantOf(text, zone);
      return instant === null ? null : exactTimestamp(instant, state.micros);
    },
    date(text, zone) {
      const instant = instantOf(text, zone);
      return instant === null ? null : Math.floor((instant + zone.offsetAt(instant)) / SECONDS_PER_DAY);
    },
    seconds(text, zone) {
      const instant = instantOf(text, zone);
      return instant !== null && instant < 0 && state.micros > 0 ? instant + 1 : instant;
    },
  };
}
