import { desc, from, op, rolling } from 'arquero';
import { products, sales } from './data.js';
import { queriesOf } from './queries.js';

const salesFrom = (least) => from(sales).filter(`d.price > ${least}`);

export const queries = queriesOf({
  group: (least) =>
    salesFrom(least)
      .groupby('region')
      .rollup({ total: (d) => op.sum(d.qty * d.price), n: op.count() })
      .objects(),
  top: (least) =>
    salesFrom(least)
      .derive({ revenue: (d) => d.qty * d.price })
      .orderby(desc('revenue'), 'id')
      .objects({ limit: 10 }),
  join: (least) =>
    salesFrom(least)
      .lookup(from(products), 'product', 'category')
      .groupby('category')
      .rollup({ total: op.sum('price') })
      .objects(),
  window: (least) =>
    salesFrom(least)
      .groupby('region')
      .orderby('id')
      .derive({ running: rolling(op.sum('price')) })
      .unorder()
      .objects(),
  callback: (least) =>
    salesFrom(least)
      .filter((d) => d.qty % 2 === 1)
      .derive({ label: (d) => `${d.region}: ${d.product}` })
      .select('id', 'label', 'price')
      .objects(),
});

export { toColumns } from './data.js';
