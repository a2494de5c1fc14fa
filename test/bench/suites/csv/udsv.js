import { readFileSync } from 'node:fs';
import { inferSchema, initParser } from 'udsv';
import { FACTS, ORDERS } from './files.js';

// It infers from ten rows, so a schema spares it nothing, and it cannot pass over a column.
const read = (path) => () => {
  const text = readFileSync(path, 'utf8');
  const schema = inferSchema(text);
  // Its times as milliseconds, which spares it a Date for each.
  for (const column of schema.cols) if (column.type === 'd') column.type = 't';
  const columns = initParser(schema).typedCols(text);
  return Object.fromEntries(schema.cols.map(({ name }, at) => [name, columns[at]]));
};

const [facts, orders] = [read(FACTS), read(ORDERS)];

export const queries = {
  all: facts,
  allInferred: facts,
  few: facts,
  fewInferred: facts,
  mixed: orders,
  mixedInferred: orders,
};

export const toColumns = (columns) => columns;
