import { F, udf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { sales, shop, stock, valuesOf } from './shop.js';

const fee = udf((qty, price) => (price > 50 ? qty * price * 0.9 : qty * price + 1), { name: 'fee' });

describe('SQL and the DSL generate the same code', () => {
  test.each([
    [
      'select category, sum(fee(qty, price)) as total from sales where qty > 1 group by category',
      sales
        .where((c) => c.qty.gt(1))
        .groupBy('category')
        .agg((c) => ({ total: F.sum(fee(c.qty, c.price)) })),
    ],
    [
      'select sum(held * price) as worth, count(*) as n from sales join stock using (product)',
      sales.join(stock, { on: 'product' }).agg((c) => ({ worth: F.sum(c.held.mul(c.price)), n: F.count() })),
    ],
    [
      'select product, qty * 2 as twice from sales order by twice desc limit 2',
      sales
        .select((c) => ({ product: c.product, twice: c.qty.mul(2) }))
        .orderBy((c) => c.twice.desc())
        .limit(2),
    ],
    [
      'select product, row_number() over (partition by category order by price) as n from sales qualify n <= 2',
      sales
        .withColumn('n', (c) => F.rowNumber().over(Window.partitionBy(c.category).orderBy(c.price)))
        .where((c) => c.n.lte(2))
        .select('product', 'n'),
    ],
    [
      'select qty from sales s where exists (select 1 from stock k where s.product = k.product)',
      sales.join(stock, { on: 'product', how: 'semi' }).select('qty'),
    ],
    ['select distinct category from sales', sales.select('category').distinct()],
  ])('%s', (text, frame) => {
    const session = shop();
    session.register('fee', fee);
    expect(session.sql(text).explain('code')).toBe(frame.explain('code'));
  });
});

/** The joins and scans of the optimised plan. */
function outline(text) {
  const plan = /Optimized plan ==\n([^]*)/.exec(shop().sql(text).explain())[1];
  return plan.match(/\w*Join \w+|Scan/g).join(', ');
}

test('comma joins become hash joins, in an order that crosses nothing', () => {
  const text =
    'select count(*) from sales a, sales b, stock k, stock m where b.product = k.product and m.product = a.product and m.product = k.product';
  expect(outline(text)).toBe('HashJoin inner, HashJoin inner, HashJoin inner, Scan, Scan, Scan, Scan');
  expect(valuesOf(shop().sql(text))).toEqual([[2 * 2 + 1]]);
});

test.each([
  [
    'select * from stock k where held > (select avg(qty) from sales where product = k.product)',
    'HashJoin inner, Scan, Scan',
  ],
  [
    'select * from stock k where not exists (select 1 from sales where product = k.product and qty > k.held)',
    'HashJoin anti, Scan, Scan',
  ],
  ['select * from stock where held in (select qty from sales)', 'HashJoin semi, Scan, Scan'],
  [
    'select * from stock where product not in (select category from sales)',
    'Join inner, HashJoin anti, Scan, Scan, Scan',
  ],
])('%s reads each table once for each test, through a hash table', (text, expected) => {
  expect(outline(text)).toBe(expected);
});
