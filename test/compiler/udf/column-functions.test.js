import { batchUdf, createSession, F, fromColumns, fromRows, groupUdf, udf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { bothWays, failureOf, fateOf } from './both-ways.js';

const COUNT = 40_000;
const xs = Float64Array.from({ length: COUNT }, (_, at) => at);
const large = fromColumns({ x: xs, k: Int32Array.from(xs, (x) => x % 7) });
const ROWS = [
  { k: 1, x: 4, s: 'a' },
  { k: 2, x: null, s: 'b' },
  { k: 3, x: -9, s: null },
  { k: 4, x: 16, s: 'd' },
];
const small = fromRows(ROWS, 'k int, x double?, s string?');
const column = (frame, name = 'y') => bothWays(frame).map((row) => row[name]);

/** A function that doubles a column, and what it has been given. */
function spy(options) {
  const seen = [];
  return [batchUdf((a) => (seen.push(a), a.map((x) => 2 * x)), options), seen];
}

describe('a batchUdf', () => {
  test('gets doubles where they lie', () => {
    const [twice, seen] = spy();
    expect(large.agg((c) => ({ y: F.sum(twice(c.x)) })).collectSync()).toEqual([{ y: COUNT * (COUNT - 1) }]);
    expect(seen.map((a) => a.length)).toEqual([16_384, 16_384, COUNT - 32_768]);
    expect(seen.every((a) => a.buffer === xs.buffer)).toBe(true);
  });

  const negate = (a) => {
    for (let at = 0; at < a.length; at++) a[at] = -a[at];
    return a;
  };
  test.each([
    negate,
    negate.bind(null),
    (a) => negate(a),
    (a) => {
      const out = a;
      return negate(out);
    },
    (a) => negate(a.subarray(0)),
    (a) => (a.set(a.map((x) => -x)), a),
    (a) => (a.forEach((x, at, all) => (all[at] = -x)), a),
    (a) => {
      const all = [];
      all.push(a);
      return negate(all[0]);
    },
    (a) => {
      const flip = (x, at, all) => (all[at] = -x);
      a.forEach(flip);
      return a;
    },
    (a) => {
      function get() {
        return a;
      }
      return negate(get());
    },
    (a) => negate(new Float64Array(a.buffer, a.byteOffset, a.length)),
    (...columns) => negate(columns[0]),
  ])('gets a copy if it may change its argument: %s', (fn) => {
    const own = Float64Array.of(1, 2);
    expect(column(fromColumns({ x: own }).select((c) => ({ y: batchUdf(fn)(c.x) })))).toEqual([-1, -2]);
    expect([...own]).toEqual([1, 2]);
  });

  test('may return the same array each time', () => {
    const out = new Float64Array(2);
    const same = batchUdf((a) => (out.set(a), out.subarray(0, a.length)));
    const frame = fromColumns({ a: Float64Array.of(1, 2), b: Float64Array.of(3, 4) });
    expect(column(frame.select((c) => ({ y: same(c.a).sub(same(c.b)) })))).toEqual([-2, -2]);
  });

  test('gets whole numbers as doubles, and other types as users see them', () => {
    expect(column(large.limit(2).select((c) => ({ y: batchUdf((a) => a.map((x) => x / 2))(c.k) })))).toEqual([0, 0.5]);
    const kinds = fromRows([{ n: 1n, d: '2024-02-29', p: 1.5, b: true }], 'n int64, d date, p decimal(5,2), b boolean');
    const describe = batchUdf((...all) => [all.map((a) => `${a.constructor.name} ${a[0]}`).join()], {
      returns: 'string',
    });
    expect(column(kinds.select((c) => ({ y: describe(c.n, c.d, c.p, c.b) })))).toEqual([
      'BigInt64Array 1,Array 2024-02-29,Float64Array 1.5,Array true',
    ]);
  });

  test('never sees a row with a null, unless it accepts nulls', () => {
    const label = batchUdf((x, s) => s.map((each, at) => `${each}${x[at]}`), { returns: 'string' });
    expect(column(small.select((c) => ({ y: label(c.x, c.s) })))).toEqual(['a4', null, null, 'd16']);
    const flip = batchUdf((x) => x.map((each) => (each === null ? 0 : null)), { acceptsNull: true });
    expect(column(small.select((c) => ({ y: flip(c.x) })))).toEqual([null, 0, null, null]);
  });

  test.each([
    ['where', (f) => small.where((c) => c.x.gt(0)).select((c) => ({ y: f(c.x) })), [8, 32]],
    [
      'a join',
      (f) =>
        small
          .join(fromRows([{ k: 1 }, { k: 4 }]), { on: 'k' })
          .where((c) => f(c.x).gt(9))
          .select((c) => ({ y: c.k })),
      [4],
    ],
    ['when', (f) => small.select((c) => ({ y: F.when(c.x.gt(0), f(c.x)).otherwise(0) })), [8, 0, 0, 32]],
    ['otherwise', (f) => small.select((c) => ({ y: F.when(c.x.lt(0), 0).otherwise(f(c.x)) })), [8, null, 0, 32]],
    ['and', (f) => small.select((c) => ({ y: c.x.gt(0).and(f(c.x).gt(9)) })), [false, null, false, true]],
    ['or', (f) => small.select((c) => ({ y: c.x.lt(0).or(f(c.x).gt(9)) })), [false, null, true, true]],
    ['coalesce', (f) => small.select((c) => ({ y: F.coalesce(F.when(c.x.lt(0), 1), f(c.x)) })), [8, null, 1, 32]],
    ['FILTER', (f) => small.agg((c) => ({ y: F.sum(f(c.x)).where(c.x.gt(0)) })), [40]],
  ])('is guarded by %s, and still gets its rows together', (_, query, expected) => {
    const [twice, seen] = spy();
    query(twice).collectSync();
    expect(seen.map((a) => [...a])).toEqual([[4, 16]]);
    expect(column(query(twice))).toEqual(expected);
  });

  test("a guard's own function runs once for each row", () => {
    let calls = 0;
    const isPositive = udf((x) => (calls++, x > 0));
    small.select((c) => ({ y: F.when(isPositive(c.x), spy()[0](c.x)) })).collectSync();
    expect(calls).toBe(3);
  });

  test('is called once for a row that is both filtered and selected', () => {
    const [twice, seen] = spy();
    const rows = large
      .where((c) => twice(c.x).lt(4))
      .select((c) => ({ y: twice(c.x) }))
      .collectSync();
    expect(rows).toEqual([{ y: 0 }, { y: 2 }]);
    expect(seen.reduce((count, a) => count + a.length, 0)).toBe(COUNT);
  });

  test('nests, and stands in keys, sorts, windows and after steps that multiply rows', () => {
    const [twice] = spy();
    const sums = large
      .groupBy((c) => ({ k: twice(twice(c.k)) }))
      .count()
      .orderBy((c) => twice(c.k).desc())
      .limit(1);
    expect(sums.collectSync()).toEqual([{ k: 24, count: xs.filter((x) => x % 7 === 6).length }]);
    expect(column(small.select((c) => ({ y: F.sum(twice(c.k)).over(Window.orderBy(twice(c.k))) })))).toEqual([
      2, 6, 12, 20,
    ]);
    const many = large.join(small.select('s'), { how: 'cross' }).agg((c) => ({ y: F.sum(twice(c.x)) }));
    expect(many.collectSync()).toEqual([{ y: 4 * COUNT * (COUNT - 1) }]);
    const both = small.select((c) => ({ y: twice(c.k) })).union(small.where((c) => twice(c.k).eq(2)).select('k'));
    expect(column(both)).toEqual([2, 4, 6, 8, 1]);
  });

  test('in a lambda gets one row at a time, and explain() says so', () => {
    const frame = fromRows([{ a: [1, 2] }], 'a array<int>').select((c) => ({
      y: F.transform(c.a, (x) => spy()[0](x)),
    }));
    expect(column(frame)).toEqual([[2, 4]]);
    expect(fateOf(frame)).toMatch(/one row at a time/);
  });

  test.each([
    [() => [], /a value for each of \d rows from bad, but got 0 values/],
    [() => 1, /from bad, but got 1/],
    [
      (a) => Array.from(a, String),
      /Expected double for (a result of bad, which declares no other type with returns|the result of bad), but got "1"/,
    ],
    [
      () => {
        throw new Error('no');
      },
      /^bad\(\[1, 2, 3, 4\]\) threw Error: no/,
    ],
  ])('%s fails clearly', (fn, message) => {
    expect(failureOf(small.select((c) => ({ y: batchUdf(fn, { name: 'bad' })(c.k) }))).message).toMatch(message);
  });
});

describe('a groupUdf', () => {
  const listed = groupUdf((values) => values.join(' '), { returns: 'string' });

  test('gets the values of a group in order, without nulls, and is null for none', () => {
    const groups = small.groupBy((c) => ({ g: c.k.eq(2) })).agg((c) => ({ y: listed(c.x) }));
    expect(column(groups.orderBy('g'))).toEqual(['4 -9 16', null]);
    expect(column(small.limit(0).agg((c) => ({ y: listed(c.k) })))).toEqual([null]);
    expect(column(small.agg((c) => ({ y: listed.distinct(c.k.mod(2)) })))).toEqual(['1 0']);
  });

  test('gets several columns, of their own kinds', () => {
    const pairs = (options) => groupUdf((x, s) => [x, s], options);
    expect(column(small.agg((c) => ({ y: pairs()(c.x, c.s) })))).toEqual([[Float64Array.of(4, 16), ['a', 'd']]]);
    expect(column(small.agg((c) => ({ y: pairs({ acceptsNull: true })(c.x, c.s) })))).toEqual([
      [ROWS.map(({ x }) => x), ROWS.map(({ s }) => s)],
    ]);
  });

  test.each([
    [-Infinity, 0],
    [-2, 1],
    [2, 5],
    [0, Infinity],
    [-Infinity, Infinity],
  ])('gets each frame from %d to %d, and may change it', (start, end) => {
    const reversed = groupUdf((values) => values.reverse().join(' '));
    const values = [...xs.subarray(0, 30)];
    const frames = large
      .limit(30)
      .select((c) => ({ y: reversed(c.x).over(Window.orderBy('x').rowsBetween(start, end)) }));
    expect(column(frames)).toEqual(
      values.map(
        (at) =>
          values
            .filter((x) => x >= at + start && x <= at + end)
            .reverse()
            .join(' ') || null,
      ),
    );
  });
});

test('both kinds work in SQL', () => {
  const session = createSession();
  session.createTempView('t', small);
  session.register('twice', spy()[0]);
  session.register(
    'middle',
    groupUdf((values) => values.sort()[values.length >> 1], { returns: 'double' }),
  );
  expect(column(session.sql('select middle(twice(x)) y from t'))).toEqual([8]);
  expect(column(session.sql('select middle(k) over (order by k) y from t where twice(k) > 2 order by k'))).toEqual([
    2, 3, 3,
  ]);
});
