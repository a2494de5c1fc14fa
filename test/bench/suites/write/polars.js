import { factColumns } from '../../data.js';
import { frame } from '../../peers/polars.js';
import { writing } from './files.js';

export { toColumns } from './files.js';

const facts = frame(factColumns());

export const queries = {
  csv: writing('facts.csv', (path) => facts.writeCSV(path)),
  ndjson: writing('facts.ndjson', (path) => facts.writeJSON(path, { format: 'lines' })),
};
