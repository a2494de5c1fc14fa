import { F, Window } from '../../../../dist/compiler/index.js';
import { readParquet } from '../../../../dist/compiler/io.js';
import { loading } from '../../loading.js';
import { FILE } from './file.js';
import { ALL_KEYS, digestBy, SAMPLED_ID5 } from './queries.js';

const x = await loading(async () => (await readParquet(FILE)).cache());

// Each run builds its query anew. `cache()` holds the answer as columns, as the peers do.
const grouped = (keys, aggregates) => () =>
  x
    .groupBy(...keys)
    .agg(aggregates)
    .cache();

export const queries = {
  q1: grouped(['id1'], (c) => ({ v1: F.sum(c.v1) })),
  q2: grouped(['id1', 'id2'], (c) => ({ v1: F.sum(c.v1) })),
  q3: grouped(['id3'], (c) => ({ v1: F.sum(c.v1), v3: F.avg(c.v3) })),
  q4: grouped(['id4'], (c) => ({ v1: F.avg(c.v1), v2: F.avg(c.v2), v3: F.avg(c.v3) })),
  q5: grouped(['id6'], (c) => ({ v1: F.sum(c.v1), v2: F.sum(c.v2), v3: F.sum(c.v3) })),
  q6: grouped(['id4', 'id5'], (c) => ({ median: F.median(c.v3), sd: F.stddev(c.v3) })),
  q7: grouped(['id3'], (c) => ({ spread: F.max(c.v1).sub(F.min(c.v2)) })),
  q8: () =>
    x
      .where((c) => c.v3.isNotNull())
      .withColumn('place', (c) => F.rowNumber().over(Window.partitionBy(c.id6).orderBy(c.v3.desc())))
      .where((c) => c.place.lte(2))
      .select('id6', 'v3')
      .cache(),
  q9: grouped(['id2', 'id4'], (c) => ({ r2: F.pow(F.corr(c.v1, c.v2), 2) })),
  q10: grouped(ALL_KEYS, (c) => ({ v3: F.sum(c.v3), n: F.count() })),
};

export const digest = digestBy({
  count: (answer) => answer.count(),
  sample: (answer) => answer.where((c) => c.id5.eq(SAMPLED_ID5)),
  toColumns: (answer) => answer.toColumns(),
});
