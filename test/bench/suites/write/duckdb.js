import { factColumns } from '../../data.js';
import { connection, load } from '../../peers/duckdb.js';
import { writing } from './files.js';

export { toColumns } from './files.js';

await load('facts', factColumns());

const copy = (path) => connection.run(`copy facts to '${path}'`);

export const queries = { csv: writing('facts.csv', copy), ndjson: writing('facts.ndjson', copy) };
