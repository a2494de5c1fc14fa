import { scratchInt64, scratchWords } from '../tables/keys.ts';

// A total of decimals is kept in doubles, each of which counts in units of 2^49 of the one before.

export const LIMB_BITS = 49;

/** The highest of the three has the sign. */
export function limbOf(value: bigint, at: number): number {
  const shifted = value >> BigInt(at * LIMB_BITS);
  return Number(at < 2 ? BigInt.asUintN(LIMB_BITS, shifted) : shifted);
}

/** An infinite total comes out as one that no decimal holds. */
export function joinLimbs(low: number, middle: number, high: number): bigint {
  if (middle === 0 && high === 0) {
    // Several times as fast as `BigInt(low)`.
    scratchWords[0] = low;
    scratchWords[1] = Math.floor(low / 2 ** 32);
    return scratchInt64[0];
  }
  const bits = BigInt(LIMB_BITS);
  return (((BigInt(Math.min(high, Number.MAX_VALUE)) << bits) + BigInt(middle)) << bits) + BigInt(low);
}
