import { F, fromColumns, udaf, Window } from '../../../../dist/compiler/index.js';
import { loading } from '../../loading.js';
import { eventColumns, REACH } from './data.js';
import { queriesOf } from './queries.js';

const columns = eventColumns();
const events = await loading(() => fromColumns(columns).cache());

// It has no `remove`, so its frames are merged.
const rootMeanSquare = udaf({
  init: () => ({ squares: 0, count: 0 }),
  update: (state, x) => ({ squares: state.squares + x * x, count: state.count + 1 }),
  merge: (a, b) => ({ squares: a.squares + b.squares, count: a.count + b.count }),
  finish: (state) => Math.sqrt(state.squares / state.count),
  returns: 'double',
});

const byTime = (key) => Window.partitionBy(key).orderBy('ts');
const over = (call, frame) => (key, width) => () =>
  events.select((c) => ({ ts: c.ts, w: call(c.v).over(frame(byTime(key), width)) })).cache();
const lastRows = (window, width) => window.rowsBetween(1 - width, 0);

// Each run builds its query anew. `cache()` holds the answer as columns, as the peers do.
export const queries = queriesOf({
  top: (key) => () =>
    events
      .withColumn('n', (c) => F.rowNumber().over(Window.partitionBy(key).orderBy(c.v.desc())))
      .where((c) => c.n.lte(2))
      .select((c) => ({ k: c[key], v: c.v }))
      .cache(),
  ranks: (key) => () => {
    const window = Window.partitionBy(key).orderBy('score');
    const [n, r, d] = [F.rowNumber(), F.rank(), F.denseRank()].map((call) => call.over(window));
    return events.select((c) => ({ k: c[key], score: c.score, n, r, d })).cache();
  },
  running: over(F.sum, (window) => window.rowsBetween(Window.unboundedPreceding, 0)),
  lag: over(F.lag, (window) => window),
  avg: over(F.avg, lastRows),
  max: over(F.max, lastRows),
  range: over(F.sum, (window) => window.rangeBetween(-REACH, 0)),
  udaf: over(rootMeanSquare, lastRows),
});

export const toColumns = (frame) => frame.toColumns();
