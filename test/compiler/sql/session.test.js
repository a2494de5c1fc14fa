import { fromRows, udf, udtf } from 'fuseframe';
import { readCsv } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { sales, shop, valuesOf } from './shop.js';

describe('parameters', () => {
  test('go by name or by position', () => {
    expect(valuesOf(shop().sql('select product from sales where qty > :min and qty <= :min + 1', { min: 2 }))).toEqual([
      ['pen'],
    ]);
    expect(
      valuesOf(shop().sql('select qty from sales where product = ? order by qty desc limit ?', ['pen', 1])),
    ).toEqual([[3]]);
  });

  test('are values, never text', () => {
    const values = { s: "x' or 1=1 --", big: 2n ** 60n, at: new Date(5), none: null, x: 0.1 };
    expect(shop().sql('select :s s, :big big, :at at, :none none, :x x', values).collectSync()).toEqual([values]);
    expect(valuesOf(shop().sql(`select '?', ':s' as b /* ? */ -- :s`))).toEqual([['?', ':s']]);
  });

  test.each([
    ['select :mn', { min: 1 }, /no value for the parameter :mn. Did you mean "min"/],
    ['select :toString', {}, /no value for the parameter :toString/],
    ['select ?, ?', [1], /no value for parameter 2/],
    ['select ?', [1, 2], /1 positional parameters, but 2 values/],
    ['select ?', { 0: 1 }, /in an array/],
    ['select :a', [1], /in an object/],
  ])('%s with %j is refused', (text, values, message) => {
    expect(() => shop().sql(text, values)).toThrow(message);
  });
});

describe('views', () => {
  test('made in SQL follow the views that they read, but a frame already made does not', () => {
    const session = shop();
    session.sql('CREATE TEMP VIEW Total (n) AS SELECT sum(qty) FROM sales');
    const before = session.sql('select n from total');
    session.createTempView('SALES', sales.limit(1));
    expect([valuesOf(before), valuesOf(session.sql('select n from total'))]).toEqual([[[10]], [[1]]]);
  });

  test('are not replaced by a faulty statement', () => {
    const session = shop();
    expect(() => session.sql('create temporary view stock as select 1')).toThrow(/already. Use CREATE OR REPLACE/);
    expect(() => session.sql('create or replace temporary view stock as select nothing')).toThrow(/no column/);
    expect(() => session.sql('create or replace temporary view stock as select * from stock')).toThrow(
      /defined by itself/,
    );
    expect(() => session.sql('create or replace temporary view stock as select 1 a, 2 A')).toThrow(/two columns/);
    expect(valuesOf(session.sql('select count(*) from stock'))).toEqual([[2]]);
  });

  test('can be dropped, and belong to one session', () => {
    const session = shop();
    session.sql('drop view stock');
    session.sql('drop view if exists stock');
    expect(() => session.sql('drop view stock')).toThrow(/no view named "stock"/);
    expect([session.dropTempView('sales'), session.dropTempView('sales')]).toEqual([true, false]);
    expect(valuesOf(shop().sql('select count(*) from stock'))).toEqual([[2]]);
  });

  test('may be files, or maps that have to run first', async () => {
    const session = shop();
    session.createTempView('file', await readCsv(new Blob(['product,size\npen,7\n'])));
    session.createTempView(
      'mapped',
      sales.map((r) => Object.assign({}, r, { twice: r.qty * 2 })),
    );
    const query = session.sql('select sum(twice * size) as n from mapped join file using (product)');
    expect(await query.collect()).toEqual([{ n: (2 + 6) * 7 }]);
  });

  test('mix with the DSL both ways', () => {
    const session = shop();
    session.createTempView(
      'cheap',
      session.sql('select * from sales').filter((r) => r.price < 5),
    );
    expect(
      session
        .sql('select qty from cheap')
        .map((r) => ({ n: r.qty + 1 }))
        .collectSync(),
    ).toEqual([{ n: 2 }, { n: 4 }]);
  });
});

describe('registered functions', () => {
  test('may be a udf or a bare function, and come before built-ins', () => {
    const session = shop();
    session.register(
      'Band',
      udf((price) => (price < 10 ? 'low' : 'high')),
    );
    session.register('abs', (x) => x + 100);
    const query = session.sql(
      'select BAND(price) as b, count(*) as n, abs(1) as a from sales where qty > :min group by 1',
      { min: 2 },
    );
    expect(query.collectSync()).toEqual([{ b: 'low', n: 2, a: 101 }]);
    expect(query.explain()).toContain('Band: inlined');
  });

  test.each([
    ['concat', "'a' || 'b'", 'ab'],
    ['between', '2 between 1 and 3', true],
    ['like', "'ab' like 'a%'", true],
    ['locate', "position('b' in 'ab')", 2],
    ['ltrim', "trim(leading 'a' from 'ab')", 'b'],
    ['extract', "extract(year from date '2027-01-02')", 2027],
    ['timestampdiff', "datediff(day, '2027-01-02', '2027-01-05')", 3],
    ['cast', 'count(*) from sales having 1', 4],
    ['range', 'sum(id) from range(4)', 6],
  ])('named %s leave the syntax alone: %s', (name, text, expected) => {
    const session = shop();
    session.register(name, () => 'mine');
    expect(valuesOf(session.sql(`select ${text}`))).toEqual([[expected]]);
  });

  test('come before the casts and range too, and name their columns as they are called', () => {
    const session = shop();
    for (const name of ['double', 'round', 'date_add']) session.register(name, (x) => x * 2);
    session.register('lpad', () => 7);
    session.register(
      'range',
      udtf((n) => [{ twice: n * 2 }], { returns: 'twice int' }),
    );
    const text = 'select double(day), round(day), date_add(day, 1), lpad() from range(3) t(day)';
    expect(session.sql(text).collectSync()).toEqual([
      { 'double(day)': 12, 'round(day)': 12, 'date_add(day, 1)': 12, 'lpad()': 7 },
    ]);
  });

  test.each([
    [
      'select qty from sales s where see(qty) > 1 and (select count(*) from stock where held > s.qty) = 1',
      [1, 2, 3, 4],
    ],
    ['select (select max(held) from stock where held > t.n) from (select see(qty) n from sales) t', [1, 2, 3, 4]],
    ['select qty from sales where see(qty) not in (select nullif(held, 0) from stock)', [1, 2, 3, 4]],
    ['select qty from sales where qty not in (select see(held) from stock)', [0, 10]],
    ['select (select sum(see(qty)) from sales where product = s.product) from stock s', [1, 3, 4]],
    [
      'select 1 from sales where qty in (select held - 7 from stock) and (select max(see(qty) + held) from stock) > 0',
      [3, 3],
    ],
    ['select 1 from sales where qty = 1 or if(qty = 1, null, see(qty)) in (select held from stock)', [2, 3, 4]],
    ['select (select max(see(qty) + held) from stock where qty > 3) from sales', [4, 4]],
    ['select see(qty) n, n in (select held from stock) from sales', [1, 2, 3, 4]],
    ['select see(qty) n from sales group by qty having qty > 2 and n > 0', [3, 4]],
    ['select see(qty) n from sales group by qty having qty > 2 and n not in (select held from stock)', [3, 4]],
    ['select sum(see(qty)) filter (where qty > 2) from sales', [3, 4]],
    ['select see(qty) as n from sales order by n', [1, 2, 3, 4]],
    ['select see(qty) n, count(*) from sales group by rollup(n)', [1, 2, 3, 4]],
  ])('see each row once, and only those that reach them: %s', (text, expected) => {
    for (const optimize of [true, false]) {
      const seen = [];
      const session = shop();
      session.register(
        'see',
        udf((x) => (seen.push(x), x), { returns: 'int' }),
      );
      valuesOf(session.sql(text), { optimize });
      expect(seen.sort((a, b) => a - b)).toEqual(expected);
    }
  });

  test('that are not deterministic give one value for a CTE, an alias or a key', () => {
    const session = shop();
    let count = 0;
    session.register(
      'next',
      udf(() => ++count, { deterministic: false, returns: 'int' }),
    );
    const run = (text) => ((count = 0), valuesOf(session.sql(text)));
    expect(run('with t as (select next() n) select a.n a, b.n b from t a, t b')).toEqual([[1, 1]]);
    expect(run('select next() as n, n + 10 as m from stock order by n desc')).toEqual([
      [2, 12],
      [1, 11],
    ]);
    expect(run('select next() as n from stock group by n order by 1')).toEqual([[1], [2]]);
    expect(run('select next() as n, row_number() over (order by held) r from stock qualify n = 1')).toEqual([[1, 1]]);
    expect(run('select next() as n from stock group by held having n = 2')).toEqual([[2]]);
    const two = 'n in (select 2)';
    expect(run(`select next() n, ${two} is_two from stock`)).toEqual([
      [1, false],
      [2, true],
    ]);
    expect(run(`select next() n from stock group by held having ${two}`)).toEqual([[2]]);
    expect(run(`select next() n from stock qualify ${two} and count(*) over () = 2`)).toEqual([[2]]);
    expect(run(`select next() n from stock order by ${two} desc`)).toEqual([[2], [1]]);
    expect(run('select (select next()) n from stock group by (select next())')).toEqual([[1]]);
    expect(() => run('select next() n, (select n) m')).toThrow(
      'Reading "n", which is not deterministic, in a subquery',
    );
  });

  test('that are not deterministic run for each subquery, though two are spelt alike', () => {
    const session = shop();
    let count = 0;
    session.register(
      'next',
      udf(() => ++count, { deterministic: false, returns: 'int' }),
    );
    expect(valuesOf(session.sql('select (select next()) + (select next())'))).toEqual([[1 + 2]]);
    expect(valuesOf(session.sql('select next() in (select 3) != (next() in (select 3))'))).toEqual([[true]]);
  });
});

test.each([
  [
    'select distinct qty % 2 + 9 a, a in (select held from stock) from sales order by a desc',
    [
      [10, true],
      [9, false],
    ],
  ],
  ['select distinct sum(qty) % 2 + 1 a from sales group by qty having a > 0 order by a desc', [[2], [1]]],
  [
    'select distinct qty % 2 + 1 a, count(*) over (partition by a) from sales order by -a',
    [
      [2, 2],
      [1, 2],
    ],
  ],
])('DISTINCT can be sorted by an alias that an earlier step has named: %s', (text, expected) => {
  for (const optimize of [true, false]) expect(valuesOf(shop().sql(text), { optimize })).toEqual(expected);
});

describe('what Spark rejects', () => {
  test.each([
    ['select (select (select max(s.qty))) from sales s', [[4]]],
    ['select (select (select max(s.qty + t.held)) from stock t) from sales s where qty < 3', [[11], [12]]],
    [
      'select rank() over (order by held) r, sum(r) over (order by held) from stock order by r',
      [
        [1, 1],
        [2, 3],
      ],
    ],
    [
      'select rank() over (order by held) + 1 r, count_if(r in (select 3)) over () from stock order by r',
      [
        [2, 1],
        [3, 1],
      ],
    ],
  ])('has the meaning of standard SQL: %s', (text, expected) => {
    for (const optimize of [true, false]) expect(valuesOf(shop().sql(text), { optimize })).toEqual(expected);
  });

  test.each([
    ['select sum(qty) in (select 1) from sales group by 1', 'A key of GROUP BY cannot be an aggregate'],
    ['select sum(qty) in (select 1) a, count(a) from sales', 'An aggregate cannot take another'],
    ['select rank() over (order by qty) r, sum(r) from sales group by qty', 'An aggregate cannot take another'],
    ['select rank() over (order by qty) r from sales group by qty having r in (select 1)', 'Use QUALIFY'],
    ['select explode(array(1)) e, count(*) from sales having e in (select 1)', 'Rows are generated after grouping'],
  ])('is refused where a step would need a later one: %s', (text, message) => {
    expect(() => shop().sql(text).collectSync()).toThrow(message);
  });
});

test('EXPLAIN gives the plans, or the code, as a row', () => {
  const session = shop();
  const text = 'select qty from sales where qty > 1';
  expect(session.sql(`explain ${text}`).collectSync()).toEqual([{ plan: session.sql(text).explain() }]);
  expect(session.sql(`explain codegen ${text}`).collectSync()[0].plan).toContain('qty > 1');
});

test('awkward names work in backticks', () => {
  const names = ['__proto__', 'a`b', "it's", 'two\nlines', '${x}', 'select'];
  const session = shop();
  session.createTempView('a view', fromRows([Object.fromEntries(names.map((name, at) => [name, at]))]));
  const list = names.map((name) => `\`${name.replaceAll('`', '``')}\``).join();
  const [row] = session.sql(`select ${list} from \`a view\` group by all`).collectSync();
  expect(Object.entries(row)).toEqual(names.map((name, at) => [name, at]));
});
