import { groupUdf, udaf } from 'fuseframe';
import { total } from '../large.js';
import { ofValues } from './functions.js';

// User aggregates with each kind of state. Where there is no value, a udaf gives what it makes of its first state.

const sum = { init: () => 0, update: (s, x) => s + x, merge: (a, b) => a + b, finish: (s) => s, returns: 'double' };

/** Its state is an object that is made anew, and it depends on the order of its rows. */
const descents = {
  init: () => ({ rows: 0, first: 0, last: 0, falls: 0 }),
  update: (s, x) => ({
    rows: s.rows + 1,
    first: s.rows === 0 ? x : s.first,
    last: x,
    falls: s.falls + (s.rows > 0 && x < s.last ? 1 : 0),
  }),
  merge: (a, b) =>
    a.rows === 0 || b.rows === 0
      ? { ...(a.rows === 0 ? b : a) }
      : { rows: a.rows + b.rows, first: a.first, last: b.last, falls: a.falls + b.falls + (b.first < a.last ? 1 : 0) },
  finish: (s) => s.falls,
  returns: 'int',
};

/** Its state is an object that is changed in place. */
const squares = {
  init: () => ({ sum: 0, rows: 0 }),
  update(s, x) {
    s.sum += x * x;
    s.rows++;
    return s;
  },
  merge(a, b) {
    a.sum += b.sum;
    a.rows += b.rows;
    return a;
  },
  finish: (s) => s.sum + s.rows,
  returns: 'double',
};

/** Its state is an array that every part changes, and that shows the order of its rows. */
const queue = {
  init: () => [],
  update: (items, x) => (items.push(x), items),
  merge: (a, b) => (a.push(...b.splice(0)), a),
  finish: (items) => items.reverse().join(),
  returns: 'string',
};

const counted = (counts, key, by) => counts.set(key, (counts.get(key) ?? 0) + by);

const tally = {
  init: () => new Map(),
  update: (counts, key) => counted(counts, key, 1),
  merge: (a, b) => [...b].reduce((counts, [key, by]) => counted(counts, key, by), a),
  finish: (counts) => Math.max(0, ...counts.values()),
  returns: 'int',
};

const copiedTally = {
  ...tally,
  update: (counts, key) => counted(new Map(counts), key, 1),
  merge: (a, b) => tally.merge(new Map(a), b),
};

const NUMBERS = ['f', 'id'];
const mostOften = (values) => Math.max(0, ...values.map((value) => values.filter((other) => other === value).length));

/** For each kind: its parts, its `remove` if it can have one, its columns, and its value in plain JavaScript. */
const KINDS = {
  sum: [sum, (s, x) => s - x, NUMBERS, (values) => total(values, Number)],
  descents: [descents, undefined, NUMBERS, (values) => values.filter((x, at) => x < values[at - 1]).length],
  squares: [squares, (s, x) => ((s.sum -= x * x), s.rows--, s), NUMBERS, (values) => total(values, (x) => x * x + 1)],
  queue: [queue, (items) => (items.shift(), items), ['id', 's'], (values) => values.toReversed().join()],
  tally: [tally, (counts, key) => counted(counts, key, -1), ['k', 's'], mostOften],
  copied_tally: [copiedTally, (counts, key) => counted(new Map(counts), key, -1), ['k', 's'], mostOften],
};

const weighted = (values) => values.reduce((weight, x, at) => weight + x * (at + 1), 0);

const entry = (fn, draw) => (dice) => ({ ...draw(dice), fn });

/** In the form of `BUILT_INS`, and each call has its `fn`. */
export const USER_AGGREGATES = Object.fromEntries([
  ...Object.entries(KINDS).flatMap(([name, [parts, remove, columns, compute]]) => {
    const draw = ofValues(columns, compute, { least: 0 });
    const merging = [`merged_${name}`, entry(udaf(parts), draw)];
    return remove ? [merging, [`removed_${name}`, entry(udaf({ ...parts, remove }), draw)]] : [merging];
  }),
  ['weighted', entry(groupUdf(weighted, { returns: 'double' }), ofValues(NUMBERS, weighted))],
]);
