import { describe, expect, test } from 'vitest';
import { createProject } from './project.js';

const FILE = 'q.query.ts';

/** A file whose query `q` is these steps over `t`, which has the column `x`. The steps are on its last line. */
const queryFile = (
  before,
  steps,
) => `import { createSession, defineQuery, F, fromRows, udf } from 'fuseframe';\n${before}
export const q = defineQuery({ inputs: { t: 'x int' }, params: 'n int?' }, ({ t }, p, session) => ${steps});`;

const XS = 'const xs = (params) => m.q({ t: { x: [1, 2, 3] } }, params).map((row) => row.x);';

async function built(before, steps, files, options) {
  const project = createProject({ ...files, [FILE]: queryFile(before, steps) });
  const { code } = await project.build(FILE, options);
  return { code, project, run: (body = 'return xs()', env) => project.runBuilt(FILE, `${XS} ${body}`, env) };
}

const ABOVE = 't.filter((r) => r.x > limit)';
const SETTABLE = 'export let limit = 1;\nexport function setLimit(value) { limit = value; }';

describe('stays live', () => {
  test('the environment, read in a function or into a constant', async () => {
    const { run } = await built(
      `import { top } from './top'; const limit = Number(process.env.LOW ?? 0); const over = (least: number) => (x: number) => x > least;
       const isOver = over(Number(process.env.LEAST ?? 0));`,
      't.filter((r) => r.x > limit && r.x < top()).where((c) => udf(isOver)(c.x))',
      { 'top.ts': 'export const top = () => Number(process.env.TOP ?? 9);' },
    );
    expect([run(), run(undefined, { LOW: '1', TOP: '3' }), run(undefined, { LEAST: '2' })]).toEqual([
      [1, 2, 3],
      [2],
      [3],
    ]);
  });

  test("the query file's own state, whatever `capture` says", async () => {
    const { run } = await built(
      `${SETTABLE} export const bounds = { top: 9 };`,
      't.filter((r) => r.x > limit && r.x < bounds.top, { capture: { limit, bounds } })',
    );
    expect(run('const first = xs(); m.setLimit(0); m.bounds.top = 3; return [first, xs(), m.limit];')).toEqual([
      [2, 3],
      [1, 2],
      0,
    ]);
  });

  test('the state of a JavaScript helper, which is imported', async () => {
    const { run } = await built(
      "import { limit, bounds } from './state.js';",
      't.filter((r) => r.x > limit && r.x < bounds.top)',
      {
        'state.js': `${SETTABLE} export const bounds = { top: 9 };`,
      },
    );
    const body =
      "const s = await import('./state.js'); const first = xs(); s.setLimit(0); s.bounds.top = 3; return [first, xs()];";
    expect(run(body)).toEqual([
      [2, 3],
      [1, 2],
    ]);
  });

  test.for(['js', 'ts'])('the state of a TypeScript helper, with --import-ts %s', async (importTs) => {
    const { code } = await built("import { limit } from './state';", ABOVE, { 'state.ts': SETTABLE }, { importTs });
    expect(code).toContain(`import { limit } from "../state.${importTs}";`);
  });

  test('state that only the query uses', async () => {
    const { run } = await built(
      `import { next } from './ids';
       const makeSum = () => { let sum = 0; return udf((x: number) => (sum += x), { deterministic: false }); };
       const running = makeSum();`,
      't.select((c) => ({ x: running(c.x) })).map((r) => ({ x: r.x * 10 + next() }))',
      { 'ids.ts': 'let id = 0; export function next() { return id++; }' },
    );
    expect(run('return [xs(), xs()];')).toEqual([
      [10, 31, 62],
      [73, 94, 125],
    ]);
  });

  test('the clock and random numbers in a function', async () => {
    const { run } = await built(
      'const started = Date.now(); const draw = () => Math.random();',
      't.map((r) => ({ x: r.x === 1 ? started : draw() }))',
    );
    const before = Date.now();
    const [started, a, b] = run();
    expect(started).toBeGreaterThanOrEqual(before);
    expect(a).not.toBe(b);
  });
});

describe('stops with the file, the line and what to do', () => {
  const frozen = /q\.query\.ts:\d+:\d+: `.*` is read while the query is built.*Pass the value as a parameter/;
  const shared = /state\.ts:1:\d+: `\w+` can change.*Pass it as a parameter, or build with --import-ts/;
  test.for([
    [
      'the environment in a column',
      '',
      't.where((c) => c.x.gt(Number(process.env.LOW ?? 0)))',
      /q\.query\.ts:3:\d+: `process\.env\.LOW` is read while/,
    ],
    [
      'the environment through a constant',
      'const low = () => +(process.env.LOW ?? 0); const L = low();',
      't.limit(L)',
      /q\.query\.ts:2:\d+: `process\.env\.LOW`/,
    ],
    [
      'the environment in a closure',
      'const over = (n) => (r) => r.x > n;',
      't.filter(over(+(process.env.LOW ?? 0)))',
      frozen,
    ],
    [
      'the environment in a set-up',
      'const names = []; if (!process.env.NO) names.push("x");',
      't.select(...names)',
      frozen,
    ],
    ['the clock', '', 't.select(() => ({ at: F.lit(new Date()) }))', frozen],
    ['a random number', '', 't.where((c) => c.x.gt(Math.random()))', frozen],
    ['a file', "import { existsSync } from 'node:fs';", 't.limit(existsSync("a") ? 1 : 2)', frozen],
    [
      'a variable with a setter',
      SETTABLE,
      't.where((c) => c.x.gt(limit))',
      /`limit` is read while the query is built, and changed at .*q\.query\.ts:3:/,
    ],
    [
      'a variable that a timer sets',
      'let limit = 1; const later = () => (limit = 2); setTimeout(later, 9e6).unref();',
      't.limit(limit)',
      frozen,
    ],
    ['shared state in TypeScript', "import { limit } from './state';", ABOVE, shared, { 'state.ts': SETTABLE }],
    [
      'an object that the program changes',
      "import { bounds } from './state';",
      't.filter((r) => r.x > bounds.low)',
      /`bounds` can change, as at .*app\.ts:2:/,
      {
        'state.ts': 'export const bounds = { low: 1 };',
        'all.ts': "export * from './state';",
        'app.ts': "import { bounds as b } from './all';\nb.low = 2;",
      },
    ],
    [
      'an object that is changed through a parameter',
      "import { over } from './state';",
      't.filter((r) => over(r.x))',
      shared,
      {
        'state.ts':
          'const b = { low: 1 }; const put = (o, v) => { o.low = v; }; export const set = (v) => put(b, v); export const over = (x) => x > b.low;',
      },
    ],
    [
      'an instance with a setter',
      "import { store } from './state';",
      't.filter((r) => r.x > store.low)',
      shared,
      { 'state.ts': 'class Store { low = 1; raise() { this.low++; } } export const store = new Store();' },
    ],
    [
      'a parameter as a condition',
      '',
      'p.n ? t.limit(1) : t',
      /q\.query\.ts:3:\d+: The parameter n has no value until the query runs/,
    ],
    [
      'a parameter taken out of p',
      '',
      '{ const m = p.n; return t.where((c) => c.x.gt(m)).filter((r) => r.x === m); }',
      'The parameter n has no value',
    ],
    [
      'a parameter where a constant must be',
      '',
      'session.sql("select * from range(:n)", p)',
      'A constant is needed here, and the parameter n',
    ],
    ['a misspelt parameter', '', 't.where((c) => c.x.gt(p.m))', /q\.query\.ts:3:\d+: There is no parameter named/],
    ['SQL that does not fit the schema', '', 'session.sql("select y from t")', /q\.query\.ts:3:\d+: .*no column named/],
    ['a pivot with no values', '', "t.groupBy().pivot('x').agg(() => ({ n: F.count() }))", 'List its values'],
    ['a map of unknown shape', '', 't.map((r) => JSON.parse(String(r.x)))', 'declare its columns'],
    [
      'a function that needs the compiler',
      '',
      't.filter((r) => fromRows([r]).columns.length)',
      /q\.query\.ts:3:\d+: `fromRows` is part of the compiler/,
    ],
    [
      'an instance in a closure',
      'class A { n = 1; }',
      '{ const a = new A(); return t.filter((r) => r.x > a.n); }',
      /needs `a`, which holds an instance of A.*top-level const/,
    ],
    [
      'a bound function',
      'function f(n, r) { return r.x > n; }',
      't.filter(f.bind(null, 1))',
      /q\.query\.ts:3:\d+: .*whose source is not in your files/,
    ],
    [
      'a missing import',
      "import { a } from './nowhere'; a();",
      't',
      /q\.query\.ts:2:1: There is no file or installed package for ".\/nowhere"/,
    ],
    ['a syntax error', 'const = 1;', 't', /q\.query\.ts:2:7: /],
    [
      'an error as the file loads',
      "import './bad';",
      't',
      /bad\.ts:3:\d+: TypeError/,
      { 'bad.ts': 'interface A {}\n\n(null as any).x;' },
    ],
  ])('%s', async ([, before, steps, message, files]) => {
    await expect(built(before, steps, files)).rejects.toThrow(message);
  });
});

describe('names mean what they mean in the source', () => {
  test.for([
    [
      'one name in several files and scopes',
      "import { f as g, n as other } from './a'; import * as b from './b'; const n = 100; const ranges = [5]; let k = 0; k += 0;",
      't.map((r) => { const f = 1000; return { x: g(r.x) + b.f(r.x) + n + f + other + ranges[k] }; })',
      [1, 2, 3].map((x) => x + 1 + x * 10 + 100 + 1000 + 1 + 5),
      {
        'a.ts': 'export const n = 1; export function f(x) { const { n: y } = { n }; return x + y; }',
        'b.ts': 'const n = 10; export const f = (x) => x * n;',
      },
    ],
    [
      'a Math and a Number of its own',
      'const Math = { abs: (x) => x * 7 }; const Number = (x) => x + 1;',
      't.map((r) => ({ x: Number(Math.abs(r.x)) })).limit(3)',
      [8, 15, 22],
    ],
    [
      'a helper whose names the caller has too',
      'const T = [0, 5, 6, 7]; const at = (i) => T[i];',
      't.map((r) => { const T = 1, i = 2; return { x: at(r.x) + T + i }; })',
      [8, 9, 10],
    ],
    [
      'an argument that must run once',
      'const twice = (v) => v + v;',
      't.map((r) => { let i = r.x; return { x: twice(i++) + i }; })',
      [4, 7, 10],
    ],
    [
      'functions declared later, and recursion',
      'const u = udf(fact); function fact(n: number): number { return n < 2 ? ONE : n * fact(n - 1); } const ONE = 1;',
      't.select((c) => ({ x: u(c.x) }))',
      [1, 2, 6],
    ],
    [
      'a constant declared after its udf',
      'const u = udf((x: number) => x + LATE); const LATE = 0.5;',
      't.select((c) => ({ x: u(c.x) }))',
      [1.5, 2.5, 3.5],
    ],
    [
      'a class, a namespace and an await',
      'class A { static of(x) { return new A(x); } constructor(readonly v: number) {} } namespace N { export const k = 2; } const w = await Promise.resolve(3);',
      't.map((r) => ({ x: A.of(r.x).v * N.k + w }))',
      [5, 7, 9],
    ],
    [
      'a table that other modules fill',
      "import { table } from './table'; import './fill';",
      't.map((r) => ({ x: table.get(r.x) ?? 0 }))',
      [0, 20, 30],
      {
        'table.ts': 'export const table = new Map<number, number>(); table.set(2, 20);',
        'fill.ts': "import { table } from './table'; table.set(3, 30);",
      },
    ],
    [
      'JSON and CommonJS',
      "import data from './data.json' with { type: 'json' }; import old from './old.cjs';",
      't.map((r) => ({ x: old.add(data.list[r.x]) }))',
      [6, 7, 8],
      { 'data.json': '{ "list": [0, 5, 6, 7] }', 'old.cjs': 'exports.add = (x) => x + 1;' },
    ],
    [
      'objects that closures share',
      '',
      '{ const a = { on: new Date(2) }, all = new Set([a]), z = -0; return t.filter((r) => all.has(a) && r.x === +a.on && 1 / z < 0); }',
      [2],
    ],
    [
      'two closures of one function',
      'const over = (n) => udf((x: number) => x > n.at(0));',
      't.where((c) => over([1])(c.x).and(over([2])(c.x).not()))',
      [2],
    ],
    [
      'text that looks like code',
      "const S = '\"); throw 1; /* ${x} \\u2028 `';",
      't.map((r) => ({ x: (S + r.x).length }))',
      Array(3).fill(25),
    ],
    [
      'a function that SQL imports',
      'const s = createSession({ importModule: (name) => import(name) }); s.sql("CREATE TEMPORARY FUNCTION f AS \'./f.ts#f\'");',
      '{ s.createTempView("t", t); return s.sql("select f(x) as x from t"); }',
      [2, 4, 6],
      { 'f.ts': 'const TWO = [2]; export const f = (x: number) => x * TWO[0];' },
    ],
    [
      'groups whose columns the checker knows',
      '',
      "t.groupBy('x').flatMapGroups((rows, key) => [{ x: key.x + rows.length }]).orderBy('x')",
      [2, 3, 4],
    ],
  ])('%s', async ([, before, steps, expected, files]) => {
    expect((await built(before, steps, files)).run()).toEqual(expected);
  });
});
