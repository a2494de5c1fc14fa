import { loadCSV } from 'arquero';
import { FACTS, ORDERS } from './files.js';

const parse = { id1: String, id3: String, id4: Number, id6: Number, v1: Number, v3: Number };

// It cannot pass over a column, so it has no queries for a few.
export const queries = {
  all: () => loadCSV(FACTS, { parse }),
  allInferred: () => loadCSV(FACTS),
  mixedInferred: () => loadCSV(ORDERS),
};

export { toColumns } from '../../peers/arquero.js';
