// Usage: node --expose-gc test/endurance/many-queries.js QUERIES LOOKS
// Runs small queries of which no two are alike, checks each answer, and prints the memory in use at even steps, as JSON.
import assert from 'node:assert/strict';
import { createSession, F, fromColumns, fromRows, udf, Window } from 'fuseframe';
import { readCsv } from 'fuseframe/io';

const session = createSession();
const lasting = fromRows([{ x: 1 }, { x: 2 }], { x: 'int' });
session.createTempView('lasting', lasting);

const TYPES = ['int', 'long', 'double', 'int?'];

/** Each takes a number that no other query has, and returns a frame and the values of its one row. */
const KINDS = [
  (n) => [lasting.where((c) => c.x.gt(1)).select((c) => ({ [`sum${n}`]: c.x.add(n) })), [n + 2]],
  (n) => [session.sql(`SELECT sum(x) + ${n} AS total${n}, ${n} + 1 FROM lasting`), [n + 3, n + 1]],
  (n) => [
    fromRows([{ [`k${n}`]: 'a', v: n }], { [`k${n}`]: 'string', v: TYPES[(n % 7) % 4] })
      .groupBy(`k${n}`)
      .agg((c) => ({ most: F.max(c.v) })),
    ['a', n],
  ],
  (n) => [lasting.limit(1).select((c) => ({ y: udf(new Function('x', `return x * ${n}`))(c.x) })), [n]],
  (n) => [session.sql(`SELECT regexp_extract(concat('a${n}b', x), 'a${n}b(.)', 1) FROM lasting WHERE x = 2`), ['2']],
  (n) => [
    lasting.filter(new Function('r', `return r.x * ${n} > ${n}`)).map(new Function('r', `return { f${n}: r.x }`)),
    [2],
  ],
  (n) => {
    session.register('own', new Function('x', `return x + ${n}`));
    session.sql(`CREATE OR REPLACE TEMPORARY VIEW latest AS SELECT own(x) AS v${n} FROM lasting WHERE x = 1`);
    return [session.sql('SELECT * FROM latest'), [n + 1]];
  },
  (n) => [
    fromColumns({ x: Int32Array.of(2), [`w${n}`]: [`text ${n}`] })
      .join(lasting, { on: 'x' })
      .withColumn('rank', (c) => F.rank().over(Window.orderBy(c.x))),
    [2, `text ${n}`, 1],
  ],
  (n) => [
    session.sql(
      `SELECT date_format(date_add('2000-01-01', x), :pattern) FROM lasting WHERE string(x) NOT LIKE '${n}%_' LIMIT 1`,
      {
        pattern: `yyyy'${n}'`,
      },
    ),
    [`2000${n}`],
  ],
  async (n) => [await readCsv(new TextEncoder().encode(`a${n},b\n${n},text\n`)), [n, 'text']],
];

const [queries, looks] = process.argv.slice(2).map(Number);
for (let n = 1; n <= queries; n++) {
  const [frame, values] = await KINDS[n % KINDS.length](n);
  assert.deepEqual((await frame.collect()).map(Object.values), [values]);
  if (n % (queries / looks) !== 0) continue;
  // Dead buffers are freed in the background, and only the next collection waits for that.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  console.log(JSON.stringify({ queries: n, seconds: performance.now() / 1000, heapUsed, external, rss }));
}
