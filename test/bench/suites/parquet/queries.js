/** The engines beside fuseframe. */
export const PEERS = ['hyparquet', 'polars', 'duckdb', 'duckdb-1'];

const facts = { keys: ['id1', 'id3', 'id4', 'id6'], values: ['v1', 'v3'] };
const sums = { keys: ['id1'], values: ['s'] };

/** Each query, with the columns that identify a row of its answer and those that it computes. */
export const QUERIES = {
  all: { title: 'read 6 columns', ...facts },
  sum: { title: 'grouped sum of 2 columns', ...sums },
  sumZstd: { title: 'the same from zstd', ...sums },
  mixed: {
    title: 'read text, nulls and times',
    keys: ['id', 'email', 'status', 'note', 'paid'],
    values: ['qty', 'price'],
  },
  skip: { title: 'filter that skips row groups', keys: ['status'], values: ['s'] },
  flights: { title: 'mean delay of 3M flights', keys: ['origin'], values: ['s'] },
  write: { title: 'write 6 columns', ...facts },
  arrowSum: { title: 'Arrow: grouped sum', ...sums },
  arrowWrite: { title: 'Arrow: write 6 columns', ...facts },
};
