// `Number` may be an import, so what it gives is `unknown` to a query, though TypeScript knows it for a number.
import { batchUdf, createSession, F, fromColumns, fromRows, groupUdf, schema, udf, Window } from 'fuseframe';
import { fromArrow, readArrow, readCsv, readParquet, toArrow, writeArrow, writeCsv, writeParquet } from 'fuseframe/io';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { sharedFolder } from '../../temp-folder.js';
import { bothWays, failureOf } from './both-ways.js';

const same = (value) => value;
const untyped = udf((value) => same(value));
const number = udf((text) => Number(text));
const numbers = (...texts) => fromColumns({ text: texts }).select((c) => ({ n: number(c.text) }));
const invalidDates = fromRows([{ text: 'soon' }]).map((r) => ({ at: new Date(r.text) }));
const valuesOf = (frame, name = 'n') => bothWays(frame).map((row) => row[name]);
const typesOf = (frame) => frame.schema.fields.map(({ type }) => type.kind);

test('the results here are unknown', () => {
  expect(typesOf(numbers('1').withColumn('m', (c) => untyped(c.n)))).toEqual(['unknown', 'unknown']);
});

describe('a function of whole columns', () => {
  const prices = numbers('100', '9', null, '20');
  const middle = groupUdf((x) => x.sort()[x.length >> 1]);
  const kind = batchUdf((x) => Array.from(x, () => x.constructor.name), { returns: 'string' });

  test('sorts numbers as numbers, in a group and in a window', () => {
    expect(valuesOf(prices.agg((c) => ({ n: middle(c.n) })))).toEqual([20]);
    expect(valuesOf(prices.select((c) => ({ n: middle(c.n).over(Window.partitionBy()) })))).toEqual([20, 20, 20, 20]);
  });

  test.each([
    [[1, 2.5], 'Float64Array'],
    [[1n, 2n], 'BigInt64Array'],
    [[1n, 2n ** 64n], 'Array'],
    [[1, 'a'], 'Array'],
  ])('gets %s as %s', (values, name) => {
    const frame = fromColumns({ x: values }, 'x unknown').select((c) => ({ n: kind(untyped(c.x)) }));
    expect(frame.collectSync()).toEqual([{ n: name }, { n: name }]);
  });

  test("gets a source's mix as a plain array, even in a group that has only numbers", async () => {
    const mixed = fromColumns({ k: [1, 1, 2, 2], v: [1, 2, 'a', 3] });
    const labels = groupUdf((x) => x.map((value) => `#${value}`).join());
    for (const frame of [mixed, await mixed.cache()])
      expect(
        valuesOf(
          frame
            .groupBy('k')
            .agg((c) => ({ n: labels(c.v) }))
            .orderBy('k'),
        ),
      ).toEqual(['#1,#2', '#a,#3']);
  });

  test("gets the numbers in a source's objects and lists as numbers", () => {
    const frame = fromRows([100, 9, 20].map((price) => ({ item: { price }, list: [price] })));
    expect(
      bothWays(
        frame.agg((c) => ({
          a: middle(c.item.getField('price')),
          b: middle(c.list.get(0)),
          c: middle(F.elementAt(c.list, 1)),
        })),
      ),
    ).toEqual([{ a: 20, b: 20, c: 20 }]);
  });

  test('gets a typed array of one row in a lambda', () => {
    const frame = numbers('1').select((c) => ({ n: F.transform(F.array(c.n), (x) => kind(x)) }));
    expect(valuesOf(frame)).toEqual([['Float64Array']]);
  });

  test('gets a plain array if it accepts null', () => {
    const isPlain = groupUdf((x) => Array.isArray(x), { acceptsNull: true });
    expect(valuesOf(numbers('1').agg((c) => ({ n: isPlain(c.n) })))).toEqual([true]);
  });
});

describe('missing values', () => {
  test('NaN is one', () => {
    const prices = numbers('1', 'free', null);
    expect(valuesOf(prices.dropNa())).toEqual([1]);
    expect(valuesOf(prices.fillNa({ n: 0 }))).toEqual([1, 0, 0]);
    expect(valuesOf(prices.fillNa(0, ['n']))).toEqual([1, 0, 0]);
    expect(valuesOf(numbers('1', 'free').fillNa(0))).toEqual([1, 0]);
    expect(valuesOf(numbers('1', 'free').fillNa('none'))).toEqual([1, NaN]);
  });

  test('values of other kinds are present', () => {
    const rows = [{ n: 'NaN' }, { n: [NaN] }, { n: new Date(0) }, { n: 1n }, { n: false }];
    const frame = fromRows(rows).select((c) => ({ n: untyped(c.n) }));
    expect(bothWays(frame.dropNa().fillNa(0).fillNa({ n: 0 }))).toEqual(rows);
  });

  test('one value for all columns does not pass over a null that may be of its kind', async () => {
    const prices = numbers('1', null);
    for (const frame of [prices, await prices.cache()])
      expect(failureOf(frame.fillNa(0)).message).toMatch(/cannot tell whether to fill the null in column "n".*Name/);
  });

  const tagged = fromColumns({ tags: [['a'], null], n: [null, 1] });
  const inSql = (frame) => {
    const session = createSession();
    session.createTempView('t', frame);
    return session.sql('select * from t');
  };

  test('it still does not once they are cached and read in SQL', async () => {
    expect(failureOf(inSql(await numbers('1', null).cache()).fillNa(0)).message).toMatch('cannot tell');
  });

  test('a schema does not show where an unknown column comes from', () => {
    expect(tagged.schema).toEqual(schema('tags unknown?, n long?'));
  });

  test.each([
    () => tagged,
    () => tagged.cache(),
    async () => inSql(await tagged.cache()),
    () => tagged.rename('tags', 'old').select((c) => ({ tags: c.old, n: c.n })),
    () => tagged.map((r) => ({ tags: r.tags, n: r.n })),
    () => tagged.limit(1).union(tagged.where((c) => c.n.eq(1))),
    () =>
      tagged
        .select('n')
        .join(tagged.rename('n', 'm'), { on: (l, r) => l.n.eqNullSafe(r.m) })
        .drop('m')
        .orderBy('n'),
    () =>
      tagged
        .groupBy('n')
        .agg((c) => ({ tags: F.first(c.tags) }))
        .orderBy('n'),
  ])('it passes over the lists and objects of the data: %s', async (make) => {
    expect(bothWays((await make()).fillNa(0))).toEqual([
      { tags: ['a'], n: 0 },
      { tags: null, n: 1 },
    ]);
  });
});

test('a step that needs the type says how to give it', () => {
  expect(() => numbers('1').describe('n')).toThrow('by cast() or returns');
  const days = fromRows([{ text: '2026-01-31' }]).map((r) => ({ at: new Date(r.text) }));
  expect(failureOf(days.select((c) => ({ year: F.year(c.at) }))).message).toMatch(/Use 'timestamp' for Dates/);
});

test('toDate and toTimestamp cast each value', () => {
  const at = new Date('2026-01-31T08:30Z');
  const frame = fromColumns({ x: [at, '2026-01-31 08:30:00', 'soon', null] });
  expect(bothWays(frame.select((c) => ({ day: F.toDate(c.x), at: F.toTimestamp(c.x) })))).toEqual([
    { day: '2026-01-31', at },
    { day: '2026-01-31', at },
    { day: null, at: null },
    { day: null, at: null },
  ]);
});

describe.each([
  ['Parquet', async (frame) => readParquet(await writeParquet(frame))],
  ['Arrow', async (frame) => readArrow(await writeArrow(frame))],
  ['an Arrow table', async (frame) => fromArrow(await toArrow(frame))],
])('%s', (_, through) => {
  test('stores the type that the values have', async () => {
    const rows = [
      { n: null, s: null, b: null, big: null, at: null, none: null },
      { n: 1, s: 'a', b: true, big: 2n ** 60n, at: new Date(5), none: null },
      { n: 2.5, s: '', b: false, big: -1n, at: new Date(-5), none: null },
    ];
    const names = Object.keys(rows[0]);
    const frame = fromRows(rows).select((c) => Object.fromEntries(names.map((name) => [name, untyped(c[name])])));
    const stored = await through(frame);
    expect(typesOf(stored)).toEqual(['double', 'string', 'boolean', 'int64', 'timestamp', 'null']);
    expect(await stored.collect()).toEqual(rows);
    expect(await (await through(frame.limit(0))).collect()).toEqual([]);
  });

  test('runs the query once, though the first batches have only nulls', async () => {
    let calls = 0;
    const ids = Int32Array.from({ length: 70_000 }, (_, at) => at);
    const late = (id) => (id < 40_000 ? null : id);
    const frame = fromColumns({ id: ids }).map((r) => ({ id: r.id + 1, n: late(calls++) }));
    const { id, n } = await (await through(frame)).toColumns();
    expect(calls).toBe(ids.length);
    expect(ids.every((at) => id[at] === at + 1 && n[at] === late(at))).toBe(true);
  });

  test('refuses a mix', async () => {
    await expect(through(fromColumns({ x: [1, 'a'] }))).rejects.toThrow(/"x" was taken to be double.*but has "a"/);
  });

  test('refuses an invalid Date', async () => {
    await expect(through(invalidDates)).rejects.toThrow('has an invalid Date. Make that null.');
  });
});

test('a failure in the first rows aborts the output', async () => {
  let reason;
  const failing = udf((text) => JSON.parse(text));
  const frame = fromColumns({ text: ['{'] }).select((c) => ({ n: failing(c.text) }));
  const writing = writeParquet(frame, new WritableStream({ abort: (error) => void (reason = error) }));
  await expect(writing).rejects.toMatchObject({ code: 'FUNCTION_FAILED' });
  expect(reason.code).toBe('FUNCTION_FAILED');
});

test('CSV does not write an invalid Date as a word', async () => {
  await expect(writeCsv(invalidDates)).rejects.toThrow('Cannot write an invalid Date as text');
});

const folder = sharedFolder();

test('the values can name folders', async () => {
  const frame = fromColumns({ n: [1, 2], city: ['Oslo', 'Rome'] }).withColumn('city', (c) => untyped(c.city));
  await writeCsv(frame, join(folder, 'cities'), { partitionBy: 'city' });
  expect(await (await readCsv(join(folder, 'cities'))).collect()).toEqual(await frame.collect());
});
