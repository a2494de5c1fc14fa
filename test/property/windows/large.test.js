import { tableFromArrays } from 'apache-arrow';
import { F, fromColumns, Window } from 'fuseframe';
import { fromArrow } from 'fuseframe/io';
import { describe, expect, it } from 'vitest';
import { Dice } from '../../dice.js';
import { listsBy, range, total } from '../large.js';

/** More rows than fill a batch or are sorted in one piece, and for one shape more than a top-k takes in at once. */
const lengthOf = (shape) => (shape === 'the best rows last' ? 67_000 : 44_000);

const orNull = (dice, value) => (dice.chance(0.1) ? null : value);

/** For each shape of data, a row's partition key and its sort key. */
const SHAPES = {
  'one partition of doubles': (dice) => [0, orNull(dice, dice.below(50_000) / 7 - 900)],
  'two large partitions and some small': (dice) => [dice.chance(0.98) ? dice.below(41) >> 5 : null, dice.below(999)],
  'sparse keys': (dice) => [dice.below(9000) * 1_000_003, -dice.below(40)],
  'many texts': (dice) => [`p${dice.below(3000)}`, orNull(dice, `k${dice.below(60_000)}`)],
  'the best rows last': (dice, at) => [dice.below(5) === 0, -at],
  'rows in order': (_, at) => [at >> 9, at >> 1],
  'rows that all tie': () => [1, 1],
};

const TOPS = { rowNumber: 2, rank: 700, denseRank: 9 };

const byKey = ({ k: a }, { k: b }) => (a === null || b === null ? (b === null) - (a === null) : (a > b) - (a < b));

/** For each id, its row's ranks and the values from three rows before it to one after. */
function placesOf(rows) {
  const places = new Array(rows.length);
  for (const members of listsBy(rows, ({ p }) => p).values()) {
    let [rank, denseRank] = [0, 0];
    members.sort(byKey).forEach(({ id, k }, at) => {
      if (at === 0 || k !== members[at - 1].k) [rank, denseRank] = [at + 1, denseRank + 1];
      const near = members.slice(Math.max(at - 3, 0), at + 2).map(({ x }) => x);
      places[id] = { id, rowNumber: at + 1, rank, denseRank, near: near.filter((x) => x !== null) };
    });
  }
  return places;
}

/** Expects one row for each of the places, with the values that `valuesAt` gives. */
function expectRows(query, all, places, valuesAt) {
  const rows = query.collectSync();
  const isWrong = (row) => Object.values(row).some((value, at) => value !== valuesAt(all[row.id])[at]);
  expect(rows.find(isWrong)).toBeUndefined();
  expect([rows.length, new Set(rows.map(({ id }) => id)).size]).toEqual([places.length, places.length]);
}

it.each(Object.keys(SHAPES))('ranks, moving aggregates and top rows of %s', (shape) => {
  const dice = new Dice(1);
  const rows = range(lengthOf(shape), (id) => {
    const [p, k] = SHAPES[shape](dice, id);
    return { id, p, k, x: orNull(dice, dice.below(100)) };
  });
  const frame = fromColumns(
    Object.fromEntries(['id', 'p', 'k', 'x'].map((name) => [name, rows.map((row) => row[name])])),
  );
  const places = placesOf(rows);
  const window = Window.partitionBy('p').orderBy('k');
  const [sum, max, avg, first] = [F.sum('x'), F.max('x'), F.avg('x'), F.first('x', true)].map((call) =>
    call.over(window.rowsBetween(-3, 1)),
  );
  for (const place of places) {
    const { id, rank, near } = place;
    const values = [total(near, Number), Math.max(...near), total(near, Number) / near.length, near[0]];
    place.values = [id, rank, ...(near.length > 0 ? values : values.fill(null))];
  }
  const moving = frame.select((c) => ({ id: c.id, rank: F.rank().over(window), sum, max, avg, first }));
  expectRows(moving, places, places, ({ values }) => values);

  // These would go wrong, too, if the sort above had changed the frame's own arrays.
  for (const [name, most] of Object.entries(TOPS)) {
    const top = frame.select((c) => ({ id: c.id, n: F[name]().over(window) })).where((c) => c.n.lte(most));
    const kept = places.filter((place) => place[name] <= most);
    expectRows(top, places, kept, (place) => [place.id, place[name]]);
  }
});

describe('a sort or a window over columns in memory', () => {
  const columnsOf = (start, length) => {
    const id = Int32Array.from({ length }, (_, at) => start + at);
    return { id, k: Float64Array.from(id, (at) => (at % 7) - at / 1e6) };
  };
  const expectSorted = (frame, length) => {
    const { id, k } = columnsOf(0, length);
    const ids = [...id].sort((a, b) => k[a] - k[b]);
    const numbered = frame.select((c) => ({ id: c.id, n: F.rowNumber().over(Window.orderBy('k')) }));
    expect(
      frame
        .orderBy('k')
        .collectSync()
        .findIndex((row, at) => row.id !== ids[at]),
    ).toBe(-1);
    expect(numbered.collectSync().filter((row) => row.id === ids[row.n - 1]).length).toBe(length);
  };

  it.each([9, 40_000])('leaves the arrays of %d rows as they were', (length) => {
    const columns = columnsOf(0, length);
    expectSorted(fromColumns(columns), length);
    const { id, k } = columnsOf(0, length);
    expect(id.findIndex((each, at) => each !== columns.id[at] || k[at] !== columns.k[at])).toBe(-1);
  });

  it('takes them in several chunks', () => {
    const [first, ...rest] = [columnsOf(0, 20), columnsOf(20, 20), columnsOf(40, 300)].map(tableFromArrays);
    expectSorted(fromArrow(first.concat(...rest)), 340);
  });
});
