// Figures drawn from a suite's saved results.

const NATIVE_PEERS = ['polars', 'duckdb'];

/** The least warm time of some engines over ours, for each query that one of them has run. */
export function ratiosTo(engines, queries, ours = 'median') {
  return queries
    .map(({ title, times }) => {
      const best = Math.min(...engines.map((engine) => times[engine]?.median ?? Infinity));
      return { title, ratio: best / times.fuseframe[ours] };
    })
    .filter(({ ratio }) => Number.isFinite(ratio));
}

export const nativeRatios = (queries, ours) => ratiosTo(NATIVE_PEERS, queries, ours);

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, { ratio }) => sum + Math.log(ratio), 0) / ratios.length);
