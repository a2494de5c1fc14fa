import { F, fromColumns, fromRows, udf } from 'fuseframe';
import { readCsv } from 'fuseframe/io';
import { describe, expect, test, vi } from 'vitest';

async function printed(print) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  await print();
  const text = log.mock.calls.join('\n');
  log.mockRestore();
  return text;
}

const lines = (...each) => each.join('\n');

// The tables and the tree are what Spark prints for the same rows.
describe('show', () => {
  test('aligns wide characters, escapes line breaks and cuts long cells', async () => {
    const row = { a: 1, b: '漢字abc', c: null, d: 'a\nb', e: 1, f: '123456789012345678901234567890漢' };
    expect(await printed(() => fromRows([row], 'a int, b string, c int?, d string, e double, f string').show())).toBe(
      lines(
        '+---+-------+----+----+---+--------------------+',
        '|  a|      b|   c|   d|  e|                   f|',
        '+---+-------+----+----+---+--------------------+',
        '|  1|漢字abc|NULL|a\\nb|1.0|12345678901234567...|',
        '+---+-------+----+----+---+--------------------+',
        '',
      ),
    );
  });

  test('says when there are more rows, and aligns left when it cuts nothing', async () => {
    const frame = fromColumns({ a: [1, 2, 3], b: ['x', 'b', 'c'] });
    expect(await printed(() => frame.show(2, false))).toBe(
      lines('+---+---+', '|a  |b  |', '+---+---+', '|1  |x  |', '|2  |b  |', '+---+---+', 'only showing top 2 rows'),
    );
    expect(await printed(() => frame.limit(0).show())).toBe(
      lines('+---+---+', '|  a|  b|', '+---+---+', '+---+---+', ''),
    );
  });

  test('keeps microseconds, and sends no control character to the terminal', async () => {
    const frame = fromRows([{ s: '\x1b[2J' }]).withColumn('t', () =>
      F.lit('2024-02-29 12:34:56.789012').cast('timestamp'),
    );
    expect(await printed(() => frame.show(1, false))).toContain('|\\x1b[2J|2024-02-29 12:34:56.789012|');
  });
});

test("printSchema prints Spark's tree", async () => {
  const frame = fromRows([], 'a int, b long, c string, d date?').withColumn('e', () => F.lit(null));
  expect(await printed(() => frame.printSchema())).toBe(
    lines(
      'root',
      ' |-- a: integer (nullable = false)',
      ' |-- b: long (nullable = false)',
      ' |-- c: string (nullable = false)',
      ' |-- d: date (nullable = true)',
      ' |-- e: void (nullable = true)',
      '',
    ),
  );
});

test('toColumns gives typed arrays of its own for numbers without nulls', async () => {
  const x = Float64Array.of(0.5, 1.5);
  const columns = await fromColumns({ x, n: [1, 2], gaps: [1, null], s: ['a', 'a'], ok: [true, false] }).toColumns();
  expect(columns).toEqual({ x, n: Float64Array.of(1, 2), gaps: [1, null], s: ['a', 'a'], ok: [true, false] });
  expect(columns.x.buffer).not.toBe(x.buffer);
  expect(columns.x.buffer.byteLength).toBe(16);
});

describe('a large frame', () => {
  const frame = fromColumns({ x: Int32Array.from({ length: 100_000 }, (_, at) => at) });
  function counted() {
    const calls = { count: 0 };
    const same = udf((x) => (calls.count++, x), { returns: 'int' });
    return { calls, query: frame.select((c) => ({ x: same(c.x) })) };
  }

  test('is not read until an action runs, and by cache() only once', async () => {
    const { calls, query } = counted();
    query.explain();
    expect(calls.count).toBe(0);
    const cached = await query.cache();
    expect(await cached.count()).toBe(100_000);
    expect(await cached.agg((c) => ({ sum: F.sum(c.x) })).collect()).toEqual([{ sum: (99_999 * 100_000) / 2 }]);
    expect(calls.count).toBe(100_000);
  });

  test('comes in batches, which stop when the loop is left', async () => {
    const seen = [];
    for await (const rows of frame.batches()) seen.push(rows.map(({ x }) => x));
    expect(seen.length).toBeGreaterThan(1);
    expect(seen.flat()).toEqual(Array.from({ length: 100_000 }, (_, at) => at));

    const { calls, query } = counted();
    for await (const rows of query.batches()) {
      expect(calls.count).toBe(rows.length);
      break;
    }
    expect(calls.count).toBe(seen[0].length);
  });

  test('is read no further than a limit needs', () => {
    const { calls, query } = counted();
    expect(
      query
        .where((c) => c.x.gte(10))
        .limit(2)
        .collectSync(),
    ).toEqual([{ x: 10 }, { x: 11 }]);
    expect(calls.count).toBe(12);
  });
});

test('collectSync refuses a source that takes waiting, until it is cached', async () => {
  const frame = await readCsv(new Blob(['a\n1\n']));
  expect(() => frame.collectSync()).toThrow(/Use `await collect\(\)`/);
  expect((await frame.cache()).collectSync()).toEqual([{ a: 1 }]);
});
