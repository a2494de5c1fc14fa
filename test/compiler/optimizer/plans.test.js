import { F, fromRows, udf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const sales = fromRows([], 'product string, category string, qty int, price double, note string?');
const stock = fromRows([], 'product string, held int');

const optimized = (query) => /Optimized plan ==\n([^]*?)\n(\n|$)/.exec(query.explain())[1].split('\n');

describe('predicates move', () => {
  test('through projections into the scan', () => {
    const query = sales
      .withColumn('value', (c) => c.price.mul(2))
      .rename('qty', 'n')
      .where((c) => c.value.gt(5).and(c.n.lt(9)))
      .select('product');
    expect(optimized(query)).toEqual(['Scan rows [product, qty, price] where [(price * 2.0) > 5.0, qty < 9]']);
  });

  test('to each side of a join, and make its keys', () => {
    const query = sales
      .join(stock, { how: 'cross', suffix: '2' })
      .where((c) => c.product.eq(c.product2).and(c.qty.gt(1)).and(c.held.gt(0)).and(c.qty.lt(c.held)))
      .select('qty');
    expect(optimized(query)).toEqual([
      'HashJoin inner [product = product#2] where [qty < held]',
      '  Scan rows [product, qty] where [qty > 1]',
      '  Scan rows [product#2, held] where [held > 0]',
    ]);
  });

  test('only to the side that an outer join keeps', () => {
    const query = sales
      .join(stock, { on: 'product', how: 'left' })
      .where((c) => c.qty.gt(1).and(c.held.isNull()))
      .select('qty');
    expect(optimized(query)).toEqual([
      'Filter [isnull(held)]',
      '  HashJoin left [product = product#2]',
      '    Scan rows [product, qty] where [qty > 1]',
      '    Scan rows [product#2, held]',
    ]);
  });

  test('below an aggregate when they test its keys', () => {
    const query = sales
      .groupBy('category')
      .count()
      .where((c) => c.count.gt(1).and(c.category.neq('x')));
    expect(optimized(query)).toEqual([
      'Filter [count > 1]',
      '  Aggregate by [category] [count() as count]',
      "    Scan rows [category] where [category != 'x']",
    ]);
  });

  test('below a window when they test its partition keys', () => {
    const query = sales
      .withColumn('n', (c) => F.rowNumber().over(Window.partitionBy(c.category).orderBy(c.qty)))
      .where((c) => c.qty.gt(1).and(c.category.eq('x')))
      .select('n');
    expect(optimized(query)).toEqual([
      'Filter [qty > 1]',
      '  Window partition by [category] order by [qty] [row_number() rows between unbounded preceding and current row as n]',
      "    Scan rows [category, qty] where [category = 'x']",
    ]);
  });

  test('into every input of a union, but not below a limit', () => {
    expect(
      optimized(
        stock
          .union(stock.limit(5))
          .where((c) => c.held.gt(0))
          .select('product'),
      ),
    ).toEqual([
      'Union [product#2]',
      '  Scan rows [product, held] where [held > 0]',
      '  Filter [held > 0]',
      '    Limit 5',
      '      Scan rows [product, held]',
    ]);
  });

  test('from a row callback, part by part, and through a map', () => {
    const query = sales
      .join(stock, { on: 'product' })
      .map((r) => ({ ...r, value: r.qty * r.price }))
      .filter((r) => r.value > 1 && r.held > 0)
      .select('product');
    expect(optimized(query)).toEqual([
      'HashJoin inner [product = product#2]',
      '  Scan rows [product, qty, price] where [js{ js{ qty * price } > 1 }]',
      '  Scan rows [product#2, held] where [js{ held > 0 }]',
    ]);
  });

  test('but not below a join where they may throw', () => {
    const query = sales
      .join(stock, { on: 'product' })
      .filter((r) => r.note.length > 0)
      .where((c) => c.qty.mul(c.qty).gt(1));
    expect(optimized(query)[0]).toBe(
      'HashJoin inner [product = product#2] where [js{ note.length > 0 }, (qty * qty) > 1]',
    );
  });
});

test('constants are folded, but not one that throws', () => {
  const query = sales.select((c) => ({
    a: c.qty.add(F.lit(2).mul(3)),
    b: F.when(F.lit(1).gt(2), c.qty).otherwise(F.lit('7').cast('int')),
    c: F.lit(true).or(c.qty.gt(0)),
    d: F.lit(2147483647).add(1),
  }));
  expect(optimized(query)[0]).toBe('Project [qty + 6 as a, 7 as b, true as c, 2147483647 + 1 as d] -> [a, b, c, d]');
  expect(query.collectSync()).toEqual([]);
});

test('projections merge, and what nobody uses is dropped', () => {
  const query = sales
    .withColumn('a', (c) => c.qty.add(1))
    .withColumn('unused', (c) => F.sum(c.price).over(Window.partitionBy(c.note)))
    .rename('a', 'b')
    .select((c) => ({ out: c.b.mul(c.b) }));
  expect(optimized(query)).toEqual(['Project [qty + 1 as a, a * a as out] -> [out]', '  Scan rows [qty]']);
});

test('a sort and a limit become a top-k', () => {
  expect(
    optimized(
      sales
        .orderBy((c) => c.price.desc())
        .select('qty')
        .limit(3),
    ),
  ).toEqual(['TopK 3 [price desc]', '  Scan rows [qty, price]']);
});

describe('common subexpressions', () => {
  const rows = fromRows([{ x: 1 }, { x: 2 }, { x: 3 }]);

  function callsOf(build, options) {
    let calls = 0;
    build(udf((x) => (calls++, x * 2), options)).collectSync();
    return calls;
  }

  const twice = (f) => rows.where((c) => f(c.x).gt(0)).select((c) => ({ a: f(c.x), b: f(c.x).add(1) }));

  test('are computed once, across steps', () => {
    expect(callsOf(twice)).toBe(3);
    const code = rows.select((c) => ({ a: c.x.div(7).add(1), b: c.x.div(7).sub(1) })).explain('code');
    expect(code.match(/\/ 7/g)).toHaveLength(1);
  });

  test('are not shared where the function is not deterministic', () => {
    expect(callsOf(twice, { deterministic: false })).toBe(9);
  });

  test('stay behind their guard', () => {
    const guarded = (f) =>
      rows.select((c) => ({ a: F.when(c.x.gt(2), f(c.x).add(f(c.x))), b: c.x.gt(5).and(f(c.x).gt(0)) }));
    expect(callsOf(guarded)).toBe(1);
  });
});
