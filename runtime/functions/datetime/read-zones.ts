import { findZone, type TimeZone } from '../../values/time-zone.ts';
import type { PatternField } from './pattern.ts';
import { type ReadState, SLOTS, type Step } from './read-state.ts';
import { leadingZoneName } from './zone-names.ts';

const SIXTY = '([0-5]\\d)';
const HOURS = '([+-])([01]\\d|2[0-3])';

/** By the count of the letter X. */
const OFFSETS = [
  `${HOURS}${SIXTY}?`,
  `${HOURS}${SIXTY}`,
  `${HOURS}:${SIXTY}`,
  `${HOURS}${SIXTY}${SIXTY}?`,
  `${HOURS}:${SIXTY}(?::${SIXTY})?`,
];

function take(state: ReadState, pattern: RegExp): readonly (string | undefined)[] | null {
  pattern.lastIndex = state.at;
  const match = pattern.exec(state.text);
  if (match) state.at = pattern.lastIndex;
  return match;
}

function offsetPattern({ letter, count }: PatternField): string {
  if (letter === 'O' && count === 1) return `GMT(?:([+-])(\\d\\d?)(?::(\\d\\d)(?::(\\d\\d))?)?)?`;
  if (letter === 'O' || (letter === 'Z' && count === 4)) return `GMT(?:([+-])(\\d\\d):(\\d\\d)(?::(\\d\\d))?)?`;
  if (letter === 'Z' && count < 4) return OFFSETS[1];
  // The spelling of zero is tried first, even where a longer offset starts with it.
  const zero = letter !== 'x' ? 'Z' : count === 1 ? '\\+00' : count % 2 === 0 ? '\\+0000' : '\\+00:00';
  return `${zero}|${OFFSETS[count - 1]}`;
}

export function offsetStep(field: PatternField): Step {
  const pattern = new RegExp(offsetPattern(field), 'iy');
  return (state) => {
    const match = take(state, pattern);
    if (!match) return false;
    const [, sign, hours = 0, minutes = 0, seconds = 0] = match;
    const size = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);
    return state.set(SLOTS.X, sign === '-' ? -size : size);
  };
}

/** An offset, perhaps after `UTC`, or the id of a region. With the letter z, also a name such as `PST`. */
export function zoneStep({ letter, count }: PatternField): Step {
  const fixed = new RegExp(`(?:UTC?|GMT)?${OFFSETS[4]}|UTC?|GMT0?|Z(?![a-z])`, 'iy');
  const region = letter === 'V' ? /[A-Z][\w/+-]*/iy : /[A-Z]\w*\/[\w/+-]*|[ECMP]ST\d[ECMP]DT/iy;
  const read = (state: ReadState): TimeZone | undefined => {
    const id = (take(state, fixed) ?? take(state, region))?.[0]?.toUpperCase();
    // Java takes abbreviations such as PST as ids everywhere but here.
    if (id !== undefined)
      return /^[A-Z]{3}$/.test(id) && !/^(UTC|GMT|[CEMW]ET|PRC|ROK|UCT)$/.test(id) ? undefined : findZone(id, true);
    const named = letter === 'z' ? leadingZoneName(state.text.slice(state.at), count === 4) : undefined;
    state.at += named?.length ?? 0;
    return named?.zone;
  };
  return (state) => (state.zone = read(state)) !== undefined;
}
