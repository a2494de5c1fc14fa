import { loading } from '../../loading.js';
import { connection, stored } from '../../peers/duckdb.js';
import { QUOTED_FILE } from './file.js';
import { ALL_KEYS, digestBy, QUERIES, SAMPLED_ID5 } from './queries.js';

const STRINGS = ['id1', 'id2', 'id3'];

await loading(async () => {
  for (const id of STRINGS)
    await connection.run(`create type ${id}s as enum (select distinct ${id} from ${QUOTED_FILE} where ${id} notnull)`);
  const enums = STRINGS.map((id) => `${id}::${id}s as ${id}`);
  await connection.run(`create table x as select * replace (${enums}) from ${QUOTED_FILE}`);
});

const grouped = (keys, aggregates) => stored(`select ${keys}, ${aggregates} from x group by ${keys}`);

export const queries = {
  q1: grouped('id1', 'sum(v1) as v1'),
  q2: grouped('id1, id2', 'sum(v1) as v1'),
  q3: grouped('id3', 'sum(v1) as v1, avg(v3) as v3'),
  q4: grouped('id4', 'avg(v1) as v1, avg(v2) as v2, avg(v3) as v3'),
  q5: grouped('id6', 'sum(v1) as v1, sum(v2) as v2, sum(v3) as v3'),
  q6: grouped('id4, id5', 'median(v3) as median, stddev(v3) as sd'),
  q7: grouped('id3', 'max(v1) - min(v2) as spread'),
  q8: stored('select id6, unnest(max(v3, 2)) as v3 from x where v3 notnull group by id6'),
  q9: grouped('id2, id4', 'corr(v1, v2) ** 2 as r2'),
  q10: grouped(ALL_KEYS, 'sum(v3) as v3, count(*) as n'),
};

export const digest = digestBy({
  count: async () => Number((await connection.runAndReadAll('select count(*) from answer')).getRows()[0][0]),
  sample: stored(`from answer where id5 = ${SAMPLED_ID5}`),
  // Its client reads all of an enum's strings again for each chunk.
  async toColumns(_, name) {
    const { keys, values } = QUERIES[name];
    const list = [...keys.map((key) => `${key}::varchar as ${key}`), ...values];
    return (await connection.runAndReadAll(`select ${list} from answer`)).getColumnsObject();
  },
});
