import { createSession, F, fromRows, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const rows = [null, 4, 9, null, 4, -2, null, null, null, 7, 9, 1, null].map((x, id) => ({
  id,
  k: id < 6 ? 'a' : id < 9 ? 'b' : 'c',
  x,
  text: x === null ? null : `#${x}`,
  isBig: x === null ? null : x > 3,
}));
const frame = fromRows(rows);

const present = (values) => values.filter((value) => value !== null);

/** Aggregates that depend on the order of the rows, each beside what it should give for a list of values. */
const ORDERED = {
  first: [(column) => F.first(column), (values) => values.at(0) ?? null],
  last: [(column) => F.last(column), (values) => values.at(-1) ?? null],
  anyValue: [(column) => F.anyValue(column, true), (values) => present(values).at(0) ?? null],
  lastPresent: [(column) => F.lastValue(column, true), (values) => present(values).at(-1) ?? null],
  list: [F.collectList, present],
  set: [F.collectSet, (values) => [...new Set(present(values))]],
};

const mapOrdered = (make) => Object.fromEntries(Object.entries(ORDERED).map(([name, pair]) => [name, make(...pair)]));
const expectedOf = (some, column) => mapOrdered((_, expected) => expected(some.map((row) => row[column])));

describe.each(['x', 'text', 'isBig'])('aggregates in the order of the rows, of %s', (column) => {
  test('in groups', () => {
    const found = frame.groupBy('k').agg(() => mapOrdered((aggregate) => aggregate(column)));
    const groupOf = (k) => rows.filter((row) => row.k === k);
    expect(found.orderBy('k').collectSync()).toEqual(
      ['a', 'b', 'c'].map((k) => ({ k, ...expectedOf(groupOf(k), column) })),
    );
  });

  test.each([
    [-Infinity, 0],
    [-Infinity, -2],
    [-3, 1],
    [-2, -1],
    [2, 4],
    [0, Infinity],
  ])('over rows %d to %d', (start, end) => {
    const window = Window.orderBy('id').rowsBetween(start, end);
    const found = frame.select(() => mapOrdered((aggregate) => aggregate(column).over(window)));
    const frameOf = ({ id }) => rows.filter((other) => other.id >= id + start && other.id <= id + end);
    expect(found.collectSync()).toEqual(rows.map((row) => expectedOf(frameOf(row), column)));
  });
});

function ask(text) {
  const session = createSession();
  session.createTempView('t', frame);
  return session.sql(text).collectSync();
}

test('a correlated subquery with no rows collects an empty array', () => {
  const each = (aggregate) => `(SELECT ${aggregate} FROM t WHERE k = key)`;
  const query = `SELECT ${each('collect_list(x)')} AS list, ${each('collect_set(k)')} AS keys, ${each('first(x) IGNORE NULLS')} AS one
    FROM VALUES ('a'), ('none') AS v(key) ORDER BY key`;
  expect(ask(query)).toEqual([
    { list: [4, 9, 4, -2], keys: ['a'], one: 4 },
    { list: [], keys: [], one: null },
  ]);
});

test('RESPECT NULLS keeps nulls, and DISTINCT then keeps one', () => {
  const query = `SELECT collect_list(x) RESPECT NULLS AS list, array_agg(DISTINCT x) RESPECT NULLS AS once,
    collect_set(array(x)) AS arrays FROM t WHERE id < 5`;
  expect(ask(query)).toEqual([{ list: [null, 4, 9, null, 4], once: [null, 4, 9], arrays: [[null], [4], [9]] }]);
});

test('the aggregates with faces of their own', () => {
  const found = frame.agg((c) => ({
    values: F.countDistinct('x'),
    pairs: F.countDistinct(c.k, 'x'),
    total: F.sumDistinct(c.x),
    least: F.minBy('id', 'x'),
    greatest: F.maxBy(c.text, c.x, 3),
    middle: F.percentile('x', 0.5),
    ends: F.approxPercentile('x', [0, 1]),
    weighted: F.percentile('x', [0.5], 'id'),
  }));
  expect(found.collectSync()).toEqual([
    {
      values: 5,
      pairs: 6,
      total: 19,
      least: 5,
      greatest: ['#9', '#9', '#7'],
      middle: 4,
      ends: [-2, 9],
      weighted: [5.5],
    },
  ]);
});

test('an estimate that needs a correction which is not known is refused', () => {
  expect(() => ask('SELECT approx_count_distinct(id, 0.1) FROM range(480)')).toThrow(/only with the default deviation/);
});

test('a percentile with frequencies keeps the sign of zero, as Spark does', () => {
  const session = createSession();
  session.createTempView('t', fromRows([{ x: 1e7 }, { x: -0 }, { x: -3.5 }]));
  expect(session.sql('SELECT percentile(x, 0.5, 25) AS p FROM t').collectSync()).toEqual([{ p: -0 }]);
});
