/** The engines beside fuseframe. */
export const PEERS = ['udsv', 'arquero', 'polars', 'duckdb', 'duckdb-1'];

const facts = { keys: ['id1', 'id3', 'id4', 'id6'], values: ['v1', 'v3'] };
const twoFacts = { keys: ['id1'], values: ['v3'] };
const orders = { keys: ['id', 'email', 'status', 'note', 'paid'], values: ['qty', 'price', 'placed'] };

/** Each query, with the columns that identify a row of its answer and those that it computes. */
export const QUERIES = {
  all: { title: '6 columns, with a schema', ...facts },
  allInferred: { title: '6 columns, inferred', ...facts },
  few: { title: '2 of 6 columns, with a schema', ...twoFacts },
  fewInferred: { title: '2 of 6 columns, inferred', ...twoFacts },
  mixed: { title: 'quotes, nulls and times, with a schema', ...orders },
  mixedInferred: { title: 'quotes, nulls and times, inferred', ...orders },
};
