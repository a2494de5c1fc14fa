import fc from 'fast-check';
import { createSession, fromColumns } from 'fuseframe';
import { expect, test } from 'vitest';
import { Dice } from '../dice.js';
import { range } from './large.js';
import { forAll, TIMEOUT } from './settings.js';

const ODD = [0, -0, NaN, Infinity, -Infinity, 1, -1];

const PATTERNS = {
  random: (dice) => dice.below(1e6) / 8 - 5e4,
  repeating: (dice) => dice.below(3),
  odd: (dice) => dice.pick(ODD),
  zeros: (dice) => dice.pick([0, -0]),
  ascending: (_, at) => at,
  descending: (_, at) => -at - 1,
  // Most are the least, so that a pivot splits off few.
  skewed: (dice) => 2 ** Math.clz32(dice.below(2 ** 31) + 1),
};

/** Around the sizes at which a range is sorted, a chunk is added, and the first page grows or is full. */
const SIZES = [1, 2, 4, 5, 8, 9, 100, 256, 257, 1000, 33_000];

const list = fc.record({ size: fc.constantFrom(...SIZES), pattern: fc.constantFrom(...Object.keys(PATTERNS)) });

function between(sorted, fraction) {
  const place = (sorted.length - 1) * fraction;
  const [low, high] = [Math.floor(place), Math.ceil(place)];
  return sorted[low] === sorted[high] ? sorted[low] : (high - place) * sorted[low] + (place - low) * sorted[high];
}

test('percentiles are those of the sorted values', { timeout: TIMEOUT }, () =>
  forAll(
    fc.tuple(fc.array(list, { minLength: 1, maxLength: 3 }), fc.noShrink(fc.integer())),
    40,
    async ([shapes, seed]) => {
      const dice = new Dice(seed);
      const lists = shapes.map(({ size, pattern }) => range(size, (at) => PATTERNS[pattern](dice, at)));
      // The groups take turns, so their chunks lie among each other.
      const rows = lists.flatMap((values, k) => values.map((v, at) => ({ k, v, at }))).sort((a, b) => a.at - b.at);
      const session = createSession();
      session.createTempView('t', fromColumns({ k: rows.map(({ k }) => k), v: Float64Array.from(rows, ({ v }) => v) }));
      const query = `select median(v) as middle, percentile(v, array(0.9, 0, 0.3, 1, 0.31)) as some,
      percentile_disc(0.25) within group (order by v desc) as upper from t group by k order by k`;
      const expected = lists.map((values) => {
        const sorted = Float64Array.from(values).sort();
        const some = [0.9, 0, 0.3, 1, 0.31].map((fraction) => between(sorted, fraction));
        return { middle: between(sorted, 0.5), some, upper: sorted.at(-Math.ceil(sorted.length / 4)) };
      });
      expect(await session.sql(query).collect()).toEqual(expected);
    },
  ),
);
