import { desc, table } from 'arquero';
import { readParquet } from '../../../../dist/compiler/io.js';
import { toColumns } from '../../peers/arquero.js';
import { FILE } from './file.js';
import { digestBy, queriesOf } from './queries.js';

// It cannot read Parquet.
const all = table(await (await readParquet(FILE)).toColumns());

// `orderby` only notes the order, and `reify` and `slice` then move the rows.
export const queries = queriesOf((keys, columns, limit) => () => {
  const sorted = all.select(columns).orderby(keys.map(({ name, descending }) => (descending ? desc(name) : name)));
  return limit ? sorted.slice(0, limit) : sorted.reify();
});

export const digest = digestBy((answer) => [toColumns(answer)]);
