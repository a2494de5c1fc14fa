import { describeValue, FuseframeError } from '../../errors.ts';

/** One fraction, or an array of them. */
export type Fractions = number | null | readonly (number | null)[];

export function invalidSetting(what: string, expected: string, value: unknown): FuseframeError {
  return new FuseframeError('INVALID_ARGUMENT', `${what} must be ${expected}, but is ${describeValue(value)}.`);
}

export function wholeSetting(what: string, value: number | bigint | null, least: number, most: number): number {
  if (value !== null && value >= least && value <= most) return Number(value);
  throw invalidSetting(what, `from ${least} to ${most}`, value);
}

/** Checks the fractions, and returns what maps them to results of the same shape. No fractions give null. */
export function eachFraction(fractions: Fractions): <Item>(at: (fraction: number) => Item) => Item | Item[] | null {
  const isList = typeof fractions === 'object' && fractions !== null;
  const list = isList ? fractions : [fractions];
  const checked = list.map((fraction) => {
    if (fraction !== null && fraction >= 0 && fraction <= 1) return fraction;
    // Spark's check lets NaN through, and its answers then mean nothing.
    if (Number.isNaN(fraction)) throw new FuseframeError('UNSUPPORTED', 'A percentile at NaN is not supported.');
    throw invalidSetting('The fraction of a percentile', 'from 0 to 1', fraction);
  });
  return (at) => (checked.length === 0 ? null : isList ? checked.map(at) : at(checked[0]));
}
