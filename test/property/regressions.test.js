import { F, fromColumns, fromRows, udf, Window } from 'fuseframe';
import { describe, expect, it } from 'vitest';

// Values that are not plain from the query are those of Spark 4 with ANSI mode off.

describe.each([true, false])('with optimize: %s', (optimize) => {
  const valuesOf = (frame, column) =>
    frame
      .select((c) => ({ value: column(c) }))
      .collectSync({ optimize })
      .map(({ value }) => value);

  it('gives null for null in an empty list', () => {
    const frame = fromRows([{ x: null }, { x: 1 }], 'x int?');
    expect(valuesOf(frame, (c) => c.x.isIn([]))).toEqual([null, false]);
    expect(frame.where((c) => c.x.isIn([]).not()).collectSync({ optimize })).toEqual([{ x: 1 }]);
  });

  it('compares with each bound of between in a type of its own', () => {
    const frame = fromRows([{ big: 2n ** 53n + 1n, i: 2 ** 24 + 1, f: 1 }], 'big int64, i int, f float');
    expect(valuesOf(frame, (c) => c.big.between(0.5, 2n ** 53n))).toEqual([false]);
    expect(valuesOf(frame, (c) => c.i.between(c.f, 2 ** 24))).toEqual([false]);
  });

  it('compares an unknown value in the type of the other side', () => {
    const frame = fromRows(
      [
        { k: 'true', s: 'a' },
        { k: 'a', s: 'a' },
      ],
      'k unknown, s string',
    );
    expect(valuesOf(frame, (c) => c.k.between(c.k, c.s))).toEqual([false, true]);
    expect(valuesOf(frame, (c) => F.nullif(c.k, c.s))).toEqual(['true', null]);
  });

  it('reads text as a date for one bound of between and as a time for the other', () => {
    const texts = ['2024-01-02 08:00:00', '2024-01-02 13:00:00', 'soon'];
    const rows = texts.map((text) => ({ text, day: '2024-01-02', noon: new Date('2024-01-02T12:00:00Z') }));
    const frame = fromRows(rows, 'text string, day date, noon timestamp');
    expect(valuesOf(frame, (c) => c.text.between(c.day, c.noon))).toEqual([true, false, null]);
  });

  it('keeps a test that tells -0 from 0 above a step in which they are one key', () => {
    const frame = fromRows([{ x: -0 }, { x: 0 }], 'x double');
    const grouped = frame.groupBy('x').count();
    const windowed = frame.withColumn('count', (c) => F.count().over(Window.partitionBy(c.x)));
    for (const counted of [grouped, windowed]) {
      const kept = counted.where((c) => c.x.cast('string').eq('0.0'));
      expect(kept.collectSync({ optimize })).toEqual([{ x: 0, count: 2 }]);
    }
  });

  describe('a function that keeps state, after a test that gives null', () => {
    const frame = fromRows([{ x: null }, { x: 1 }, { x: 2 }], 'x int?');
    const trueOnce = () => {
      let calls = 0;
      return udf(() => ++calls === 1, { deterministic: false, returns: 'boolean' })();
    };

    it('is not called where the test is one of those that a where joins with and', () => {
      expect(frame.where((c) => c.x.gt(0).and(trueOnce())).collectSync({ optimize })).toEqual([{ x: 1 }]);
    });

    it('is called where the and lies deeper, even if what is around it folds away', () => {
      expect(frame.where((c) => c.x.gt(0).and(trueOnce()).or(false)).collectSync({ optimize })).toEqual([]);
    });
  });

  describe("a join's right key that would throw", () => {
    const left = fromRows([{ a: 1 }], 'a int').where((c) => c.a.gt(1));
    const right = fromRows([{ b: 2 ** 31 - 1 }], 'b int');
    const refuse = udf(() => expect.unreachable(), { returns: 'int' });
    const unmatched = [{ a: null, b: 2 ** 31 - 1 }];
    const results = { inner: [], left: [], semi: [], anti: [], right: unmatched, full: unmatched };

    it.each(Object.entries(results))('is not computed if the left side is empty, in a %s join', (how, rows) => {
      for (const on of [(l, r) => l.a.eq(r.b.add(1)), (l, r) => l.a.eq(refuse(r.b))]) {
        expect(left.join(right, { on, how }).collectSync({ optimize })).toEqual(rows);
      }
    });

    it('throws once the left side has a row', () => {
      const joined = fromRows([{ a: 1 }], 'a int').join(right, { on: (l, r) => l.a.eq(r.b.add(1)) });
      expect(() => joined.collectSync({ optimize })).toThrow(/Overflow/);
    });
  });
});

it('keeps reused arrays apart when a run needs far more memory than the one before', () => {
  const ids = Int32Array.from({ length: 2 ** 20 }, (_, at) => at);
  const keeps = new Int32Array(ids.length).fill(1, 0, 1);
  const large = fromColumns({ id: ids, keep: keeps }).where((c) => c.keep.eq(1));
  const wide = Object.fromEntries(Array.from({ length: 40 }, (_, at) => [`c${at}`, at]));
  const schema = Object.fromEntries(['id', ...Object.keys(wide)].map((name) => [name, 'int']));
  const query = fromRows([{ id: 0 }], 'id int')
    .join(fromRows([{ id: 0, ...wide }], schema), { on: 'id' })
    .join(large, { on: 'id', how: 'semi' });
  expect(query.collectSync()).toEqual([{ id: 0, ...wide }]);
  keeps.fill(1);
  expect(query.collectSync()).toEqual([{ id: 0, ...wide }]);
});

it.each([
  ['count up', [-2, -1, 0, 1]],
  ['count up to the greatest int', [2 ** 31 - 2, 2 ** 31 - 1]],
  ['count up but for one', [5, 6, 8, 9]],
  ['count up but for a null', [-1, null, 1]],
  ['count down', [1, 0, -1]],
])('joins on held keys that %s', (_, keys) => {
  const probes = [...keys, 0, 7, -3, 10, -(2 ** 31)];
  const held = fromColumns({ k: keys, at: keys.map((_key, at) => at) }, 'k int?, at int');
  const pairs = fromColumns({ k: probes }, 'k int?').join(held, { on: 'k', how: 'full' }).collectSync();
  const expected = [
    ...probes.map((k) => ({ k, at: k !== null && keys.includes(k) ? keys.indexOf(k) : null })),
    ...keys.flatMap((k, at) => (k === null ? [{ k, at }] : [])),
  ];
  const sorted = (rows) => rows.map((row) => JSON.stringify(row)).sort();
  expect(sorted(pairs)).toEqual(sorted(expected));
});
