import fc from 'fast-check';
import { fromColumns } from 'fuseframe';
import { describe, it } from 'vitest';
import { Dice } from '../dice.js';
import { compareKeys } from './evaluator/values.js';
import { randomValue } from './generators/tables.js';
import { BATCH, expectInOrder, range } from './large.js';
import { forAll, TIMEOUT } from './settings.js';

/** For each type, values that order as 32-bit numbers do, and differ in all their words. */
const SPREAD = {
  boolean: (n) => n > 0,
  int: (n) => n,
  long: (n) => n * 1_000_003,
  int64: (n) => BigInt(n) * 4_000_000_007n,
  float: (n) => Math.fround(n / 7),
  double: (n) => n / 7,
  string: (n) => String(n),
  timestamp: (n) => new Date(n * 1001),
  unknown: (n) => n / 2,
};

const key = fc.record({
  type: fc.constantFrom(...Object.keys(SPREAD)),
  // On both sides of one, two and three digits of the radix sort.
  bits: fc.constantFrom(1, 5, 11, 12, 22, 23, 32),
  odd: fc.constantFrom(0, 0.1),
  descending: fc.boolean(),
  nulls: fc.constantFrom('first', 'last'),
});

const sorts = (lengths) =>
  fc.record({
    keys: fc.array(key, { minLength: 1, maxLength: 3 }),
    length: fc.constantFrom(...lengths),
    arrival: fc.constantFrom('random', 'random', 'best first', 'best last'),
    seed: fc.noShrink(fc.integer()),
  });

/** A sorted frame of row numbers, and the rows that it should have. */
function sortOf({ keys, length, arrival, seed }) {
  const dice = new Dice(seed);
  const valueFor = ({ type, bits, odd }) => {
    if (dice.chance(odd)) return dice.chance(0.3) ? null : randomValue(dice, type, 'double', true);
    return SPREAD[type](dice.below(2 ** bits) - 2 ** (bits - 1));
  };
  const order = (a, b) => compareKeys(a, b, keys);
  const rows = range(length, () => keys.map(valueFor));
  if (arrival !== 'random') rows.sort(order);
  if (arrival === 'best last') rows.reverse();
  const columns = Object.fromEntries(keys.map((_, at) => [`k${at}`, rows.map((row) => row[at])]));
  const schema = Object.fromEntries(keys.map(({ type }, at) => [`k${at}`, `${type}?`]));
  const frame = fromColumns({ ...columns, id: range(length) }, { ...schema, id: 'int' })
    .orderBy((c) => keys.map(({ descending, nulls }, at) => c[`k${at}`][descending ? 'desc' : 'asc']({ nulls })))
    .select('id');
  const ids = range(length).sort((a, b) => order(rows[a], rows[b]));
  return { frame, expected: ids.map((id) => ({ id })) };
}

describe('orderBy', () => {
  it('is stable by insertion and by radix', { timeout: TIMEOUT }, () =>
    forAll(sorts([2, 31, 32, 33, 64, 66, 257, 1023, 1024, 2500]), 120, async (drawn) => {
      const { frame, expected } = sortOf(drawn);
      expectInOrder(frame.collectSync(), expected);
    }),
  );

  it('keeps the best rows for a limit, before and past its intake', { timeout: TIMEOUT }, () =>
    forAll(
      fc.tuple(sorts([1024, 1025, 1026, 2047, 2048, 2049, 5000]), fc.constantFrom(1, 2, 40, 1023, 1024, 1025)),
      60,
      async ([drawn, count]) => {
        const { frame, expected } = sortOf(drawn);
        expectInOrder(frame.limit(count).collectSync(), expected.slice(0, count));
      },
    ),
  );

  it('sorts and cuts several batches', { timeout: TIMEOUT }, () =>
    forAll(sorts([2 * BATCH + 1]), 3, async (drawn) => {
      const { frame, expected } = sortOf(drawn);
      expectInOrder(frame.collectSync(), expected);
      for (const count of [10, BATCH]) expectInOrder(frame.limit(count).collectSync(), expected.slice(0, count));
    }),
  );
});
