import pl from 'nodejs-polars';
import { loading } from '../../loading.js';
import { toColumns } from '../../peers/polars.js';
import { FILE } from './file.js';
import { digestBy, queriesOf } from './queries.js';

const STRETCH = 2 ** 20;

const table = await loading(() =>
  pl.scanParquet(FILE).withColumns(pl.col('label').cast(pl.Categorical)).collectSync().rechunk(),
);

export const queries = queriesOf((keys, columns, limit) => () => {
  const sorted = table
    .lazy()
    .select(...columns)
    .sort({ by: keys.map(({ name }) => name), descending: keys.map(({ descending }) => descending) });
  return (limit ? sorted.limit(limit) : sorted).collectSync();
});

export const digest = digestBy(function* (answer) {
  for (let start = 0; start < answer.height; start += STRETCH) yield toColumns(answer.slice(start, STRETCH));
});
