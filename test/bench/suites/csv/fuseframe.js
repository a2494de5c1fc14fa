import { readCsv } from '../../../../dist/compiler/io.js';
import { FACTS, ORDERS } from './files.js';

const facts = { schema: 'id1 string, id3 string, id4 int, id6 int, v1 int, v3 double' };
const orders = {
  schema: 'id int, placed timestamp, email string, status string, note string, qty int?, price double, paid boolean',
};

// Each run opens the file anew, so inference is timed too. `cache()` holds the answer as columns, as the peers do.
const all = (path, options) => async () => (await readCsv(path, options)).cache();
const few = (options) => async () => (await readCsv(FACTS, options)).select('id1', 'v3').cache();

export const queries = {
  all: all(FACTS, facts),
  allInferred: all(FACTS),
  few: few(facts),
  fewInferred: few(),
  mixed: all(ORDERS, orders),
  mixedInferred: all(ORDERS),
};

export const toColumns = (frame) => frame.toColumns();
