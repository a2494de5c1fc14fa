import { parse } from 'acorn';
import { F, fromColumns, fromRows, udf } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { walk } from '../../../compiler/emit/tree.ts';

function nodesIn(root, pattern) {
  const found = [];
  walk(root, (node) => {
    if (pattern.test(node.type)) found.push(node);
  });
  return found;
}

describe('a filter, a UDF and a grouped sum', () => {
  const fee = udf((qty, price) => (price > 50 ? qty * price * 0.9 : qty * price + 1), { name: 'fee' });
  const query = (frame) =>
    frame
      .filter((r) => r.qty > 1)
      .groupBy('category')
      .agg((c) => ({ total: F.sum(fee(c.qty, c.price)) }));
  const columns = fromColumns({ category: ['a', 'a'], qty: Int32Array.of(2, 3), price: Float64Array.of(10, 100) });
  const objects = fromRows([], 'category string, qty int, price double');

  test.each([
    ['columns', columns],
    ['objects', objects],
  ])('over %s are one loop that holds the UDF and allocates nothing', (_, frame) => {
    const code = query(frame).explain('code');
    const { body } = parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
    const scans = body.filter((node) => node.id?.name.startsWith('scan'));
    const loops = scans.flatMap((scan) => nodesIn(scan, /^(For|While|DoWhile)/));
    expect(loops).toHaveLength(1);
    expect(code.slice(loops[0].start, loops[0].end)).toContain('price > 50, qty * price * 0.9, qty * price + 1');
    expect(nodesIn(loops[0], /^(Object|Array|New|Function|ArrowFunction)Expression$/)).toEqual([]);
    expect(code).not.toContain('bindings[');
  });

  test('read like this', async () => {
    await expect(query(columns).explain('code')).toMatchFileSnapshot('__snapshots__/grouped-sum.js.snap');
  });
});

test('a pure function of a dictionary string runs once for each string that reaches it', () => {
  const seen = [];
  const size = udf((word) => (seen.push(word), word.length), { capture: { seen } });
  const frame = fromColumns({
    word: ['a', 'bb', 'a', 'never', null, 'bb'],
    keep: [true, true, true, false, true, true],
  });
  const sizes = frame
    .where('keep')
    .select((c) => ({ size: size(c.word) }))
    .collectSync();
  expect(sizes.map(({ size }) => size)).toEqual([1, 2, 1, null, 2]);
  expect(seen).toEqual(['a', 'bb']);
});

describe('large queries', () => {
  const frame = fromRows([{ x: 3 }, { x: 997 }, { x: null }], 'x int?');
  const outputs = (query) => query.collectSync().map(({ out }) => out);

  test('a when with 1,000 branches', () => {
    const chain = (x) =>
      Array.from({ length: 999 }).reduce((when, _, at) => when.when(x.eq(at + 1), -(at + 1)), F.when(x.eq(0), 0));
    expect(outputs(frame.select((c) => ({ out: chain(c.x) })))).toEqual([-3, -997, null]);
  });

  test('an isIn with 10,000 items', () => {
    const odd = Array.from({ length: 10_000 }, (_, at) => 5 + 2 * at);
    expect(outputs(frame.select((c) => ({ out: c.x.isIn(odd) })))).toEqual([false, true, null]);
  });

  test('an expression that uses its parts 2^40 times', () => {
    const doubled = (x) => Array.from({ length: 40 }).reduce((sum) => sum.add(sum), x.cast('double'));
    expect(outputs(frame.select((c) => ({ out: doubled(c.x) })))).toEqual([3 * 2 ** 40, 997 * 2 ** 40, null]);
  });

  test('a chain of 300 steps', () => {
    const step = (query) =>
      query
        .withColumn('x', (c) => c.x.add(1))
        .where((c) => c.x.gt(0))
        .orderBy('x');
    expect(Array.from({ length: 100 }).reduce(step, frame).collectSync()).toEqual([{ x: 103 }, { x: 1097 }]);
  });
});

test('distinct takes 2,000 columns', () => {
  const row = (last) =>
    Object.fromEntries(Array.from({ length: 2000 }, (_, at) => [`c${at}`, at === 1999 ? last : at]));
  expect(
    fromRows([row(1), row(2), row(1)])
      .distinct()
      .collectSync(),
  ).toEqual([row(1), row(2)]);
});
