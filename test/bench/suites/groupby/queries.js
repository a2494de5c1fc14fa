// The ten group-by questions of the DuckDB Labs db-benchmark. `--nulls 5` gives its table with nulls.
import { digest } from '../../digest.js';
import './file.js';

export const PEERS = ['arquero', 'polars', 'duckdb'];

export const ALL_KEYS = ['id1', 'id2', 'id3', 'id4', 'id5', 'id6'];

export const QUERIES = {
  q1: { title: 'q1 sum by 100 strings', keys: ['id1'], values: ['v1'] },
  q2: { title: 'q2 sum by two strings', keys: ['id1', 'id2'], values: ['v1'] },
  q3: { title: 'q3 sum, mean by many strings', keys: ['id3'], values: ['v1', 'v3'] },
  q4: { title: 'q4 three means by 100 ints', keys: ['id4'], values: ['v1', 'v2', 'v3'] },
  q5: { title: 'q5 three sums by many ints', keys: ['id6'], values: ['v1', 'v2', 'v3'] },
  q6: { title: 'q6 median, sd by two ints', keys: ['id4', 'id5'], values: ['median', 'sd'] },
  q7: { title: 'q7 max - min by many strings', keys: ['id3'], values: ['spread'] },
  q8: { title: 'q8 top two by many ints', keys: ['id6'], values: ['v3'] },
  q9: { title: 'q9 correlation by two keys', keys: ['id2', 'id4'], values: ['r2'] },
  q10: { title: 'q10 sum, count by six keys', keys: ALL_KEYS, values: ['v3', 'n'] },
};

/** The last answer is as large as the table. All its rows are counted, and the hundredth with this id5 are compared. */
export const SAMPLED_ID5 = 1;

/** An engine's `digest`, from how it counts an answer, samples it and hands it out. */
export function digestBy({ count, sample, toColumns }) {
  return async (answer, name) => {
    const rows = await count(answer);
    const [, ...sums] = digest(QUERIES[name], await toColumns(name === 'q10' ? await sample(answer) : answer, name));
    return [rows, ...sums];
  };
}
