import { F, fromColumns } from 'fuseframe';
import { describe, it } from 'vitest';
import { Dice } from '../dice.js';
import { expectInAnyOrder, listsBy, range, total } from './large.js';
import { SEED } from './settings.js';

// A loop is specialised for its arrays once it has gone over 2^20 rows of them, here from its ninth run.
const LENGTH = 2 ** 17;
const RUNS_TO_SPECIALIZE = 9;

/** Keys that leave the tables as they were, then move their box, then make them hashed, and then dense again. */
const KEY_DRAWS = [
  (dice) => dice.below(50),
  (dice) => dice.below(50),
  (dice) => dice.below(50) - 7,
  (dice) => dice.below(200) * 100_003,
  (dice) => dice.below(50),
];

const labels = range(LENGTH, (at) => `label ${at % 11}`);
const groups = (rows, keyOf) => [...listsBy(rows, keyOf)];
const sumOf = (rows) => total(rows, ({ v }) => v);

/** Each has a query over the large frame and the small one, and the same over their rows. */
const QUERIES = {
  'a grouped sum': [
    (large) => large.groupBy('k').agg((c) => ({ sum: F.sum(c.v), least: F.min(c.v) })),
    (rows) =>
      groups(rows, ({ k }) => k).map(([k, list]) => [
        k,
        sumOf(list),
        list.reduce((a, { v }) => Math.min(a, v), Infinity),
      ]),
  ],
  'a function of dictionary strings': [
    (large) =>
      large
        .filter((r) => !r.label.endsWith('0') && r.k > 3)
        .groupBy('label')
        .agg((c) => ({ sum: F.sum(c.v) })),
    (rows) =>
      groups(
        rows.filter((r) => !r.label.endsWith('0') && r.k > 3),
        ({ label }) => label,
      ).map(([label, list]) => [label, sumOf(list)]),
  ],
  'a join': [
    (large, small) =>
      large
        .join(small, { on: 'k' })
        .groupBy('tag')
        .agg((c) => ({ sum: F.sum(c.v) })),
    (rows, tags) => {
      const byKey = listsBy(rows, ({ k }) => k);
      return tags.filter(({ k }) => byKey.has(k)).map(({ k, tag }) => [tag, sumOf(byKey.get(k))]);
    },
  ],
  'a full join on a computed key': [
    (large, small) =>
      large
        .join(small, { on: (l, r) => l.k.eq(r.k.add(1)), how: 'full' })
        .groupBy('tag')
        .count(),
    (rows, tags) => {
      const byKey = listsBy(rows, ({ k }) => k);
      const held = new Set(tags.map(({ k }) => k + 1));
      return [
        [null, total(rows, ({ k }) => !held.has(k))],
        ...tags.map(({ k, tag }) => [tag, byKey.get(k + 1)?.length ?? 1]),
      ];
    },
  ],
  'distinct keys': [(large) => large.select('k').distinct(), (rows) => groups(rows, ({ k }) => k).map(([k]) => [k])],
  'a top-k': [
    (large) => large.orderBy('v').limit(5).select('v'),
    (rows) =>
      [
        ...Int32Array.from(rows, ({ v }) => v)
          .sort()
          .subarray(0, 5),
      ].map((v) => [v]),
  ],
};

describe('a query that is run again and again', () => {
  it.each(Object.entries(QUERIES))('follows changes to its typed arrays, for %s', (_, [build, compute]) => {
    const dice = new Dice(SEED);
    const [k, v, heldKeys] = [LENGTH, LENGTH, 20].map((length) => new Int32Array(length));
    const query = build(fromColumns({ k, v, label: labels }), fromColumns({ k: heldKeys, tag: range(20) }));
    for (const draw of KEY_DRAWS) {
      for (const keys of [k, heldKeys]) keys.set(range(keys.length, () => draw(dice)));
      v.set(range(LENGTH, () => dice.below(2 ** 20) - 1000));
      const expected = compute(
        range(LENGTH, (at) => ({ k: k[at], v: v[at], label: labels[at] })),
        range(20, (tag) => ({ k: heldKeys[tag], tag })),
      );
      for (let run = 0; run <= RUNS_TO_SPECIALIZE; run++) expectInAnyOrder(query.collectSync(), expected);
    }
  });

  it('uses the closure of each run', () => {
    const frame = fromColumns({ v: Int32Array.from(range(LENGTH)) });
    for (let least = 0; least < 2 * RUNS_TO_SPECIALIZE; least++) {
      for (const options of [{}, { capture: { least } }]) {
        const counted = frame.filter((r) => r.v >= least, options).agg(() => ({ n: F.count() }));
        expectInAnyOrder(counted.collectSync(), [[LENGTH - least]]);
      }
    }
  });
});
