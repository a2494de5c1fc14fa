/** Fewer items than this say too little about how many will follow. */
const LEAST_SAMPLE = 2 ** 16;
const LARGEST_JUMP = 64;

/**
 * The next capacity of something that is full at `size` items, when `progress` of its input has been read. It goes
 * straight to the size that the input points to, up to `limit`, since every step copies or rehashes all there is.
 */
export function nextCapacity(size: number, progress: number, limit = Infinity): number {
  if (size < LEAST_SAMPLE) return size * 4;
  const expected = progress > 0 ? Math.min(Math.ceil((size / progress) * 1.02), size * LARGEST_JUMP, limit) : 0;
  return Math.max(size * 2, Math.floor(expected));
}
