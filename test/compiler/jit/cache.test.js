import { fromColumns, fromRows, onQuery, udf } from 'fuseframe';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';

let compiles;
beforeEach(() => {
  compiles = 0;
  const counting = new Proxy(Function, { construct: (target, args) => (compiles++, new target(...args)) });
  vi.stubGlobal('Function', counting);
});
afterEach(() => vi.unstubAllGlobals());

const numbers = () => fromRows([{ x: 1 }, { x: 2 }]);
const fromSmall = (keys) => fromColumns({ k: Int32Array.from(keys) });
const outputs = (frame) => frame.collectSync().map(({ out }) => out);

test('a query built again over other data is not compiled again', () => {
  const run = (rows) => outputs(fromRows(rows).select((c) => ({ out: c.x.add(100) })));
  expect(run([{ x: 1 }])).toEqual([101]);
  expect(run([{ x: 5 }, { x: 6 }])).toEqual([105, 106]);
  expect(compiles).toBe(1);
});

test('closures with the same source share code but not values', () => {
  const times = (factor) => udf((x) => x * factor);
  expect([2, 3].map((factor) => outputs(numbers().select((c) => ({ out: times(factor)(c.x) }))))).toEqual([
    [2, 4],
    [3, 6],
  ]);
  expect(compiles).toBe(1);
  const above = (least) =>
    numbers()
      .filter((r) => r.x > least)
      .collectSync().length;
  expect([0, 1, 2].map(above)).toEqual([2, 1, 0]);
});

test('two such closures in one query are not taken for one', () => {
  const plus = (amount) => udf((x) => x + amount);
  const run = (a, b) =>
    numbers()
      .limit(1)
      .select((c) => ({ a: a(c.x), b: b(c.x) }))
      .collectSync();
  const ten = plus(10);
  expect(run(ten, ten)).toEqual([{ a: 11, b: 11 }]);
  expect(run(ten, plus(20))).toEqual([{ a: 11, b: 21 }]);
});

test('captured values are passed to each run, whatever their type', () => {
  const plus = (amount) =>
    outputs(numbers().select((c) => ({ out: udf((x) => x + amount, { capture: { amount } })(c.x) })));
  expect([1, 2, '!'].map(plus)).toEqual([
    [2, 3],
    [3, 4],
    ['1!', '2!'],
  ]);
});

test('constants that print alike are told apart', () => {
  const one = fromRows([{ x: 1.5 }]);
  expect([0.5 - 0.5, -0].map((zero) => outputs(one.select((c) => ({ out: c.x.mul(zero) })))[0])).toEqual([0, -0]);
});

test('the same schema in another layout gets its own code', () => {
  const run = (x) => outputs(fromColumns({ x }, 'x long?').select((c) => ({ out: c.x.add(1) })));
  expect([run([1]), run([2 ** 40]), run([null, 1])]).toEqual([[2], [2 ** 40 + 1], [null, 2]]);
});

test('a self-join is not taken for a join of two frames', () => {
  const [a, b] = [fromRows([{ k: 1 }]), fromRows([{ k: 2 }])];
  expect(a.join(a, { on: 'k' }).collectSync()).toEqual([{ k: 1 }]);
  expect(a.join(b, { on: 'k' }).collectSync()).toEqual([]);
});

test('the cache is bounded, and keeps what is in use', () => {
  const run = (amount) => outputs(numbers().select((c) => ({ out: c.x.sub(amount) })));
  run(-1);
  for (let amount = 0; amount < 300; amount++)
    expect([run(amount), run(-1)]).toEqual([
      [1 - amount, 2 - amount],
      [2, 3],
    ]);
  expect(compiles).toBe(301);
  run(0);
  expect(compiles).toBe(302);
});

test('a user function may run a query of its own, even the one it is in', () => {
  const depth = (n) => (n === 0 ? 0 : outputs(fromRows([{ n }]).select((c) => ({ out: recurse(c.n) })))[0]);
  const recurse = udf((n) => depth(n - 1) + 1);
  expect(depth(4)).toBe(4);
});

test('a banned eval is named', () => {
  vi.stubGlobal(
    'Function',
    new Proxy(Function, {
      construct: () => {
        throw new EvalError('refused');
      },
    }),
  );
  expect(() => numbers().limit(12345).collectSync()).toThrow(expect.objectContaining({ code: 'EVAL_BANNED' }));
});

test('a listener hears of each query until it is removed', () => {
  const plans = [];
  const stop = onQuery((explain) => plans.push(explain('plan')));
  numbers().limit(1).collectSync();
  stop();
  numbers().collectSync();
  expect(plans).toEqual([expect.stringContaining('Limit 1')]);
});

test.each([
  ['a grouping', (facts) => facts.groupBy('k').count(), 7],
  [
    'a join on consecutive keys',
    (facts) =>
      facts
        .join(fromSmall([0, 1, 2]), { on: 'k' })
        .groupBy('k')
        .count(),
    3,
  ],
  [
    'a join on other keys',
    (facts) =>
      facts
        .join(fromSmall([2, 1e9, 0]), { on: 'k' })
        .groupBy('k')
        .count(),
    2,
  ],
])('the loop of %s is specialised once, over large data', (_, build, groups) => {
  const k = Int32Array.from({ length: 2 ** 21 }, (_, at) => at % 7);
  const [twin, query] = [build(fromColumns({ k })), build(fromColumns({ k }))];
  twin.collectSync({ threads: 1 });
  const before = compiles;
  for (let run = 0; run < 4; run++) expect(query.collectSync({ threads: 1 })).toHaveLength(groups);
  expect(compiles).toBe(before + 1);
});

test("a loop that threads share is specialised once, though it reads a join's table", () => {
  const facts = fromColumns({ k: Int32Array.from({ length: 2 ** 21 }, (_, at) => at % 7) });
  const query = facts.join(fromSmall([2, 1e9, 0]), { on: 'k' }).groupBy('k');
  query.count().collectSync({ threads: 2 });
  const before = compiles;
  for (let run = 0; run < 8; run++) expect(query.count().collectSync({ threads: 2 })).toHaveLength(2);
  expect(compiles).toBeLessThanOrEqual(before + 1);
});
