// Statistics only choose a plan, so these tests make them up, which reaches every order, held side and early filter.
import fc from 'fast-check';
import * as fuseframe from 'fuseframe';
import { describe, expect, it, vi } from 'vitest';
import { typeName } from '../../../runtime/types.ts';
import { readCases } from '../../conformance/recorded/case-file.js';
import { replayCase } from '../../conformance/recorded/replay.js';
import { Dice } from '../../dice.js';
import { checkCalls } from '../calls.js';
import { queries } from '../generators/queries.js';
import { ACTIONS } from '../results.js';
import { forAll, SEED, TIMEOUT } from '../settings.js';
import { randomJoin } from './many-tables.js';

const made = vi.hoisted(() => ({ dice: undefined, plans: 0 }));

vi.mock('../../../compiler/jit/statistics.ts', async (original) => {
  const { statisticsBy } = await original();
  const size = () => made.dice.pick([1, 30, 1e3, 1e5, 1e6, 1e7, 1e9]);
  return {
    dataKey: () => String(++made.plans),
    statisticsBy: (run) => ({
      rows: size,
      distinct: () => (made.dice.chance(0.1) ? undefined : size()),
      rises: () => made.dice.chance(0.5),
      passes: statisticsBy(run).passes,
    }),
  };
});

const seed = fc.noShrink(fc.integer());
const lines = (rows) => rows.map((row) => Object.values(row).join()).sort();

describe('whatever the statistics say', () => {
  it('joins of many tables give what nested loops give', { timeout: TIMEOUT }, async () => {
    const seen = new Set();
    await forAll(fc.tuple(fc.constantFrom(2, 3, 3, 4, 4, 5, 6, 13), seed), 90, async ([count, own]) => {
      const dice = (made.dice = new Dice(own));
      const { tables, sql, expected } = randomJoin(dice, count);
      const session = fuseframe.createSession();
      for (const [at, { rows, schema }] of tables.entries()) {
        const frame = fuseframe.fromRows(rows, schema);
        session.createTempView(`t${at}`, dice.chance(0.7) ? await frame.cache() : frame);
      }
      const frame = session.sql(sql);
      expect(lines(await dice.pick(Object.values(ACTIONS))(frame)), sql).toEqual(lines(expected));
      for (const form of frame.explain().match(/right semi|right anti|may match/g) ?? []) seen.add(form);
    });
    expect(seen.size).toBe(3);
  });

  it('user functions get only the calls of the query as written', { timeout: TIMEOUT }, () => {
    const between = ['join', 'where', 'filter', 'withColumn', 'groupBy', 'dropDuplicates', 'window'];
    const outline = [between, ['join'], between, ['join', 'where']];
    return forAll(fc.tuple(queries({ watched: true, outline }), seed), 30, ([query, own]) => {
      made.dice = new Dice(own);
      return checkCalls(query);
    });
  });

  it.for(['joins', 'subqueries'])("Spark's answers to cases/%s.sql stand", { timeout: TIMEOUT }, (name) => {
    made.dice = new Dice(SEED);
    const { steps } = readCases(name);
    for (const step of steps.filter(({ isView }) => !isView))
      expect(replayCase({ ...fuseframe, typeName }, steps, step, { optimize: true })).toBeUndefined();
  });
});
