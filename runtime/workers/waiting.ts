/** A thread that has slept wakes late, and often on the core of the one that woke it. So it first spins for this many milliseconds. */
const SPIN = 0.3;

/** Blocks while a shared number has some value, and returns false if the time ran out first. */
export function waitWhile(numbers: Int32Array, at: number, value: number, milliseconds: number): boolean {
  const end = performance.now() + Math.min(SPIN, milliseconds);
  while (performance.now() < end) if (Atomics.load(numbers, at) !== value) return true;
  return Atomics.wait(numbers, at, value, Math.max(milliseconds - SPIN, 0)) !== 'timed-out';
}
