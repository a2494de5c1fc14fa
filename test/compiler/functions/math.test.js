import { createSession, F, fromRows } from 'fuseframe';
import { expect, test } from 'vitest';

const frame = fromRows([
  { x: 2.675, n: 20, text: '300' },
  { x: -0.5, n: -7, text: '1.5' },
]);

const valuesOf = (column) =>
  frame
    .select(() => ({ value: column }))
    .collectSync()
    .map(({ value }) => value);

test.each([
  ['round', F.round('x', 2), [2.68, -0.5]],
  ['bround', F.bround('x'), [3, 0]],
  ['floor', F.floor('x'), [2, -1]],
  ['ceil with a scale', F.ceil('x', 1), [2.7, -0.5]],
  ['log', F.log(20, 'n'), [1, null]],
  ['factorial', F.factorial('n'), [2432902008176640000n, null]],
  ['pmod', F.pmod('n', 3), [2, 2]],
  ['greatest', F.greatest('x', 'n', 0), [20, 0]],
  ['nvl2', F.nvl2(F.ln('n'), 'text', F.lit('none')), ['300', 'none']],
  ['tryCast of text', F.col('text').tryCast('int'), [300, null]],
  ['tryCast of a number', F.col('x').tryCast('decimal(2,2)'), [null, -0.5]],
  ['a constant that is wider than its parameter', F.shiftleft(1, 2 ** 32 + 3), [8, 8]],
  ['a fraction for a whole parameter', F.factorial(3.9), [6n, 6n]],
])('%s', (_, column, expected) => {
  expect(valuesOf(column)).toEqual(expected);
});

test('a seed gives the numbers that Spark draws', () => {
  const draws = createSession().sql('select randn(0) normal, uniform(10, 20, 0) whole from range(3)').collectSync();
  expect(draws.map(({ normal }) => normal)).toEqual([1.6034991609278433, 0.14416006165776865, -0.6253564498627744]);
  expect(draws.map(({ whole }) => whole)).toEqual([17, 15, 10]);
});

test('each row has its own uuid', () => {
  expect(new Set(valuesOf(F.uuid())).size).toBe(2);
});

test('a failed assertion has the message that was given', () => {
  expect(() => valuesOf(F.assertTrue(F.col('n').gt(0), 'n must be positive'))).toThrow(
    expect.objectContaining({ code: 'RAISED_ERROR', message: 'n must be positive' }),
  );
});
