import * as flechette from '@uwdata/flechette';
import * as apache from 'apache-arrow';
import { F, fromColumns } from 'fuseframe';
import { fromArrow, toArrow } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { exactRows, typesOf } from './exact.js';

const arrays = () => ({
  int: Int32Array.of(1, 2, 3),
  wide: BigInt64Array.of(2n ** 60n, 2n, 3n),
  float: Float32Array.of(1, 2, 3),
  double: Float64Array.of(1, 2, 3),
});
const valuesOf = (table, name) => table.getChild(name).data[0].values;

describe.each([
  ['flechette', flechette],
  ['apache-arrow', apache],
])('a table of %s', (_, { tableFromArrays }) => {
  test('lends its numbers and its dictionary codes', async () => {
    const table = tableFromArrays({ ...arrays(), word: ['a', 'b', 'a'] });
    const frame = fromArrow(table);
    frame.collectSync();
    for (const name of frame.columns) valuesOf(table, name).copyWithin(2, 1);
    expect(frame.collectSync()[2]).toEqual({ int: 2, wide: 2n, float: 2, double: 2, word: 'b' });
    const back = await toArrow(frame, { dictionaries: true });
    for (const name of frame.columns) expect(valuesOf(back, name).buffer, name).toBe(valuesOf(table, name).buffer);
  });

  test('has longs where they fit, and nulls', () => {
    const frame = fromArrow(tableFromArrays({ n: BigInt64Array.of(2n ** 53n - 1n, 0n), b: [null, true] }));
    expect(typesOf(frame)).toEqual({ n: 'long', b: 'boolean' });
    expect(frame.collectSync()).toEqual([
      { n: 2 ** 53 - 1, b: null },
      { n: 0, b: true },
    ]);
  });
});

test("a slice of apache-arrow's starts at its own bit, and still lends its buffers", async () => {
  const numbers = Array.from({ length: 40 }, (_, at) => (at % 3 === 0 ? null : at));
  const words = numbers.map((n) => n && `w${n % 4}`);
  const table = new apache.Table({
    n: apache.vectorFromArray(numbers, new apache.Float64()),
    b: apache.vectorFromArray(
      numbers.map((n) => n && n % 2 === 0),
      new apache.Bool(),
    ),
    word: apache.vectorFromArray(words),
    text: apache.vectorFromArray(words, new apache.LargeUtf8()),
    pair: apache.vectorFromArray(
      numbers.map((_, at) => [at, 1]),
      new apache.FixedSizeList(2, new apache.Field('item', new apache.Float32())),
    ),
  });
  const rows = numbers.map((n, at) => ({ n, b: n && n % 2 === 0, word: words[at], text: words[at], pair: [at, 1] }));
  const frame = fromArrow(table.slice(3, 30).slice(8));
  expect(frame.collectSync()).toEqual(rows.slice(11, 30));
  expect(valuesOf(await toArrow(frame), 'n').buffer).toBe(valuesOf(table, 'n').buffer);
  expect(fromArrow(table.batches[0].slice(5, 7)).collectSync()).toEqual(rows.slice(5, 7));
});

test('chunks may have dictionaries of their own', () => {
  const [first, second] = [
    ['a', 'b', 'a'],
    ['c', 'a'],
  ].map((word) => apache.tableFromArrays({ word }));
  const table = new apache.Table({
    word: new apache.Vector([...first.getChild('word').data, ...second.getChild('word').data]),
  });
  const counts = fromArrow(table)
    .groupBy('word')
    .agg(() => ({ n: F.count() }));
  expect(counts.orderBy('word').collectSync()).toEqual([
    { word: 'a', n: 3 },
    { word: 'b', n: 1 },
    { word: 'c', n: 1 },
  ]);
});

test("flechette's columns may be cut at different rows", () => {
  const values = [0, 1, 2, 3, 4, 5, 6];
  const column = (maxBatchRows) => flechette.columnFromArray(values, flechette.int16(), { maxBatchRows });
  const frame = fromArrow(flechette.tableFromColumns({ a: column(2), b: column(3), c: column(7) }));
  expect(frame.collectSync()).toEqual(values.map((n) => ({ a: n, b: n, c: n })));
});

test('intervals of days and milliseconds, and what lies under a null', async () => {
  const spans = flechette.columnFromArray([[1, 5], null], flechette.interval(flechette.IntervalUnit.DAY_TIME));
  const longs = flechette.columnFromArray([7n, null], flechette.int64());
  longs.data[0].values[1] = 2n ** 62n;
  const frame = fromArrow(flechette.tableFromColumns({ spans, longs }));
  expect(typesOf(frame)).toEqual({ spans: 'interval day to second', longs: 'long' });
  expect(await exactRows(frame)).toEqual([
    [86_400_005_000n, 7n],
    [null, null],
  ]);
});

test('toArrow shares the columns that a frame only picks or renames', async () => {
  const own = arrays();
  const table = await toArrow(fromColumns(own).select('double', 'wide').rename({ double: 'x' }));
  expect([valuesOf(table, 'x').buffer, valuesOf(table, 'wide').buffer]).toSatisfy(
    ([x, wide]) => x === own.double.buffer && wide === own.wide.buffer,
  );
});

test('a table from toArrow hands out values as a frame does, and has no string of a dropped row', async () => {
  const columns = {
    n: [1, 2],
    wide: [2n ** 60n, 0n],
    at: [new Date(5), null],
    word: ['kept', 'secret'],
    map: [new Map([['a', 1]]), null],
  };
  const frame = fromColumns(columns, 'n long, wide int64, at timestamp?, word string, map map<string,int>?').where(
    (c) => c.n.eq(1),
  );
  const table = await toArrow(frame, { dictionaries: true });
  expect(table.toArray().map((row) => ({ ...row }))).toEqual(await frame.collect());
  expect(table.getChild('word').data[0].dictionary.toArray()).toEqual(['kept']);
  expect((await toArrow(frame)).getChild('word').type).toEqual(flechette.utf8());
});

test('what is no table is refused', async () => {
  expect(() => fromArrow(new Uint8Array(8))).toThrow('but got bytes. To read those, use readArrow().');
  expect(() => fromArrow(Promise.resolve())).toThrow('is an await missing?');
  await expect(toArrow([])).rejects.toThrow('toArrow()');
});

test('bytes that are not text fail only a query that reads them, which names the column', () => {
  const table = new apache.Table({
    word: apache.vectorFromArray(['ab', 'c'], new apache.Utf8()),
    n: apache.vectorFromArray([1, 2], new apache.Int32()),
  });
  valuesOf(table, 'word')[0] = 0xff;
  const frame = fromArrow(table);
  expect(frame.select('n').collectSync()).toEqual([{ n: 1 }, { n: 2 }]);
  expect(() => frame.collectSync()).toThrow('the Arrow table, column "word": a value is not UTF-8 text');
});
