import { createSession, F, fromColumns, fromRows, schema, udf } from 'fuseframe';
import { readCsv } from 'fuseframe/io';
import { describe, expect, test, vi } from 'vitest';

const DDL =
  'y tinyint, d decimal(20,2)?, b binary, i interval day, a array<date?>, m map<string,decimal(3,1)>, s struct<x:int64,T:timestamp?>';

const ROW = {
  y: -128,
  d: 1.25,
  b: new Uint8Array([0, 255]),
  i: "INTERVAL '2' DAY",
  a: ['2026-01-31', null],
  m: new Map([['k', 0.5]]),
  s: { x: 1n, T: new Date(5) },
};

function columnsOf(row) {
  return Object.fromEntries(Object.entries(row).map(([name, value]) => [name, [value]]));
}

describe.for([
  ['rows', (row) => fromRows([row], DDL)],
  ['columns', (row) => fromColumns(columnsOf(row), DDL)],
])('from %s', ([, frameOf]) => {
  test('values come back as they went in', async () => {
    expect(frameOf(ROW).collectSync()).toEqual([ROW]);
    expect((await frameOf(ROW).distinct().cache()).collectSync()).toEqual([ROW]);
    expect(await frameOf(ROW).drop('y').toColumns()).toEqual({ ...columnsOf(ROW), y: undefined });
  });

  test.for([
    [{ y: 128 }, 'Expected tinyint for column "y" at index 0, but got 128.'],
    [{ d: 1e18 }, 'Expected decimal(20,2) for column "d" at index 0'],
    [{ b: 'text' }, 'Expected binary for column "b"'],
    [{ a: [1] }, 'Expected date for an element of column "a" at index 0, but got 1.'],
    [{ m: new Map([['k', null]]) }, "Declare it as 'decimal(3,1)?' to allow nulls."],
    [{ s: { T: null } }, 'Expected int64 for field "x" of column "s"'],
  ])('%o is refused', ([change, message]) => {
    expect(() => frameOf({ ...ROW, ...change }).collectSync()).toThrow(message);
  });
});

test('decimals add up exactly, and can be had as text', async () => {
  const prices = fromRows([{ p: 0.1 }, { p: '0.20' }, { p: '12345678901234567.01' }], { p: 'decimal(20,2)' });
  const total = prices.agg((c) => ({ twice: F.sum(c.p.mul(2)) }));
  expect(total.collectSync({ decimals: 'string' })).toEqual([{ twice: '24691357802469134.62' }]);
  expect(await total.toColumns({ decimals: 'string' })).toEqual({ twice: ['24691357802469134.62'] });
  expect(await prices.limit(2).toColumns()).toEqual({ p: new Float64Array([0.1, 0.2]) });
  expect(fromRows([ROW], DDL).select('m').collectSync({ decimals: 'string' })[0].m.get('k')).toBe('0.5');
});

test.for([true, false])('a user function gets a copy of a nested value, with optimize: %s', (optimize) => {
  const popped = udf((list) => ({ last: list.pop(), rest: list }), { returns: 'struct<last:int,rest:array<int>>' });
  const frame = fromColumns({ a: [[1, 2]], d: [1.5] }, 'a array<int>, d decimal(2,1)');
  expect(
    frame
      .withColumn('p', (c) => popped(c.a))
      .filter((r) => r.d === 1.5 && r.a.length === 2)
      .collectSync({ optimize }),
  ).toEqual([{ a: [1, 2], d: 1.5, p: { last: 2, rest: [1] } }]);
});

test('the DSL does not coerce text, or match fields of other names', () => {
  const frame = fromRows([{ n: 1, s: '1' }]);
  expect(() => frame.select((c) => ({ x: c.n.add(c.s) }))).toThrow('Cannot apply +');
  expect(() => frame.where((c) => c.n.eq(c.s))).toThrow('Cannot apply =');
  expect(() => fromRows([], 's struct<a:int,b:int>').unionByName(fromRows([], 's struct<b:int,a:int>'))).toThrow(
    'Cast one of them',
  );
});

test('SQL looks into values whose type is unknown', () => {
  const session = createSession();
  session.createTempView('t', fromRows([{ tags: ['a', 'b'], at: { city: 'Oslo' } }]));
  expect(session.sql('select tags[1] tag, size(tags) n, at.City city, at.zip zip from t').collectSync()).toEqual([
    { tag: 'b', n: 2, city: 'Oslo', zip: null },
  ]);
});

test('a missing field names the nearest', () => {
  expect(() => createSession().sql("select named_struct('city', 1).cty")).toThrow('Did you mean "city"?');
});

test('a nested schema prints as a tree', () => {
  expect(schema('m map<string,array<struct<x:smallint?>>>').toString()).toBe(`root
 |-- m: map (nullable = false)
 |    |-- key: string
 |    |-- value: array (valueContainsNull = false)
 |    |    |-- element: struct (containsNull = false)
 |    |    |    |-- x: short (nullable = true)
`);
});

test('show prints every digit of a decimal, and bytes in hexadecimal', async () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => undefined);
  await createSession().sql("select 0.00000001 d, X'00FF' b, array(true, null) a").show();
  expect(log.mock.calls[0][0]).toContain('|0.00000001|[00 FF]|[true, NULL]|');
  log.mockRestore();
});

test('a CSV file is read as decimals, and a number in it is no array', async () => {
  const bytes = new TextEncoder().encode('d,y\n12345678901234567.89,-5\n');
  const frame = await readCsv(bytes, { schema: 'd decimal(20,2), y tinyint' });
  expect(await frame.collect({ decimals: 'string' })).toEqual([{ d: '12345678901234567.89', y: -5 }]);
  await expect((await readCsv(bytes, { schema: 'd array<int>, y int' })).collect()).rejects.toThrow(
    'line 2, column "d"',
  );
});
