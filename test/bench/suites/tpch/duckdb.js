import { loading } from '../../loading.js';
import { connection, stored } from '../../peers/duckdb.js';
import { fileOf, TABLES } from './inputs.js';
import { digestOf, TEXTS } from './queries.js';

// The types are those of DuckDB's own TPC-H schema. It has no enums, which a comparison with text would cast back.
await loading(async () => {
  for (const table of TABLES) await connection.run(`create table ${table} as from read_parquet($1)`, [fileOf(table)]);
});

export const queries = Object.fromEntries(Object.entries(TEXTS).map(([name, text]) => [name, stored(text)]));

export const digest = async () => digestOf((await connection.runAndReadAll('from answer')).getRowsJS());
