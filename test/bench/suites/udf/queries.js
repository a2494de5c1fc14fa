/** The engines beside fuseframe. `plain` calls the same functions from loops written for this data. */
export const PEERS = ['plain', 'polars', 'duckdb'];

/** Each query, with the columns that identify a row of its answer and those that it computes. */
export const QUERIES = {
  numeric: { title: 'numeric: filter, fee, grouped sum', keys: ['id1'], values: ['s'] },
  string: { title: 'string: group by a code', keys: ['k'], values: ['s'] },
  struct: { title: 'struct: parse lines, use 3 fields', keys: ['k'], values: ['s', 'm'] },
  closure: { title: 'closure: tax by brackets, grouped sum', keys: ['id1'], values: ['s'] },
  aggregate: { title: 'UDAF: variance of 20,000 groups', keys: ['id6'], values: ['s'] },
  table: { title: 'UDTF: split into words, count', keys: ['k'], values: ['s'] },
  rows: { title: 'row callbacks over objects', keys: ['id1'], values: ['s'] },
};
