import pl from 'nodejs-polars';
import { FACTS, ORDERS } from './files.js';

const { Bool, Float64, Int32, Utf8 } = pl;
const facts = { schema: { id1: Utf8, id3: Utf8, id4: Int32, id6: Int32, v1: Int32, v3: Float64 } };
const placed = pl.Datetime('ms', 'UTC');
const orders = {
  schema: { id: Int32, placed, email: Utf8, status: Utf8, note: Utf8, qty: Int32, price: Float64, paid: Bool },
};

// It infers from the first 100 rows.
const all = (path, options) => () => pl.scanCSV(path, options).collectSync();
const few = (options) => () => pl.scanCSV(FACTS, options).select('id1', 'v3').collectSync();

export const queries = {
  all: all(FACTS, facts),
  allInferred: all(FACTS),
  few: few(facts),
  fewInferred: few(),
  mixed: all(ORDERS, orders),
  mixedInferred: all(ORDERS, { parseDates: true }),
};

export { toColumns } from '../../peers/polars.js';
