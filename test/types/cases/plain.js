// A program with no annotations, as an editor checks it.
import { F, fromRows, udf } from 'fuseframe';

const twice = udf(function (n) {
  return Number(n) * 2;
});

export const totals = fromRows(JSON.parse('[{"k":"a","n":1}]'))
  .filter((r) => r.n > 0)
  .map((r) => ({ k: r.k, n: r.n + 1 }))
  .where((c) => twice(c.n).gt(1))
  .groupBy('k')
  .agg((c) => ({ n: F.count(c.n) }))
  .orderBy((c) => c.n.desc());
