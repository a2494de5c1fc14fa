import pl from 'nodejs-polars';
import { factColumns, fee, weightColumns } from '../../data.js';
import { frame } from '../../peers/polars.js';

const facts = frame(factColumns());
const weights = frame(weightColumns());
const sum = (column) => column.sum().alias('s');
const grouped = (input, keys, ...aggregates) =>
  input
    .lazy()
    .groupBy(keys)
    .agg(...aggregates)
    .collectSync();

export const queries = {
  // It cannot call JavaScript, so the function runs in a loop over the columns' typed arrays.
  udf() {
    const kept = facts.lazy().filter(pl.col('v1').gt(1)).select('id1', 'v1', 'v3').collectSync();
    const [quantities, prices] = ['v1', 'v3'].map((name) => kept.getColumn(name).toTypedArray());
    const fees = new Float64Array(prices.length);
    for (let row = 0; row < fees.length; row++) fees[row] = fee(quantities[row], prices[row]);
    return grouped(kept.withColumn(pl.Series('fee', fees)), ['id1'], sum(pl.col('fee')));
  },
  fewKeys: () => grouped(facts, ['id1'], sum(pl.col('v1'))),
  manyKeys: () => grouped(facts, ['id3'], sum(pl.col('v1')), pl.col('v3').mean().alias('m')),
  distinctKeys: () => grouped(facts, ['id1', 'id3', 'id4', 'id6'], sum(pl.col('v3'))),
  join: () =>
    facts
      .lazy()
      .join(weights.lazy(), { on: 'id6' })
      .select(sum(pl.col('w').mul(pl.col('v3'))))
      .collectSync(),
};

export { toColumns } from '../../peers/polars.js';
