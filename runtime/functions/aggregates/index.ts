export { sketchedDecimal } from './decimals.ts';
export { DistinctSketch } from './distinct-sketch.ts';
export { histogramSummary } from './histogram.ts';
export { joinSummary, listSummary, RankedSummary, sortedJoinSummary } from './lists.ts';
export { NumberLists } from './number-lists.ts';
export {
  percentileFrequency,
  percentilesOf,
  percentileSummary,
  slidingPercentile,
  weightedPercentileSummary,
} from './percentiles.ts';
export { approximatePercentileSummary, slidingApproximatePercentile } from './quantile-sketch.ts';
export { slidingMode, slidingSet } from './sliding-tally.ts';
export { modeSummary, setSummary } from './tally.ts';
