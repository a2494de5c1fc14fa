// The five join questions of the DuckDB Labs db-benchmark. `--nulls 5` gives its left table with nulls.
import { digest } from '../../digest.js';
import './files.js';

export const PEERS = ['arquero', 'polars', 'duckdb'];

/** Each joins x to another table, and keeps every column of both. */
export const QUERIES = {
  q1: { title: 'q1 small inner on int', table: 'small', on: 'id1', how: 'inner' },
  q2: { title: 'q2 medium inner on int', table: 'medium', on: 'id2', how: 'inner' },
  q3: { title: 'q3 medium outer on int', table: 'medium', on: 'id2', how: 'left' },
  q4: { title: 'q4 medium inner on factor', table: 'medium', on: 'id5', how: 'inner' },
  q5: { title: 'q5 big inner on int', table: 'big', on: 'id3', how: 'inner' },
};

/** Added to the names of the right table's columns that x has too. */
export const SUFFIX = '_right';

export const eachQuery = (make) =>
  Object.fromEntries(Object.entries(QUERIES).map(([name, query]) => [name, make(query)]));

/** All rows of an answer are counted, and the hundredth with a v1 below this are compared in every column. */
export const SAMPLED_V1 = 1;

/** An engine's `digest`, from how it counts an answer and hands out its sample. */
export function digestBy({ count, sample }) {
  return async (answer) => {
    const rows = await count(answer);
    const columns = await sample(answer);
    const keys = Object.keys(columns).filter((name) => name.startsWith('id'));
    return [rows, ...digest({ keys: keys.sort(), values: ['v1', 'v2'] }, columns)];
  };
}
