import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { CONF, useSpark } from './environment.js';
import { processesWith, startCluster } from './cluster.js';

// Loaded as a user's program would load them, and not through the test runner's own transform.
const native = (path) =>
  createJiti(import.meta.url, { interopDefault: false }).import(fileURLToPath(new URL(path, import.meta.url)));
const fuseframe = await native('../../dist/compiler/index.js');
const io = await native('../../dist/compiler/io.js');
const { connect } = await native('../../dist/compiler/spark/index.js');
const helpers = await native('./fixtures/helpers.js');
const { batchUdf, F, fromRows, groupUdf, udaf, udf, udtf, Window } = fuseframe;

const SCHEMA = `id int, k string?, x double?, big int64, price decimal(20,4)?, at timestamp, day date, tags array<string?>?,
  point struct<a: int, b: string?>?, counts map<string, int>, bytes binary`;
const WORDS = ['pear', 'plum', 'é😀', null, '', "it's \\ ${x}"];
const rows = Array.from({ length: 600 }, (_, id) => ({
  id,
  k: WORDS[id % 6],
  x: id % 11 === 0 ? null : (id % 37) / 4,
  big: 2n ** 62n + BigInt(id),
  price: id % 13 === 0 ? null : `1234567890123${id}.0625`,
  at: new Date(Date.UTC(1960 + (id % 90), 0, 1, 0, 0, 0, id)),
  day: `2026-02-${String(1 + (id % 28)).padStart(2, '0')}`,
  tags: id % 5 === 0 ? null : WORDS.slice(0, id % 5),
  point: id % 7 === 0 ? null : { a: id, b: WORDS[id % 4] },
  counts: new Map([['n', id]]),
  bytes: new Uint8Array([id % 256, 0, 255]),
}));
const local = fromRows(rows, SCHEMA);

let scratch, cluster, spark, remote;
const progress = [];

beforeAll(async () => {
  scratch = useSpark();
  cluster = await startCluster(scratch);
  const conf = {
    ...CONF,
    'spark.executor.cores': 1,
    'spark.fuseframe.node': process.execPath,
    'spark.sql.execution.arrow.maxRecordsPerBatch': 64,
  };
  spark = await connect({
    master: cluster.master,
    conf,
    importModule: (name) => import(name),
    onProgress: (each) => progress.push(each),
  });
  await io.writeParquet(
    local.withColumn('part', (c) => c.id.mod(2)),
    join(scratch, 'rows'),
    { partitionBy: 'part' },
  );
  remote = await spark.readParquet(join(scratch, 'rows'), { schema: SCHEMA });
});

afterAll(async () => {
  await spark?.close();
  await cluster?.stop();
  rmSync(scratch, { recursive: true, force: true });
});

const running = (text) => processesWith(text, `SPARK_LOCAL_DIRS=${scratch}`);
const exact = { decimals: 'string' };

const total = { init: () => 0, update: (sum, x) => sum + x, merge: (a, b) => a + b };
class Tally {
  seen = [];
  add(x) {
    this.seen.push(x);
  }
}
const inClass = udaf({
  init: () => new Tally(),
  update: (tally, x) => void tally.add(x),
  merge: (a, b) => void b.seen.forEach((x) => a.add(x)),
  finish: ({ seen }) => seen.length,
  returns: 'int',
});
const distinct = udaf({
  init: () => new Set(),
  update: (seen, k) => seen.add(k),
  merge: (a, b) => new Set([...a, ...b]),
  finish: (seen) => [...seen].sort(),
});
const spread = groupUdf((xs) => Math.max(...xs) - Math.min(...xs), { returns: 'double' });
const NAMES = { pear: 'fruit' };
const kind = udf((k) => NAMES[k] ?? k.length);

describe('gives the same rows as here', () => {
  const byKey = Window.partitionBy('k').orderBy('id');
  test.for([
    ['every type, through Spark alone', (t) => t.orderBy('id')],
    [
      'every type, through a row callback',
      (t) =>
        t
          .map((r) => JSON.stringify(r.point) && structuredClone(r), { returns: SCHEMA })
          .drop('price')
          .orderBy('id'),
    ],
    [
      'udfs over nulls, int64, decimals, timestamps and nested values',
      (t) =>
        t
          .select((c) => ({
            id: c.id,
            price: c.price,
            big: udf((big) => big + 1n, { returns: 'int64' })(c.big),
            cents: udf((price) => (price > 1e14 ? '12345678901234567.89' : null), { returns: 'decimal(22,2)' })(
              c.price,
            ),
            later: udf((at) => new Date(at.getTime() + 1), { returns: 'timestamp' })(c.at),
            nested: udf((tags, point) => ({ tags, b: point?.b }), {
              acceptsNull: true,
              returns: 'tags array<string?>?, b string?',
            })(c.tags, c.point),
            untyped: udf((counts) => ({ counts, missing: undefined }))(c.counts),
          }))
          .orderBy('id'),
    ],
    [
      'a function with all that it closes over, and that prints',
      (t) => t.select((c) => ({ id: c.id, text: udf(helpers.describe)(c.id, c.k) })).orderBy('id'),
    ],
    [
      'a guard before a function that would throw',
      (t) =>
        t
          .where((c) => c.point.isNotNull())
          .filter((r) => r.point.a % 2 === 0)
          .select('id')
          .orderBy('id'),
    ],
    ['a batchUdf', (t) => t.select((c) => ({ id: c.id, y: batchUdf((xs) => xs.map(Math.sqrt))(c.x) })).orderBy('id')],
    [
      'a udtf and a flatMap',
      (t) =>
        t
          .lateral((c) =>
            udtf(
              function* (tags) {
                for (const tag of tags) yield { tag };
              },
              { returns: 'tag string?' },
            ).outer(c.tags),
          )
          .flatMap((r) => [{ tag: r.tag }, { tag: 'all' }])
          .groupBy('tag')
          .count()
          .orderBy('tag'),
    ],
    [
      'built-ins over a function, as subtotals',
      (t) =>
        t
          .groupBy((c) => ({ size: udf((k) => k.length)(c.k) }))
          .agg((c) => ({
            n: F.count(c.x),
            ids: F.sum(c.id),
            price: F.sum(c.price).where(c.id.gt(9)),
            last: F.max(c.at),
            k: F.min(c.k),
          }))
          .orderBy('size'),
    ],
    [
      'udafs beside built-ins',
      (t) =>
        t
          .groupBy('k')
          .agg((c) => ({
            sum: udaf(total)(c.x),
            days: distinct(c.day),
            price: F.sum(c.price),
            big: F.max(c.big),
            n: F.count(),
          }))
          .orderBy('k'),
    ],
    [
      'a udaf of all rows, and of none',
      (t) =>
        t
          .agg((c) => ({ sum: udaf(total)(c.x) }))
          .union(t.where((c) => c.id.lt(0)).agg((c) => ({ sum: udaf(total)(c.x) })))
          .orderBy('sum'),
    ],
    [
      'a groupUdf, and a udaf whose state has a class',
      (t) =>
        t
          .groupBy('k')
          .agg((c) => ({ spread: spread(c.x), n: inClass(c.x), median: F.median(c.x) }))
          .orderBy('k'),
    ],
    [
      'flatMapGroups',
      (t) =>
        t
          .select('k', 'id')
          .groupBy('k')
          .flatMapGroups((group, { k }) => [{ k, n: group.length }])
          .orderBy('k'),
    ],
    [
      'groups of a value with no declared type',
      (t) =>
        t
          .where((c) => c.k.neq('pear'))
          .groupBy((c) => ({ kind: kind(c.k) }))
          .count()
          .orderBy('kind'),
    ],
    [
      'windows, of user functions and of built-ins',
      (t) =>
        t
          .select((c) => ({
            id: c.id,
            sum: udaf(total)(c.x).over(byKey.rowsBetween(-2, 0)),
            spread: spread(c.x).over(byKey.rowsBetween(-3, 3)),
            before: F.lag(c.at).over(Window.partitionBy(c.day).orderBy(c.id)),
          }))
          .orderBy('id'),
    ],
    [
      'a join with a local frame, on the result of a function',
      (t) =>
        t
          .join(fromRows([{ size: 4, label: 'four', n: 2n ** 60n }]), {
            on: (l, r) => udf((k) => k.length)(l.k).eq(r.size),
            how: 'left',
          })
          .select('id', 'label', 'n')
          .orderBy('id'),
    ],
    [
      'a limit of sorted rows that a stage has filtered',
      (t) =>
        t
          .select('id')
          .orderBy((c) => c.id.desc())
          .filter((r) => r.id % 50 === 0, { deterministic: false })
          .limit(7),
    ],
    [
      'the first of sorted rows for each key',
      (t) =>
        t
          .select('id', 'k')
          .orderBy((c) => c.id.desc())
          .dropDuplicates(['k']),
    ],
    [
      'keys of no declared type, which are equal and ordered by value',
      (t) =>
        t
          .groupBy((c) => ({ n: udf((id) => [id % 12, BigInt(id % 12)][Math.floor(id / 300)])(c.id) }))
          .agg((c) => ({ id: F.min(c.id) }))
          .orderBy('n')
          .select('id'),
    ],
  ])('%s', async ([, query]) => {
    const expected = await query(local).collect(exact);
    expect(expected.length).toBeGreaterThan(0);
    expect(await query(remote).collect(exact)).toEqual(expected);
  });

  const folder = fileURLToPath(new URL('../../samples/', import.meta.url));
  const samples = readdirSync(folder, { recursive: true }).filter(
    (name) => /^(user-functions.)?[\w-]+\.ts$/.test(name) && !/weather|visits/.test(name),
  );
  test.for(samples)('samples/%s', async (sample) => {
    const printed = async (readers) => {
      const lines = [];
      const log = vi.spyOn(console, 'log').mockImplementation((line) => lines.push(line));
      const virtualModules = { fuseframe, 'fuseframe/io': readers };
      await createJiti(import.meta.url, { virtualModules, moduleCache: false })
        .import(join(folder, sample))
        .finally(() => log.mockRestore());
      return lines;
    };
    const expected = await printed(io);
    expect(expected.join()).toContain('|');
    expect(await printed(spark)).toEqual(expected);
  });
});

test('two executors run it, and each keeps its Node child', async () => {
  const pids = async () =>
    (
      await remote
        .map(() => ({ pid: process.pid }))
        .distinct()
        .collect()
    ).map(({ pid }) => pid);
  expect(running('CoarseGrainedExecutorBackend')).toHaveLength(2);
  const children = running('fuseframe-').filter((pid) => pid !== process.pid);
  for (const pid of await pids()) expect(children).toContain(pid);
  expect(progress.filter(Boolean).every(({ done, total }) => done <= total)).toBe(true);
  expect(progress.some(Boolean) && progress.at(-1) === undefined).toBe(true);
});

test('a udaf is folded in each partition, and the states are merged', async () => {
  const merges = udaf({ init: () => 0, update: (n) => n, merge: (a, b) => a + b + 1, returns: 'int' });
  expect(await remote.agg((c) => ({ merges: merges(c.id) })).collect()).toEqual([{ merges: 1 }]);
});

test('a window over more rows than one run holds is cut between partitions', async () => {
  const counted = spark
    .sql('SELECT id, id % 1000 AS k FROM range(250000)')
    .withColumn('n', () => udaf({ ...total, update: (n) => n + 1 })('id').over(Window.partitionBy('k')));
  expect(await counted.groupBy('n').count().collect()).toEqual([{ n: 250, count: 250_000 }]);
});

test('a random number is drawn once for a row, and a seed gives each partition its own', async () => {
  spark.createTempView(
    'ids',
    remote.select((c) => ({ id: udf((id) => id, { returns: 'int', deterministic: false })(c.id) })),
  );
  const text =
    'SELECT count(DISTINCT r) AS n, max(if(rand() < 0.5, NULL, 1) + 1) AS two FROM (SELECT rand(1) AS r, id FROM ids)';
  expect(await spark.sql(text).collect()).toEqual([{ n: 600, two: 2 }]);
});

test('a job does not see what the last one changed', async () => {
  const seen = new Set();
  const fresh = spark.sql('SELECT id FROM range(5)').filter(({ id }) => !seen.has(id) && seen.add(id));
  for (let job = 0; job < 3; job++) expect(await fresh.collect()).toHaveLength(5);
});

test('CSV files whose headers differ are not read by position', async () => {
  const folder = join(scratch, 'swapped');
  mkdirSync(folder);
  for (const header of ['a,b', 'b,a']) writeFileSync(join(folder, `${header[0]}.csv`), `${header}\n1,2\n`);
  const read = await spark.readCsv(folder, { schema: 'a int, b int' });
  await expect(read.collect()).rejects.toMatchObject({
    code: 'MALFORMED_FILE',
    message: expect.stringContaining('Header: '),
  });
});

test("Spark's own plan has the filter and the join", async () => {
  const plan = await spark.explain(
    remote
      .where((c) => c.id.gt(5))
      .join(remote.select('id'), { on: 'id' })
      .filter((r) => r.day.endsWith('1'))
      .select('id'),
  );
  expect(plan).toMatch(/PushedFilters: \[.*GreaterThan\(id,5\)/);
  expect(plan).toMatch(/HashJoin|SortMergeJoin/);
  expect(plan).toContain('MapInArrow');
});

test('the other actions work', async () => {
  const seen = [];
  for await (const batch of remote.select('id').orderBy('id').batches()) seen.push(...batch.map(({ id }) => id));
  expect(seen).toEqual(rows.map(({ id }) => id));
  expect(await remote.count()).toBe(600);
  expect((await remote.select('id').limit(2).cache()).collectSync()).toHaveLength(2);
  expect(() => remote.collectSync()).toThrow('await collect()');
});

test('writers run on the cluster, and replace nothing unless told to', async () => {
  const flat = (t) => t.select('id', 'k', 'big', 'price', 'at', 'day').filter((r) => r.id % 100 < 6);
  const schema = 'id int, k string?, big int64, price decimal(20,4)?, at timestamp, day date';
  const expected = await flat(local).collect(exact);
  await spark.writeParquet(flat(remote), join(scratch, 'out.parquet'));
  expect(await (await io.readParquet(join(scratch, 'out.parquet'), { schema })).orderBy('id').collect(exact)).toEqual(
    expected,
  );
  await spark.writeJson(flat(remote), join(scratch, 'out.json'), { partitionBy: 'day' });
  expect(await (await spark.readJson(join(scratch, 'out.json'), { schema })).orderBy('id').collect(exact)).toEqual(
    expected,
  );
  await expect(spark.writeCsv(remote.select('id'), join(scratch, 'out.json'))).rejects.toMatchObject({
    code: 'UNWRITABLE_FILE',
  });
});

test('SQL calls Hive functions, beside JavaScript ones', async () => {
  spark.createTempView('t', remote);
  spark.register('exclaim', (text) => `${text}!`);
  spark.sql("CREATE TEMPORARY FUNCTION backwards AS 'org.apache.hadoop.hive.ql.udf.UDFReverse'");
  spark.sql("CREATE TEMPORARY FUNCTION most AS 'org.apache.hadoop.hive.ql.udf.generic.GenericUDAFMax'");
  expect(await spark.sql('SELECT exclaim(backwards(exclaim(k))) AS k FROM t WHERE id = 0').collect()).toEqual([
    { k: '!raep!' },
  ]);
  expect(await spark.sql('SELECT most(id) AS id FROM t').collect()).toEqual([{ id: 599 }]);
  await expect(spark.sql("CREATE TEMPORARY FUNCTION f AS 'no.such.Class'").collect()).rejects.toThrow(
    'Spark has no class no.such.Class',
  );
});

describe('fails clearly', () => {
  const weak = new AbortController();
  test.for([
    [
      'a function that throws',
      () =>
        remote
          .select((c) => ({
            y: udf(
              (id, k) => {
                if (id === 301) throw new RangeError('no');
                return k;
              },
              { name: 'picky' },
            )(c.id, c.k),
          }))
          .collect(),
      { code: 'FUNCTION_FAILED', message: 'picky(301, "plum") threw RangeError: no' },
    ],
    [
      'an overflow',
      () => remote.select((c) => ({ y: c.id.mul(2 ** 30).add(1) })).collect(),
      { code: 'ARITHMETIC_OVERFLOW' },
    ],
    [
      'a value that cannot be sent',
      () => remote.filter(() => !weak.signal.aborted).count(),
      { code: 'UNSUPPORTED', message: expect.stringContaining('filter → weak is an instance of AbortController') },
    ],
    [
      'a wrong path',
      () => spark.readCsv(join(scratch, 'none.csv')),
      { code: 'UNREADABLE_FILE', message: expect.stringContaining('none.csv') },
    ],
    [
      'a column that the files lack',
      () => spark.readParquet(join(scratch, 'rows'), { schema: 'idd int' }),
      { message: expect.stringContaining('has no column "idd"') },
    ],
    [
      'an overwrite of what is read',
      () => spark.writeParquet(remote, join(scratch, 'rows'), { mode: 'overwrite' }),
      { code: 'UNWRITABLE_FILE' },
    ],
    [
      'a signal',
      () =>
        remote
          .filter(() => {
            for (;;);
          })
          .count({ signal: AbortSignal.timeout(2000) }),
      { name: 'TimeoutError' },
    ],
  ])('%s', async ([, run, error]) => {
    await expect(run()).rejects.toMatchObject(error);
  });
});

test.for(['its Node child', 'an executor'])('killing %s in the middle of a job changes nothing', async (victim) => {
  const [started, resumed] = ['started', 'resumed'].map((name) => join(scratch, `${name} ${victim}`));
  const waiting = udf(
    (id) => {
      if (id === 401 && !existsSync(resumed)) {
        writeFileSync(started, String(process.pid));
        while (!existsSync(resumed)) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 50);
      }
      return id;
    },
    { returns: 'int' },
  );
  const result = remote
    .select((c) => ({ id: waiting(c.id) }))
    .agg((c) => ({ n: F.count(), sum: F.sum(c.id) }))
    .collect();
  let pid = await vi.waitFor(() => Number(readFileSync(started, 'utf8')) || Promise.reject(new Error()), {
    timeout: 120_000,
  });
  const executors = running('CoarseGrainedExecutorBackend');
  while (victim === 'an executor' && !executors.includes(pid))
    pid = Number(/\) \S (\d+)/.exec(readFileSync(`/proc/${pid}/stat`, 'utf8'))[1]);
  process.kill(pid, 'SIGKILL');
  writeFileSync(resumed, '');
  expect(await result).toEqual([{ n: 600, sum: (599 * 600) / 2 }]);
});

test('nothing keeps running after close()', async () => {
  await spark.close();
  await expect(remote.count()).rejects.toThrow('is closed');
  await vi.waitFor(
    () =>
      expect(
        ['fuseframe.driver', 'SparkSubmit', 'CoarseGrainedExecutorBackend', 'pyspark.daemon', '.mjs '].flatMap(running),
      ).toEqual([]),
    { timeout: 60_000, interval: 500 },
  );
});
