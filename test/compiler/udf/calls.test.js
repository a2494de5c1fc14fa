import { createSession, F, fromColumns, fromRows, udaf, udf, udtf } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { bothWays, failureOf, fateOf, fromSource } from './both-ways.js';

// Which rows a function sees, how often, and what comes of its errors.

const NUMBERS = [4, -1, 9, 0, -5];
const numbers = fromRows(
  NUMBERS.map((n) => ({ n })),
  'n int',
);
const positives = fromRows([{ n: 4 }, { n: 9 }], 'n int');

/** The same function, once inlined and once called. */
function bothKinds(source, capture = {}) {
  const closure = fromSource(`({ ${Object.keys(capture)} }) => ${source}`)(capture);
  return [
    ['inlined', udf(closure, { capture, name: 'f' })],
    ['called', udf(closure.bind(null), { name: 'f' })],
  ];
}

function sessionOf(functions) {
  const session = createSession();
  session.createTempView('numbers', numbers);
  session.createTempView('positives', positives);
  for (const [name, fn] of Object.entries(functions)) session.register(name, fn);
  return session;
}

const seen = [];

describe.each(bothKinds('(x) => (seen.push(x), x.length ?? x * 2)', { seen }))(
  'a function that is %s, filtered on and selected',
  (fate, f) => {
    const session = sessionOf({ f });

    test.each([
      [
        'as a column',
        numbers
          .withColumn('y', (c) => f(c.n))
          .where((c) => c.y.gt(0))
          .select('y'),
      ],
      ['twice over', numbers.where((c) => f(c.n).gt(0)).select((c) => ({ y: f(c.n) }))],
      ['in SQL', session.sql('select f(n) y from numbers where f(n) > 0 and f(n) < 99 order by f(n)')],
      ['in a subquery', session.sql('select y from (select f(n) y from numbers) where y > 0')],
      [
        'under a rollup',
        session.sql('select sum(f(n)) y from numbers group by rollup(n) having n > 0 and y > 0 order by 1'),
      ],
      ['as a key', session.sql('select f(n) y from numbers where f(n) > 0 group by f(n) order by 1')],
    ])('%s, runs once for each row', (_, frame) => {
      seen.length = 0;
      expect(frame.collectSync()).toEqual([{ y: 8 }, { y: 18 }]);
      expect(seen).toEqual(NUMBERS);
      expect(fateOf(frame)).toContain(fate);
    });

    test('runs no more often on a dictionary of strings', () => {
      const words = fromColumns({ s: Array(50).fill(['a', 'bb']).flat() });
      seen.length = 0;
      expect(
        words
          .where((c) => f(c.s).gt(1))
          .select((c) => ({ y: f(c.s).add(1) }))
          .collectSync(),
      ).toEqual(Array(50).fill({ y: 3 }));
      expect(seen.length).toBe(fate === 'inlined' ? 2 : 100);
    });
  },
);

describe.each(bothKinds('(n) => { if (n <= 0) throw n; return Math.sqrt(n); }'))(
  'a function that is %s and throws',
  (_, f) => {
    const sum = udaf({
      init: () => 0,
      update: (s, n) => {
        if (n <= 0) throw n;
        return s + Math.sqrt(n);
      },
      merge: (a, b) => a + b,
    });
    const roots = udtf(
      function* (n) {
        if (n <= 0) throw n;
        yield Math.sqrt(n);
      },
      { returns: 'double' },
    );
    const session = sessionOf({ f, roots, sum_of_roots: sum });

    test.each([
      'select sum(f(n)) y from numbers where n > 0 and f(n) > 1',
      'select sum(f(n)) y from (select * from numbers join positives using (n)) where f(n) > 1',
      'select sum(f(n)) y from numbers where n in (select n from positives)',
      'select sum(case when n > 0 then f(n) end) y from numbers',
      'select sum(f(n)) filter (where n > 0) y from numbers',
      'select sum_of_roots(n) filter (where n > 0) y from numbers',
      'select sum((select sum_of_roots(n) from numbers where n = p.n)) y from positives p',
      'select sum(col) y from (select n from numbers join positives using (n)), lateral roots(n) where col > 1',
    ])('never sees the rows that are taken away in: %s', (text) =>
      expect(bothWays(session.sql(text))).toEqual([{ y: 5 }]),
    );

    test('is reported with its name, its arguments and what it threw', () => {
      const error = failureOf(numbers.select((c) => ({ y: f(c.n) })));
      expect(error).toMatchObject({
        name: 'FuseframeError',
        code: 'FUNCTION_FAILED',
        message: 'f(-1) threw -1',
        cause: -1,
      });
    });
  },
);

test('an error shows the arguments as they came, within bounds', () => {
  const cause = new TypeError('no');
  const spoil = udf(
    (list, at, pair, text) => {
      list.length = 0;
      text = '';
      if (!text) throw cause;
    },
    { name: 'spoil', capture: { cause } },
  );
  const frame = fromRows(
    [{ list: [...Array(20).keys()], at: new Date(0), pair: { a: new Map([['k', 1]]) }, text: 'x'.repeat(99) }],
    'list array<int>, at timestamp, pair struct<a: map<string, int>>, text string',
  );
  const error = failureOf(frame.select((c) => ({ y: spoil(c.list, c.at, c.pair, c.text) })));
  expect(error.message).toBe(
    `spoil([0, 1, 2, 3, 4, 5, 6, 7, …], 1970-01-01T00:00:00.000Z, { a: Map { "k" => 1 } }, "${'x'.repeat(60)}…") threw TypeError: no`,
  );
  expect(error.cause).toBe(cause);
});

test.each(['filter', 'map', 'flatMap'])('the error of a callback of %s shows the fields that it reads', (step) => {
  const wide = numbers.withColumn('other', F.lit(1));
  const frame = wide[step](
    fromSource(step === 'flatMap' ? '(r) => [{ y: r.n.toFixed(r.n) }]' : '(r) => ({ y: r.n.toFixed(r.n) })'),
  );
  expect(failureOf(frame).message).toMatch(new RegExp(`^${step}\\(\\{ n: -1 \\}\\) threw RangeError`));
});

test('a function that is not deterministic is never folded, merged, moved or dropped', () => {
  let calls = 0;
  const next = udf(() => ++calls, { deterministic: false });
  const frame = numbers
    .select((c) => ({ n: c.n, a: next(), b: next(), unused: next() }))
    .where((c) => c.n.gt(0))
    .select('a', 'b');
  expect(frame.collectSync()).toEqual([
    { a: 1, b: 2 },
    { a: 7, b: 8 },
  ]);
  expect(calls).toBe(15);

  const rows = [];
  const noted = udaf({ init: () => 0, update: (s, n) => rows.push(n), merge: (a) => a, deterministic: false });
  numbers
    .groupBy('n')
    .agg((c) => ({ a: noted(c.n), b: noted(c.n) }))
    .where((c) => c.n.gt(0))
    .select('n')
    .collectSync();
  expect(rows).toEqual(NUMBERS.flatMap((n) => [n, n]));
});

test('a promise is refused, however it is made', () => {
  const later = async (n) => n;
  expect(() => udf(later)).toThrow(/cannot be async/);
  expect(() => udf(later.bind(null))).toThrow(/cannot be async/);
  expect(failureOf(numbers.map((r) => ({ y: later(r.n) }))).message).toMatch(/returned a Promise/);
  expect(() => createSession().register('f', later)).toThrow(/cannot be async/);
  for (const [, f] of bothKinds('(n) => later(n)', { later }))
    expect(failureOf(numbers.select((c) => ({ y: f(c.n) }))).message).toMatch(/returned a Promise/);
  expect(failureOf(numbers.filter((r) => later(r.n), { capture: { later } })).message).toMatch(/returned a Promise/);
});

test('a string that a function makes of a dictionary serves as a key, and as the argument of another', () => {
  const words = ['aa', 'ab', null, 'ba', ''];
  const frame = fromColumns({ s: Array(40).fill(words).flat() });
  const initial = udf((s) => s[0]);
  let calls = 0;
  const shout = udf((s) => (calls++, `${s}!`), { deterministic: true });
  const counts = frame
    .withColumn('k', (c) => initial(c.s))
    .groupBy((c) => ({ k: c.k, loud: shout(c.k) }))
    .count()
    .orderBy('k');
  const expected = [
    { k: null, loud: null, count: 80 },
    { k: 'a', loud: 'a!', count: 80 },
    { k: 'b', loud: 'b!', count: 40 },
  ];
  expect(counts.collectSync()).toEqual(expected);
  expect(calls).toBeLessThanOrEqual(words.length);
  expect(counts.collectSync({ optimize: false })).toEqual(expected);
  const joined = frame.join(fromRows([{ k: 'b' }]), { on: (l, r) => F.lower(l.s).eq(F.concat(r.k, F.lit('a'))) });
  expect(bothWays(joined)).toHaveLength(40);
});
