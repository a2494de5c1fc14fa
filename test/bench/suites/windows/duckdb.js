import { load, stored } from '../../peers/duckdb.js';
import { eventColumns, REACH } from './data.js';
import { queriesOf } from './queries.js';

await load('events', eventColumns());

const over = (key, call, frame = '') =>
  stored(`select ts, ${call} as w from events window byTime as (partition by ${key} order by ts ${frame})`);
const moving = (call) => (key, width) => over(key, call, `rows ${width - 1} preceding`);

export const queries = queriesOf({
  top: (key) =>
    stored(`select ${key} as k, v from events qualify row_number() over (partition by ${key} order by v desc) <= 2`),
  ranks: (key) =>
    stored(`select ${key} as k, score, row_number() over w as n, rank() over w as r, dense_rank() over w as d
      from events window w as (partition by ${key} order by score)`),
  running: (key) => over(key, 'sum(v) over byTime', 'rows unbounded preceding'),
  lag: (key) => over(key, 'lag(v) over byTime'),
  avg: moving('avg(v) over byTime'),
  max: moving('max(v) over byTime'),
  range: (key) => over(key, 'sum(v) over byTime', `range ${REACH} preceding`),
  // It takes no aggregate in JavaScript, so it gets the same figure from its own.
  udaf: moving('sqrt(avg(v * v) over byTime)'),
});

export { toColumns } from '../../peers/duckdb.js';
