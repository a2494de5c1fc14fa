import { readParquet } from '../../../../dist/compiler/io.js';
import { loading } from '../../loading.js';
import { FILE } from './file.js';
import { digestBy, queriesOf } from './queries.js';

const table = await loading(async () => (await readParquet(FILE)).cache());

// Each run builds its query anew. `cache()` holds the answer as columns, as the peers do.
export const queries = queriesOf((keys, columns, limit) => () => {
  const sorted = table
    .select(...columns)
    .orderBy((c) => keys.map(({ name, descending }) => (descending ? c[name].desc() : c[name])));
  return (limit ? sorted.limit(limit) : sorted).cache();
});

export const digest = digestBy(async (answer) => [await answer.toColumns()]);
