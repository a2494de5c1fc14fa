import type { PatternField } from './pattern.ts';
import { SLOTS, type Step } from './read-state.ts';

/** How a field's digits are read. */
export interface Digits {
  readonly slot: number;
  readonly least: number;
  readonly most: number;
  /** With `wide`, a number with more digits than the least must have a sign, and only such a one may have a plus. */
  readonly sign: 'none' | 'minus' | 'wide';
  /** What is added to the number. */
  readonly base: number;
}

const LONGEST_NUMBER = 19;

/** Undefined for a field that is not written in digits. */
export function digitsOf({ letter, count }: PatternField): Digits | undefined {
  const key = letter === 'L' ? 'M' : letter;
  if (!/[yMdDHkhKmsS]/.test(key) || (key === 'M' && count > 2)) return undefined;
  const slot = SLOTS[key as keyof typeof SLOTS];
  if (key === 'S') return { slot, least: 1, most: count, sign: 'none', base: 0 };
  if (count === 1 || (key === 'y' && count > 2))
    return { slot, least: count, most: LONGEST_NUMBER, sign: count > 3 ? 'wide' : 'minus', base: 0 };
  return { slot, least: count, most: key === 'D' ? 3 : 2, sign: 'none', base: key === 'y' ? 2000 : 0 };
}

const [PLUS, MINUS, ZERO] = [43, 45, 48];

/** `reserved` digits are left for the fields of fixed width that follow at once, as in `yyyyMMdd`. */
export function numberStep({ slot, least, most, sign, base }: Digits, reserved: number): Step {
  return (state) => {
    const { text } = state;
    const first = text.charCodeAt(state.at);
    const isSigned = first === MINUS ? sign !== 'none' : first === PLUS && sign === 'wide';
    const start = state.at + Number(isSigned);
    const limit = Math.min(text.length, start + most + reserved);
    let end = start;
    while (end < limit && (text.charCodeAt(end) - ZERO) >>> 0 < 10) end++;
    if (end - start < least) return false;
    const length = Math.max(least, end - start - reserved);
    let value = 0;
    for (let at = start; at < start + length; at++) value = value * 10 + text.charCodeAt(at) - ZERO;
    if (first === MINUS ? value === 0 : sign === 'wide' && isSigned !== length > least) return false;
    state.at = start + length;
    return state.set(slot, slot === SLOTS.S ? value * 10 ** (9 - length) : base + (first === MINUS ? -value : value));
  };
}
