import fc from 'fast-check';
import { F, fromRows } from 'fuseframe';
import { expect, test } from 'vitest';
import { listsBy } from './large.js';
import { forAll, TIMEOUT } from './settings.js';

const row = fc.record({
  k: fc.constantFrom(0, 1, 2, 3, 2 ** 30),
  n: fc.constantFrom(null, null, 0, 1, -1, 2 ** 31 - 1, -(2 ** 31)),
  x: fc.constantFrom(null, null, 0, -0, -0, 0.5, -0.5, Infinity),
});

const sum = (values) => values.reduce((total, value) => total + value, 0);

function expected(rows) {
  const over = (name, compute) => {
    const values = rows.map((each) => each[name]).filter((value) => value !== null);
    return values.length === 0 ? null : compute(values);
  };
  const [least, most] = [Math.min, Math.max].map((pick) => over('n', (values) => pick(...values)));
  return { ints: over('n', sum), doubles: over('x', sum), least, most };
}

const aggregates = (c) => ({ ints: F.sum(c.n), doubles: F.sum(c.x), least: F.min(c.n), most: F.max(c.n) });

test('a sum or an extreme is null just where it has had no value', { timeout: TIMEOUT }, () =>
  forAll(fc.array(row, { maxLength: 8 }), 200, async (rows) => {
    const frame = fromRows(rows, 'k int, n int?, x double?');
    const groups = [...listsBy(rows, ({ k }) => k)].sort(([a], [b]) => a - b);
    expect(frame.agg(aggregates).collectSync()).toEqual([expected(rows)]);
    expect(frame.groupBy('k').agg(aggregates).orderBy('k').collectSync()).toEqual(
      groups.map(([k, list]) => ({ k, ...expected(list) })),
    );
  }),
);
