import { desc, op, table } from 'arquero';
import { readParquet } from '../../../../dist/compiler/io.js';
import { toColumns } from '../../peers/arquero.js';
import { FILE } from './file.js';
import { ALL_KEYS, digestBy, SAMPLED_ID5 } from './queries.js';

// It cannot read Parquet.
const x = table(await (await readParquet(FILE)).toColumns());

const grouped = (keys, aggregates) => () => x.groupby(keys).rollup(aggregates);

export const queries = {
  q1: grouped(['id1'], { v1: op.sum('v1') }),
  q2: grouped(['id1', 'id2'], { v1: op.sum('v1') }),
  q3: grouped(['id3'], { v1: op.sum('v1'), v3: op.mean('v3') }),
  q4: grouped(['id4'], { v1: op.mean('v1'), v2: op.mean('v2'), v3: op.mean('v3') }),
  q5: grouped(['id6'], { v1: op.sum('v1'), v2: op.sum('v2'), v3: op.sum('v3') }),
  q6: grouped(['id4', 'id5'], { median: op.median('v3'), sd: op.stdev('v3') }),
  q7: grouped(['id3'], { spread: (d) => op.max(d.v1) - op.min(d.v2) }),
  q8: () =>
    x
      .select('id6', 'v3')
      .filter((d) => d.v3 !== null)
      .groupby('id6')
      .orderby(desc('v3'))
      .slice(0, 2),
  // Its corr takes each column's deviation over that column's own rows, so the rows with a null must go first.
  q9: () =>
    x
      .filter((d) => d.v1 !== null && d.v2 !== null)
      .groupby('id2', 'id4')
      .rollup({ r2: (d) => op.corr(d.v1, d.v2) ** 2 }),
  q10: grouped(ALL_KEYS, { v3: op.sum('v3'), n: op.count() }),
};

export const digest = digestBy({
  count: (answer) => answer.numRows(),
  sample: (answer) => answer.filter(`d.id5 === ${SAMPLED_ID5}`),
  toColumns,
});
