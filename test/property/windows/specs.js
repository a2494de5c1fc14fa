import { F, Window } from 'fuseframe';
import { COLUMNS } from './tables.js';

// Random windows, and how the DSL and SQL say them. A bound is a number, or an interval's signed count and unit.

const EXCLUSIONS = { currentRow: 'CURRENT ROW', group: 'GROUP', ties: 'TIES' };
const MINUTES = { minutes: 1, hours: 60, days: 1440, months: 43_800 };

const negated = (offset) => (Array.isArray(offset) ? [-offset[0], offset[1]] : -offset);
const sizeOf = (bound, key) =>
  Array.isArray(bound) ? bound[0] * MINUTES[bound[1]] : bound * (key === 'day' ? MINUTES.days : 1);

function randomBounds(dice, offsets, key) {
  const bound = (edge) => dice.pick([edge, 0, dice.pick(offsets), negated(dice.pick(offsets))]);
  return [bound(-Infinity), bound(Infinity)].sort((a, b) => Math.sign(sizeOf(a, key) - sizeOf(b, key)) || 0);
}

/** With `isTotal`, rows tie only under a frame that treats tied rows alike. */
export function randomWindow(dice, { columns = Object.keys(COLUMNS), isTotal = false, isExtended = false } = {}) {
  const sortKey = (name) => ({ name, descending: dice.chance(0.4), nulls: dice.pick(['first', 'last']) });
  const partition = dice.some(columns, 0, dice.pick([1, 1, 2]));
  const unit = dice.pick(isExtended ? ['rows', 'range', 'groups', 'groups'] : ['rows', 'range', 'groups', 'usual']);
  const measured = unit === 'range' && dice.chance(0.8) && dice.pick(columns.filter((name) => COLUMNS[name].offsets));
  const keys = measured ? [measured] : dice.some(columns, unit === 'usual' ? 0 : 1, 2);
  const order = (isTotal && unit === 'rows' ? [...keys, 'id'] : keys).map(sortKey);
  if (unit === 'usual') return { partition, order };
  const offsets = measured ? COLUMNS[measured].offsets : unit === 'range' ? [0] : [1, 1, 2, 3, 7, 100];
  const [start, end] = randomBounds(dice, offsets, measured);
  const excludes = dice.chance(isExtended && unit !== 'groups' ? 1 : 0.3);
  const exclude = excludes ? dice.pick(Object.keys(EXCLUSIONS)) : undefined;
  return { partition, order, frame: { unit, start, end, exclude } };
}

export function windowInDsl({ partition, order, frame }) {
  const keys = order.map(({ name, descending, nulls }) => F.col(name)[descending ? 'desc' : 'asc']({ nulls }));
  const partitioned = Window.partitionBy(...partition);
  const window = keys.length > 0 ? partitioned.orderBy(...keys) : partitioned;
  if (!frame) return window;
  const [start, end] = [frame.start, frame.end].map((bound) => (Array.isArray(bound) ? bound.join(' ') : bound));
  return window[`${frame.unit}Between`](start, end, { exclude: frame.exclude });
}

function boundInSql(bound) {
  const [count, unit] = [bound].flat();
  if (count === 0) return 'CURRENT ROW';
  const size = Number.isFinite(count) ? Math.abs(count) : 'UNBOUNDED';
  return `${unit ? `INTERVAL ${size} ${unit}` : size} ${count < 0 ? 'PRECEDING' : 'FOLLOWING'}`;
}

export function windowInSql({ partition, order, frame }) {
  const keys = order.map(({ name, descending, nulls }) => `${name} ${descending ? 'DESC' : 'ASC'} NULLS ${nulls}`);
  const parts = [
    partition.length > 0 && `PARTITION BY ${partition}`,
    keys.length > 0 && `ORDER BY ${keys}`,
    frame && `${frame.unit} BETWEEN ${boundInSql(frame.start)} AND ${boundInSql(frame.end)}`,
    frame?.exclude && `EXCLUDE ${EXCLUSIONS[frame.exclude]}`,
  ];
  return parts.filter(Boolean).join(' ');
}
