import fc from 'fast-check';
import { createSession, F } from 'fuseframe';
import { describe, expect, it } from 'vitest';
import { Dice } from '../generators/dice.js';
import { forAll, TIMEOUT } from '../settings.js';
import { expectSame } from './compare.js';
import { BUILT_INS } from './functions.js';
import { placesIn } from './naive.js';
import { randomWindow, windowInDsl, windowInSql } from './specs.js';
import { frameOf, randomTable } from './tables.js';
import { USER_AGGREGATES } from './user-aggregates.js';

const FUNCTIONS = { ...BUILT_INS, ...USER_AGGREGATES };
const seeds = fc.noShrink(fc.integer()).map((seed) => new Dice(seed));
const camelCase = (name) => name.replace(/_(\w)/g, (_, letter) => letter.toUpperCase());

function callInSql({ name, args, isFiltered }, window) {
  const texts = args.map((arg) => arg?.column ?? (typeof arg === 'string' ? `'${arg}'` : String(arg)));
  return `${name}(${texts})${isFiltered ? ' FILTER (WHERE b)' : ''} OVER (${windowInSql(window)})`;
}

function callInDsl({ name, args, isFiltered, fn = F[camelCase(name)] }, window) {
  const call = fn(...args.map((arg) => (arg?.column ? F.col(arg.column) : arg)));
  return (isFiltered ? call.where(F.col('b')) : call).over(windowInDsl(window));
}

function inSql(frame, calls, window, tail = '') {
  const session = createSession();
  session.createTempView('t', frame);
  for (const { name, fn } of calls) if (fn) session.register(name, fn);
  return session.sql(`SELECT id, ${calls.map((call, at) => `${callInSql(call, window)} AS c${at}`)} FROM t ${tail}`);
}

/** Each call is a step of its own, and the optimizer brings them together. */
const inDsl = (frame, calls, window) =>
  calls.reduce((steps, call, at) => steps.withColumn(`c${at}`, callInDsl(call, window)), frame);

function expected({ gives, of, isFiltered }, place) {
  return gives ? gives(place) : of(place.frame.filter((row) => !isFiltered || row.b));
}

async function setUp(dice) {
  const table = randomTable(dice, dice.pick([0, 1, 2, 9, 25, 25, 45, 45]));
  return { table, frame: await frameOf(table, dice.chance(0.5)), isSql: dice.chance(0.5) };
}

function expectCalls(rows, calls, places, window) {
  calls.forEach((call, at) => {
    const query = callInSql(call, window);
    for (const { id, [`c${at}`]: value } of rows)
      expectSame(value, expected(call, places.get(id)), { isRounded: call.isRounded, query, id });
  });
}

describe('window functions agree with a naive evaluator', { timeout: TIMEOUT }, () => {
  it('over every kind of frame', () =>
    forAll(seeds, 24, async (dice) => {
      const { table, frame, isSql } = await setUp(dice);
      const window = randomWindow(dice);
      const places = placesIn(table.rows, window);
      const all = Object.entries(FUNCTIONS)
        .map(([name, draw]) => ({ name, ...draw(dice) }))
        .filter(({ needsOrder }) => !needsOrder || window.order.length > 0)
        .map((call) => ({ ...call, isFiltered: call.of && dice.chance(0.2) }));
      for (const rest = dice.shuffled(all); rest.length > 0;) {
        const calls = rest.splice(0, dice.pick([3, 12]));
        const rows = (isSql ? inSql : inDsl)(frame, calls, window).collectSync({ optimize: dice.chance(0.8) });
        expect(rows.map(({ id }) => id).sort()).toEqual([...places.keys()].sort());
        expectCalls(rows, calls, places, window);
      }
    }));

  it('under a bound on a rank', () =>
    forAll(seeds, 60, async (dice) => {
      const { table, frame, isSql } = await setUp(dice);
      const window = { ...randomWindow(dice), frame: undefined };
      if (window.order.length === 0) return;
      const places = placesIn(table.rows, window);
      const calls = dice
        .some(['row_number', 'rank', 'dense_rank'], 1, 3)
        .map((name) => ({ name, ...BUILT_INS[name]() }));
      const most = dice.pick([1, 2, 3, 5, 9, 20]);
      const query = isSql
        ? inSql(frame, calls, window, `QUALIFY c0 <= ${most}`)
        : inDsl(frame, calls, window).where((c) => c.c0.lt(most + 1));
      expect(query.explain()).toContain(`top ${most}`);
      const rows = query.collectSync();
      const kept = [...places].filter(([, place]) => calls[0].gives(place) <= most);
      expect(rows.map(({ id }) => id).sort()).toEqual(kept.map(([id]) => id).sort());
      expectCalls(rows, calls, places, window);
    }));
});
