import fc from 'fast-check';
import { F, fromColumns, fromRows } from 'fuseframe';
import { describe, expect, it } from 'vitest';
import { Dice } from '../dice.js';
import { BATCH, expectInAnyOrder, expectInOrder, listsBy, range, total } from './large.js';
import { forAll, TIMEOUT } from './settings.js';

/** For each type, a value for each 32-bit number, and no two the same. */
const KEYS = {
  int: (n) => n,
  long: (n) => n * 2 ** 20,
  int64: (n) => BigInt(n) - 2n ** 40n,
  double: (n) => n / 4,
  string: (n) => `k${n}`,
  unknown: (n) => (n % 2 === 0 ? n : `${n - 1}`),
};

/** Runs of keys, each near or far from the one before, which take a table from dense to hashed and back. */
const keyRuns = fc.array(
  fc.record({
    from: fc.constantFrom(0, 0, 0, -40, 4090, -9000, 2 ** 31 - 300, -(2 ** 31)),
    step: fc.constantFrom(1, 1, 1, -1, 3, 17, 65_536),
    length: fc.constantFrom(1, 63, 65, 300, 1100, 4097),
  }),
  { minLength: 1, maxLength: 4 },
);

const numbersOf = (runs) => runs.flatMap(({ from, step, length }) => range(length, (at) => (from + at * step) | 0));

const shape = fc.record({
  type: fc.constantFrom('int', 'int', 'int', ...Object.keys(KEYS)),
  hasNulls: fc.boolean(),
  /** How many values a second key has. */
  seconds: fc.constantFrom(0, 0, 1, 3),
  seed: fc.noShrink(fc.integer()),
});

function tableOf(numbers, { type, hasNulls, seconds, seed }) {
  const dice = new Dice(seed);
  const rows = numbers.map((n, id) => ({
    k: hasNulls && dice.chance(0.01) ? null : KEYS[type](n),
    j: dice.below(seconds),
    id,
  }));
  const columns = Object.fromEntries(['k', 'j', 'id'].map((name) => [name, rows.map((row) => row[name])]));
  const frame = fromColumns(columns, { k: `${type}?`, j: 'int', id: 'int' });
  return { rows, frame, keys: seconds > 0 ? ['k', 'j'] : ['k'] };
}

const keyOf = ({ k, j }) => `${typeof k} ${k} ${j}`;

function checkGroups({ rows, frame, keys }) {
  const lists = [...listsBy(rows, keyOf).values()];
  const grouped = frame
    .groupBy(...keys)
    .agg((c) => ({ n: F.count(), first: F.min(c.id), sum: F.sum(c.id.cast('int64')) }));
  const expected = lists.map((list) => [
    ...keys.map((name) => list[0][name]),
    list.length,
    list[0].id,
    BigInt(total(list, ({ id }) => id)),
  ]);
  expectInAnyOrder(grouped.collectSync(), expected);
  expectInOrder(
    frame.dropDuplicates(keys).collectSync(),
    lists.map(([first]) => first),
  );
}

describe('group tables', () => {
  it('keep every group as they move between dense and hashed', { timeout: TIMEOUT }, () =>
    forAll(fc.tuple(keyRuns, shape), 40, async ([runs, keys]) => {
      const numbers = numbersOf(runs);
      checkGroups(tableOf([...numbers, ...numbers.filter((_, at) => at % 3 === 0)], keys));
    }),
  );

  it.each([
    ['at the largest small box', [0, 4095, 0]],
    ['just past the largest small box', [0, 4096, 0]],
    ['that fill in a sparse start', [0, 9000, ...range(9000), 9000, 2 ** 30, 5]],
    ['at 32 cells to a group', [...range(255, (at) => at * 32), 8191, 1, 2]],
    ['just past 32 cells to a group', [...range(255, (at) => at * 32), 8192, 1, 2]],
    ['past 65,536 dense groups', range(75_000, (at) => at % 70_000)],
    ['past 65,536 hashed groups', range(75_000, (at) => Math.imul(at % 70_000, 0x2545f491))],
  ])('take keys %s', (_, numbers) => {
    checkGroups(tableOf(numbers, { type: 'int', hasNulls: false, seconds: 0, seed: 0 }));
  });

  it.each([12_000, 24_000])('look ahead at %i keys of several kinds only if they outgrow the cache', (count) => {
    const keyAt = (at) => [at % 11 === 0 ? null : `s${at % 7}`, at % 13 === 0 ? null : at * 2 ** 21, at / 8];
    const rows = range(count * 4, (at) => keyAt(at % (count * 3)));
    const frame = fromColumns(
      Object.fromEntries(['s', 'l', 'd'].map((name, at) => [name, rows.map((row) => row[at])])),
    );
    const expected = range(count * 3, (at) => [...keyAt(at), at < count ? 2 : 1]);
    expectInAnyOrder(frame.groupBy('s', 'l', 'd').count().collectSync(), expected);
  });
});

function joinedIds(lefts, rights, how) {
  const byKey = listsBy(rights, keyOf);
  const partners = (left) => (left.k === null ? [] : (byKey.get(keyOf(left)) ?? []));
  if (how === 'semi' || how === 'anti') {
    return lefts.filter((left) => partners(left).length > 0 === (how === 'semi')).map(({ id }) => [id]);
  }
  const matched = new Set(lefts.flatMap(partners));
  const leftOnly = lefts.filter((left) => partners(left).length === 0).map(({ id }) => [id, null]);
  const rightOnly = rights.filter((right) => !matched.has(right)).map(({ id }) => [null, id]);
  return [
    ...lefts.flatMap((left) => partners(left).map(({ id }) => [left.id, id])),
    ...(how === 'left' || how === 'full' ? leftOnly : []),
    ...(how === 'right' || how === 'full' ? rightOnly : []),
  ];
}

function checkJoin(left, right, how, on = left.keys) {
  const joined = left.frame.join(right.frame, { on, how, suffix: '2' });
  const ids = joined.select(...joined.columns.filter((name) => name.startsWith('id')));
  expectInAnyOrder(ids.collectSync(), joinedIds(left.rows, right.rows, how));
}

describe('join tables', () => {
  const ints = (numbers) => tableOf(numbers, { type: 'int', hasNulls: false, seconds: 0, seed: 0 });
  const how = fc.constantFrom('inner', 'left', 'right', 'full', 'semi', 'anti');

  it('find every match, dense or hashed', { timeout: TIMEOUT }, () =>
    forAll(fc.tuple(keyRuns, keyRuns, shape, how), 50, async ([probing, held, keys, type]) => {
      checkJoin(tableOf(numbersOf([...probing, held[0]]), keys), tableOf(numbersOf(held), keys), type);
    }),
  );

  it.each([
    ['at the largest small box', [0, 0, 4095]],
    ['just past the largest small box', [0, 0, 4096]],
    ['at 16 cells to a row', [...range(299), 4799]],
    ['just past 16 cells to a row', [...range(299), 4800]],
    ['past 65,536 rows', range(70_000, (at) => at * 37)],
  ])('take keys %s', (_, numbers) => {
    checkJoin(ints(range(5000, (at) => at - 10)), ints(numbers), 'full');
  });

  it('match no wide long with a narrow one that has its low bits', () => {
    const narrow = fromColumns({ k: [0, 1, -1] });
    const wide = fromColumns({ k: [2 ** 32, 2 ** 32 + 1, 2 ** 32 - 1, 1] });
    for (const test of ['eq', 'eqNullSafe']) {
      const options = { on: (l, r) => l.k[test](r.k), how: 'semi' };
      expect(wide.join(narrow, options).collectSync()).toEqual([{ k: 1 }]);
      expect(narrow.join(wide, options).collectSync()).toEqual([{ k: 1 }]);
    }
  });

  it.each([1, 1000])('are built once for several batches where the held key may throw, %i apart', (step) => {
    const left = ints(range(2 * BATCH + 1, (at) => (at % 3000) * step));
    checkJoin(left, ints(range(2500, (at) => (at % 2000) * step)), 'full', (l, r) => l.k.eq(r.k.add(0)));
  });
});

describe.each([1, -1])('a grouped sum of ints with sign %i', (sign) => {
  // This many of the largest int, and then `REST`, add up to the largest long.
  const COUNT = 2 ** 22;
  const REST = 2 ** 22 - 1;
  const largest = sign * (2 ** 31 - 1);
  const sumOf = (frame) => frame.groupBy('k').agg((c) => ({ sum: F.sum(c.v) }));

  it('is exact up to 2^53, and an error from there', () => {
    const v = new Int32Array(COUNT + 1).fill(largest);
    const sums = sumOf(fromColumns({ k: new Int32Array(v.length), v }));
    v[COUNT] = sign * REST;
    expect(sums.collectSync()).toEqual([{ k: 0, sum: sign * Number.MAX_SAFE_INTEGER }]);
    v[COUNT] += sign;
    expect(() => sums.collectSync()).toThrow(/past 2\^53/);
  });

  it('is checked where a join makes many rows of one', () => {
    const copies = fromColumns({ k: new Int32Array(COUNT / 1024) });
    const sums = (count) =>
      sumOf(
        fromRows(
          range(count, () => ({ v: largest })),
          'v int',
        ).join(copies, { how: 'cross' }),
      );
    expect(sums(1024).collectSync()).toEqual([{ k: 0, sum: largest * COUNT }]);
    expect(() => sums(1025).collectSync()).toThrow(/past 2\^53/);
  });
});
