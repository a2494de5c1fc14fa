import { beforeAll, expect, test } from 'vitest';
import { createProject } from './project.js';

const ROWS = `[
  { x: 1, s: 'ab', d: '2026-01-01', at: new Date(1000), m: 1.5 },
  { x: 2, s: 'b,c', d: '2026-02-01', at: new Date(2000), m: 2.25 },
  { x: 3, s: null, d: '2026-03-01', at: new Date(3000), m: 3 }]`;

const HEAD = `import { defineQuery, F, udf, Window } from 'fuseframe';
const inputs = { t: 'x int, s string?, d date, at timestamp, m decimal(5,2)' };
const over = (type, build) => defineQuery({ inputs, params: { v: type } }, build);`;

const column = (code) => `t.select((c) => ({ y: ${code} }))`;
const sql = (text) => `session.sql(${JSON.stringify(text)}, p)`;

/** The type of the parameter `v`, its value as code, the query, and its first column. */
const USES = [
  ['boolean', 'false', column('F.when(p.v, c.x).otherwise(0)'), [0, 0, 0]],
  ['long', '2 ** 40', column('c.x.add(p.v)'), [1, 2, 3].map((x) => x + 2 ** 40)],
  ['int64', '2n ** 60n', column('c.x.add(p.v)'), [1n, 2n, 3n].map((x) => x + 2n ** 60n)],
  ['float', '0.1', column('p.v'), Array(3).fill(Math.fround(0.1))],
  ['decimal(5,2)', '2.25', column('c.m.add(p.v)'), [3.75, 4.5, 5.25]],
  ['decimal(30,2)', "'2.25'", column('c.m.mul(p.v)'), [3.375, 5.0625, 6.75]],
  ['date', "'2026-02-01'", column('c.d.gte(p.v)'), [false, true, true]],
  ['timestamp', 'new Date(2001)', column('c.at.gte(p.v)'), [false, false, true]],
  ['binary', 'Uint8Array.of(1, 255)', column('F.hex(p.v)'), Array(3).fill('01FF')],
  ['array<int>', '[1, 3]', column('F.arrayContains(p.v, c.x)'), [true, false, true]],
  ['array<int>', '[1, 3]', sql('select explode(:v)'), [1, 3]],
  ['array<string>', "['ab']", 't.filter((r) => p.v.includes(r.s))', [1]],
  ['map<string,int>', "new Map([['ab', 4]])", column('F.elementAt(p.v, c.s)'), [4, null, null]],
  ['struct<a:int,b:string>', "{ a: 1, b: 'z' }", column("p.v.getField('b')"), ['z', 'z', 'z']],
  ['string', "'a%'", column('c.s.like(p.v)'), [true, false, null]],
  ['string', "','", column('F.split(c.s, p.v)'), [['ab'], ['b', 'c'], null]],
  ['string', "'MM'", column('F.dateFormat(c.d, p.v)'), ['01', '02', '03']],
  ['string?', 'null', sql('select x from t where :v is null or s = :v'), [1, 2, 3]],
  ['int', '2', column('c.x.isIn(p.v, 3)'), [false, true, true]],
  ['int', '9', column("F.lag(c.x, 1, p.v).over(Window.orderBy('x'))"), [9, 1, 2]],
  ['int', '2', column('F.transform(F.array(c.x), (item) => item.add(p.v))'), [[3], [4], [5]]],
  ['int', '2', column('udf((a, b) => a * b)(c.x, p.v).add(udf((a) => a * p.v)(c.x))'), [4, 8, 12]],
  ['int', '2', 't.agg((c) => ({ y: F.sum(c.x).mul(p.v) }))', [12]],
  ['int', '2', sql('select count(*) from t group by x % :v order by 1'), [1, 2]],
  ['int', '2', sql('select x from t a where exists (select 1 from t b where b.x = a.x + :v)'), [1]],
  ['int', '2', 't.join(t.select((c) => ({ z: c.x })), { on: (l, r) => l.x.add(p.v).eq(r.z) })', [1]],
  ['int', '2', 't.filter((r) => { const { v } = p; return v ? r.x > v : false; })', [3]],
  ['int', '2', '{ const { v } = p; return t.where((c) => c.x.gte(v)).where((c) => c.x.lte(v)); }', [2]],
];

const NO_VALUE = 'the parameter v has no value until the query runs';

/** Each would give a wrong answer, or an error that does not name the cause. */
const MISUSES = [
  '(_, p) => p.v ? _.t.limit(1) : _.t',
  '({ t }, { v }) => v ? t.where((c) => c.x.gt(v)) : t',
  '({ t }, { v: least }) => { if (least === null) return t; return t.where((c) => c.x.gt(least)); }',
  '({ t }, { v = 0 }) => t.where((c) => c.x.gt(v))',
  '({ t }, p) => { const { v } = p; return t.where((c) => c.x.gt(v ?? 0)); }',
  '({ t }, p) => { const m = p.v; return t.where((c) => c.x.gte(m)).filter((r) => [m].includes(r.x)); }',
  '({ t }, p) => t.orderBy(p.v)',
  '({ t }, p) => t.orderBy(() => p.v.desc())',
  '({ t }, p) => t.groupBy(p.v).count()',
  '({ t }, p) => t.sample(p.v)',
  "({ t }, p) => t.select((c) => ({ y: F.sum(c.x).over(Window.orderBy('x').rowsBetween(0, p.v)) }))",
];

const FILE = 'uses.query.js';
const queries = USES.map(
  ([type, , steps], at) => `export const q${at} = over('${type}', ({ t }, p, session) => ${steps});`,
);
const project = createProject({ [FILE]: [HEAD, ...queries].join('\n') });
beforeAll(() => project.build(FILE), 120_000);

test.for(['runBuilt', 'runJit'])('%s takes parameters of every type, in every place', (how) => {
  const calls = USES.map(([, value], at) => `m.q${at}({ t }, { v: ${value} })`);
  const answers = project[how](FILE, `const t = ${ROWS}; return [${calls}];`);
  USES.forEach(([, , steps, expected], at) => {
    const firstColumn = answers[at].map((row) => Object.values(row)[0]);
    expect.soft(firstColumn, steps).toEqual(expected);
  });
});

test('a parameter that is taken for a value is refused, built and through the JIT', async () => {
  const files = MISUSES.map((_, at) => `wrong${at}.query.js`);
  for (const [at, file] of files.entries()) {
    project.write({ [file]: `${HEAD}\nexport const q = over('int?', ${MISUSES[at]});` });
    await expect(project.build(file), MISUSES[at]).rejects.toThrow(new RegExp(`${file}:4:\\d+: .*${NO_VALUE}`, 'i'));
  }
  const body = `return Promise.all(${JSON.stringify(files)}.map((file) =>
    import('./' + file).then(({ q }) => q({ t: [] }, { v: 1 })).then(String, (error) => error.message)));`;
  expect(project.runJit(FILE, body)).toEqual(files.map(() => expect.stringMatching(new RegExp(NO_VALUE, 'i'))));
});

test('a sort under a limit with parameters holds few rows, and gives the page that a full sort would', async () => {
  const file = 'pages.query.js';
  project.write({
    [file]: `import { defineQuery } from 'fuseframe';
      const options = { inputs: { t: 'id int, k int?, s string' }, params: 'skip int, n int' };
      export const steps = defineQuery(options, ({ t }, p) => t.orderBy('k').offset(p.skip).select('id', 's').limit(p.n));
      export const sql = defineQuery(options, (_, p, session) => session.sql('SELECT id, s FROM t ORDER BY k LIMIT :n OFFSET :skip', p));
      export const halves = defineQuery(options, ({ t }, p) =>
        t.where((c) => c.id.lt(9000)).union(t.where((c) => c.id.gte(9000))).orderBy('k').offset(p.skip).limit(p.n).select('id', 's'));`,
  });
  expect((await project.build(file)).code.match(/\], kept\w*\)/g)).toHaveLength(3);
  const make = (length) =>
    Array.from({ length }, (_, id) => ({ id, k: id % 4999 === 7 ? null : (id * 7919) % 1013, s: `s${id % 7}` }));
  const pages = [0, 500, 20_000].flatMap((rows) =>
    [0, 3, 1500].flatMap((skip) => [0, 1, 10, 2000, 30_000].map((n) => ({ rows, skip, n }))),
  );
  const body = `return ${JSON.stringify(pages)}.map(({ rows, ...page }) =>
    Object.values(m).map((query) => query({ t: (${make})(rows) }, page).map(({ id, s }) => id + s).join()));`;
  const expected = pages.map(({ rows, skip, n }) => {
    const sorted = make(rows).sort((a, b) => (a.k ?? -1) - (b.k ?? -1));
    return Array(3).fill(
      sorted
        .slice(skip, skip + n)
        .map(({ id, s }) => id + s)
        .join(),
    );
  });
  expect(project.runBuilt(file, body)).toEqual(expected);
});
