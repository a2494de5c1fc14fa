import { fromRows } from 'fuseframe';

const HOUR = 3_600_000;

/**
 * Each column's type, its values, and for a key that takes offsets some of those. No sum of the values rounds, so none
 * depends on its order. An offset is a number, or an interval's count and unit.
 */
export const COLUMNS = {
  k: { type: 'int', values: [-3, 0, 1, 1, 2, 4, 9, 2 ** 31 - 1], offsets: [1, 2, 5, 2 ** 31] },
  n: { type: 'long', values: [-5e9, 0, 1, 2, 3, 6, 5e9], offsets: [1, 3, 5e9] },
  big: { type: 'int64', values: [-(2n ** 57n), 0n, 2n, 2n ** 57n, 2n ** 57n + 1n, 2n ** 57n + 3n], offsets: [1, 2] },
  d: { type: 'double', values: [-Infinity, -1.5, 0, 0.25, 1, 1, 2.5, 3, Infinity, NaN], offsets: [0.25, 1, 2.5] },
  f: { type: 'float', values: [-1.5, 0, 0.5, 1, 2, 8], offsets: [0.5, 1.5] },
  m: { type: 'decimal(6,2)', values: [-0.25, 0, 1, 1.5, 1.75, 100.75], offsets: [0.25, 1, 99] },
  day: {
    type: 'date',
    values: ['1969-12-31', '2024-01-30', '2024-01-31', '2024-02-29', '2024-03-01', '2024-03-31'],
    offsets: [1, 30, [2, 'days'], [1, 'months'], [2, 'months']],
  },
  t: {
    type: 'timestamp',
    values: [-24, 0, 1, 1.5, 12, 36, 31 * 24].map((hours) => new Date(Date.UTC(2024, 0, 10) + hours * HOUR)),
    offsets: [
      [30, 'minutes'],
      [12, 'hours'],
      [1, 'days'],
      [1, 'months'],
    ],
  },
  s: { type: 'string', values: ['', 'a', 'a', 'ab', 'B', 'é', 'ｚ', '😀'] },
  b: { type: 'boolean', values: [true, false] },
};

/** Rows with a shuffled `id`, and their schema. A column has nulls or has none, since code is made for each case. */
export function randomTable(dice, length) {
  const nulls = Object.keys(COLUMNS).map(() => dice.pick([0, 0.15, 0.15, 0.6]));
  const cell = ([name, { values }], at) => [name, dice.chance(nulls[at]) ? null : dice.pick(values)];
  const ids = dice.shuffled(Array.from({ length }, (_, at) => at));
  const rows = ids.map((id) => ({ id, ...Object.fromEntries(Object.entries(COLUMNS).map(cell)) }));
  const types = Object.entries(COLUMNS).map(([name, { type }], at) => [name, nulls[at] > 0 ? `${type}?` : type]);
  return { rows, schema: { id: 'int', ...Object.fromEntries(types) } };
}

/** The table as objects, or as columns, in which strings are dictionary codes and small longs are narrow. */
export async function frameOf({ rows, schema }, asColumns) {
  const frame = fromRows(rows, schema);
  return asColumns ? frame.cache() : frame;
}
