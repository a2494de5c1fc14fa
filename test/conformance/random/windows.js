import { direction } from './aggregates.js';
import { randomTables } from './tables.js';

// Queries of window functions alone. Whatever depends on the order of tied rows is ordered by `id` as well.

/** The usual tables, larger, and each with a column that numbers its rows. */
export function windowTables(dice) {
  const id = { name: 'id', type: 'int', kind: 'whole', nullable: false };
  return randomTables(dice, 2).map(({ name, columns, rows }) => {
    const ids = dice.shuffled(rows.map((_, at) => at));
    return { name, columns: [...columns, id], rows: rows.map((row, at) => ({ ...row, id: ids[at] })) };
  });
}

const NUMBERS = ['whole', 'exact'];
const columnOf = ({ dice, columns }, kinds) => dice.pick(columns.filter(({ kind }) => kinds?.includes(kind) ?? true));

/** A sort key that takes an offset, and some offsets of one type in ascending order. */
function measuredKey(scope) {
  const { dice } = scope;
  const whole = columnOf(scope, ['whole']).name;
  const number = columnOf(scope, NUMBERS);
  const intervals = (unit, ...amounts) => amounts.map((amount) => `INTERVAL ${amount} ${unit}`);
  const date = `date_add(DATE '2024-01-29', int(${whole} % 7) * 11)`;
  const time = `timestamp_seconds(1706500000 + ${whole} % 7 * ${dice.pick([1800, 43_200, 1_000_000])})`;
  return dice.weighted(
    [6, () => [number.name, number.kind === 'whole' ? [1, 2, 3, 10] : [0.25, 0.5, 1.5, 2.0].map((x) => x.toFixed(2))]],
    [1, () => [date, dice.pick([[1, 11, 30], intervals('DAYS', 10, 22, 33), intervals('MONTHS', 1, 2)])]],
    [
      1.5,
      () => [time, dice.pick([intervals('MINUTES', 30, 90), intervals('HOURS', 12, 36), intervals('MONTH', 1, 2)])],
    ],
    [0.3, () => [`make_dt_interval(int(${whole} % 7))`, intervals('HOURS', 24, 60)]],
  );
}

function bounds(dice, offsets) {
  const all = [
    'UNBOUNDED PRECEDING',
    ...offsets.toReversed().map((offset) => `${offset} PRECEDING`),
    'CURRENT ROW',
    ...offsets.map((offset) => `${offset} FOLLOWING`),
    'UNBOUNDED FOLLOWING',
  ];
  const often = (...places) => (dice.chance(0.4) ? dice.pick(places) : dice.between(0, all.length - 1));
  const [start, end] = [often(0, offsets.length + 1), often(offsets.length + 1, all.length - 1)].sort((a, b) => a - b);
  return `BETWEEN ${all[Math.min(start, all.length - 2)]} AND ${all[Math.max(end, 1)]}`;
}

/** An order and a frame. `isTotal` says that no two rows of the frame tie. */
function framing(scope) {
  const { dice } = scope;
  const keys = dice.several(1, 2, () => columnOf(scope).name + direction(dice));
  const [tied, total] = [keys, [...keys.slice(dice.between(0, 1)), `id${direction(dice)}`]].map(
    (list) => `ORDER BY ${list.join(', ')}`,
  );
  const [key, offsets] = measuredKey(scope);
  return dice.weighted(
    [1, () => ({ order: '', frame: '', isTotal: false })],
    [2, () => ({ order: tied, frame: dice.maybe(0.5, () => `RANGE ${bounds(dice, [])}`), isTotal: false })],
    [1, () => ({ order: total, frame: '', isTotal: true })],
    [5, () => ({ order: total, frame: `ROWS ${bounds(dice, [1, 2, 5, 30])}`, isTotal: true })],
    [
      4,
      () => ({ order: `ORDER BY ${key}${direction(dice)}`, frame: `RANGE ${bounds(dice, offsets)}`, isTotal: false }),
    ],
    [1, () => ({ order: `ORDER BY id${direction(dice)}`, frame: `RANGE ${bounds(dice, [1, 4, 9])}`, isTotal: true })],
  );
}

/** Spark's running sketch loses the values that come before a NaN. */
function percentile(name, column, fraction) {
  return `${name}(${name !== 'percentile' && /^[df]$/.test(column) ? `nanvl(${column}, 1)` : column}, ${fraction})`;
}

function aggregate(scope, isTotal) {
  const { dice } = scope;
  const [any, number, whole] = [undefined, NUMBERS, ['whole']].map((kinds) => columnOf(scope, kinds).name);
  const call = (names, ...args) => `${dice.pick(names.split(' '))}(${args.join(', ')})`;
  const ignoring = dice.pick([[], ['true']]);
  // The last digits of a moment depend on the order in which its parts are merged. The addition keeps it off a tie.
  const rounded = (over) => `round(${over} + 3.1e-7, 5)`;
  return dice.weighted(
    [4, () => [call('min max count', any)]],
    [4, () => [call('sum sum avg try_sum', number)]],
    [1, () => [dice.pick(['count(*)', `count_if(${number} > 1)`, `approx_count_distinct(${whole})`])]],
    [1, () => [dice.pick([call('bit_and bit_or bit_xor', whole), call('bool_and bool_or', `${number} > 0`)])]],
    [1, () => [call('stddev var_pop skewness kurtosis', `${whole} % 7`), rounded]],
    [0.5, () => [call('covar_pop regr_slope regr_count regr_avgx', `${whole} % 7`, 'id'), rounded]],
    [1, () => [percentile(dice.pick(['percentile', 'approx_percentile']), number, dice.pick([0, 0.25, 0.5, 1]))]],
    [0.3, () => [`percentile(${whole}, array(0.5, 0.75), id % 3)`]],
    [1, () => [dice.pick([call('min_by max_by', any, 'id'), `mode(${whole}, true)`])]],
    [0.5, () => [`collect_set(${whole})`, (over) => `sort_array(${over})`]],
    [isTotal && 3, () => [call('first last first_value last_value', any, ...ignoring)]],
    [isTotal && 1, () => [dice.pick([`collect_list(${whole})`, `listagg(${whole}, '-')`])]],
  );
}

function windowFunction(scope, isTotal) {
  const { dice } = scope;
  const { name, kind } = columnOf(scope);
  const nulls = dice.pick(['', '', ' IGNORE NULLS', ' IGNORE NULLS', ' RESPECT NULLS']);
  const otherwise = dice.pick([name, kind === 'whole' ? 'id' : 'NULL', NUMBERS.includes(kind) ? '-1' : name]);
  const shift = [name, dice.pick([1, 1, 2, 3, 0, -1, -2, 50]), otherwise].slice(0, dice.between(1, 3));
  return dice.weighted(
    [3, () => `${dice.pick(['rank', 'dense_rank', 'percent_rank', 'cume_dist'])}()`],
    [isTotal && 2, () => dice.pick(['row_number()', `ntile(${dice.pick([1, 2, 3, 7, 40])})`])],
    [isTotal && 5, () => `${dice.pick(['lag', 'lead'])}(${shift.join(', ')})${nulls}`],
  );
}

function windowItem(scope, partition, { order, frame, isTotal }) {
  const { dice } = scope;
  const over = (...parts) => ` OVER (${[partition, ...parts].filter(Boolean).join(' ')})`;
  const nth = () =>
    `nth_value(${columnOf(scope).name}, ${dice.between(1, 4)})${dice.maybe(0.5, () => ' IGNORE NULLS')}`;
  const aggregated = () => {
    const [call, wrap = String] = aggregate(scope, isTotal);
    // Spark forgets the filter of a first value from the partition's start.
    const isFilterLost = call.startsWith('first') && frame.startsWith('ROWS BETWEEN UNBOUNDED');
    const filter = dice.maybe(isFilterLost ? 0 : 0.15, () => ` FILTER (WHERE ${columnOf(scope, NUMBERS).name} > 0)`);
    return wrap(call + filter + over(order, frame));
  };
  return dice.weighted(
    [6, aggregated],
    [order !== '' && 2, () => windowFunction(scope, isTotal) + over(order)],
    [isTotal && 1, () => nth() + over(order, frame)],
  );
}

/** Keeps the first rows of each partition. */
function topRows(scope, partition) {
  const { dice } = scope;
  const name = dice.pick(['row_number', 'rank', 'dense_rank']);
  const keys = dice.several(1, 2, () => columnOf(scope).name + direction(dice));
  const order = name === 'row_number' ? [...keys, 'id'] : keys;
  const test = dice.pick(['<= 2', '< 4', '= 1', '= 3', 'BETWEEN 2 AND 6', 'IN (1, 3)']);
  return `SELECT id, ${name}() OVER (${partition} ORDER BY ${order.join(', ')}) AS r FROM ${scope.name} QUALIFY r ${test}`;
}

/** A query of a few window functions over one or two windows, in the form that `randomQuery` gives. */
export function randomWindowQuery(dice, tables) {
  const scope = { dice, ...dice.pick([...tables.slice(0, 3), ...tables]) };
  const partitioning = () =>
    dice.maybe(0.7, () => `PARTITION BY ${dice.several(1, dice.pick([1, 1, 2]), () => columnOf(scope).name)}`);
  if (dice.chance(0.08)) return { sql: topRows(scope, partitioning()), ordered: false };
  const windows = dice.several(1, 2, () => [partitioning(), framing(scope)]);
  const items = dice.several(1, 4, () => {
    const sql = windowItem(scope, ...dice.pick(windows));
    // Some go unnamed, to compare the default names.
    return dice.chance(0.3) ? sql : `${sql} AS ${dice.name('c')}`;
  });
  return { sql: `SELECT id, ${items.join(', ')} FROM ${scope.name}`, ordered: false };
}
