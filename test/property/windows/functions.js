import { compare, show } from '../evaluator/values.js';
import { listsBy, total } from '../large.js';
import { COLUMNS } from './tables.js';

// The built-ins in plain JavaScript. Each entry draws a call: its `args`, in which `{ column }` names one, and what it
// `gives` for a row's place. An aggregate's `of` takes the rows of its frame.

const ANY = Object.keys(COLUMNS);
const count = (items, test) => items.filter(test).length;
const present = (rows, name) => rows.map((row) => row[name]).filter((value) => value !== null);
const mean = (values) => total(values, Number) / values.length;
const moment = (values, power) => mean(values.map((value) => (value - mean(values)) ** power));
const best = (values, sign) => values.reduce((a, b) => (sign * compare(b, a) > 0 ? b : a));

/** An aggregate of one of these columns' values, which is null where they are fewer than `least`. */
export function ofValues(columns, compute, { least = 1, settings = () => [], isRounded = false } = {}) {
  return (dice) => {
    const [column, rest] = [dice.pick(columns), settings(dice)];
    const of = (rows) => {
      const values = present(rows, column);
      return values.length < least ? null : compute(values, ...rest);
    };
    return { args: [{ column }, ...rest], of, isRounded };
  };
}

const ofPlace = (gives) => () => ({ args: [], gives, needsOrder: true });
const rowsBefore = ({ groups, at }) => groups.indexOf(groups[at]);

function ntile(dice) {
  const buckets = dice.pick([1, 2, 3, 7, 100]);
  // Dealing the rows out in turn gives the buckets' sizes.
  const gives = ({ rows, at }) => rows.map((_, place) => (place % buckets) + 1).sort((a, b) => a - b)[at];
  return { args: [buckets], gives, needsOrder: true };
}

const nthOf = (rows, column, index, skips) =>
  (skips ? present(rows, column) : rows.map((row) => row[column])).at(index);

const shifting = (direction) => (dice) => {
  const [column, offset, skips] = [dice.pick(ANY), dice.pick([1, 1, 2, 5, 0, -1, -3]), dice.chance(0.5)];
  const otherwise = dice.pick([null, { column }, { k: -1, d: 0.5, s: 'none', b: true }[column] ?? null]);
  const steps = direction * offset;
  const gives = ({ rows, at }) => {
    if (steps === 0) return rows[at][column];
    const found = nthOf(
      steps < 0 ? rows.slice(0, at) : rows.slice(at + 1),
      column,
      steps < 0 ? steps : steps - 1,
      skips,
    );
    return found === undefined ? (otherwise?.column ? rows[at][column] : otherwise) : found;
  };
  return { args: [{ column }, offset, otherwise, skips], gives, needsOrder: true };
};

function nthValue(dice) {
  const [column, nth, skips] = [dice.pick(ANY), dice.pick([1, 2, 3, 6]), dice.chance(0.5)];
  const gives = ({ frame }) => nthOf(frame, column, nth - 1, skips) ?? null;
  return { args: [{ column }, nth, skips], gives, needsOrder: true };
}

const atEnd = (index) => (dice) => {
  const [column, skips] = [dice.pick(ANY), dice.chance(0.5)];
  return { args: [{ column }, skips], of: (rows) => nthOf(rows, column, index, skips) ?? null };
};

const byKey = (sign) => (dice) => {
  const [column, key] = [dice.pick(ANY), dice.pick(ANY)];
  const of = (rows) => {
    const keys = present(rows, key);
    const isBest = (row) => row[key] !== null && compare(row[key], best(keys, sign)) === 0;
    return rows.findLast(isBest)?.[column] ?? null;
  };
  return { args: [{ column }, { column: key }], of };
};

function covariance() {
  const of = (all) => {
    const rows = all.filter(({ f }) => f !== null);
    const [x, y] = ['f', 'id'].map((name) => mean(present(rows, name)));
    return rows.length === 0 ? null : mean(rows.map(({ f, id }) => (f - x) * (id - y)));
  };
  return { args: [{ column: 'f' }, { column: 'id' }], of, isRounded: true };
}

function percentile(values, fraction) {
  const [sorted, position] = [values.toSorted(compare), (values.length - 1) * fraction];
  const [low, high] = [sorted[Math.floor(position)], sorted[Math.ceil(position)]];
  return low + (high - low) * (position % 1);
}

function mode(values, isLeast) {
  const lists = [...listsBy(values, show).values()];
  const most = Math.max(...lists.map(({ length }) => length));
  const tied = lists.filter(({ length }) => length === most).map(([value]) => value);
  return isLeast ? best(tied, -1) : tied[0];
}

const bits = (combine) =>
  ofValues(['k', 'n', 'big'], (values) => values[0].constructor(values.map(BigInt).reduce(combine)));
const statistic = (compute, least) => ofValues(['f', 'id'], compute, { least, isRounded: true });
const shape = (compute) => statistic((values) => (new Set(values).size === 1 ? null : compute(values)));
const fractions = { settings: (dice) => [dice.pick([0, 0.25, 0.5, 1])] };
const always = { least: 0 };

export const BUILT_INS = {
  row_number: ofPlace(({ at }) => at + 1),
  rank: ofPlace((place) => rowsBefore(place) + 1),
  dense_rank: ofPlace(({ groups, at }) => groups[at] + 1),
  percent_rank: ofPlace((place) => (place.rows.length === 1 ? 0 : rowsBefore(place) / (place.rows.length - 1))),
  cume_dist: ofPlace(({ groups, at }) => count(groups, (group) => group <= groups[at]) / groups.length),
  ntile,
  lag: shifting(-1),
  lead: shifting(1),
  nth_value: nthValue,
  first_value: atEnd(0),
  last_value: atEnd(-1),
  count: ofValues(ANY, ({ length }) => length, always),
  count_if: ofValues(['b'], (values) => count(values, Boolean), always),
  sum: ofValues(['k', 'n', 'big', 'd', 'f', 'm'], (values) => values.reduce((sum, value) => sum + value)),
  try_sum: ofValues(['big', 'd'], (values) => values.reduce((sum, value) => sum + value)),
  avg: ofValues(['k', 'd', 'f', 'm'], mean, { isRounded: true }),
  min: ofValues(ANY, (values) => best(values, -1)),
  max: ofValues(ANY, (values) => best(values, 1)),
  bool_and: ofValues(['b'], (values) => values.every(Boolean)),
  bool_or: ofValues(['b'], (values) => values.some(Boolean)),
  bit_and: bits((a, b) => a & b),
  bit_or: bits((a, b) => a | b),
  bit_xor: bits((a, b) => a ^ b),
  min_by: byKey(-1),
  max_by: byKey(1),
  var_pop: statistic((values) => moment(values, 2)),
  stddev: statistic((values) => Math.sqrt((moment(values, 2) * values.length) / (values.length - 1)), 2),
  skewness: shape((values) => moment(values, 3) / moment(values, 2) ** 1.5),
  kurtosis: shape((values) => moment(values, 4) / moment(values, 2) ** 2 - 3),
  covar_pop: covariance,
  percentile: ofValues(['k', 'f', 'id'], percentile, fractions),
  approx_percentile: ofValues(
    ['k', 'f', 'id'],
    (values, fraction) => values.toSorted(compare)[Math.max(Math.ceil(fraction * values.length) - 1, 0)],
    fractions,
  ),
  approx_count_distinct: ofValues(['b', 'f'], (values) => new Set(values).size, always),
  mode: ofValues(ANY, mode, { settings: (dice) => [dice.chance(0.5)] }),
  collect_list: ofValues(ANY, (values) => values, always),
  collect_set: ofValues(ANY, (values) => [...listsBy(values, show).values()].map(([value]) => value), always),
  listagg: ofValues(['s'], (values, delimiter) => values.join(delimiter), { settings: () => ['/'] }),
};
