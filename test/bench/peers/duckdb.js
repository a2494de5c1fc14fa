import { DuckDBInstance } from '@duckdb/node-api';

export const connection = await (await DuckDBInstance.create()).connect();

/** Makes a table of arrays of strings, Int32Arrays and Float64Arrays. */
export async function load(name, columns) {
  const typeOf = (values) => (Array.isArray(values) ? 'Varchar' : values instanceof Int32Array ? 'Integer' : 'Double');
  const arrays = Object.values(columns);
  await connection.run(
    `create table ${name} (${Object.keys(columns).map((column, at) => `${column} ${typeOf(arrays[at])}`)})`,
  );
  const appender = await connection.createAppender(name);
  const methods = arrays.map((values) => `append${typeOf(values)}`);
  for (let row = 0; row < arrays[0].length; row++) {
    arrays.forEach((values, at) => appender[methods[at]](values[row]));
    appender.endRow();
  }
  appender.closeSync();
}

/** A run of a query, which leaves its answer in a table. */
export const stored = (query) => () => connection.run(`create or replace temp table answer as ${query}`);

export const toColumns = async () => (await connection.runAndReadAll('from answer')).getColumnsObject();
