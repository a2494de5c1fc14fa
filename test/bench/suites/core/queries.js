/** The engines beside fuseframe. */
export const PEERS = ['hand', 'arquero', 'polars', 'duckdb'];

/** Each query, with the columns that identify a row of its answer and those that it computes. */
export const QUERIES = {
  udf: { title: 'filter, JS UDF, grouped sum', keys: ['id1'], values: ['s'] },
  fewKeys: { title: 'group by 100 keys', keys: ['id1'], values: ['s'] },
  manyKeys: { title: 'group by rows/100 keys', keys: ['id3'], values: ['s', 'm'] },
  distinctKeys: { title: 'group by 4 keys, all distinct', keys: ['id1', 'id3', 'id4', 'id6'], values: ['s'] },
  join: { title: 'join and sum', keys: [], values: ['s'] },
};
