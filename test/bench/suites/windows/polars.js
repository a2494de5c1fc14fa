import pl from 'nodejs-polars';
import { frame } from '../../peers/polars.js';
import { eventColumns, KEYS, REACH } from './data.js';
import { queriesOf } from './queries.js';

const events = frame(eventColumns());
const { col } = pl;

/** Large partitions are quickest sorted one by one, and small ones after a sort of all rows. */
const over = (compute) => (key, width) => () => {
  const rows = events.lazy().select(key, 'ts', 'v');
  if (key === KEYS.small)
    return rows
      .sort('ts')
      .select(col('ts'), compute(col('v'), width).over(key).alias('w'))
      .collectSync();
  const computed = compute(col('v').sortBy('ts'), width).alias('w');
  return rows.groupBy(key).agg(col('ts').sort(), computed).explode(['ts', 'w']).collectSync();
};

const lastRows = (windowSize) => ({ windowSize, minPeriods: 1 });

export const queries = queriesOf({
  top: (key) => () =>
    events
      .lazy()
      .groupBy(col(key).alias('k'))
      .agg(col('v').sort({ descending: true }).head(2))
      .explode('v')
      .collectSync(),
  ranks: (key) => () => {
    const ranks = Object.entries({ n: 'ordinal', r: 'min', d: 'dense' });
    return events
      .lazy()
      .select(col(key).alias('k'), 'score', ...ranks.map(([name, how]) => col('score').rank(how).over(key).alias(name)))
      .collectSync();
  },
  running: over((v) => v.cumSum()),
  lag: over((v) => v.shift(1)),
  avg: over((v, width) => v.rollingMean(lastRows(width))),
  max: over((v, width) => v.rollingMax(lastRows(width))),
  range: (key) => () =>
    events
      .select(key, 'ts', 'v')
      .sort('ts')
      .groupByRolling({ indexColumn: 'ts', period: `${REACH}i`, closed: 'both', by: key })
      .agg(col('v').sum().alias('w')),
  // It cannot call JavaScript, so it gets the same figure from its own functions.
  udaf: over((v, width) => v.pow(2).rollingMean(lastRows(width)).pow(0.5)),
});

export { toColumns } from '../../peers/polars.js';
