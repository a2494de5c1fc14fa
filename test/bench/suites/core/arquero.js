import { escape, op, table } from 'arquero';
import { factColumns, fee, weightColumns } from '../../data.js';

const facts = table(factColumns());
const weights = table(weightColumns());

export const queries = {
  udf: () =>
    facts
      .filter((d) => d.v1 > 1)
      .derive({ fee: escape((d) => fee(d.v1, d.v3)) })
      .groupby('id1')
      .rollup({ s: op.sum('fee') }),
  fewKeys: () => facts.groupby('id1').rollup({ s: op.sum('v1') }),
  manyKeys: () => facts.groupby('id3').rollup({ s: op.sum('v1'), m: op.mean('v3') }),
  distinctKeys: () => facts.groupby('id1', 'id3', 'id4', 'id6').rollup({ s: op.sum('v3') }),
  join: () =>
    facts
      .select('id6', 'v3')
      .join(weights, 'id6')
      .rollup({ s: (d) => op.sum(d.w * d.v3) }),
};

export { toColumns } from '../../peers/arquero.js';
