import fc from 'fast-check';
import { fromColumns } from 'fuseframe';
import { afterEach, expect, it, vi } from 'vitest';
import { doubleWords, int64Words, intWords, Partitions, RowBuffer, stringWords } from '../../runtime/index.ts';
import { useLargeSorts } from '../../runtime/sort/arrangement.ts';
import { LARGE_SORTS, LEAST_ROWS, LEAST_STRINGS } from '../../runtime/sort/large/sort.ts';
import { Team } from '../../runtime/workers/pool.ts';
import { forceThreads, withThreads } from '../../runtime/workers/settings.ts';
import { toShared } from '../../runtime/workers/shared.ts';
import { Dice } from '../dice.js';
import { compareKeys } from './evaluator/values.js';
import { range } from './large.js';
import { forAll, TIMEOUT } from './settings.js';

afterEach(() => {
  forceThreads(false);
  vi.restoreAllMocks();
});

const ODD_DOUBLES = [NaN, Infinity, -Infinity, -0, 0, Number.MAX_VALUE, -Number.MAX_VALUE, 5e-324];
const PARTS = ['', 'a', 'b', '\0', 'þ', 'ÿ', '\ue000', '😀', 'twelve chars', 'a long stretch that many have'];

/** For each kind of key: its lane, its encoder, the value for a whole number, and values that are hard to cut by. */
const KINDS = {
  int: [Int32Array, intWords, (n) => n, [2 ** 31 - 1, -(2 ** 31)]],
  byte: [Uint8Array, intWords, (n) => n & 1, [0]],
  double: [Float64Array, doubleWords, (n) => n / 7, ODD_DOUBLES],
  growing: [Float64Array, doubleWords, (n) => 1.5 ** (n % 900), ODD_DOUBLES],
  float: [Float32Array, doubleWords, (n) => Math.fround(n / 7), [NaN, -0, Infinity]],
  int64: [BigInt64Array, int64Words, (n) => 2n ** 62n + BigInt(n), [-(2n ** 63n), 0n]],
  string: [Array, stringWords, (n) => Array.from(String(Math.abs(n)), (digit) => PARTS[digit]).join(''), ['']],
};

const key = fc.record({
  kind: fc.constantFrom(...Object.keys(KINDS)),
  // On both sides of a value for each bucket.
  count: fc.constantFrom(1, 2, 40, 251, 252, 253, 5000, 2 ** 31),
  heavy: fc.constantFrom(0, 0, 0.6, 0.999),
  odd: fc.constantFrom(0, 0.002, 0.1),
  nullShare: fc.constantFrom(0, 0, 0.1, 0.9, 1),
  descending: fc.boolean(),
  nulls: fc.constantFrom('first', 'last'),
});

const arrangement = fc.record({
  keys: fc.array(key, { minLength: 1, maxLength: 3 }),
  isPartitioned: fc.boolean(),
  length: fc.constantFrom(2, 7, 300, 1500, 9000),
  isShared: fc.boolean(),
  threads: fc.constantFrom(1, 2, 3),
  seed: fc.noShrink(fc.integer()),
});

it('rows are sorted stably and marked, however their keys are spread', { timeout: TIMEOUT }, () => {
  forceThreads(true);
  useLargeSorts(LARGE_SORTS);
  return forAll(arrangement, 80, async ({ keys, isPartitioned, length, isShared, threads, seed }) => {
    const dice = new Dice(seed);
    const lanes = [Int32Array.from(range(length)), range(length, (id) => ({ id }))];
    const sortKeys = keys.map(({ kind, count, heavy, odd, nullShare, descending, nulls }) => {
      const [type, encode, valueOf, oddValues] = KINDS[kind];
      const draw = () => valueOf(dice.chance(heavy) ? 0 : dice.below(count) - (count >> 1));
      const values = lanes.push(type.from(range(length, () => (dice.chance(odd) ? dice.pick(oddValues) : draw())))) - 1;
      const nullsAt =
        nullShare > 0 ? lanes.push(Uint8Array.from(range(length, () => dice.chance(nullShare)))) - 1 : undefined;
      return { encode, values, nulls: nullsAt, descending, nullsLast: nulls === 'last' };
    });
    const rows = range(length, (id) =>
      sortKeys.map(({ values, nulls }) => (lanes[nulls]?.[id] ? null : lanes[values][id])),
    );
    const given = lanes.map((lane) => (isShared && !Array.isArray(lane) ? toShared(lane) : lane.slice()));
    const [buffer, partitions] = [new RowBuffer([]), new Partitions()];
    buffer.borrow(given, 0, length);
    // Partitions by text come in any order.
    const split = Number(isPartitioned && keys[0].kind !== 'string');
    withThreads({ threads }, () => partitions.arrange(buffer, sortKeys.slice(0, split), sortKeys.slice(split), [0, 1]));

    const ids = range(length).sort((a, b) => compareKeys(rows[a], rows[b], keys));
    expect(ids.findIndex((id, at) => buffer.lanes[0][at] !== id || buffer.lanes[1][at].id !== id)).toBe(-1);
    const differs = (at, count) => compareKeys(rows[ids[at]].slice(0, count), rows[ids[at - 1]]) !== 0;
    const markOf = (at) => (at === 0 || differs(at, split) ? 2 : Number(differs(at, keys.length)));
    expect(ids.findIndex((_, at) => partitions.marks[at] !== markOf(at))).toBe(-1);
    expect(given.every((lane, at) => lane.every((value, row) => Object.is(value, lanes[at][row])))).toBe(true);
  });
});

it.each([
  [LEAST_ROWS - 1, 'shuffled', false],
  [LEAST_ROWS, 'shuffled', true],
  [LEAST_ROWS, 'nearly in order', false],
])('%d rows that are %s are sorted on threads: %s', async (length, arrival, isSplit) => {
  const start = vi.spyOn(Team.prototype, 'start');
  const id = Int32Array.from({ length }, (_, at) => at);
  const k = id.map((at) => (arrival === 'shuffled' ? Math.imul(at, 0x9e3779b1) >> 18 : at === 70_001 ? 0 : at));
  const sorted = await fromColumns({ id, k }).orderBy('k').toColumns({ threads: 2 });
  const expected = [...id].sort((a, b) => k[a] - k[b]);
  expect(expected.findIndex((each, at) => sorted.id[at] !== each || sorted.k[at] !== k[each])).toBe(-1);
  expect(start.mock.calls.length > 0).toBe(isSplit);
});

it.each([LEAST_STRINGS - 1, LEAST_STRINGS])('%d strings are sorted by code point, repeated or not', (length) => {
  for (const spread of [37, 99_991]) {
    const k = range(length, (at) => (at % 50 === 0 ? null : KINDS.string[2]((at * 7919) % spread)));
    const order = [{ descending: true, nulls: 'last' }];
    const expected = range(length).sort((a, b) => compareKeys([k[a]], [k[b]], order));
    const rows = fromColumns({ id: range(length), k }).orderBy((c) => c.k.desc());
    expect(rows.collectSync()).toEqual(expected.map((id) => ({ id, k: k[id] })));
  }
});

it("a sort's result does not change with the arrays that were in order already", async () => {
  const k = Int32Array.of(1, 2, 3);
  const sorted = await fromColumns({ k }).orderBy('k').cache();
  k.fill(9);
  expect(sorted.collectSync()).toEqual([{ k: 1 }, { k: 2 }, { k: 3 }]);
});
