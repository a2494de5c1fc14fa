/** The engines beside fuseframe. */
export const PEERS = ['polars', 'duckdb'];

const facts = { keys: ['id1', 'id3', 'id4', 'id6'], values: ['v1', 'v3'] };

/** Each writes the large table, which it holds in memory, to a new file. */
export const QUERIES = {
  csv: { title: '6 columns as CSV', ...facts },
  ndjson: { title: '6 columns as JSON Lines', ...facts },
};
