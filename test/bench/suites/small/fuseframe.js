import { F, fromRows, Window } from '../../../../dist/compiler/index.js';
import { products, sales } from './data.js';
import { queriesOf } from './queries.js';

const salesFrom = (least) => fromRows(sales).where((c) => c.price.gt(least));

export const queries = queriesOf({
  group: (least) =>
    salesFrom(least)
      .groupBy('region')
      .agg((c) => ({ total: F.sum(c.qty.mul(c.price)), n: F.count() }))
      .collectSync(),
  top: (least) =>
    salesFrom(least)
      .withColumn('revenue', (c) => c.qty.mul(c.price))
      .orderBy((c) => [c.revenue.desc(), c.id])
      .limit(10)
      .collectSync(),
  join: (least) =>
    salesFrom(least)
      .join(fromRows(products), { on: 'product' })
      .groupBy('category')
      .agg((c) => ({ total: F.sum(c.price) }))
      .collectSync(),
  window: (least) =>
    salesFrom(least)
      .withColumn('running', (c) => F.sum(c.price).over(Window.partitionBy(c.region).orderBy(c.id)))
      .collectSync(),
  callback: (least) =>
    salesFrom(least)
      .filter((r) => r.qty % 2 === 1)
      .map((r) => ({ id: r.id, label: `${r.region}: ${r.product}`, price: r.price }))
      .collectSync(),
});

export { toColumns } from './data.js';
