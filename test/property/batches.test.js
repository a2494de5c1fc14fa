import { F, fromColumns, fromRows, Window } from 'fuseframe';
import { describe, expect, it } from 'vitest';
import { Dice } from '../dice.js';
import { BATCH, expectInAnyOrder, expectInOrder, listsBy, range, total } from './large.js';
import { ACTIONS } from './results.js';
import { SEED } from './settings.js';

const SCHEMA = 'id int, k int, s string?';

function columnsOf(rows) {
  const arrays = ['id', 'k', 's'].map((name) => [name, rows.map((row) => row[name])]);
  return fromColumns(Object.fromEntries(arrays), SCHEMA);
}

describe.each([
  [BATCH - 1, 'columns', 'collectSync'],
  [BATCH, 'rows', 'batches'],
  [BATCH + 1, 'columns', 'batches'],
  [2 * BATCH + 5, 'rows', 'toColumns'],
  [2 * BATCH + 5, 'columns', 'cache'],
])('%i rows from %s, through %s', (length, source, action) => {
  const dice = new Dice(SEED);
  const rows = range(length, (id) => ({ id, k: dice.below(7), s: dice.chance(0.1) ? null : `s${dice.below(300)}` }));
  const frame = source === 'rows' ? fromRows(rows, SCHEMA) : columnsOf(rows);
  const run = ACTIONS[action];

  it('filters, maps and stops at a limit', async () => {
    const change = (r) => ({ id: r.id, size: r.s?.length ?? 0 });
    const keep = (r) => r.id !== 1;
    for (const count of [BATCH - 2, BATCH - 1, BATCH, length]) {
      const expected = rows.filter(keep).map(change).slice(0, count);
      expectInOrder(await run(frame.filter(keep).map(change).limit(count)), expected);
    }
  });

  it('carries aggregates and distinct keys from batch to batch', async () => {
    const totals = frame.agg((c) => ({ ids: F.sum(c.id), texts: F.count(c.s), last: F.max(c.id) }));
    expect(await run(totals)).toEqual([
      { ids: (length * (length - 1)) / 2, texts: total(rows, ({ s }) => s !== null), last: length - 1 },
    ]);
    const firsts = [...listsBy(rows, ({ k, s }) => `${k} ${s}`).values()].map(([first]) => first);
    expectInOrder(await run(frame.dropDuplicates('k', 's')), firsts);
  });

  it('passes a union on, up to a limit in its second part', async () => {
    const united = frame.union(frame.where((c) => c.k.gt(0))).limit(length + BATCH / 2);
    expectInOrder(await run(united), [...rows, ...rows.filter(({ k }) => k > 0)].slice(0, length + BATCH / 2));
  });

  it('passes on a full join that makes several rows of one', async () => {
    const tags = [1, 1, 1, 2, 9].map((k, tag) => ({ k, tag }));
    const expected = rows.flatMap(({ id, k }) => {
      const found = tags.filter((other) => other.k === k);
      return found.length > 0 ? found.map(({ tag }) => ({ id, tag })) : [{ id, tag: null }];
    });
    const joined = frame.join(fromRows(tags), { on: 'k', how: 'full' }).select('id', 'tag');
    expectInAnyOrder(await run(joined), [...expected, { id: null, tag: 4 }]);
  });

  it('carries window frames from batch to batch', async () => {
    const windowed = frame.select((c) => {
      const window = Window.partitionBy(c.k).orderBy(c.id);
      return {
        id: c.id,
        n: F.rowNumber().over(window),
        running: F.sum(c.id).over(window),
        least: F.min(c.s).over(window.rowsBetween(-3, 2)),
        near: F.count().over(window.rangeBetween(-5, 5)),
      };
    });
    const expected = [...listsBy(rows, ({ k }) => k).values()].flatMap((list) => {
      let running = 0;
      const around = (at, before, after) => list.slice(Math.max(at - before, 0), at + after + 1);
      return list.map(({ id }, at) => ({
        id,
        n: at + 1,
        running: (running += id),
        least:
          around(at, 3, 2)
            .flatMap(({ s }) => s ?? [])
            .sort()[0] ?? null,
        near: total(around(at, 5, 5), (other) => Math.abs(other.id - id) <= 5),
      }));
    });
    expectInAnyOrder(await run(windowed), expected);
  });
});

it.each([
  [1024, 1024],
  [1025, 1025],
  [1500, 3000],
  [1501, 3000],
])('treats %i distinct strings in %i rows alike, in a dictionary or not', (distinct, length) => {
  const rows = range(length, (id) => ({ id, k: 0, s: `s${(id * 7919) % distinct}` }));
  const frame = columnsOf(rows);
  const groups = [...listsBy(rows, ({ s }) => s)].map(([s, list]) => ({ s, count: list.length }));
  const counted = frame
    .filter((r) => !r.s.endsWith('3'))
    .groupBy('s')
    .count()
    .orderBy('s');
  const expected = groups.filter(({ s }) => !s.endsWith('3')).sort((a, b) => (a.s < b.s ? -1 : 1));
  expectInOrder(counted.collectSync(), expected);
  expect(frame.join(frame, { on: 's', suffix: '2' }).collectSync()).toHaveLength(
    total(groups, ({ count }) => count ** 2),
  );
});
