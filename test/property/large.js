import { expect } from 'vitest';
import { show } from './evaluator/values.js';

// Plain JavaScript for frames that are too large for the evaluator.

export const BATCH = 16_384;

export const range = (length, make = (at) => at) => Array.from({ length }, (_, at) => make(at));

/** The rows in lists by key, in the order first seen. */
export function listsBy(rows, keyOf) {
  const lists = new Map();
  for (const row of rows) {
    const key = keyOf(row);
    if (lists.has(key)) lists.get(key).push(row);
    else lists.set(key, [row]);
  }
  return lists;
}

export const total = (rows, valueOf) => rows.reduce((sum, row) => sum + valueOf(row), 0);

function expectLines(actual, expected) {
  // A diff of every row would take minutes.
  const at = expected.findIndex((line, index) => line !== actual[index]);
  expect({ rows: actual.length, at, row: actual[at] }).toEqual({ rows: expected.length, at, row: expected[at] });
}

const linesOf = (rows) => rows.map((row) => Object.values(row).map(show).join());

export const expectInOrder = (actual, expected) => expectLines(linesOf(actual), linesOf(expected));
export const expectInAnyOrder = (actual, expected) => expectLines(linesOf(actual).sort(), linesOf(expected).sort());
