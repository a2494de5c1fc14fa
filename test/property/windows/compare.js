import { expect } from 'vitest';
import { show } from '../evaluator/values.js';

const text = (value) => (Array.isArray(value) ? `[${value.map(show)}]` : show(value));

/** Fails with the query and the row unless two values are the same, or with `isRounded` the same to six places. */
export function expectSame(actual, expected, { isRounded, query, id }) {
  const areNumbers = typeof actual === 'number' && typeof expected === 'number';
  if (isRounded && areNumbers && Math.abs(actual - expected) <= 1e-6 + 1e-12 * Math.abs(expected)) return;
  if (text(actual) !== text(expected))
    expect({ query, id, value: text(actual) }).toEqual({ query, id, value: text(expected) });
}
