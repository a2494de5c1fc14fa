// The examples that introduce frames, as they are written.
import { F, fromColumns, fromRows, schema, udf, Window } from 'fuseframe';
import { stock } from './data.ts';
import { is, rows as rowsAre } from './expect.ts';

const rows = [{ product: 'tea', category: 'drink', qty: 2, price: 3.5 }];
const xs = [1, 2];
const labels = ['a', 'b'];

const Sale = schema({ product: 'string', category: 'string', qty: 'int', price: 'double', note: 'string?' });
const sales = fromRows(rows, Sale);
export const points = fromColumns({ x: new Float64Array(xs), label: labels });

const band = udf((price: number) => (price < 10 ? 'low' : 'high'));

export const best = sales
  .filter((r) => r.qty > 0)
  .map((r) => ({ ...r, revenue: r.qty * r.price }))
  .withColumn('band', (c) => band(c.price))
  .withColumn('rank', (c) => F.rowNumber().over(Window.partitionBy(c.category).orderBy(c.revenue.desc())))
  .where((c) => c.rank.lte(3))
  .select((c) => ({ product: c.product, band: c.band, revenue: c.revenue }))
  .orderBy((c) => [c.revenue.desc(), c.product]);

is<{ product: string; band: 'low' | 'high'; revenue: number }[]>()(await best.collect());
rowsAre<{ x: number; label: string }>()(points);

export const totals = sales.groupBy('category').agg((c) => ({ total: F.sum(c.qty), n: F.count() }));
rowsAre<{ category: string; total: number; n: number }>()(totals);

sales.join(stock, { on: 'product', how: 'left' });
sales.join(stock.rename('product', 'sku'), { on: (l, r) => l.product.eq(r.sku) });

fromRows([{ k: 'a', t: 1 }]).select((c) => ({
  near: F.count().over(Window.partitionBy(c.k).orderBy(c.t).rowsBetween(-1, 1)),
  ahead: F.count().over(Window.partitionBy(c.k).orderBy(c.t).rangeBetween(2, 20)),
  past: F.count().over(Window.orderBy(c.t).rowsBetween(Window.unboundedPreceding, Window.currentRow)),
}));
