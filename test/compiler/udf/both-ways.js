import { expect } from 'vitest';

/** A frame's rows, which must be the same with its functions inlined and called. */
export function bothWays(frame) {
  const rows = frame.collectSync();
  expect(frame.collectSync({ optimize: false })).toStrictEqual(rows);
  return rows;
}

/** What a frame throws, which must be the same both ways. */
export function failureOf(frame) {
  const [inlined, called] = [true, false].map((optimize) => {
    try {
      frame.collectSync({ optimize });
    } catch (error) {
      return error;
    }
    throw new Error('The query did not fail.');
  });
  expect(called.code).toBe(inlined.code);
  return inlined;
}

/** The lines of `explain()` on user functions. */
export const fateOf = (frame) => frame.explain().split('== User functions ==\n')[1];

/** A function of this source, which no tool has rewritten. */
export const fromSource = (source) => new Function(`'use strict'; return ${source}`)();
