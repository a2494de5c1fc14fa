import { loading } from '../../loading.js';
import { connection, stored } from '../../peers/duckdb.js';
import { QUOTED_FILE } from './file.js';
import { digestBy, queriesOf } from './queries.js';

// An enum sorts in the order in which its values were listed.
await loading(async () => {
  await connection.run(`create type labels as enum (select distinct label from ${QUOTED_FILE} order by label)`);
  await connection.run(`create table t as select * replace (label::labels as label) from ${QUOTED_FILE}`);
});

export const queries = queriesOf((keys, columns, limit) => {
  const order = keys.map(({ name, descending }) => (descending ? `${name} desc` : name));
  return stored(`select ${columns} from t order by ${order} ${limit ? `limit ${limit}` : ''}`);
});

export const digest = digestBy(async function* () {
  const result = await connection.stream('from answer');
  for await (const chunk of result) yield chunk.getColumnsObject(result.columnNames());
});
