import { readFileSync } from 'node:fs';
import { createSession, F, fromRows, udf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { sparkTypeName } from '../../../runtime/types.ts';

// What the same calls give in pyspark 4.2 on one partition, with ANSI off, cast to strings.
const answers = JSON.parse(readFileSync(new URL('fixtures/spark-frames.json', import.meta.url), 'utf8'));

const sql = (text) => createSession().sql(text);
const t = sql(`SELECT * FROM VALUES
  ('a', 'x', 1, 1.5D, true, DATE '2024-01-02', 1.10),
  ('a', 'x', 1, 1.5D, true, DATE '2024-01-02', 1.10),
  ('a', 'y', 4, double('nan'), false, NULL, 2.25),
  ('b', '10', NULL, 2D, NULL, DATE '2023-12-31', NULL),
  ('b', NULL, 7, NULL, true, NULL, 2.25),
  (NULL, '2', 3, -0.5D, false, DATE '2024-01-02', 0.05),
  (NULL, NULL, NULL, NULL, NULL, NULL, NULL) AS t(k, s, i, d, b, day, m)`);
const none = t.where((c) => c.i.gt(99));
const ki = t.select('k', 'i');
const other = sql("VALUES ('a', 1D), (NULL, NULL), ('b', 8D)");
const range = (count) => sql(`SELECT * FROM range(${count})`);

const frames = {
  rollup: () => t.rollup('k', 'b').agg((c) => ({ total: F.sum(c.i), g: F.grouping(c.k), id: F.groupingId() })),
  cube: () => t.cube((c) => ({ k: c.k, odd: c.i.mod(2) })).count(),
  rollupOfNoRows: () => none.rollup('k').count(),
  pivotFound: () =>
    t
      .groupBy('k')
      .pivot('s')
      .agg((c) => ({ total: F.sum(c.i) })),
  pivotGiven: () => t.groupBy('k').pivot('i', [4, 1, 99]).count(),
  pivotSeveral: () =>
    t
      .groupBy('k')
      .pivot((c) => c.b)
      .agg((c) => ({ n: F.count(c.i), last: F.max(c.s) })),
  pivotDoubles: () =>
    t
      .where((c) => c.d.lt(9))
      .groupBy('k')
      .pivot('d')
      .count(),
  pivotDates: () => t.groupBy().pivot('day').count(),
  pivotDecimals: () => t.groupBy('k').pivot('m').count(),
  pivotOfNoRows: () => none.groupBy('k').pivot('s').count(),
  unpivot: () => t.unpivot(['k'], ['i', 'd'], 'name', 'value'),
  unpivotRest: () => t.select('i', 'k', 's').unpivot(['i'], 'name', 'value'),
  intersect: () => ki.intersect(other),
  intersectAll: () => ki.intersectAll(other.union(other).union(other)),
  exceptDistinct: () => ki.except(other),
  exceptAll: () => ki.exceptAll(other),
  offset: () => ki.orderBy('i', 'k').offset(3).limit(2),
  describe: () => t.drop('m').describe(),
  describeNamed: () => t.describe('s', 'i'),
  describeNoRows: () => none.describe('i', 'k'),
  describeNothing: () => t.select('b').describe(),
  sample: () => range(40).sample(0.3, 42),
  rand: () => range(4).select(() => ({ a: F.rand(0), b: F.rand(-7), c: F.rand(2n ** 62n + 1n) })),
  fillNumber: () => t.fillNa(2.75),
  fillText: () => t.fillNa('none'),
  fillBoolean: () => t.fillNa(false),
  fillSubset: () => t.fillNa(0, ['d']),
  fillEach: () => t.fillNa({ k: '?', d: 9, day: '2000-01-01' }),
  dropAny: () => t.dropNa(),
  dropAll: () => t.dropNa({ how: 'all' }),
  dropThresh: () => t.dropNa({ thresh: 5 }),
  dropSubset: () => t.dropNa({ subset: ['k', 'd'] }),
  selectExpr: () => t.selectExpr('K', 'i + 1', "s || '!' as loud", 'count(*) over () n'),
  selectExprAggregate: () => t.selectExpr('sum(i)', 'count(distinct k) as keys'),
  expr: () =>
    t
      .where(F.expr("I > '1'"))
      .groupBy('k')
      .agg(() => ({ twice: F.expr('max(i) * 2') })),
};

const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();

test.each(Object.entries(answers))("%s gives Spark's answer", (name, { columns, rows }) => {
  const frame = frames[name]();
  expect(frame.schema.fields.map((field) => `${field.name}: ${sparkTypeName(field.type)}`)).toEqual(columns);
  const texts = frame.select((c) =>
    Object.fromEntries(frame.columns.map((each, at) => [`c${at}`, c[each].cast('string')])),
  );
  for (const optimize of [true, false]) {
    expect(sorted(texts.collectSync({ optimize }).map(Object.values))).toEqual(sorted(rows));
  }
});

describe('a pivot with no values', () => {
  test('runs nothing until an action, and takes later steps', async () => {
    const seen = [];
    const frame = fromRows([{ k: 'a' }, { k: 'b' }, { k: 'a' }])
      .filter((row) => seen.push(row.k))
      .groupBy()
      .pivot('k')
      .count()
      .select((c) => ({ more: c.a.sub(c.b) }));
    expect(seen).toEqual([]);
    expect(await frame.collect()).toEqual([{ more: 1 }]);
  });

  test('takes the results of a function whose type is not known', () => {
    const sizes = new Map([
      [1, 'small'],
      [4, 'large'],
    ]);
    const size = udf((n) => sizes.get(n));
    expect(
      t
        .groupBy()
        .pivot((c) => size(c.i))
        .count()
        .collectSync(),
    ).toEqual([{ null: 4, large: 1, small: 2 }]);
  });

  test('refuses more than 10,000', () => {
    expect(() => range(10_001).groupBy().pivot('id').count().collectSync()).toThrow(/more than 10000 values/);
  });
});

test('a sample with no seed is the same for every action, and about the right size', () => {
  const sample = range(20_000).sample(0.25);
  expect(sample.collectSync()).toEqual(sample.collectSync());
  // The standard deviation is 61.
  expect(Math.abs(sample.collectSync().length - 5000)).toBeLessThan(600);
});

test('each row and each call draws its own number, once', () => {
  const rows = range(50)
    .withColumns(() => ({ a: F.rand(), b: F.rand() }))
    .select((c) => ({ a: c.a, b: c.b, zero: c.a.sub(c.a) }))
    .collectSync();
  expect(new Set(rows.flatMap(({ a, b }) => [a, b])).size).toBe(100);
  expect(rows.filter(({ zero }) => zero !== 0)).toEqual([]);
});

test('ranks hold across batches', () => {
  const window = Window.partitionBy(F.col('id').mod(2)).orderBy(F.expr('id DIV 14'));
  const rows = range(40_000).withColumns(() => ({ rank: F.rank().over(window), dense: F.denseRank().over(window) }));
  const isWrong = ({ id, rank, dense }) => dense !== Math.floor(id / 14) + 1 || rank !== (dense - 1) * 7 + 1;
  expect(rows.collectSync().filter(isWrong)).toEqual([]);
});

test.each([
  [() => t.groupBy('k').pivot('i', ['one']).count(), /Cannot apply =/],
  [() => t.groupBy('k').pivot('i', [1, 1]).count(), /two columns named "1"/],
  [() => t.groupBy('k').pivot('i', 1).count(), /values in an array/],
  [
    () =>
      t
        .groupBy('k')
        .pivot('s')
        .agg((c) => ({ i: c.i })),
    /takes aggregates/,
  ],
  [() => t.unpivot(['k'], ['s', 'b'], 'name', 'value'), /string and boolean/],
  [() => t.unpivot(['k'], ['i'], 'k', 'value'), /two columns named "k"/],
  [() => t.unpivot(['k'], ['i']), /two new columns/],
  [() => t.intersect(ki), /INTERSECT/],
  [() => t.offset(-1), /whole number of rows/],
  [() => t.describe('day'), /"day" is of type date/],
  [() => t.sample(1.5), /fraction from 0 to 1/],
  [() => t.sample(0.5, 0.5), /whole number as its seed/],
  [() => t.fillNa(null), /a number, a string, a boolean/],
  [() => t.fillNa({ i: 'none' }), /cannot put "none" in column "i"/],
  [() => t.fillNa('soon', ['day']), /cannot put "soon" in column "day"/],
  [() => t.dropNa({ how: 'some' }), /one of "any", "all"/],
  [() => t.dropNa({ subset: ['kk'] }), /no column named "kk"/],
  [() => t.selectExpr('i +'), /line 1/i],
  [() => F.expr('i AS j'), /no alias/],
  [() => t.groupBy('k').agg(() => ({ g: F.grouping('k') })), /ROLLUP/i],
])('a mistake is refused where it is written: %s', (step, message) => {
  expect(step).toThrow(message);
});

test("fillNa reads text for a timestamp in the query's zone", () => {
  const gaps = fromRows([{ at: null }], { at: 'timestamp?' }).fillNa({ at: '2020-01-01 00:00:00' });
  expect(gaps.withTimeZone('Asia/Kolkata').collectSync()).toEqual([{ at: new Date('2020-01-01T00:00:00+05:30') }]);
});
