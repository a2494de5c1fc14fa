import fc from 'fast-check';
import { createSession, F, fromColumns, fromRows, udaf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { bothWays, failureOf, fateOf, fromSource } from './both-ways.js';

const sum = (list) => list.reduce((total, x) => total + x, 0);

function mostFrequent(list) {
  const count = (x) => list.filter((other) => other === x).length;
  return list.toSorted((a, b) => count(b) - count(a) || a - b)[0] ?? null;
}

const TYPED = /state lies in typed arrays/;
const HELD = /state is held as it is/;

/** Each aggregate's source, where its state lies, and its answer for a list of numbers in plain JavaScript. */
const AGGREGATES = {
  'a number': [
    `{ init: () => 0, update: (s, x) => s + x * x, merge: (a, b) => a + b }`,
    TYPED,
    (xs) => sum(xs.map((x) => x * x)),
  ],
  'a number, with remove': [
    `{ init: () => 0, update: (s, x) => s + x, remove: (s, x) => s - x, merge: (a, b) => a + b }`,
    TYPED,
    sum,
  ],
  'a new object': [
    `{ init: () => ({ sum: 0, n: 0 }), update: (s, x) => ({ n: s.n + 1, sum: s.sum + x }),
       merge: (a, b) => ({ sum: a.sum + b.sum, n: a.n + b.n }), finish: (s) => (s.n ? s.sum / s.n : null) }`,
    TYPED,
    (xs) => (xs.length ? sum(xs) / xs.length : null),
  ],
  'an object changed in place': [
    `{ init() { return { sum: 0, n: 0 }; }, update(s, x) { if (x < 0) return; s.sum += x; s['n']++; },
       merge(a, b) { b.sum += a.sum; b.n += a.n; return b; } }`,
    TYPED,
    (xs) => ({ sum: sum(xs.filter((x) => x >= 0)), n: xs.filter((x) => x >= 0).length }),
  ],
  'a spread and destructuring': [
    `{ init: () => ({ lo: Infinity, hi: -Infinity }), update: (s, x) => { const { lo, hi } = s; return x < lo ? { lo: x, hi: Math.max(x, hi) } : x > hi ? { ...s, hi: x } : s; },
       merge: ({ lo, hi }, b) => ({ lo: Math.min(lo, b.lo), hi: Math.max(hi, b.hi) }), finish: ({ lo, hi }) => hi - lo }`,
    TYPED,
    (xs) => Math.max(...xs) - Math.min(...xs),
  ],
  'fields that swap': [
    `{ init: () => [0, 0, 0], update: ([a, b, n], x) => [b + x, a, n + 1],
       merge: (p, q) => (q[2] % 2 ? [p[1] + q[0], p[0] + q[1], p[2] + q[2]] : [p[0] + q[0], p[1] + q[1], p[2] + q[2]]), finish: (s) => s[0] - s[1] }`,
    TYPED,
    (xs) => xs.reduce((total, x) => x - total, 0) + 0,
  ],
  'a closure': [
    `((by) => ({ init: () => ({ t: 0 }), update(s, x) { s.t += x * by; }, merge: (a, b) => ({ t: a.t + b.t }), finish: (s) => s.t }))(3)`,
    TYPED,
    (xs) => 3 * sum(xs),
  ],
  'a number and text': [
    `{ init: () => ({ n: 0, text: '' }), update: (s, x) => ({ n: s.n + 1, text: s.text + x + ';' }),
       merge: (a, b) => ({ n: a.n + b.n, text: a.text + b.text }), finish: (s) => s.n + ':' + s.text }`,
    /1 of 2 fields in typed arrays/,
    (xs) => `${xs.length}:${xs.map((x) => `${x};`).join('')}`,
  ],
  'null at first': [
    `{ init: () => null, update: (s, x) => s ?? x, merge: (a, b) => a ?? b }`,
    HELD,
    (xs) => xs[0] ?? null,
  ],
  'a Map': [
    `{ init: () => new Map(), update: (m, x) => m.set(x, (m.get(x) ?? 0) + 1),
       merge(a, b) { const [big, small] = a.size > b.size ? [a, b] : [b, a]; for (const [x, n] of small) big.set(x, (big.get(x) ?? 0) + n); return big; },
       finish: (m) => [...m].sort((a, b) => b[1] - a[1] || a[0] - b[0])[0]?.[0] }`,
    HELD,
    mostFrequent,
  ],
  'an array that is the result': [
    `{ init: () => [], update(s, x) { s.push(x); }, merge(a, b) { a.push(...b); } }`,
    HELD,
    (xs) => xs,
  ],
  'an array that finish uses up': [
    `{ init: () => ({ list: [] }), update(s, x) { s.list.push(x); }, merge(a, b) { a.list.push(...b.list); }, finish: (s) => s.list.reverse().splice(0).join() }`,
    HELD,
    (xs) => xs.toReversed().join(),
  ],
  'an array that never changes': [
    `{ init: () => [], update: (s, x) => [...s, x], merge: (a, b) => a.concat(b), returns: 'array<int>' }`,
    HELD,
    (xs) => xs,
  ],
  'an instance with private fields': [
    `(() => { class Bag { #items = []; add(...xs) { this.#items.push(...xs); } get items() { return [...this.#items]; } }
       return { init: () => new Bag(), update: (b, x) => b.add(x), merge: (a, b) => a.add(...b.items), finish: (b) => b.items }; })()`,
    HELD,
    (xs) => xs,
  ],
  'an instance that merge may drain or return': [
    `(() => { class Bag { items = []; }
       return { init: () => new Bag(), update(s, x) { s.items.push(x); }, finish: (s) => s.items.slice(),
         merge(a, b) { if (a.items.length < b.items.length) { b.items.unshift(...a.items.splice(0)); return b; } a.items.push(...b.items.splice(0)); } }; })()`,
    HELD,
    (xs) => xs,
  ],
  'undefined at first': [
    `{ init: () => undefined, update: (least = Infinity, x) => Math.min(least, x), merge: Math.min }`,
    HELD,
    (xs) => (xs.length ? Math.min(...xs) : null),
  ],
  'methods that call one another': [
    `{ init: () => 0, update(s, x) { return this.merge(s, x); }, merge: (a, b) => a + b }`,
    HELD,
    sum,
  ],
};

const tables = fc.array(
  fc.record({ k: fc.integer({ min: 0, max: 2 }), x: fc.option(fc.integer({ min: -4, max: 4 }), { freq: 4 }) }),
  { maxLength: 24, size: 'max' },
);
const FRAMES = [
  [-Infinity, 0],
  [-2, 1],
  [1, 3],
  [-Infinity, Infinity],
  [-1, Infinity],
];
const present = (rows) => rows.flatMap(({ x }) => x ?? []);

describe.each(Object.entries(AGGREGATES))('a udaf whose state is %s', (_, [source, storage, expected]) => {
  const parts = fromSource(`(${source})`);
  const check = (property) =>
    fc.assert(
      fc.property(tables, fc.constantFrom(undefined, 1, 3), (given, splitEvery) => {
        const rows = given.map((row, at) => ({ ...row, at }));
        property(fromRows(rows, 'k int, x int?, at int'), rows, udaf({ ...parts, splitEvery }));
      }),
      { numRuns: 12 },
    );

  test('is stored as its source allows', () => {
    expect(fateOf(fromRows([{ x: 1 }]).agg((c) => ({ a: udaf(parts)(c.x) })))).toMatch(storage);
  });

  test('takes groups and whole frames, with DISTINCT and FILTER, however the rows are split', () =>
    check((frame, rows, own) => {
      const calls = (c) => ({ all: own(c.x), once: own.distinct(c.x), late: own(c.x).where(c.at.gt(8)) });
      const answers = (some) => ({
        all: expected(present(some)),
        once: expected([...new Set(present(some))]),
        late: expected(present(some.filter(({ at }) => at > 8))),
      });
      expect(bothWays(frame.agg(calls))).toEqual([answers(rows)]);
      const keys = [...new Set(rows.map(({ k }) => k))].sort();
      expect(bothWays(frame.groupBy('k').agg(calls).orderBy('k'))).toEqual(
        keys.map((k) => ({ k, ...answers(rows.filter((row) => row.k === k)) })),
      );
    }));

  test('takes frames', () =>
    check((frame, rows, own) => {
      const over = (c) =>
        FRAMES.map((bounds, at) => [
          at,
          own(c.x).over(
            Window.partitionBy('k')
              .orderBy('at')
              .rowsBetween(...bounds),
          ),
        ]);
      const answers = rows.map((row) => {
        const partition = rows.filter(({ k }) => k === row.k);
        const at = partition.indexOf(row);
        return {
          ...FRAMES.map(([start, end]) =>
            expected(present(partition.filter((_, other) => other >= at + start && other <= at + end))),
          ),
        };
      });
      const result = frame
        .withColumns((c) => Object.fromEntries(over(c)))
        .orderBy('at')
        .drop('k', 'x', 'at');
      expect(bothWays(result)).toEqual(answers);
    }));
});

const sales = fromRows(
  [
    { shop: 'a', qty: 2, price: 10, note: null },
    { shop: 'a', qty: 6, price: 20, note: 'x' },
    { shop: 'b', qty: null, price: 5, note: null },
  ],
  'shop string, qty int?, price double, note string?',
);

const weighted = {
  init: () => ({ sum: 0, weight: 0 }),
  update: (s, value, weight) => ({ sum: s.sum + value * weight, weight: s.weight + weight }),
  merge: (a, b) => ({ sum: a.sum + b.sum, weight: a.weight + b.weight }),
  finish: (s) => (s.weight === 0 ? -1 : s.sum / s.weight),
};

test('a row with a null among several inputs is skipped, and no rows give finish(init())', () => {
  const means = sales.groupBy('shop').agg((c) => ({ mean: udaf(weighted)(c.price, c.qty) }));
  expect(bothWays(means)).toEqual([
    { shop: 'a', mean: 17.5 },
    { shop: 'b', mean: -1 },
  ]);
  expect(means.schema.fields[1]).toMatchObject({ type: { kind: 'double' }, nullable: false });
});

test('numeric state makes no object in the loop', () => {
  const code = sales
    .groupBy('shop')
    .agg((c) => ({ mean: udaf(weighted)(c.price, c.qty) }))
    .explain('code');
  expect(code).toMatch(/new GroupTable\(allocate, 1, \[0, 0, 0\], \[\]\)/);
  expect(code).not.toMatch(/bindings\[/);
});

test('with acceptsNull it sees nulls', () => {
  const nulls = udaf({
    init: () => 0,
    update: (n, x) => n + (x === null ? 1 : 0),
    merge: (a, b) => a + b,
    acceptsNull: true,
  });
  expect(bothWays(sales.agg((c) => ({ n: nulls(c.note) })))).toEqual([{ n: 2 }]);
});

test('an aggregator over whole rows gets nulls as fields, and only the columns that it reads are loaded', () => {
  const revenue = udaf({
    init: () => 0,
    update: (total, row) => total + (row.qty ?? 1) * row.price,
    merge: (a, b) => a + b,
  });
  const totals = sales.agg((c) => ({ total: revenue(c) }));
  expect(bothWays(totals)).toEqual([{ total: 145 }]);
  expect(totals.explain().split('Optimized')[1]).toMatch(/Scan \S+ \[qty, price\]/);
  expect(fateOf(totals)).toMatch(TYPED);

  const last = udaf({ init: () => null, update: (_, row) => row, merge: (_, later) => later });
  expect(bothWays(sales.agg((c) => ({ row: last(c) })))).toEqual([
    { row: { shop: 'b', qty: null, price: 5, note: null } },
  ]);
});

test('two aggregates of one name stay apart', () => {
  const times = (by) => udaf({ init: () => 0, update: (s, x) => s + x * by, merge: (a, b) => a + b });
  const over = Window.partitionBy();
  expect(bothWays(sales.agg((c) => ({ a: times(1)(c.price), b: times(2)(c.price) })))).toEqual([{ a: 35, b: 70 }]);
  expect(
    bothWays(sales.select((c) => ({ a: times(1)(c.price).over(over), b: times(2)(c.price).over(over) })))[0],
  ).toEqual({ a: 35, b: 70 });
});

test('splitEvery shows a wrong merge', () => {
  const wrong = { init: () => 0, update: (s, x) => s + x, merge: (a) => a };
  const total = (splitEvery) =>
    sales.agg((c) => ({ total: udaf({ ...wrong, splitEvery })(c.price) })).collectSync()[0].total;
  expect([total(undefined), total(2)]).toEqual([35, 30]);
});

test('states survive the growth of the group table', () => {
  const keys = Int32Array.from({ length: 60_000 }, (_, at) => ((at % 20_000) * 7919) % 1_000_003);
  const list = udaf({
    init: () => [],
    update: (s, x) => [...s, x],
    merge: (a, b) => [...a, ...b],
    finish: (s) => sum(s),
  });
  const rows = fromColumns({ k: keys })
    .groupBy('k')
    .agg((c) => ({ a: list(c.k), b: udaf(weighted)(c.k, 2) }))
    .collectSync();
  expect(rows).toHaveLength(20_000);
  expect(rows.filter(({ k, a, b }) => a !== 3 * k || b !== k)).toEqual([]);
});

describe('in SQL', () => {
  const session = createSession();
  session.createTempView('sales', sales);
  session.register('wmean', udaf(weighted));
  session.register(
    'nothing',
    udaf({ init: () => 0, update: (n) => n + 1, merge: (a, b) => a + b, finish: (n) => (n ? null : 'empty') }),
  );

  test.each([
    [`select wmean(price, qty) from sales`, [{ 'wmean(price, qty)': 17.5 }]],
    [`select wmean(distinct 3, 1) + wmean(price, qty) filter (where qty > 2) a from sales`, [{ a: 23 }]],
    [`select shop from sales group by shop having wmean(price, qty) > 0`, [{ shop: 'a' }]],
    [
      `select wmean(price, 1) over (order by price rows 1 preceding) a from sales order by price`,
      [{ a: 5 }, { a: 7.5 }, { a: 15 }],
    ],
    [`select wmean(price, 1) a from sales group by rollup(shop) order by a`, [{ a: 5 }, { a: 35 / 3 }, { a: 15 }]],
    [`select * from (select shop, price from sales) pivot (wmean(price, 1) for shop in ('a', 'b'))`, [{ a: 15, b: 5 }]],
    [
      `select (select nothing(price) from sales where shop = k) a from values ('a'), ('z') t(k) order by k`,
      [{ a: null }, { a: 'empty' }],
    ],
  ])('%s', (text, rows) => expect(bothWays(session.sql(text))).toEqual(rows));
});

describe('a mistake', () => {
  const parts = { init: () => 0, update: (s, x) => s + x, merge: (a, b) => a + b };
  const run = (changes) => sales.agg((c) => ({ a: udaf({ ...parts, ...changes, name: 'total' })(c.price) }));

  test('in a part names the part and its arguments', () => {
    const error = failureOf(
      run({
        update: (s, x) => {
          if (x > 10) throw new RangeError('too dear');
          return s + x;
        },
      }),
    );
    expect(error.message).toBe('total.update(10, 20) threw RangeError: too dear');
    expect(error.cause).toBeInstanceOf(RangeError);
  });

  test.each([
    [{ update: (s, x) => void (s + x) }, /total.update returned nothing.*Return the new state/],
    [{ update: (s, x) => Promise.resolve(s + x) }, /total.update returned a Promise/],
    [
      { init: () => ({ log() {} }), update: (s) => s.log(), merge: (a, b) => b, splitEvery: 1 },
      /state of total has to be copied/,
    ],
    [{ returns: 'string' }, /Expected string for the result of total.finish, but got 35/],
    [{ merge: undefined }, /udaf\(\) takes a function as merge/],
    [{ update: async (s) => s }, /cannot be async/],
    [{ finnish: () => 1 }, /no option "finnish".*finish/],
    [{ splitEvery: 0 }, /splitEvery takes a number of rows/],
  ])('%o is refused', (changes, message) => expect(() => run(changes).collectSync()).toThrow(message));

  test('of place is refused', () => {
    expect(() => sales.where((c) => udaf(parts)(c.price).gt(F.lit(1)))).toThrow(
      /The aggregate udaf cannot be used in where/,
    );
  });
});
