import { affordableBytes } from './memory/checks.ts';

/** Fewer items than this say too little about how many will follow. */
const LEAST_SAMPLE = 2 ** 16;
const LARGEST_JUMP = 64;

/** A guess must not be what passes the memory limit, so it allows this many bytes for an item. */
const ITEM_BYTES = 256;

/**
 * The next capacity of something that is full at `size` items, when `progress` of its input has been read. It goes
 * straight to the size that the input points to, up to `limit`, since every step copies or rehashes all there is.
 */
export function nextCapacity(size: number, progress: number, limit = Infinity): number {
  if (size < LEAST_SAMPLE) return size * 4;
  const expected = progress > 0 ? Math.min((size / progress) * 1.02, limit, affordableBytes() / ITEM_BYTES) : 0;
  // Where that takes two steps, the first is the short one.
  return Math.max(size * 2, Math.ceil(expected > size * LARGEST_JUMP ? (2 * expected) / LARGEST_JUMP : expected));
}
