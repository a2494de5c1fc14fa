export { sketchedDecimal } from './decimals.ts';
export { DistinctSketch } from './distinct-sketch.ts';
export { histogramSummary } from './histogram.ts';
export { joinSummary, listSummary, RankedSummary, sortedJoinSummary } from './lists.ts';
export { percentileFrequency, percentileSummary, weightedPercentileSummary } from './percentiles.ts';
export { approximatePercentileSummary } from './quantile-sketch.ts';
export { modeSummary, setSummary } from './tally.ts';
