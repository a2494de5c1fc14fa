import { createSession, F, fromColumns, groupUdf, udaf, udf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { range } from '../../property/large.js';
import { sales, shop } from '../sql/shop.js';

const byId = Window.orderBy('id');
const numbered = (x, type = 'double') => fromColumns({ id: range(x.length), x }, { id: 'int', x: type });
const valuesOf = (frame, call) =>
  frame
    .select((c) => ({ w: call(c) }))
    .collectSync()
    .map(({ w }) => w);
const optimized = (frame) =>
  frame
    .explain()
    .split(/optimi[sz]ed/i)
    .at(-1);

describe('a moving sum of doubles', () => {
  test.each([1e300, Infinity, -Infinity, NaN])('recovers once %d has left the frame', (outlier) => {
    const frame = numbered([1, 2, outlier, 3, 4, 5, 6]);
    const over = (call) => valuesOf(frame, (c) => call(c.x).over(byId.rowsBetween(-1, 0)));
    expect(over(F.sum)).toEqual([1, 3, outlier, outlier, 7, 9, 11]);
    expect(over(F.avg).slice(4)).toEqual([3.5, 4.5, 5.5]);
    expect(over(F.varPop).slice(4)).toEqual([0.25, 0.25, 0.25]);
  });

  test('does not drift', () => {
    const x = [...range(20_000, (at) => 1e9 / (1 + (at % 97))), 0, 0, 0];
    expect(valuesOf(numbered(x), (c) => F.sum(c.x).over(byId.rowsBetween(-2, 0))).at(-1)).toBe(0);
  });
});

test('a moving sum of whole numbers is exact near their limit, and an error past it', () => {
  const most = Number.MAX_SAFE_INTEGER;
  const sums = (x) => valuesOf(numbered(x, 'long'), (c) => F.sum(c.x).over(byId.rowsBetween(-1, 0)));
  expect(sums([most, 0, most, -1, most])).toEqual([most, most, most, most - 1, most - 1]);
  expect(() => sums([0, most, 1])).toThrow(/Overflow in sum/);
});

test('constants are taken out of a frame as they were put in', () => {
  expect(valuesOf(numbered([0, 0, 0]), () => F.sum(F.lit(-2)).over(byId.rowsBetween(-1, 0)))).toEqual([-2, -4, -4]);
});

test('a moving approx_percentile is that of each frame by itself, at any accuracy', () => {
  const x = range(60, (at) => (at * 37) % 61);
  for (const accuracy of [1, 2, 3, 10, 25, 40]) {
    const call = (c) => F.approxPercentile(c.x, [0, 0.05, 0.3, 0.5, 0.9, 1], accuracy);
    const each = x.map((_, at) => valuesOf(numbered(x.slice(Math.max(at - 29, 0), at + 1)), call)[0]);
    expect(valuesOf(numbered(x), (c) => call(c).over(byId.rowsBetween(-29, 0)))).toEqual(each);
  }
});

describe('a user aggregate', () => {
  /** A sum that logs its calls. */
  function logging(withRemove) {
    const log = { update: [], merge: [], remove: [], finish: [] };
    const logged = (part, compute) => (state, x) => (log[part].push(x), compute(state, x));
    const sum = udaf({
      init: () => 0,
      update: logged('update', (s, x) => s + x),
      merge: logged('merge', (a, b) => a + b),
      finish: logged('finish', (s) => s),
      ...(withRemove && { remove: logged('remove', (s, x) => s - x) }),
      returns: 'double',
    });
    return { log, sum };
  }

  test.each([false, true])('is called a few times for each row at any width, with remove: %s', (withRemove) => {
    for (const width of [10, 1000]) {
      const { log, sum } = logging(withRemove);
      valuesOf(numbered(range(3000)), (c) => sum(c.x).over(byId.rowsBetween(-width, 0)));
      expect(log.update.length).toBeLessThanOrEqual(withRemove ? 3000 : 6000);
      expect(log.merge.length).toBeLessThanOrEqual(withRemove ? 0 : 6000);
      expect(log.remove).toEqual(withRemove ? range(2999 - width) : []);
    }
  });

  test.each([false, true])('never sees a row that no frame holds, with remove: %s', (withRemove) => {
    const frame = numbered([0, 10, 11, 20, 30, 31]);
    const seenOver = (window) => {
      const { log, sum } = logging(withRemove);
      valuesOf(frame, (c) => sum(c.x).over(window));
      return [...new Set([...log.update, ...log.remove])].sort((a, b) => a - b);
    };
    const byX = Window.orderBy('x');
    expect(seenOver(byX.rangeBetween(1, 2))).toEqual([11, 31]);
    expect(seenOver(byX.rangeBetween(-1, 1, { exclude: 'currentRow' }))).toEqual([10, 11, 30, 31]);
    expect(seenOver(byX.rowsBetween(Window.unboundedPreceding, -4))).toEqual([0, 10]);
    expect(seenOver(byX.rowsBetween(4, Window.unboundedFollowing))).toEqual([30, 31]);
  });

  test('is finished once for a whole partition, and once for a set of peers', () => {
    const frame = numbered([1, 1, 1, 2, 2]);
    const { log, sum } = logging(false);
    expect(valuesOf(frame, (c) => sum(c.x).over(Window.partitionBy('x')))).toEqual([3, 3, 3, 4, 4]);
    expect([log.update.length, log.finish.length]).toEqual([5, 2]);
    const frames = [];
    const size = groupUdf((values) => frames.push([...values]), { returns: 'int' });
    valuesOf(frame, (c) => size(c.x).over(Window.orderBy('x').groupsBetween(0, 0)));
    expect(frames).toEqual([
      [1, 1, 1],
      [2, 2],
    ]);
  });
});

test('FILTER guards the arguments', () => {
  const session = shop();
  session.register(
    'odd',
    udf((n) => (n % 2 === 1 ? n : expect.unreachable()), { returns: 'int' }),
  );
  const query = 'select sum(odd(qty)) filter (where qty % 2 = 1) over (order by qty rows 1 preceding) as s from sales';
  expect(
    session
      .sql(query)
      .collectSync()
      .map(({ s }) => s),
  ).toEqual([1, 1, 3, 3]);
});

test("a day in a range is one on the clocks of the query's zone", () => {
  const session = createSession({ timeZone: 'Europe/Berlin' });
  // The clocks go forward in between, so these are 23.5 hours apart.
  const count = (interval) =>
    session
      .sql(
        `select count(*) over (order by t range interval ${interval} preceding) as n
         from values (timestamp '2026-03-28 11:30:00'), (timestamp '2026-03-29 12:00:00') as v(t)`,
      )
      .collectSync()[1].n;
  expect([count('1 day'), count('1410 minutes')]).toEqual([1, 2]);
});

describe('plans', () => {
  const window = Window.partitionBy('category').orderBy('price');
  const ranked = sales.withColumn('n', F.rank().over(window));
  const windowsIn = (frame) => optimized(frame).match(/Window /g).length;

  test('steps over one window share it, unless one needs the result of the other', () => {
    const shared = ranked.withColumn('half', (c) => c.price.div(2)).withColumn('before', F.lag('half').over(window));
    expect(windowsIn(shared)).toBe(1);
    expect(shared.explain('code').match(/\.arrange\(/g)).toHaveLength(1);
    expect(windowsIn(ranked.withColumn('before', F.lag('n').over(window)))).toBe(2);
    expect(windowsIn(ranked.withColumn('m', F.rank().over(Window.orderBy('price'))))).toBe(2);
  });

  test.each([
    ['n <= 3', 3],
    ['n < 3', 2],
    ['3 > n and qty > 0', 2],
    ['n = 1', 1],
    ['n between 2 and 5', 5],
    ['n in (4, 1)', 4],
    ['n = 1 or n = 7', 7],
    ['n <= 2.5d', 2],
    ['n >= 2', undefined],
    ['n = 1 or qty > 0', undefined],
    ['n <= qty', undefined],
    ['not n in (1, 2)', undefined],
  ])('%s bounds a rank by %s', (test, bound) => {
    const query = ranked.where(F.expr(test));
    expect(optimized(query).match(/top (\d+)/)?.[1]).toBe(bound?.toString());
    expect(query.collectSync()).toEqual(query.collectSync({ optimize: false }));
  });

  test('a function that needs the later rows keeps them', () => {
    const query = ranked.withColumn('next', F.lead('qty').over(window)).where((c) => c.n.eq(1).and(c.category.eq('a')));
    expect(query.collectSync().map(({ next }) => next)).toEqual([2]);
  });
});

describe('an interval of several amounts', () => {
  const times = numbered(
    [0, 20, 40, 80, 125].map((minutes) => new Date(minutes * 60_000)),
    'timestamp',
  );
  const countsFrom = (start) => valuesOf(times, () => F.count().over(Window.orderBy('x').rangeBetween(start, 0)));

  test('has a sign for each', () => {
    expect(countsFrom('-1 hour -30 minutes')).toEqual([1, 2, 3, 4, 3]);
    expect(countsFrom('-1 hour +30 minutes')).toEqual([1, 2, 2, 1, 1]);
  });

  test.each(['-1 hour 30 minutes', '-1 year 6 months', '-1 day -2 hours 5 minutes'])('is refused as %s', (start) => {
    expect(() => countsFrom(start)).toThrow(/a sign on each amount after a negative one/);
  });
});

describe('errors', () => {
  test.each([
    ['1 from sales where lag(qty) over (order by qty) > 1', 'cannot be used in WHERE. Filter on it with QUALIFY'],
    ['sum(rank() over (order by qty)) from sales', 'the argument of sum. Compute it in a subquery'],
    ['sum(qty) over (w rows 1 preceding) from sales window w as (order by qty)', 'cannot add to the window "w"'],
    ['1 from sales window w as (partition by qty), v as (w order by qty)', 'cannot add to the window "w"'],
    ['rank() over (partition by qty) from sales', 'rank needs a window with ORDER BY'],
    ['lead(qty) over () from sales', 'lead needs a window with ORDER BY'],
    ['lead(qty) from sales', 'lead needs a window: add OVER'],
    ['sum(qty) over (order by qty, price range 1 preceding) from sales', 'needs one sort key, but has 2'],
    ['sum(qty) over (groups 1 preceding) from sales', 'A groups frame needs a window with ORDER BY'],
    ['sum(qty) over (order by product range 1 preceding) from sales', 'cannot add -1 to product (string)'],
    ['sum(qty) over (order by now() range 1 preceding) from sales', 'Give the offset as an interval'],
    ['sum(qty) over (order by current_date range interval 1 hour preceding) from sales', 'whole days or months'],
    ['sum(qty) over (order by qty rows 1.5 preceding) from sales', 'A ROWS frame takes whole numbers'],
    ['sum(qty) over (order by qty rows qty preceding) from sales', 'must be a constant number or interval, but is qty'],
    ['sum(qty) over (order by qty range null preceding) from sales', 'must be a constant number or interval'],
    ['sum(qty) over (order by qty rows between 1 preceding and 2 preceding) from sales', 'ends before it starts'],
    ['sum(qty) over (order by qty rows 1 preceding exclude all) from sales', 'CURRENT ROW, GROUP, TIES or NO OTHERS'],
    ['lag(qty, qty) over (order by qty) from sales', 'The offset of lag must be a constant whole number, but is qty'],
    ['lag(qty, 1, true) over (order by qty) from sales', "a default of the value's type"],
    ['ntile(0) over (order by qty) from sales', 'from 1 up, but is 0'],
    ['nth_value(qty, 0) over (order by qty) from sales', 'from 1 up, but is 0'],
    ['rank() ignore nulls over (order by qty) from sales', 'rank does not take IGNORE NULLS'],
    ['lag(qty) filter (where true) over (order by qty) from sales', 'FILTER applies to aggregates'],
  ])('select %s', (text, message) => {
    expect(() => shop().sql(`select ${text}`)).toThrow(
      expect.objectContaining({ name: 'FuseframeError', message: expect.stringContaining(message) }),
    );
  });

  test('in the DSL', () => {
    const over = (window) => () => sales.withColumn('a', F.sum('qty').over(window));
    expect(() => byId.rangeBetween('soon', 0)).toThrow(/rangeBetween\(\) takes numbers, or intervals/);
    expect(() => byId.rangeBetween('-1 month 2 days', 0)).toThrow(/either months or days/);
    expect(() => byId.groupsBetween(0.5, 1)).toThrow(/groupsBetween\(\) takes whole numbers/);
    expect(() => byId.rowsBetween(0, 1, { exclude: 'all' })).toThrow(/'currentRow', 'group' or 'ties'/);
    expect(() => byId.rowsBetween(0, 1, { excluding: 'ties' })).toThrow(/the option exclude/);
    expect(over(Window.orderBy('qty').rangeBetween(-0.5, 0))).toThrow(/cannot add -0.5 to qty/);
    expect(over(Window.orderBy('qty').rangeBetween('-1 day', 0))).toThrow(/cannot add INTERVAL/);
  });
});
