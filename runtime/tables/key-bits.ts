import type { Allocator } from '../allocator.ts';

/** Keys that are further apart than this share bits, unless they are many. */
const MOST_BITS = 2 ** 23;

/** A set bit for each key, at its lowest bits. Keys that lie close together get one each. */
export function keyBits(allocate: Allocator, keys: Int32Array, count: number): Int32Array {
  let least = count > 0 ? keys[0] : 0;
  let most = least;
  for (let row = 1; row < count; row++) {
    if (keys[row] < least) least = keys[row];
    if (keys[row] > most) most = keys[row];
  }
  // Spare bits keep keys from outside the range off those that are set.
  const wanted = Math.min(Math.max(most - least + 1, count * 64, 2 ** 16), Math.max(MOST_BITS, count * 8), 2 ** 30);
  const bits = allocate(Int32Array, 2 ** (27 - Math.clz32(wanted - 1)));
  const mask = bits.length - 1;
  for (let row = 0; row < count; row++) bits[(keys[row] >> 5) & mask] |= 1 << keys[row];
  return bits;
}
