// Runs one query, and prints its answer, its time and the peak memory of the process.
import { F } from '../../../dist/compiler/index.js';
import { readCsv } from '../../../dist/compiler/io.js';
import { SCHEMA } from './sales.js';

const QUERIES = {
  async sum(sales) {
    const totals = await sales
      .groupBy('store')
      .agg((c) => ({ qty: F.sum(c.qty) }))
      .collect();
    return Object.fromEntries(totals.map(({ store, qty }) => [store, qty]));
  },
  async filter(sales) {
    const kept = sales.where((c) => c.qty.gt(3).and(c.customer.like('%7'))).select('customer', 'price');
    let count = 0;
    for await (const rows of kept.batches()) count += rows.length;
    return count;
  },
  async topK(sales) {
    const latest = await sales
      .orderBy((c) => c.id.desc())
      .limit(3)
      .select('customer')
      .collect();
    return latest.map(({ customer }) => customer);
  },
};

const [query, way, path] = process.argv.slice(2);
const start = performance.now();
const answer = await QUERIES[query](
  await readCsv(way === 'stdin' ? '-' : path, way === 'schema' ? { schema: SCHEMA } : {}),
);
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ answer, seconds, megabytes: (process.resourceUsage().maxRSS * 1024) / 1e6 }));
