import { createSession, udaf, udf } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const LIBRARY = {
  shout: (text) => `${text}!`,
  half: udf((n) => n / 2, { returns: 'double' }),
  product: udaf({ init: () => 1, update: (p, n) => p * n, merge: (a, b) => a * b }),
  rate: 3,
  default: (n) => n + 1,
};

function sessionWith(modules = { './lib.js': LIBRARY }) {
  const asked = [];
  const importModule = async (specifier) => {
    asked.push(specifier);
    if (!Object.hasOwn(modules, specifier)) throw new Error('not on the list');
    return modules[specifier];
  };
  return Object.assign(createSession({ importModule }), { asked });
}

const lines = async (frame) => (await frame.collect()).flatMap(Object.values);

describe('a function from a module', () => {
  test('is refused unless the caller allows it', () => {
    expect(() => createSession().sql(`create temporary function f as './lib.js#shout'`)).toThrow(
      /runs that module's code.*importModule/,
    );
  });

  test('can be used by the next statement, which waits for it', async () => {
    const session = sessionWith();
    session.sql(`create temporary function loud as './lib.js#shout'`);
    session.sql(`create temporary function product as './lib.js#product'`);
    session.sql(`create temporary function next as './lib.js'`);
    session.sql(`create temporary view v as select product(next(id)) p from range(4)`);
    const frame = session.sql(`select LOUD(cast(p as string)) said from v`);
    expect(() => frame.collectSync()).toThrow(/of .\/lib.js, which is still loading/);
    expect(session.sql('select 1 one').collectSync()).toEqual([{ one: 1 }]);
    expect(await frame.collect()).toEqual([{ said: '24.0!' }]);
    expect(frame.explain()).toMatch(/^loud: inlined$/m);
    expect(session.sql(`select loud('a') said`).collectSync()).toEqual([{ said: 'a!' }]);
  });

  test('may come from a package, CommonJS too', async () => {
    const session = createSession({ importModule: (specifier) => import(specifier) });
    await session.sql(`create temporary function edits as 'fastest-levenshtein#distance'`).collect();
    expect(await lines(session.sql(`select edits('kitten', 'sitting')`))).toEqual([3]);
  });

  test.each([
    ['./lib.js#shuot', /has no export "shuot". Did you mean "shout"/],
    ['./lib.js#rate', /exports 3 as "rate", and not a function/],
    ['./lib.js#constructor', /has no export "constructor"/],
    ['./other.js#f', /"\.\/other.js" could not be loaded: not on the list/],
  ])('%s fails its CREATE and its callers, and no other query', async (source, message) => {
    const session = sessionWith();
    const created = session.sql(`create temporary function f as '${source}'`);
    await expect(session.sql('select f(1)').collect()).rejects.toThrow(message);
    await expect(created.collect()).rejects.toThrow(message);
    expect(await lines(session.sql('show user functions'))).toEqual([]);
    session.sql(`create temporary function f as './lib.js#half'`);
    expect(await lines(session.sql('select f(1)'))).toEqual([0.5]);
  });
});

describe('a function in SQL', () => {
  test('is created, kept, replaced and dropped, and a frame keeps the one it had', async () => {
    const session = sessionWith();
    session.sql('create temporary function f(x int) return x + 1');
    const first = session.sql('select f(1)');
    expect(() => session.sql('create temporary function F() return 0')).toThrow(/already. Use CREATE OR REPLACE/);
    session.sql(`create temporary function if not exists f as './lib.js'`);
    expect(session.asked).toEqual([]);
    session.sql('create or replace temporary function f(x int) return x + 2');
    expect([await lines(first), await lines(session.sql('select f(1)'))]).toEqual([[2], [3]]);
    session.sql('drop temporary function f');
    session.sql('drop temporary function if exists f');
    expect(() => session.sql('select f(1)')).toThrow(/no function named "f"/);
    expect(() => session.sql('drop temporary function abs')).toThrow(/no temporary function named "abs"/);
  });

  test('computes each argument once', async () => {
    const session = createSession();
    let calls = 0;
    session.register(
      'counted',
      udf((n) => (calls++, n), { returns: 'double' }),
    );
    session.sql('create temporary function gap(x double) return if(true or x > 0, if(rand() < 2, x, 0), 0) - x');
    expect(
      await lines(
        session.sql('select gap(rand()), gap(counted(id)), transform(array(1), y -> gap(rand() + y))[0] from range(2)'),
      ),
    ).toEqual([0, 0, 0, 0, 0, 0]);
    expect(calls).toBe(2);
  });

  test.each([
    ['f(x int) return y', /no column named "y"/],
    ['f(x int) return sum(x)', /sum cannot be used in the body of f/],
    ['f(x int) returns array<int> return x', /Cannot cast/],
    ['f(x int, X int) return 1', /has "x" twice/],
    ['f(x int default 1, y int) return 1', /Expected DEFAULT/],
    ['f(x int default y) return 1', /no column named "y"/],
    ['f() returns table (a int, b int) return select 1', /declares 2 columns, and its query has 1/],
    ['f(x int) return g(x)', /"f" would be defined by itself/],
    ['abs(x int) return 7', /built-in function named "abs"/],
    [`f as 'a.Class' using jar 'a.jar'`, /USING is not supported/],
  ])('%s is refused, and replaces nothing', (text, message) => {
    const session = createSession();
    session.sql('create temporary function f(x int) return 5');
    session.sql('create temporary function g(x int) return f(x)');
    expect(() => session.sql(`create or replace temporary function ${text}`)).toThrow(message);
    expect(session.sql('select g(0) n').collectSync()).toEqual([{ n: 5 }]);
  });
});

describe('asking about functions', () => {
  const session = createSession();
  session.register('Half', LIBRARY.half);
  session.sql(`create temporary function area(x double, y double) returns double comment 'of a box' return x * y`);

  test.each([
    ['show user functions', ['area', 'half']],
    [`show functions like 'AR*A|a.s|half'`, ['abs', 'area', 'half']],
    [`show system functions 'are*'`, []],
    ['show all functions abs', ['abs']],
    [`show functions '${'*a'.repeat(40)}('`, []],
    ['describe function half', ['Function: half', 'Type: udf', 'Returns: double']],
    [
      'desc function extended area',
      [
        'Function: area',
        'Type: scalar, in SQL',
        'Input: x double, y double',
        'Returns: double',
        'Comment: of a box',
        'Body: x * y',
      ],
    ],
  ])('%s', async (text, expected) => expect(await lines(session.sql(text))).toEqual(expected));

  test('covers the built-ins, under the column names of Spark', async () => {
    expect(await session.sql('show functions').count()).toBeGreaterThan(390);
    expect(await session.sql(`show functions 'abs'`).collect()).toEqual([{ function: 'abs' }]);
    expect(await session.sql('describe function lpad').collect()).toContainEqual({
      function_desc: expect.stringMatching(/^Usage: lpad\(.*\) - /),
    });
    expect(() => session.sql('describe function haf')).toThrow(/no function named "haf". Did you mean "half"/);
  });
});
