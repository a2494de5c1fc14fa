let factorials: bigint[] | undefined;

/** Null outside 0 to 20, whose factorial is the last that fits 64 bits. */
export function factorialOf(n: number): bigint | null {
  if (!factorials) {
    factorials = [1n];
    for (let at = 1; at <= 20; at++) factorials.push(factorials[at - 1] * BigInt(at));
  }
  return n >= 0 && n < factorials.length ? factorials[n] : null;
}

/** Which of `count` equal buckets from `start` to `end` has the value: 0 before the first, and `count + 1` after the last. */
export function bucketOfWidth(value: number, start: number, end: number, count: number): number | null {
  if (count <= 0 || Number.isNaN(value) || start === end || !Number.isFinite(start) || !Number.isFinite(end))
    return null;
  const isRising = start < end;
  if (isRising ? value < start : value > start) return 0;
  if (isRising ? value >= end : value <= end) return count + 1;
  return (Math.trunc((count * Math.abs(value - start)) / Math.abs(end - start)) || 0) + 1;
}
