// Answers are compared by digests, so that large ones need not travel between processes.

function hashText(seed, text) {
  let hash = seed;
  for (let at = 0; at < text.length; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 16777619);
  return hash;
}

/** The row count, then each value column summed with a weight drawn from its row's keys. Row order does not matter. */
export function digest({ keys, values }, columns) {
  const { length } = columns[values[0]];
  const sums = values.map(() => 0);
  for (let row = 0; row < length; row++) {
    const hash = keys.reduce((seed, key) => hashText(seed, `${columns[key][row]},`), 2166136261 | 0);
    const weight = 1 + (hash >>> 0) / 2 ** 32;
    values.forEach((value, at) => (sums[at] += weight * Number(columns[value][row] ?? 0)));
  }
  return [length, ...sums];
}

/** Sums may differ by the order in which they were added up. */
export function sameDigest([length, ...sums], [otherLength, ...otherSums]) {
  return length === otherLength && sums.every((sum, at) => Math.abs(sum - otherSums[at]) <= 1e-11 * Math.abs(sum));
}
