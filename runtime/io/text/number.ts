import { COMMA, NO_BYTE, POINT } from '../ascii.ts';
import type { Spelling } from './spelling.ts';

/** Thousands may also be set apart by no-break and thin spaces, or apostrophes. A plain space is too often a code's. */
const GAPS = "\u00a0\u202f\u2009'\u2019";

function numberPattern(mark: string, groups: string): RegExp {
  const indian = groups.includes(',') ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : '';
  const whole = String.raw`\d*|[1-9]\d{0,2}(?:[${groups}]\d{3})+${indian}`;
  return new RegExp(String.raw`^([-+\u2212]?)(?=[${mark}]?\d)(${whole})(?:[${mark}](\d*))?(e[-+]?\d+)?$`, 'i');
}

const PATTERNS = {
  '.': numberPattern('.', `,${GAPS}`),
  ',': numberPattern(',', `.${GAPS}`),
  unknown: numberPattern('.', GAPS),
};

const ALREADY_PLAIN = /^-?\d+(?:\.\d+)?(?:e[-+]?\d+)?$/i;

export function markByte(decimal: Spelling['decimal']): number {
  if (decimal === 'either') return NO_BYTE;
  return decimal === ',' ? COMMA : POINT;
}

/** A finite number in any accepted spelling, rewritten as JavaScript spells it. Leading zeros are kept. */
export function plainNumber(text: string, decimal: Spelling['decimal']): string | undefined {
  if (decimal !== ',' && decimal !== 'either' && ALREADY_PLAIN.test(text)) return text;
  if (decimal === 'either') {
    const [point, comma] = [plainNumber(text, '.'), plainNumber(text, ',')];
    return point !== undefined && comma !== undefined && point !== comma ? undefined : (point ?? comma);
  }
  const match = PATTERNS[decimal ?? 'unknown'].exec(text);
  if (!match) return undefined;
  const [, sign, whole = '', fraction, exponent = ''] = match as (string | undefined)[];
  const minus = sign === '' || sign === '+' ? '' : '-';
  return `${minus}${whole.replace(/\D/g, '')}${fraction === undefined ? '' : `.${fraction}`}${exponent}`;
}

export function nonFinite(text: string): number | undefined {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  return /^(NaN|nan|NAN)$/.test(text) ? NaN : undefined;
}

/** The double of a plain number, unless it is too large or too small for one. */
export function doubleOf(plain: string): number | undefined {
  const value = Number(plain);
  return Number.isFinite(value) && (value !== 0 || !/^[^e]*[1-9]/i.test(plain)) ? value : undefined;
}

/** The value of a plain number that is whole and fits 64 bits, such as `12`, `12.0` or `1.2e1`. */
export function int64Of(plain: string): bigint | undefined {
  const size = Math.abs(Number(plain));
  if (size > 2 ** 63) return undefined;
  if (size < 1) return doubleOf(plain) === 0 ? 0n : undefined;
  const [mantissa, exponent = '0'] = plain.split(/e/i);
  const [whole, fraction = ''] = mantissa.split('.');
  const length = whole.length + Number(exponent);
  const digits = (whole + fraction).padEnd(length, '0');
  if (/[1-9]/.test(digits.slice(length))) return undefined;
  const value = BigInt(digits.slice(0, length));
  return BigInt.asIntN(64, value) === value ? value : undefined;
}
