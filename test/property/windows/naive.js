import { compareKeys, show } from '../evaluator/values.js';
import { listsBy } from '../large.js';

// Windows by their definition: for each row, every row of its partition is tested for being in its frame.

const MILLIS = { minutes: 60_000, hours: 3_600_000, days: 86_400_000 };

function movedTime(time, count, unit) {
  if (unit !== 'months') return new Date(time.getTime() + count * MILLIS[unit]);
  const [year, month] = [time.getUTCFullYear(), time.getUTCMonth() + count];
  const day = Math.min(time.getUTCDate(), new Date(Date.UTC(year, month + 1, 0)).getUTCDate());
  return new Date(new Date(time).setUTCFullYear(year, month, day));
}

function moved(key, bound, sign) {
  const [count, unit = 'days'] = [bound].flat();
  if (key instanceof Date) return movedTime(key, sign * count, unit);
  if (typeof key === 'string')
    return movedTime(new Date(key), sign * count, unit)
      .toISOString()
      .slice(0, 10);
  return key === null ? null : key + (typeof key === 'bigint' ? BigInt(sign * count) : sign * count);
}

/** The rows of a sorted partition that are in the frame of the one at `at`. `groups` numbers each row's set of peers. */
function frameRows({ rows, groups }, at, { order, frame }) {
  const { unit, start, end, exclude } = frame ?? { unit: 'groups', start: -Infinity, end: 0 };
  const side = (other, bound) => {
    if (bound === Infinity || bound === -Infinity) return -bound;
    if (unit === 'rows') return other - at - bound;
    if (unit === 'groups' || bound === 0) return groups[other] - groups[at] - bound;
    const [{ name, descending }] = order;
    return compareKeys([rows[other][name]], [moved(rows[at][name], bound, descending ? -1 : 1)], order);
  };
  const isLeftOut = (other) =>
    other === at ? exclude !== 'ties' : exclude !== 'currentRow' && groups[other] === groups[at];
  return rows.filter((_, other) => side(other, start) >= 0 && side(other, end) <= 0 && !(exclude && isLeftOut(other)));
}

/** For each row's id, where it stands: its partition's `rows` and their `groups`, its place `at`, and its `frame`. */
export function placesIn(table, window) {
  const { partition, order } = window;
  const keysOf = (row) => order.map(({ name }) => row[name]);
  const byOrder = (a, b) => compareKeys(keysOf(a), keysOf(b), order);
  const places = new Map();
  for (const members of listsBy(table, (row) => partition.map((name) => show(row[name])).join()).values()) {
    const rows = members.toSorted(byOrder);
    let group = 0;
    const groups = rows.map((row, at) => (at > 0 && byOrder(rows[at - 1], row) !== 0 ? ++group : group));
    rows.forEach(({ id }, at) => places.set(id, { rows, groups, at, frame: frameRows({ rows, groups }, at, window) }));
  }
  return places;
}
