import fc from 'fast-check';
import { createSession, F, fromColumns, groupUdf, udaf, udf, udtf } from 'fuseframe';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { LEAST_HEAVY_ROWS, LEAST_ROWS } from '../../compiler/codegen/stages/stages.ts';
import { poolMembers } from '../../runtime/workers/pool.ts';
import { forceThreads } from '../../runtime/workers/settings.ts';
import { LEAST_SAVING, TRIAL_RUNS } from '../../runtime/workers/stages/choose.ts';
import { Timings } from '../../runtime/workers/stages/supplier.ts';
import { Dice } from '../dice.js';
import { withSplits } from '../runtime/workers/reports.js';
import { helpersWith } from './generators/callbacks.js';
import { frameOf } from './generators/program.js';
import { queries } from './generators/queries.js';
import { expectInAnyOrder, expectInOrder, listsBy, range, total } from './large.js';
import { ACTIONS, expectRows, outcomeOf } from './results.js';
import { forAll, SEED, TIMEOUT } from './settings.js';

afterEach(() => forceThreads(false));

const forced = (work) => (forceThreads(true), withSplits(work));

it('random plans give what the naive evaluator gives, however they are split', { timeout: TIMEOUT }, async () => {
  const helpers = helpersWith();
  const drawn = fc.tuple(queries(), fc.constantFrom(...Object.keys(ACTIONS)), fc.constantFrom(2, 3));
  const { splits, error } = await forced(() =>
    forAll(drawn, 50, async ([{ plan, program }, action, threads]) => {
      const { items } = outcomeOf(plan, helpers);
      if (items) expectRows(await ACTIONS[action](await frameOf(program, helpers), { threads }), items, action);
    }),
  );
  expect(error).toBeUndefined();
  expect(splits).toEqual(expect.arrayContaining(['rows', 'groups', 'totals']));
});

const dice = new Dice(SEED);
const orNull = (value) => (dice.chance(0.1) ? null : value);

// Doubles are quarters, so their sums are exact in any order.
const rows = range(1500, (id) => ({
  id,
  k: dice.below(40),
  wide: orNull(dice.below(300) * 2 ** 33),
  tag: orNull(`tag ${dice.below(9)}`),
  text: `${dice.pick(['é', '語', '\ud83d', 'x'])}${id * 7}`,
  x: orNull(dice.below(400) / 4),
}));
const tags = range(30, (at) => ({ k: at * 2, name: `name ${at % 7}`, tag: `tag ${at % 5}` }));
const groups = (keyOf, from = rows) => [...listsBy(from, keyOf)];
const present = (list, name) => list.map((row) => row[name]).filter((value) => value !== null);
const sumOf = (list) => (present(list, 'x').length > 0 ? total(list, ({ x }) => x) : null);
const firsts = (keyOf) => groups(keyOf).map(([, [row]]) => row);

class Path {
  #ids = [];
  add(...ids) {
    this.#ids.push(...ids);
    return this;
  }
  get ids() {
    return this.#ids;
  }
}

const digest = (list) => list.reduce((hash, { id }) => (hash * 3 + id) % 1009, 0);

const RATES = [2, 5];
const half = (x) => x / 2;

const FUNCTIONS = {
  twice: udf((x) => x * 2),
  scaled: udf((x) => x * RATES[x % 2], { capture: { RATES }, returns: 'double' }),
  halved: udf((x) => half(x), { capture: { half }, returns: 'double' }),
  letters: udtf(
    function* (text) {
      for (const letter of text.slice(1, 3)) yield letter;
    },
    { returns: 'string' },
  ),
  digest: udaf({
    init: () => ({ hash: 0, power: 1 }),
    update: (state, id) => ({ hash: (state.hash * 3 + id) % 1009, power: (state.power * 3) % 1009 }),
    merge: (a, b) => ({ hash: (a.hash * b.power + b.hash) % 1009, power: (a.power * b.power) % 1009 }),
    finish: (state) => state.hash,
  }),
  listed: udaf({
    init: () => [],
    update: (list, id) => void list.push(id),
    merge: (a, b) => a.concat(b),
    finish: (list) => list.join(),
    returns: 'string',
  }),
  last_of: groupUdf((ids) => ids[ids.length - 1], { returns: 'int' }),
};

/** Each has a query, how it is split, and its rows in plain JavaScript. A query that starts with ! gives them in order. */
const CASES = [
  [
    '! SELECT id, text, twice(x) FROM t WHERE k < 9',
    'rows',
    () => rows.filter(({ k }) => k < 9).map(({ id, text, x }) => [id, text, x && x * 2]),
  ],
  [
    '! SELECT upper(tag), id FROM t WHERE id % 3 > 0',
    'rows',
    () => rows.filter(({ id }) => id % 3).map(({ tag, id }) => [tag?.toUpperCase() ?? null, id]),
  ],
  ['! SELECT id FROM t WHERE id > 1400', 'rows', () => range(99, (at) => [1401 + at])],
  [
    '! SELECT id, col FROM t, LATERAL letters(text)',
    'rows',
    () => rows.flatMap(({ id, text }) => [...text.slice(1, 3)].map((letter) => [id, letter])),
  ],
  [
    '! SELECT id, name FROM t LEFT JOIN u USING (k)',
    'rows',
    () => rows.map(({ id, k }) => [id, tags.find((row) => row.k === k)?.name ?? null]),
  ],
  [
    '! SELECT DISTINCT tag, k FROM t',
    'rows',
    () => firsts(({ tag, k }) => `${tag} ${k}`).map(({ tag, k }) => [tag, k]),
  ],
  [
    '! SELECT id FROM t ORDER BY k DESC LIMIT 50',
    'best',
    () =>
      rows
        .toSorted((a, b) => b.k - a.k)
        .slice(0, 50)
        .map(({ id }) => [id]),
  ],
  [
    'SELECT count(*), sum(x), first(id), last(text), sum(scaled(k) + halved(k)) FROM t',
    'totals',
    () => [[1500, sumOf(rows), 0, rows.at(-1).text, total(rows, ({ k }) => k * RATES[k % 2] + k / 2)]],
  ],
  ['SELECT digest(id), listed(id) FROM t', 'totals', () => [[digest(rows), range(1500).join()]]],
  [
    'SELECT count(DISTINCT wide), count(*) FROM t',
    'totals by key',
    () => [[new Set(present(rows, 'wide')).size, 1500]],
  ],
  [
    'SELECT tag, wide, sum(x) FROM t GROUP BY 1, 2',
    'groups',
    () => groups(({ tag, wide }) => `${tag} ${wide}`).map(([, list]) => [list[0].tag, list[0].wide, sumOf(list)]),
  ],
  [
    'SELECT k, first(x), last(id), min_by(id, tag IS NULL), digest(id) FROM t GROUP BY 1',
    'groups',
    () =>
      groups(({ k }) => k).map(([k, list]) => [
        k,
        list[0].x,
        list.at(-1).id,
        list.findLast(({ tag }) => tag !== null).id,
        digest(list),
      ]),
  ],
  [
    'SELECT substr(text, -1), upper(tag), count(*) FROM t GROUP BY 1, 2',
    'groups',
    () =>
      groups(({ text, tag }) => text.at(-1) + tag).map(([, list]) => [
        list[0].text.at(-1),
        list[0].tag?.toUpperCase() ?? null,
        list.length,
      ]),
  ],
  [
    'SELECT name, count(*) FROM t JOIN u USING (tag) GROUP BY 1',
    'groups',
    () =>
      groups(({ name }) => name, tags).map(([name, list]) => [
        name,
        total(list, ({ tag }) => total(rows, (row) => row.tag === tag)),
      ]),
  ],
  [
    'SELECT u.k, count(id) FROM t RIGHT JOIN u USING (k) GROUP BY 1',
    'groups',
    () => tags.map(({ k }) => [k, total(rows, (row) => row.k === k)]),
  ],
  [
    'SELECT k, first(id), last(id), count(*) FROM (SELECT k, id FROM t UNION ALL SELECT k, -id FROM t) GROUP BY 1',
    'groups',
    () => groups(({ k }) => k).map(([k, list]) => [k, list[0].id, 0 - list.at(-1).id, list.length * 2]),
  ],
  [
    'SELECT wide, array_join(collect_list(text), ""), last_of(id), listed(id) FROM t GROUP BY 1',
    'rows by key',
    () =>
      groups(({ wide }) => wide).map(([wide, list]) => [
        wide,
        present(list, 'text').join(''),
        list.at(-1).id,
        present(list, 'id').join(),
      ]),
  ],
  [
    'SELECT max(n) FROM (SELECT count(DISTINCT x) AS n FROM t GROUP BY tag, k)',
    'totals by key',
    () => [[Math.max(...groups(({ tag, k }) => `${tag} ${k}`).map(([, list]) => new Set(present(list, 'x')).size))]],
  ],
  [
    'SELECT id FROM (SELECT id, row_number() OVER (PARTITION BY k ORDER BY id DESC) AS n FROM t) WHERE n <= 2',
    'best',
    () => groups(({ k }) => k).flatMap(([, list]) => list.slice(-2).map(({ id }) => [id])),
  ],
];

const columnsOf = (list) =>
  Object.fromEntries(Object.keys(list[0]).map((name) => [name, list.map((row) => row[name])]));

function sessionOver(columns) {
  const session = createSession();
  session.createTempView('t', fromColumns(columns));
  session.createTempView('u', fromColumns(columnsOf(tags)));
  for (const [name, fn] of Object.entries(FUNCTIONS)) session.register(name, fn);
  return session;
}

describe.each([
  ['in shared memory', 3, {}],
  ["in a user's arrays", 2, { id: Int32Array.from(rows, ({ id }) => id), k: Int32Array.from(rows, ({ k }) => k) }],
])('columns %s', (_, threads, lent) => {
  it.each(CASES)('%s', async (text, how, compute) => {
    forceThreads(true);
    const frame = sessionOver({ ...columnsOf(rows), ...lent }).sql(text.replace('!', ''));
    // The second run goes by what the first has found, and by what workers have kept.
    for (let run = 0; run < 2; run++) {
      const { splits, result, error } = await withSplits(() => frame.collectSync({ threads }));
      expect(error).toBeUndefined();
      expect(splits.map((split) => split.replace(', copied', ''))).toContain(how);
      (text.startsWith('!') ? expectInOrder : expectInAnyOrder)(result, compute());
    }
  });
});

it('every aggregate gives what it gives on one thread', async () => {
  forceThreads(true);
  const session = sessionOver(columnsOf(rows));
  const ofOne = 'avg min max stddev var_pop skewness kurtosis any_value try_sum median mode approx_count_distinct';
  const calls = [
    ...ofOne.split(' ').map((name) => `${name}(x)`),
    ...'corr covar_samp regr_slope regr_r2 regr_avgx max_by'.split(' ').map((name) => `${name}(x, k)`),
    ...['bit_xor(wide)', 'bool_or(x > 99)', 'count_if(x > 9)', 'min(text)'],
    ...['sum(CAST(wide AS decimal(15)))', 'avg(CAST(x AS decimal(30, 2)))'],
  ];
  const rounded = (list) =>
    list.map((row) => Object.values(row).map((value) => (typeof value === 'number' ? +value.toPrecision(9) : value)));
  for (const some of [calls.filter((call) => !/median|mode|approx/.test(call)), calls]) {
    for (const key of ['tag', "'all'"]) {
      const frame = session.sql(`SELECT ${some.map((call, at) => `${call} AS a${at}`)} FROM t GROUP BY ${key}`);
      const [alone, shared] = [1, 3].map((threads) => rounded(frame.collectSync({ threads })));
      expectInAnyOrder(shared, alone);
    }
  }
});

describe('a stage is split from its least size on', () => {
  const square = udf((x) => x * x);
  it.each([
    ['a plain one', LEAST_ROWS, (c) => c.id, (n) => (n * (n - 1)) / 2],
    ['one with a user function', LEAST_HEAVY_ROWS, (c) => square(c.id), (n) => ((n - 1) * n * (2 * n - 1)) / 6],
  ])('%s', async (_, least, term, sum) => {
    for (const length of [least - 1, least]) {
      const frame = await fromColumns({ id: Int32Array.from({ length }, (_, at) => at) }).cache({ threads: 2 });
      const run = (threads) => withSplits(() => frame.agg((c) => ({ sum: F.sum(term(c)) })).collect({ threads }));
      expect(await run(2)).toEqual({ splits: length < least ? [] : ['totals'], result: [{ sum: sum(length) }] });
      expect(await run(1)).toEqual({ splits: [], result: [{ sum: sum(length) }] });
    }
  });

  it("and a window's top rows only while its partitions are large", async () => {
    const id = Int32Array.from({ length: LEAST_ROWS }, (_, at) => at);
    for (const count of [8, LEAST_ROWS / 64]) {
      const session = createSession({ threads: 2 });
      session.createTempView('t', await fromColumns({ id, k: id.map((at) => at % count) }).cache({ threads: 2 }));
      const query = session.sql(
        'SELECT id FROM (SELECT id, rank() OVER (PARTITION BY k ORDER BY id) n FROM t) WHERE n = 1',
      );
      const { splits, result } = await withSplits(() => query.collect());
      expect(splits).toEqual(count === 8 ? ['best'] : []);
      expectInAnyOrder(
        result,
        range(count, (at) => [at]),
      );
    }
  });

  it('and by key once its groups are very many', async () => {
    while (!poolMembers().every((member) => member.isReady)) await new Promise((resolve) => setTimeout(resolve, 20));
    for (const [count, how] of [
      [1000, 'groups'],
      [LEAST_ROWS / 2, 'totals by key'],
    ]) {
      const frame = await fromColumns({
        k: Int32Array.from({ length: LEAST_ROWS }, (_, at) => (at % count) * 4001),
      }).cache({ threads: 2 });
      const counted = frame
        .groupBy('k')
        .count()
        .agg((c) => ({ groups: F.count(), rows: F.sum(c.count) }));
      expect(await withSplits(() => counted.collect({ threads: 2 }))).toEqual({
        splits: [how],
        result: [{ groups: count, rows: LEAST_ROWS }],
      });
    }
  });
});

describe('what cannot be shipped', () => {
  const frame = () => fromColumns({ id: range(300) });
  const seen = [];
  const note = (id) => seen.push(id);
  it.each([
    ['it uses `seen` from outside', udf((id) => seen.push(id))],
    ['it may change `seen`', udf((id) => seen.push(id), { capture: { seen } })],
    ['its helper `note` cannot be, as it uses `seen` from outside', udf((id) => note(id), { capture: { note } })],
    ['may not be deterministic', udf((id) => seen.push(id), { deterministic: false })],
  ])('stays on the main thread, and sees each row once, in order: %s', async (reason, fn) => {
    seen.length = 0;
    const session = createSession({ threads: 2 });
    session.createTempView('t', frame());
    session.register('f', fn);
    const query = session.sql('SELECT max(int(f(id))) AS most FROM t');
    expect(query.explain()).toMatch(new RegExp(`scan columns > aggregate: on the main thread, because .*${reason}`));
    expect(await forced(() => query.collect())).toEqual({ splits: [], result: [{ most: 300 }] });
    expect(seen).toEqual(range(300));
  });

  it("includes an aggregate's state that is of a class", async () => {
    const path = udaf({
      init: () => new Path(),
      update: (state, id) => state.add(id),
      merge: (a, b) => a.add(...b.ids),
      finish: (state) => state.ids.join(),
      returns: 'string',
    });
    const { splits, result } = await forced(() =>
      frame()
        .agg((c) => ({ ids: path(c.id) }))
        .collect({ threads: 2 }),
    );
    expect([splits, result]).toEqual([[], [{ ids: range(300).join() }]]);
  });

  it('includes sums that a query compares with themselves', async () => {
    forceThreads(true);
    const query = sessionOver(columnsOf(rows)).sql(
      'WITH s AS (SELECT k, sum(x / 3) AS v FROM t GROUP BY k) SELECT count(*) AS n FROM s a JOIN s b USING (k, v)',
    );
    expect(query.collectSync({ threads: 3 })).toEqual([{ n: 40 }]);
  });
});

it.each([
  [0.9, []],
  [1.1, ['totals']],
])('an aggregate that threads could speed up by %d of the least saving is later split as %j', async (share, later) => {
  const frame = await fromColumns({ x: new Int32Array(LEAST_ROWS).fill(3) }).cache();
  const timing = vi.spyOn(Timings.prototype, 'perRow', 'get').mockReturnValue((2 * share * LEAST_SAVING) / LEAST_ROWS);
  const outcomes = [];
  while (outcomes.length <= TRIAL_RUNS)
    outcomes.push(await withSplits(() => frame.agg((c) => ({ s: F.sum(c.x) })).collect({ threads: 2 })));
  timing.mockRestore();
  const result = [{ s: 3 * LEAST_ROWS }];
  expect(outcomes).toEqual([...range(TRIAL_RUNS, () => ['totals']), later].map((splits) => ({ splits, result })));
});

it.each([
  [20, []],
  [30, ['totals']],
])('a scan whose sieve passes %d rows in a hundred is split as %j', async (passing, splits) => {
  const x = new Int32Array(LEAST_ROWS).map(() => dice.below(100));
  const frame = await fromColumns({ x }).cache();
  const outcome = await withSplits(() => frame.where((c) => c.x.lt(passing)).count({ threads: 2 }));
  expect(outcome).toEqual({ splits, result: x.filter((value) => value < passing).length });
});

it('a query that blocks runs while another has the worker waiting for its rows', async () => {
  const id = Int32Array.from({ length: 2 ** 20 }, (_, at) => at);
  const slow = udf((x) => {
    for (let at = 0; at < 200; at++) x = Math.sqrt(x * x);
    return x;
  });
  const frame = fromColumns({ id, k: id.map((at) => at % 8) });
  const controller = new AbortController();
  const paused = frame.agg((c) => ({ sum: F.sum(slow(c.id)) })).collect({ threads: 2, signal: controller.signal });
  await new Promise((resolve) => setTimeout(resolve, 60));
  const medians = frame.groupBy('k').agg((c) => ({ median: F.median(c.id) }));
  expectInAnyOrder(
    medians.collectSync({ threads: 2 }),
    range(8, (k) => [k, 2 ** 19 - 4 + k]),
  );
  controller.abort();
  await expect(paused).rejects.toMatchObject({ name: 'AbortError' });
});

describe('a failure', () => {
  const ids = (length = 900) => fromColumns({ id: range(length) });

  it('is that of the first row to fail, with its cause', async () => {
    const picky = udf((id) => {
      if (id % 200 === 199 && id > 500) throw { code: id, retry() {} };
      return id;
    });
    const { splits, error } = await forced(() =>
      ids()
        .agg((c) => ({ sum: F.sum(picky(c.id)) }))
        .collect({ threads: 3 }),
    );
    expect(splits).toEqual(['totals, redone']);
    expect(error).toMatchObject({ code: 'FUNCTION_FAILED', cause: { code: 599, retry: expect.any(Function) } });
  });

  it('is an overflow, whether a thread meets it or the merge does', async () => {
    for (const length of [9, 900]) {
      const query = ids(length).agg((c) => ({ sum: F.sum(c.id.add(2 ** 50)) }));
      const alone = await withSplits(() => query.collect({ threads: 1 }));
      const { error } = await forced(() => query.collect({ threads: 3 }));
      expect([error.code, error.message]).toEqual(['ARITHMETIC_OVERFLOW', alone.error.message]);
    }
  });

  it('is a passed memory limit only if one thread would pass it', async () => {
    const session = createSession({ threads: 3 });
    const query = session.sql('SELECT count(*) AS n FROM (SELECT id % 50000 * 977 FROM range(150000) GROUP BY 1)');
    const run = (memoryLimit) => forced(() => query.collect({ memoryLimit }));
    expect((await run('100kB')).error).toMatchObject({ code: 'MEMORY_LIMIT', message: /^The aggregate.* 100 kB/ });
    expect((await run('3MB')).result).toEqual([{ n: 50000 }]);
  });

  const slow = udf((id) => {
    let sum = 0;
    for (let at = 0; at < 300; at++) sum += Math.sin(id + at);
    return sum;
  });
  const session = createSession({ threads: 2 });
  session.register('slow', slow);
  const endless = session.sql('SELECT sum(slow(id)) FROM range(100000000)');
  const quick = () => forced(() => session.sql('SELECT sum(id) AS s FROM range(100)').collect());

  it.each([
    ['a signal', { name: 'AbortError' }, (controller) => controller.abort()],
    ['a killed worker', { code: 'WORKER_FAILED' }, () => poolMembers()[0].worker.terminate()],
  ])('from %s ends the query, and the next one runs', async (_, expected, act) => {
    const controller = new AbortController();
    const outcome = forced(() => endless.collect({ signal: controller.signal }));
    setTimeout(() => act(controller), 20);
    expect((await outcome).error).toMatchObject(expected);
    expect(await quick()).toEqual({ splits: ['totals'], result: [{ s: 4950 }] });
  });
});
