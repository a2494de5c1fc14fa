import fc from 'fast-check';
import { F, fromColumns, Window } from 'fuseframe';
import { afterEach, describe, expect, it } from 'vitest';
import { LEAST_ROWS } from '../../compiler/builder/caching/by-row-numbers.ts';
import { forceThreads } from '../../runtime/workers/settings.ts';
import { Dice } from '../dice.js';
import { expectInAnyOrder, expectInOrder, listsBy, range } from './large.js';
import { forAll, TIMEOUT } from './settings.js';

afterEach(() => forceThreads(false));

const COLUMNS = {
  int: ['int', (n) => n],
  maybe: ['double?', (n) => (n % 3 === 0 ? null : n / 4)],
  word: ['string?', (n) => (n % 5 === 0 ? null : `w${n % 7}`)],
  flag: ['boolean', (n) => n % 2 === 0],
  big: ['int64?', (n) => (n % 4 === 0 ? null : 2n ** 60n + BigInt(n))],
  list: ['array<int>', (n) => [n, 1]],
};

/** A cached frame and its rows, whose names but the key's start with `side`. */
async function table(side, length, keyOf) {
  const makers = [['k', 'int', keyOf], ...Object.entries(COLUMNS).map(([name, column]) => [side + name, ...column])];
  const columns = Object.fromEntries(makers.map(([name, , make]) => [name, range(length, make)]));
  const frame = await fromColumns(columns, Object.fromEntries(makers.map(([name, type]) => [name, type]))).cache();
  return [frame, range(length, (at) => Object.fromEntries(makers.map(([name]) => [name, columns[name][at]])))];
}

function joined(left, right, how) {
  const blank = (side) => Object.fromEntries(Object.keys(COLUMNS).map((name) => [side + name, null]));
  const [lefts, rights] = [left, right].map((rows) => listsBy(rows, ({ k }) => k));
  const unmatched = how === 'left' || how === 'full' ? [blank('r')] : [];
  const rows = left.flatMap((row) => (rights.get(row.k) ?? unmatched).map((other) => ({ ...row, ...other })));
  const rest = how === 'right' || how === 'full' ? right.filter(({ k }) => !lefts.has(k)) : [];
  return [...rows, ...rest.map((row) => ({ k: row.k, ...blank('l'), ...row }))];
}

const valuesOf = (frame, name) => [...frame.recipe.source.scan([])][0].columns[frame.columns.indexOf(name)].values;

describe('the columns that a query passes from one cached frame to another', () => {
  const join = fc.record({
    how: fc.constantFrom('inner', 'left', 'right', 'full'),
    lengths: fc.tuple(fc.constantFrom(0, 1, 8, 203), fc.constantFrom(0, 1, 50)),
    isUnique: fc.boolean(),
    least: fc.constantFrom(0, 5, 1000),
    isForced: fc.boolean(),
    threads: fc.constantFrom(1, 2),
    seed: fc.noShrink(fc.integer()),
  });

  it('have the right rows after any join', { timeout: TIMEOUT }, () =>
    forAll(join, 60, async ({ how, lengths, isUnique, least, isForced, threads, seed }) => {
      forceThreads(isForced);
      const dice = new Dice(seed);
      const [left, leftRows] = await table('l', lengths[0], () => dice.below(60));
      const [right, rightRows] = await table('r', lengths[1], (at) => (isUnique ? (at * 37) % 59 : dice.below(60)));
      const result = await left
        .where((c) => c.lint.gte(least))
        .join(right, { on: 'k', how })
        .cache({ threads });
      const kept = leftRows.filter(({ lint }) => lint >= least);
      expectInAnyOrder(await result.collect(), joined(kept, rightRows, how));
    }),
  );

  it.each([
    [LEAST_ROWS - 1, false],
    [LEAST_ROWS, true],
  ])('of %d rows are shared where all are kept: %s', async (length, isShared) => {
    const [id, x] = [Int32Array.from(range(length)), Float64Array.from(range(length, (at) => at / 2))];
    const frame = await fromColumns({ id, x }).cache();
    const more = await frame.select((c) => ({ y: c.x, sum: c.id.add(c.x), id: c.id, again: c.x })).cache();
    const odd = await more.where((c) => c.id.mod(2).eq(1)).cache({ threads: 2 });
    for (const array of [id, x]) array.fill(0);

    expect(valuesOf(more, 'y') === valuesOf(frame, 'x')).toBe(isShared);
    const rows = range(length, (at) => ({ y: at / 2, sum: at * 1.5, id: at, again: at / 2 }));
    expectInOrder(await more.collect(), rows);
    expectInOrder(
      await odd.collect(),
      rows.filter((row) => row.id % 2 === 1),
    );
  });

  it.each([3999, 4000])('repeat the 2,000 distinct strings of a table over %d rows', async (length) => {
    forceThreads(true);
    const nameOf = (k) => (k === 7 ? null : `n${k}`);
    const names = await fromColumns({ k: range(2000), name: range(2000, nameOf) }).cache();
    const keys = range(length, (at) => (at * 7) % 2001);
    const result = await fromColumns({ k: keys }).join(names, { on: 'k', how: 'left' }).cache();
    expectInAnyOrder(
      await result.collect(),
      keys.map((k) => ({ k, name: k === 2000 ? null : nameOf(k) })),
    );
  });

  it('count towards the memory limit', async () => {
    const x = Float64Array.from(range(2 * LEAST_ROWS));
    const frame = await fromColumns({ a: x, b: x, c: x, d: x }).cache();
    await expect(frame.where((c) => c.a.gt(0)).cache({ memoryLimit: '3MB' })).rejects.toMatchObject({
      code: 'MEMORY_LIMIT',
    });
  });
});

it("a window's result does not change with the arrays that were in order already", async () => {
  const k = Int32Array.of(1, 2, 3);
  const summed = await fromColumns({ k })
    .select((c) => ({ total: F.sum(c.k).over(Window.orderBy(c.k)), key: c.k }))
    .cache();
  k.fill(9);
  expect(summed.collectSync()).toEqual([1, 3, 6].map((total, at) => ({ total, key: at + 1 })));
});
