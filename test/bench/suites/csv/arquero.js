import { readFileSync } from 'node:fs';
import { fromCSV } from 'arquero';
import { FACTS, ORDERS } from './files.js';

const parse = { id1: String, id3: String, id4: Number, id6: Number, v1: Number, v3: Number };

// Its loadCSV can misread a quoted cell that lies across two chunks.
const read = (path, options) => fromCSV(readFileSync(path, 'utf8'), options);

// It cannot pass over a column, so it has no queries for a few.
export const queries = {
  all: () => read(FACTS, { parse }),
  allInferred: () => read(FACTS),
  mixedInferred: () => read(ORDERS),
};

export { toColumns } from '../../peers/arquero.js';
