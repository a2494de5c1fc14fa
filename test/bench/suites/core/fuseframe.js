import { F, fromColumns, udf } from '../../../../dist/compiler/index.js';
import * as data from '../../data.js';

const facts = fromColumns(data.factColumns());
const weights = fromColumns(data.weightColumns());
const fee = udf(data.fee);

// Each run builds its query anew. `cache()` holds the answer as columns, as the peers do.
export const queries = {
  udf: () =>
    facts
      .where((c) => c.v1.gt(1))
      .groupBy('id1')
      .agg((c) => ({ s: F.sum(fee(c.v1, c.v3)) }))
      .cache(),
  fewKeys: () =>
    facts
      .groupBy('id1')
      .agg((c) => ({ s: F.sum(c.v1) }))
      .cache(),
  manyKeys: () =>
    facts
      .groupBy('id3')
      .agg((c) => ({ s: F.sum(c.v1), m: F.avg(c.v3) }))
      .cache(),
  distinctKeys: () =>
    facts
      .groupBy('id1', 'id3', 'id4', 'id6')
      .agg((c) => ({ s: F.sum(c.v3) }))
      .cache(),
  join: () =>
    facts
      .join(weights, { on: 'id6' })
      .agg((c) => ({ s: F.sum(c.w.mul(c.v3)) }))
      .cache(),
};

export const toColumns = (frame) => frame.toColumns();
