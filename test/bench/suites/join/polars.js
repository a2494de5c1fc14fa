import pl from 'nodejs-polars';
import { loading } from '../../loading.js';
import { toColumns } from '../../peers/polars.js';
import { fileOf, NAMES } from './files.js';
import { digestBy, eachQuery, SAMPLED_V1, SUFFIX } from './queries.js';

function read(name) {
  const codes = (name === 'small' ? ['id4'] : ['id4', 'id5']).map((id) => pl.col(id).cast(pl.Categorical));
  return pl
    .scanParquet(fileOf(name))
    .withColumns(...codes)
    .collectSync()
    .rechunk();
}

const tables = await loading(() => Object.fromEntries(NAMES.map((name) => [name, read(name)])));

export const queries = eachQuery(
  ({ table, on, how }) =>
    () =>
      tables.x.lazy().join(tables[table].lazy(), { on, how, suffix: SUFFIX }).collectSync({ engine: 'streaming' }),
);

export const digest = digestBy({
  count: (answer) => answer.height,
  sample: (answer) => toColumns(answer.filter(pl.col('v1').lt(SAMPLED_V1))),
});
