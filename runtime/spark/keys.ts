import { identityOf } from '../values/compare.ts';

/** The same text for all values that are one key here, such as `1` and `1n`, or objects with their keys in any order. */
export function equalityText(value: unknown): string {
  return String(identityOf(value));
}

function doubleText(number: number): string {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(Number.isNaN(number) ? NaN : number + 0);
  return Buffer.from(bytes.map((byte, at) => byte ^ (number < 0 ? 0xff : at === 0 ? 0x80 : 0))).toString('hex');
}

/** Text that sorts as `compareUnknown` sorts the value. An object stands for a struct. `!` comes before any part. */
export function orderingText(value: unknown): string {
  if (value === null || value === undefined) return '#';
  if (typeof value === 'string') return `s${Buffer.from(value).toString('hex')}!`;
  if (typeof value === 'object' && !(value instanceof Date))
    return `[${Object.values(value).map(orderingText).join('')}!`;
  const near = Number(value);
  const rest = typeof value === 'bigint' && Number.isFinite(near) ? Number(value - BigInt(near)) : 0;
  return `n${doubleText(near)}${doubleText(rest)}`;
}
