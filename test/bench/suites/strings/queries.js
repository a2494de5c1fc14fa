export const PEERS = ['arquero', 'polars', 'duckdb'];

/** The strings are 95% distinct. An address has about 25 characters, and a code 11. */
export const QUERIES = {
  group: { title: 'group by address', keys: ['email'], values: ['s'] },
  groupShort: { title: 'group by code', keys: ['code'], values: ['s'] },
  distinct: { title: 'count distinct addresses', keys: [], values: ['n'] },
  join: { title: 'join on address, and sum', keys: [], values: ['s'] },
  filter: { title: 'filter by a substring', keys: ['email'], values: ['v'] },
  upper: { title: 'upper case of a prefix', keys: ['k'], values: ['v'] },
};
