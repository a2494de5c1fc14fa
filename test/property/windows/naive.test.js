import fc from 'fast-check';
import { createSession, F, fromColumns, udaf, Window } from 'fuseframe';
import { afterEach, describe, expect, it, onTestFinished } from 'vitest';
import { forceThreads } from '../../../runtime/workers/settings.ts';
import { reportListeners } from '../../../runtime/workers/stages/driver.ts';
import { Dice } from '../../dice.js';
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

describe('windows on several threads', { timeout: TIMEOUT }, () => {
  afterEach(() => forceThreads(false));

  /** The splits that are done from now on. */
  function watchSplits() {
    const splits = [];
    const listener = ({ split, isDone }) => isDone && splits.push(split);
    reportListeners.add(listener);
    onTestFinished(() => reportListeners.delete(listener));
    return splits;
  }

  it("agree with the naive evaluator, and give one thread's rows in its order", async () => {
    const splits = watchSplits();
    await forAll(seeds, 30, async (dice) => {
      const table = randomTable(dice, dice.pick([2, 25, 90]));
      const window = randomWindow(dice);
      const isBounded = window.order.length > 0 && dice.chance(0.3);
      if (isBounded) window.frame = undefined;
      const calls = dice
        .some(isBounded ? ['row_number', 'rank', 'dense_rank'] : Object.keys(FUNCTIONS), 1, isBounded ? 2 : 6)
        .map((name) => ({ name, ...FUNCTIONS[name](dice) }))
        .filter(({ needsOrder }) => !needsOrder || window.order.length > 0);
      const all = inDsl(await frameOf(table, true), calls, window).select('id', ...calls.map((_, at) => `c${at}`));
      const query = isBounded ? all.where((c) => c.c0.lte(dice.pick([1, 2, 6]))) : all;
      const alone = query.collectSync({ threads: 1 });
      forceThreads(true);
      const held = await query.cache({ threads: dice.pick([2, 3]) });
      forceThreads(false);
      const rows = held.collectSync();
      expectCalls(rows, calls, placesIn(table.rows, window), window);
      const inOrder = (some) => (isBounded ? some.toSorted((a, b) => a.id - b.id) : some);
      expect(inOrder(rows)).toEqual(inOrder(alone));
    });
    expect(splits.filter(({ window }) => window).length).toBeGreaterThan(3);
  });

  it.each([
    [2 ** 19 - 1, false],
    [2 ** 19, true],
  ])('of %d rows are split: %s', async (length, isSplit) => {
    const id = Int32Array.from({ length }, (_, at) => at);
    const frame = await fromColumns({ id, p: id.map((at) => at % 7), k: id.map((at) => -(at >> 4)) }).cache();
    const splits = watchSplits();
    const latest = Window.partitionBy('p').orderBy(F.col('id').desc());
    const counts = await frame
      .select((c) => ({ id: c.id, n: F.count().over(latest.rowsBetween(Window.unboundedPreceding, 0)) }))
      .toColumns({ threads: 2 });
    expect(counts.id.length).toBe(length);
    expect(counts.id.findIndex((at, row) => counts.n[row] !== Math.ceil((length - at) / 7))).toBe(-1);
    // Of the rows that tie for the first place, the earliest wins.
    const first = frame
      .withColumn('n', F.rowNumber().over(Window.partitionBy('p').orderBy('k')))
      .where((c) => c.n.eq(1))
      .collectSync({ threads: 2 });
    expect(first.map((row) => row.id).sort()).toEqual([...id.slice(2 ** 19 - 16, 2 ** 19 - 9)]);
    expect(splits.map(({ window, sink }) => (window ? 'partitions' : sink.kind))).toEqual(
      isSplit ? ['partitions', 'best'] : [],
    );
  });

  it('keep a closure on the main thread, and say so', async () => {
    const weights = new Map([[1, 10]]);
    const weighted = udaf({
      init: () => 0,
      update: (sum, x) => sum + (weights.get(x) ?? x),
      merge: (a, b) => a + b,
      finish: (sum) => sum,
      returns: 'double',
    });
    const frame = fromColumns({ p: [1, 2, 1, 2], x: [1, 2, 3, 4] });
    const query = frame.select((c) => ({ w: weighted(c.x).over(Window.partitionBy('p').orderBy('x')) }));
    const session = createSession({ threads: 2 });
    session.createTempView('t', query);
    expect(session.sql('SELECT * FROM t').explain()).toMatch(
      /window > result: on the main thread, because .*(shipped|determin)/,
    );
    forceThreads(true);
    const splits = watchSplits();
    expect(query.collectSync({ threads: 2 }).map(({ w }) => w)).toEqual([10, 13, 2, 6]);
    expect(splits).toEqual([]);
  });
});
