import { expect } from 'vitest';
import { evaluate } from './evaluator/plans.js';
import { inRange, Overflow, show, Unspecified } from './evaluator/values.js';

/** What the evaluator makes of a plan: its `items`, or else that it `overflows` or is `unspecified`. */
export function outcomeOf(plan, helpers) {
  try {
    return { items: evaluate(plan, helpers) };
  } catch (error) {
    if (error instanceof Overflow) return { overflows: true };
    if (error instanceof Unspecified) return { unspecified: true };
    throw error;
  }
}

/** Compares rows with the evaluator's, in order as far as that is specified. */
export function expectRows(rows, items, label) {
  const placed = (list) => list.map((row, at) => `${items[at]?.place}: ${show(row)}`).sort();
  expect(placed(rows), label).toEqual(placed(items.map(({ row }) => row)));
}

const isWhole = (type) => (value) => Number.isInteger(value) && !Object.is(value, -0) && inRange(BigInt(value), type);

const FITS = {
  boolean: (value) => typeof value === 'boolean',
  int: isWhole('int'),
  long: isWhole('long'),
  int64: (value) => typeof value === 'bigint' && inRange(value, 'int64'),
  float: (value) => typeof value === 'number' && Object.is(Math.fround(value), value),
  double: (value) => typeof value === 'number',
  string: (value) => typeof value === 'string',
  date: (value) => /^[+-]?\d{4,}-\d\d-\d\d$/.test(value),
  timestamp: (value) => value instanceof Date && !Number.isNaN(value.getTime()),
  unknown: (value) => value !== undefined,
};

export function expectToFit(rows, { fields }) {
  const misfits = fields.flatMap(({ name, type, nullable }) =>
    rows
      .filter((row) => (row[name] === null ? !nullable : !FITS[type.kind](row[name])))
      .map((row) => `${name} (${type.kind}) holds ${show(row[name])}`),
  );
  expect(misfits).toEqual([]);
}

/** The ways to get a frame's rows. */
export const ACTIONS = {
  collectSync: (frame, options) => frame.collectSync(options),
  async batches(frame, options) {
    const rows = [];
    for await (const batch of frame.batches(options)) for (const row of batch) rows.push(row);
    return rows;
  },
  async toColumns(frame, options) {
    const columns = Object.entries(await frame.toColumns(options));
    return Array.from(columns[0][1], (_, at) =>
      Object.fromEntries(columns.map(([name, values]) => [name, values[at]])),
    );
  },
  cache: async (frame, options) => (await frame.cache(options)).collectSync(),
};
