import { fromColumns } from '../../../../dist/compiler/index.js';
import { writeCsv, writeJson } from '../../../../dist/compiler/io.js';
import { factColumns } from '../../data.js';
import { writing } from './files.js';

export { toColumns } from './files.js';

const facts = await fromColumns(factColumns()).cache();

export const queries = {
  csv: writing('facts.csv', (path) => writeCsv(facts, path)),
  ndjson: writing('facts.ndjson', (path) => writeJson(facts, path)),
};
