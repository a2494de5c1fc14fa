import { F, fromRows, udf } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const rows = [
  { id: 1, name: 'a', xs: [1.5, 2, 4] },
  { id: 2, name: 'a', xs: [] },
  { id: 3, name: 'b', xs: [4, 4] },
];
const typed = fromRows(rows, 'id int, name string, xs array<double>');

const valuesOf = (frame, column) =>
  frame
    .select((c) => ({ value: column(c) }))
    .collectSync()
    .map(({ value }) => value);

describe.each([
  ['declared', typed],
  ['inferred', fromRows(rows)],
])('arrays of a %s type', (_, frame) => {
  test.each([
    ['transform', (c) => F.transform(c.xs, (x, i) => x.mul(c.id).add(i)), ({ id, xs }) => xs.map((x, i) => x * id + i)],
    ['transform by a function of F', (c) => F.transform(c.xs, F.round), ({ xs }) => xs.map(Math.round)],
    ['filter', () => F.filter('xs', (x) => x.gt(1.5)), ({ xs }) => xs.filter((x) => x > 1.5)],
    ['forall', (c) => F.forall(c.xs, (x) => x.eq(4)), ({ xs }) => xs.every((x) => x === 4)],
    ['aggregate', (c) => F.aggregate(c.xs, 0, (sum, x) => sum.add(x)), ({ xs }) => xs.reduce((sum, x) => sum + x, 0)],
    ['arraySort', (c) => F.arraySort(c.xs, (a, b) => b.sub(a)), ({ xs }) => xs.toSorted((a, b) => b - a)],
    ['arrayDistinct', (c) => F.arrayDistinct(c.xs), ({ xs }) => [...new Set(xs)]],
    ['arrayContains', (c) => F.arrayContains(c.xs, 2), ({ xs }) => xs.includes(2)],
    ['arrayMax', (c) => F.arrayMax(c.xs), ({ xs }) => xs.at(-1) ?? null],
    ['elementAt', (c) => F.elementAt(c.xs, c.id), ({ id, xs }) => xs[id - 1] ?? null],
    ['get', (c) => c.xs.get(1), ({ xs }) => xs[1] ?? null],
    [
      'one lambda in another',
      (c) => F.transform(c.xs, (x) => F.filter(c.xs, (y) => y.lt(x))),
      ({ xs }) => xs.map((x) => xs.filter((y) => y < x)),
    ],
  ])('%s', (_, column, expected) => {
    expect(valuesOf(frame, column)).toEqual(rows.map(expected));
  });
});

test('reverse and concat take an array only where its type is known', () => {
  expect(valuesOf(typed, (c) => F.concat(F.reverse(c.xs), c.xs))[0]).toEqual([4, 2, 1.5, 1.5, 2, 4]);
  expect(() => valuesOf(fromRows(rows), (c) => F.reverse(c.xs))).toThrow('Expected string for xs');
});

test('structs and maps are made and read', () => {
  expect(valuesOf(typed, (c) => F.struct({ n: c.id, of: 'name' }))[2]).toEqual({ n: 3, of: 'b' });
  expect(valuesOf(typed, () => F.struct('id', 'name').getField('id'))).toEqual([1, 2, 3]);
  expect(valuesOf(typed, (c) => F.createMap('a', 10, 'c', 30).get(c.name))).toEqual([10, 10, null]);
});

test('rows do not share a constant array', () => {
  const [first, second] = valuesOf(typed, () => F.array(1, 2));
  expect(first).toEqual([1, 2]);
  expect(first).not.toBe(second);
});

test('a user function in a lambda runs for each element that reaches it', () => {
  const seen = [];
  const note = udf((x) => seen.push(x) > 0 && x > 1.5, { returns: 'boolean' });
  expect(valuesOf(typed, (c) => F.exists(c.xs, (x) => note(x)))).toEqual([true, false, true]);
  expect(seen).toEqual([1.5, 2, 4]);
});

test('a pasted user function sees the element', () => {
  const half = udf((x) => x / 2, { returns: 'double' });
  expect(valuesOf(typed, (c) => F.transform(c.xs, (x) => half(x)))).toEqual([[0.75, 1, 2], [], [2, 2]]);
});

test('a lambda does not run for an empty array', () => {
  const empty = typed.where((c) => c.id.eq(2));
  expect(valuesOf(empty, (c) => F.transform(c.xs, () => c.id.mul(2 ** 30)))).toEqual([[]]);
});

test('a random number is drawn for each element', () => {
  const [draws] = valuesOf(typed, (c) => F.transform(c.xs, () => F.rand(1)));
  expect(new Set(draws).size).toBe(3);
});

test('a parameter cannot leave its callback, or be aggregated', () => {
  let leaked;
  F.transform('xs', (x) => (leaked = x));
  expect(() => valuesOf(typed, () => leaked)).toThrow("A callback's parameter");
  expect(() => valuesOf(typed, (c) => F.transform(F.array(1), (x) => F.max(x.add(c.id))))).toThrow(
    "lambda's parameter",
  );
});

test('a length that would exhaust memory is refused', () => {
  expect(() => valuesOf(typed, (c) => F.sequence(c.id, 2e9))).toThrow('the most is 2^26');
});
