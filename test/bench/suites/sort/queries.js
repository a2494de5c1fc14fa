export const PEERS = ['arquero', 'polars', 'duckdb'];
export const MOST_RUNS = 5;

/**
 * Each query sorts by its `keys`, of which one with a minus descends, and carries `v`. The peers' sorts are not stable,
 * so the digest weighs the keys by their row's place, and `v` by its row's keys alone.
 */
export const QUERIES = {
  int: { title: 'one int key', by: ['n'] },
  double: { title: 'one double key', by: ['x'] },
  several: { title: 'three keys', by: ['few', '-day', 'x'] },
  dictionary: { title: 'dictionary strings', by: ['label'] },
  distinct: { title: 'nearly distinct strings', by: ['text'] },
  top: { title: 'top 100', by: ['-x', 'v'], limit: 100 },
};

/** An engine's queries, from a function that takes the keys, the columns to keep and the limit, and gives a run. */
export function queriesOf(sorted) {
  const runOf = ({ by, limit }) => {
    const keys = by.map((key) => ({ name: key.replace('-', ''), descending: key.startsWith('-') }));
    return sorted(keys, [...new Set([...keys.map(({ name }) => name), 'v'])], limit);
  };
  return Object.fromEntries(Object.entries(QUERIES).map(([name, query]) => [name, runOf(query)]));
}

function hashOf(seed, value) {
  if (typeof value === 'number') return Math.imul(seed ^ (seed >>> 15) ^ Math.round(value * 1e6), 16777619);
  let hash = seed;
  for (let at = 0; at < value.length; at++) hash = Math.imul(hash ^ value.charCodeAt(at), 16777619);
  return hash;
}

/** An engine's digest, from a function that gives the columns of an answer a stretch of rows at a time, in order. */
export function digestBy(stretchesOf) {
  return async (answer, name) => {
    let [length, inOrder, carried] = [0, 0, 0];
    for await (const columns of await stretchesOf(answer)) {
      const keys = QUERIES[name].by.map((key) => columns[key.replace('-', '')]);
      for (let row = 0; row < columns.v.length; row++, length++) {
        let hash = 0;
        for (const key of keys) hash = hashOf(hash, key[row]);
        inOrder = Math.imul(inOrder ^ (inOrder >>> 15) ^ hash, 0x9e3779b1);
        carried = (carried + Math.imul(hash | 1, columns.v[row])) | 0;
      }
    }
    return [length, inOrder, carried];
  };
}
