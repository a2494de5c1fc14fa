/** Each query, with the columns that identify a row of its answer and those that it computes. */
export const QUERIES = {
  udf: { title: 'filter, JS UDF, grouped sum', keys: ['id1'], values: ['s'] },
  fewKeys: { title: 'group by 100 keys', keys: ['id1'], values: ['s'] },
  manyKeys: { title: 'group by rows/100 keys', keys: ['id3'], values: ['s', 'm'] },
  distinctKeys: { title: 'group by 4 keys, all distinct', keys: ['id1', 'id3', 'id4', 'id6'], values: ['s'] },
  join: { title: 'join and sum', keys: [], values: ['s'] },
};

function hashText(seed, text) {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return hash;
}

/** The row count, then each value column summed with a weight drawn from its row's keys. Row order does not matter. */
export function digest(name, columns) {
  const { keys, values } = QUERIES[name];
  const { length } = columns[values[0]];
  const sums = values.map(() => 0);
  for (let row = 0; row < length; row++) {
    const hash = keys.reduce((seed, key) => hashText(seed, `${columns[key][row]},`), 2166136261 | 0);
    const weight = 1 + (hash >>> 0) / 2 ** 32;
    values.forEach((value, at) => (sums[at] += weight * Number(columns[value][row])));
  }
  return [length, ...sums];
}

/** Sums may differ by the order in which they were added up. */
export function sameDigest([length, ...sums], [otherLength, ...otherSums]) {
  return length === otherLength && sums.every((sum, at) => Math.abs(sum - otherSums[at]) <= 1e-11 * Math.abs(sum));
}
