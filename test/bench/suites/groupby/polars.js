import pl from 'nodejs-polars';
import { loading } from '../../loading.js';
import { toColumns } from '../../peers/polars.js';
import { FILE } from './file.js';
import { ALL_KEYS, digestBy, SAMPLED_ID5 } from './queries.js';

const x = await loading(() =>
  pl
    .scanParquet(FILE)
    .withColumns(...['id1', 'id2', 'id3'].map((id) => pl.col(id).cast(pl.Categorical)))
    .collectSync()
    .rechunk(),
);

const [v1, v2, v3] = ['v1', 'v2', 'v3'].map((name) => pl.col(name));

function grouped(keys, ...aggregates) {
  return () =>
    x
      .lazy()
      .groupBy(keys)
      .agg(...aggregates)
      .collectSync();
}

export const queries = {
  q1: grouped(['id1'], v1.sum()),
  q2: grouped(['id1', 'id2'], v1.sum()),
  q3: grouped(['id3'], v1.sum(), v3.mean()),
  q4: grouped(['id4'], v1.mean(), v2.mean(), v3.mean()),
  q5: grouped(['id6'], v1.sum(), v2.sum(), v3.sum()),
  q6: grouped(['id4', 'id5'], v3.median().alias('median'), v3.std().alias('sd')),
  q7: grouped(['id3'], v1.max().sub(v2.min()).alias('spread')),
  // Its Node client has no top_k.
  q8: () =>
    x
      .lazy()
      .filter(v3.isNotNull())
      .groupBy('id6')
      .agg(v3.sort({ descending: true }).head(2))
      .explode('v3')
      .collectSync(),
  q9: grouped(['id2', 'id4'], pl.pearsonCorr(v1, v2).pow(2).alias('r2')),
  q10: grouped(ALL_KEYS, v3.sum(), pl.len().alias('n')),
};

export const digest = digestBy({
  count: (answer) => answer.height,
  sample: (answer) => answer.filter(pl.col('id5').eq(SAMPLED_ID5)),
  toColumns,
});
