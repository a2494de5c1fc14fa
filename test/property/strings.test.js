import { F, fromColumns, fromRows } from 'fuseframe';
import { describe, expect, it } from 'vitest';
import { Dice } from '../dice.js';
import { expectInAnyOrder, listsBy, range } from './large.js';

/** Around the longest that a small table and a large one take. */
const LENGTHS = [0, 7, 8, 12, 13, 30, 128, 129];

const textOf = (n) => (n === 0 ? '' : `${n}`.padStart(LENGTHS[n % LENGTHS.length], n % 5 === 0 ? 'ह' : 'x'));

/** Most strings come once, so the column gets no dictionary. The others come again from anywhere before. */
function rowsOf(distinct) {
  const dice = new Dice(distinct);
  return range(distinct)
    .flatMap((n) => (dice.chance(0.2) ? [n, dice.chance(0.1) ? null : dice.below(n + 1)] : [n]))
    .map((n, id) => ({ s: n === null ? null : textOf(n), id }));
}

const frameOf = (rows) => fromColumns({ s: rows.map(({ s }) => s), id: Int32Array.from(rows, ({ id }) => id) });

describe.each([16_383, 16_384, 30_000])('%i distinct strings', (distinct) => {
  const rows = rowsOf(distinct);
  const frame = frameOf(rows);

  // Stretches in which every row passes take turns with those in which few do.
  it.each([1, 7])('are grouped, with one in %i of some rows', (step) => {
    const kept = frame.where((c) => c.id.mod(4000).lt(2100).or(c.id.mod(step).eq(0)));
    const lists = listsBy(
      rows.filter(({ id }) => id % 4000 < 2100 || id % step === 0),
      ({ s }) => s,
    );
    const grouped = kept.groupBy('s').agg((c) => ({ n: F.count(), last: F.max(c.id) }));
    expectInAnyOrder(
      grouped.collectSync(),
      [...lists].map(([s, list]) => [s, list.length, list.at(-1).id]),
    );
  });

  it('are joined', () => {
    const others = range(2 * distinct, (id) => ({ s: textOf(3 * id), id }));
    const ids = new Map(others.map(({ s, id }) => [s, id]));
    const joined = frameOf(others).join(frame, { on: 's', suffix: '2' }).select('id', 'id2');
    expectInAnyOrder(
      joined.collectSync(),
      rows.filter(({ s }) => ids.has(s)).map(({ s, id }) => [ids.get(s), id]),
    );
  });

  it('come back from a dictionary', async () => {
    const s = [0, 1, 2].flatMap(() => rows.map((row) => row.s));
    const repeated = fromColumns({ s });
    expect((await repeated.toColumns()).s.every((text, at) => text === s[at])).toBe(true);
    expect(await repeated.distinct().count()).toBe(distinct + 1);
  });
});

it('tells apart short strings that share their bytes', () => {
  const units = ['\0', '\u0001', 'ÿ', '\u0100', '\u01ff'];
  const longer = (texts) => texts.flatMap((text) => units.map((unit) => text + unit));
  const ends = [[''], units, longer(units), longer(longer(units))].flat();
  const texts = [...new Set(['', '\0\0\0', 'abcd', 'abcde'].flatMap((start) => ends.map((end) => start + end)))];
  const rows = [...texts, ...texts].map((s) => ({ s }));
  expect(fromRows(rows).distinct().collectSync()).toEqual(rows.slice(0, texts.length));
});
