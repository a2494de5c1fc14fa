// DuckDB on one thread.
import { connection } from '../../peers/duckdb.js';

await connection.run('set threads = 1');

export { queries, toColumns } from './duckdb.js';
