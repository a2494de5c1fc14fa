import { F, fromColumns, Window } from 'fuseframe';
import { describe, it } from 'vitest';
import { compareKeys } from '../evaluator/values.js';
import { Dice } from '../generators/dice.js';
import { expectInAnyOrder, listsBy, range, total } from '../large.js';

// More rows than are sorted in one piece, than a top-k takes in at once, and than fill a batch.
const LENGTH = 70_000;

const orNull = (dice, value) => (dice.chance(0.1) ? null : value);

/** For each shape of data, a row's partition key and its sort key. */
const SHAPES = {
  'one partition of doubles': (dice) => [0, orNull(dice, dice.below(50_000) / 7 - 900)],
  'two large partitions and some small': (dice) => [dice.chance(0.98) ? dice.below(41) >> 5 : null, dice.below(999)],
  'sparse keys': (dice) => [dice.below(9000) * 1_000_003, -dice.below(40)],
  'many texts': (dice) => [`p${dice.below(3000)}`, orNull(dice, `k${dice.below(60_000)}`)],
  'the best rows last': (dice, at) => [dice.below(5) === 0, `${1e6 - at}`],
  'rows in order': (_, at) => [at >> 9, at >> 1],
  'rows that all tie': () => [1, 1],
};

describe.each(Object.keys(SHAPES))('%s', (shape) => {
  const dice = new Dice(1);
  const rows = range(LENGTH, (id) => {
    const [p, k] = SHAPES[shape](dice, id);
    return { id, p, k, x: orNull(dice, dice.below(100)) };
  });
  const frame = fromColumns(
    Object.fromEntries(['id', 'p', 'k', 'x'].map((name) => [name, rows.map((row) => row[name])])),
  );
  const window = Window.partitionBy('p').orderBy('k');

  const places = [...listsBy(rows, ({ p }) => p).values()].flatMap((members) => {
    const sorted = members.toSorted((a, b) =>
      typeof a.k === 'string' && b.k ? (a.k > b.k) - (a.k < b.k) : compareKeys([a.k], [b.k]),
    );
    let [rank, denseRank] = [0, 0];
    return sorted.map(({ id, k }, at) => {
      if (at === 0 || k !== sorted[at - 1].k) [rank, denseRank] = [at + 1, denseRank + 1];
      return { id, rowNumber: at + 1, rank, denseRank, near: sorted.slice(Math.max(at - 3, 0), at + 2) };
    });
  });

  it('has its ranks and its moving aggregates', () => {
    const near = window.rowsBetween(-3, 1);
    const query = frame.select((c) => ({
      id: c.id,
      rank: F.rank().over(window),
      sum: F.sum(c.x).over(near),
      max: F.max(c.x).over(near),
      avg: F.avg(c.x).over(near),
      first: F.first(c.x, true).over(near),
    }));
    const expected = places.map(({ id, rank, near }) => {
      const xs = near.map(({ x }) => x).filter((x) => x !== null);
      const values = [total(xs, Number), Math.max(...xs), total(xs, Number) / xs.length, xs[0]];
      return [id, rank, ...values.map((value) => (xs.length > 0 ? value : null))];
    });
    expectInAnyOrder(query.collectSync(), expected);
  });

  it.each([
    ['rowNumber', 2],
    ['rank', 700],
    ['denseRank', 9],
  ])('has its top rows by %s', (name, most) => {
    const query = frame.select((c) => ({ id: c.id, n: F[name]().over(window) })).where((c) => c.n.lte(most));
    const expected = places.filter((place) => place[name] <= most).map((place) => [place.id, place[name]]);
    expectInAnyOrder(query.collectSync(), expected);
  });
});
