import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { beforeAll, describe, expect, test } from 'vitest';
import { createProject, root } from './project.js';
import { CALLS, EXPECTED, PRELUDE } from './shop.js';

const FILE = 'shop.query.ts';
const shop = createProject('shop');
let built;
beforeAll(async () => (built = await shop.build(FILE, { withTypes: true })), 120_000);

const lineOf = (file, text) =>
  shop
    .read(file)
    .split('\n')
    .findIndex((line) => line.includes(text)) + 1;

describe.for(['runBuilt', 'runJit'])('%s', (how) => {
  test('gives the rows that the queries mean', () => {
    expect(shop[how](FILE, CALLS)).toEqual(EXPECTED);
  });

  test('refuses input that does not match the declaration', () => {
    const calls = {
      'm.totals({ sales: [sales[0], { ...sales[0], qty: 1.5 }] }, { min: 1 })': `Expected int for column "qty" of sales at index 1, but got 1.5. Use 'double'`,
      'm.totals({ sales: [sales[0], null] }, { min: 1 })': 'Expected an object for the row of sales at index 1',
      'm.totals({ sales: (async function* () { yield sales; yield [{}]; })() }, { min: 1 })':
        'column "qty" of sales at index 5',
      'm.totals({ sales: (async function* () { yield* sales; })() }, { min: 1 })':
        'an array for column "product" of sales',
      'm.totals({ sales: { ...columns, qty: undefined } }, { min: 1 })': 'Expected an array for column "qty" of sales',
      'm.totals({ sales: { ...columns, qty: [1] } }, { min: 1 })':
        'Expected 5 values for column "qty" of sales, but got 1',
      'm.totals({ sales: Promise.resolve(sales) }, { min: 1 })': 'is an await missing?',
      'm.totals({ sale: sales }, { min: 1 })': /Expected \{ sales \} for the inputs of .*, but got "sale"/,
      'm.totals(sales, { min: 1 })': /Expected \{ sales \} for the inputs of .*, but got an array/,
      'm.totals({ sales })': 'Expected int for the parameter min, but got undefined',
      'm.totals({ sales }, { min: "2" })': 'Expected int for the parameter min, but got "2"',
      'm.totals({ sales }, { min: 1, max: 2 })': /Expected \{ min \} for the parameters of .*, but got "max"/,
      'm.chosen({ sales }, { skip: -1 })': 'Expected a number of rows for the parameter skip, but got -1',
      'm.cachedTotals.cache("sales", [{ ...sales[0], price: null }])':
        'Expected double for column "price" of sales at index 0',
      'm.cachedTotals.cache("stock", stock)': 'listed as cached',
    };
    const attempts = Object.keys(calls).map(
      (call) => `(async () => ${call})().then(String, (error) => error.name + ': ' + error.message)`,
    );
    const messages = shop[how](FILE, `${PRELUDE} return Promise.all([${attempts}]);`);
    Object.values(calls).forEach((message, at) => expect(messages[at]).toMatch(message));
    for (const message of messages) expect(message).toMatch(/^FuseframeError: /);
  });

  test('reads what a file reader gives', () => {
    shop.write({ 'sales.csv': `product,category,qty,price,note\n${'a,x,2,1.5,\nb,y,1,2,n\n'.repeat(20_000)}` });
    const body = `const frame = await (await import('fuseframe/io')).readCsv('sales.csv');
      return [await m.totals({ sales: frame }, { min: 2 }), await m.totals({ sales: frame.batches() }, { min: 1 })];`;
    const run = how === 'runJit' ? shop.runJit(FILE, body) : shop.runJit('generated/shop.query.js', body);
    const [x, y] = [
      { category: 'x', total: 40_000 },
      { category: 'y', total: 20_000 },
    ];
    expect(run).toEqual([[x], [x, y]]);
  });

  test('stays right while it specialises its loops for cached inputs', () => {
    const body = `const make = (length, keys) => m.cachedTotals.cache('sales', Array.from({ length }, (_, at) =>
        ({ product: '', category: 'c' + (at % keys), qty: at % 4, price: 0 })));
      const inputs = [make(200_000, 1), make(100_000, 2)];
      return Array.from({ length: 48 }, (_, at) => m.cachedTotals({ sales: inputs[at % 2] }, { min: at % 3 }).map((row) => row.total));`;
    const sum = (quantities, min, each) =>
      quantities.filter((qty) => qty >= min).reduce((total, qty) => total + qty * each, 0);
    const expected = (_, at) =>
      at % 2 ? [sum([0, 2], at % 3, 25_000), sum([1, 3], at % 3, 25_000)] : [sum([0, 1, 2, 3], at % 3, 50_000)];
    expect(shop[how](FILE, body)).toEqual(Array.from({ length: 48 }, expected));
  });
});

test('imports only the runtime and what the functions import', () => {
  expect(built.code.match(/(?<=^import .* from ").*(?=";)/gm)).toEqual(['fuseframe/runtime', 'fastest-levenshtein']);
});

test('puts constants, enums and small helpers into the loop', () => {
  const loop = built.code.split('\nfunction ').find((text) => text.includes('gross'));
  expect(loop).toMatch(/qty\w* >= 3 \|\| qty\w* === 1/);
  expect(loop).toMatch(/price\w* \* \(1 \+ 0\.25\)/);
  expect(loop).toMatch(/< 10 \? "low" : "high"/);
});

test('is the same bytes from another folder', async () => {
  const again = await createProject('shop').build(FILE, { withTypes: true });
  expect(again).toEqual(built);
  expect(JSON.stringify(built)).not.toContain(shop.folder);
});

test('a stack leads to the source of a function that throws, called or pasted', () => {
  const body = `return ['calledFailure', 'pastedFailure'].map((name) => {
    try { m[name]({ sales: [{ product: '', category: '', qty: 1, price: 2000 }] }); } catch (error) { return [error.code, error.cause.stack]; } });`;
  const [called, pasted] = shop.runBuilt(FILE, body);
  const firstFrame = ([, stack]) => stack.split('\n').find((line) => line.includes(' at '));
  expect([called[0], pasted[0]]).toEqual(['FUNCTION_FAILED', 'FUNCTION_FAILED']);
  expect(firstFrame(called)).toContain(`${shop.path('lib/prices.ts')}:${lineOf('lib/prices.ts', 'too dear')}:`);
  expect(firstFrame(pasted)).toContain(`${shop.path(FILE)}:${lineOf(FILE, "'pasted'")}:`);
});

test('a module for another runtime says to rebuild', () => {
  shop.write({ 'generated/later.js': built.code.replace(/requireInterface\(\d+/, 'requireInterface(999') });
  expect(() => shop.runBuilt('later.ts', '')).toThrow(
    /shop\.query\.ts was built for version 999 .* Rebuild it with `fuseframe build`/,
  );
});

test('where eval is banned, the JIT points to the build', () => {
  shop.write({ 'generated/jit.js': "export * from 'fuseframe';" });
  expect(() => shop.runBuilt('jit.ts', 'm.fromRows([{ a: 1 }]).collectSync()')).toThrow('`fuseframe build`');
});

test('the types are exact, built and as written', () => {
  const checks = (from) => `import * as m from '${from}';
    type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
    const is = <Wanted>() => <Given>(_: Given, ..._same: Same<Given, Wanted> extends true ? [] : [never]) => {};
    const sales = [{ product: 'a', category: 'b', qty: 1, price: 2 }];
    declare const stream: AsyncIterable<typeof sales>;
    is<{ category: string; total: number }[]>()(m.totals({ sales }, { min: 1 }));
    is<Promise<{ category: string; total: number }[]>>()(m.totals({ sales: stream }, { min: 1 }));
    is<m.Total>()({} as ReturnType<typeof m.totals>[number]);
    is<number | null>()(m.best({ sales, stock: { product: ['a'], left: new Int32Array(1) } }, { n: 1 })[0].left);
    m.cachedTotals({ sales: m.cachedTotals.cache('sales', sales) }, { min: 1 });
    m.chosen({ sales }, { skip: 0 });
    m.priced({ sales });
    // @ts-expect-error
    m.totals({ sales });
    // @ts-expect-error
    m.totals({ sales }, { min: '1' });
    // @ts-expect-error
    m.totals({ sales: [{ ...sales[0], qty: null }] }, { min: 1 });
    // @ts-expect-error
    m.best({ sales }, { n: 1 });`;
  shop.write({
    'written.ts': checks('./shop.query'),
    'built.ts': `${checks('./generated/shop.query.js')}
      is<'low' | 'high'>()(m.priced({ sales })[0].band);
      is<{ product: string; gross: number | null; initials: (string | null)[] | null; note: string | null; day: string }[]>()(m.inSql({ sales }, { least: 1, n: 1 }));`,
  });
  const { stdout } = spawnSync(process.execPath, [join(root, 'node_modules/typescript/bin/tsc'), '-p', shop.folder], {
    encoding: 'utf8',
  });
  expect(stdout).toBe('');
});

test('a built query bundles small, and without those that are not imported', async () => {
  const project = createProject({
    'sizes.query.js': `import { defineQuery, F, udf, Window } from 'fuseframe';
      const sales = 'product string, category string, qty int, price double, note string?';
      const band = udf((price) => (price < 10 ? 'low' : 'high'));
      export const small = defineQuery({ inputs: { sales }, params: { min: 'int' } }, ({ sales }, p) =>
        sales.where((c) => c.qty.gte(p.min)).withColumn('band', (c) => band(c.price))
          .groupBy('category', 'band').agg((c) => ({ total: F.sum(c.qty), price: F.avg(c.price) })));
      export const large = defineQuery({ inputs: { sales, stock: 'product string, left int' } }, ({ sales, stock }) =>
        sales.join(stock, { on: 'product', how: 'left' })
          .withColumn('rank', (c) => F.rowNumber().over(Window.partitionBy(c.category).orderBy(c.price.desc())))
          .where((c) => c.rank.lte(3)));
      export const running = defineQuery({ inputs: { sales, stock: 'product string, left int' } }, ({ sales, stock }) =>
        sales.join(stock, { on: 'product', how: 'left' })
          .withColumn('sold', (c) => F.sum(c.qty).over(Window.partitionBy(c.category).orderBy(c.price))));`,
  });
  await project.build('sizes.query.js');
  const sizeOf = async (name) => {
    const stdin = { contents: `export { ${name} } from './generated/sizes.query.js';`, resolveDir: project.folder };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    return gzipSync(outputFiles[0].contents).length;
  };
  expect.soft(await sizeOf('small')).toBeLessThan(6000);
  expect.soft(await sizeOf('large')).toBeLessThan(12_000);
  expect.soft(await sizeOf('running')).toBeLessThan(12_000);
});
