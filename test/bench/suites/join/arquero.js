import { table as tableOf } from 'arquero';
import { readParquet } from '../../../../dist/compiler/io.js';
import { toColumns } from '../../peers/arquero.js';
import { fileOf, NAMES } from './files.js';
import { digestBy, eachQuery, SAMPLED_V1, SUFFIX } from './queries.js';

// It cannot read Parquet.
const tables = {};
for (const name of NAMES) tables[name] = tableOf(await (await readParquet(fileOf(name))).toColumns());

export const queries = eachQuery(
  ({ table, on, how }) =>
    () =>
      tables.x.join(tables[table], on, undefined, { left: how === 'left', suffix: ['', SUFFIX] }),
);

export const digest = digestBy({
  count: (answer) => answer.numRows(),
  sample(answer) {
    // A row without a match has undefined in the right table's columns.
    const columns = Object.entries(toColumns(answer.filter(`d.v1 !== null && d.v1 < ${SAMPLED_V1}`)));
    return Object.fromEntries(columns.map(([name, values]) => [name, Array.from(values, (value) => value ?? null)]));
  },
});
