import { spawnSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import * as esbuild from 'esbuild';
import { rollup } from 'rollup';
import * as vite from 'vite';
import { expect, onTestFinished, test, vi } from 'vitest';
import webpack from 'webpack';
import fuseframe from '../../dist/compiler/plugin.js';
import { createProject, root } from './project.js';

const MAIN = 'src/main.ts';

/** What Rollup leaves to other plugins. */
const typescriptAndPackages = {
  name: 'typescript-and-packages',
  resolveId(id, from) {
    if (id.startsWith('fuseframe')) return createRequire(from).resolve(id);
    return /^[./]/.test(id) ? null : { id, external: true, moduleSideEffects: false };
  },
  transform: (code, id) => (id.endsWith('.ts') ? esbuild.transform(code, { loader: 'ts', sourcemap: true }) : null),
};

/** Like ts-loader, it wants the file as it is written, whose types it would check. */
const TYPESCRIPT_LOADER = `module.exports = function (source) {
  if (source !== require('node:fs').readFileSync(this.resourcePath, 'utf8')) throw new Error('This is not the source.');
  return require(${JSON.stringify(join(root, 'node_modules/esbuild'))}).transformSync(source, { loader: 'ts' }).code;
};`;

/** Each bundles a project for the browser, to out/main.js with a source map, and gives its warnings. */
const BUNDLERS = {
  async vite({ folder, path }) {
    const warnings = [];
    const customLogger = { ...vite.createLogger('silent'), warn: (message) => warnings.push(message) };
    const lib = { entry: path(MAIN), formats: ['es'], fileName: 'main' };
    const build = { lib, outDir: 'out', sourcemap: true, minify: false };
    await vite.build({ root: folder, logLevel: 'warn', customLogger, plugins: [fuseframe.vite()], build });
    return warnings;
  },
  async esbuild({ path }) {
    const options = { bundle: true, format: 'esm', sourcemap: true, outfile: path('out/main.js'), logLevel: 'silent' };
    return (await esbuild.build({ ...options, entryPoints: [path(MAIN)], plugins: [fuseframe.esbuild()] })).warnings;
  },
  async rollup({ path }) {
    const warnings = [];
    const plugins = [fuseframe.rollup(), typescriptAndPackages];
    const bundle = await rollup({ input: path(MAIN), plugins, onwarn: ({ message }) => warnings.push(message) });
    await bundle.write({ file: path('out/main.js'), sourcemap: true });
    return warnings;
  },
  async webpack({ folder, path, write }) {
    write({ 'loader.cjs': TYPESCRIPT_LOADER });
    const config = {
      context: folder,
      mode: 'production',
      entry: path(MAIN),
      output: { path: path('out') },
      devtool: 'source-map',
      optimization: { minimize: false },
      module: { rules: [{ test: /\.ts$/, loader: path('loader.cjs') }] },
      plugins: [fuseframe.webpack()],
    };
    const { errors, warnings } = await new Promise((resolve, reject) =>
      webpack(config, (error, stats) => (error ? reject(error) : resolve(stats.compilation))),
    );
    if (errors.length > 0) throw errors[0];
    return warnings;
  },
};

test.for(Object.keys(BUNDLERS))('%s ships a query with live state, a source map and no compiler', async (name) => {
  const app = createProject('app');
  expect(await BUNDLERS[name](app)).toEqual([]);
  const { before, after, stack } = app.runWithoutEval('out/main.js', 'return globalThis.outcome;');
  expect({ before, after }).toEqual({ before: [2, 4], after: [4] });
  expect(stack.split('\n').find((line) => line.includes(' at '))).toMatch(/src.prices\.ts:4:\d+/);
  const { sources } = JSON.parse(app.read('out/main.js.map'));
  expect(sources.filter((source) => source.includes('runtime/built/'))).not.toEqual([]);
  expect(sources.filter((source) => /\/compiler\/|acorn|astring/.test(source))).toEqual([]);
});

test.for(Object.keys(BUNDLERS))('%s fails with the place of a mistake', async (name) => {
  const app = createProject('app');
  app.write({ 'src/prices.query.ts': app.read('src/prices.query.ts').replace('c.price.lte', 'c.prize.lte') });
  await expect(BUNDLERS[name](app)).rejects.toThrow(/prices\.query\.ts:11:\d+: .*no column named/);
});

test("Vite's server follows a helper, and outlasts a mistake in it", async () => {
  const app = createProject('app');
  const server = await vite.createServer({
    root: app.folder,
    logLevel: 'silent',
    plugins: [fuseframe.vite()],
    server: { host: '127.0.0.1', port: 0 },
  });
  onTestFinished(() => server.close());
  await server.listen();
  const served = async () => (await fetch(new URL('src/prices.query.ts', server.resolvedUrls.local[0]))).text();
  const code = await served();
  expect(code).toMatch(/price\w*\) \* 2/);
  expect(code.match(/(?<=^import .* from ").*(?=";)/gm)).toEqual([
    expect.stringMatching(/fuseframe_runtime/),
    '/src/settings.ts',
  ]);
  const source = app.read('src/prices.ts');
  const withRate = (rate, expected) =>
    vi.waitFor(
      async () => {
        app.write({ 'src/prices.ts': source.replace('= 2', `= ${rate}`) });
        expect(await served()).toMatch(expected);
      },
      { timeout: 30_000, interval: 300 },
    );
  await withRate('3', /price\w*\) \* 3/);
  await withRate('', /prices\.ts:1:\d+: Expression expected/);
  await withRate('7', /price\w*\) \* 7/);
});

test("esbuild's watch outlasts a mistake in a helper", async () => {
  const app = createProject('app');
  const source = app.read('src/prices.ts');
  app.write({ 'src/prices.ts': source.replace('= 2', '= ') });
  const errors = [];
  const counter = { name: 'count', setup: (build) => build.onEnd((result) => void errors.push(result.errors.length)) };
  const options = { entryPoints: [app.path(MAIN)], bundle: true, write: false, logLevel: 'silent' };
  const context = await esbuild.context({ ...options, plugins: [fuseframe.esbuild(), counter] });
  onTestFinished(() => context.dispose());
  await context.watch();
  await vi.waitFor(() => expect(errors).toEqual([1]), { timeout: 30_000 });
  app.write({ 'src/prices.ts': source });
  await vi.waitFor(() => expect(errors.at(-1)).toBe(0), { timeout: 30_000 });
});

test('`include` and `exclude` choose the files, and `?raw` is left alone', async () => {
  const app = createProject('app');
  app.write({ 'src/sql/prices.ts': app.read('src/prices.query.ts') });
  const isBuilt = async (file, options) => {
    const { outputFiles } = await esbuild.build({
      stdin: { contents: `export * from './${file}';`, resolveDir: app.folder },
      bundle: true,
      write: false,
      external: ['fuseframe'],
      plugins: [fuseframe.esbuild(options)],
    });
    return outputFiles[0].text.includes('requireInterface');
  };
  expect(await isBuilt('src/sql/prices.ts')).toBe(false);
  expect(await isBuilt('src/sql/prices.ts', { include: '**/sql/*.ts' })).toBe(true);
  expect(await isBuilt('src/prices.query.ts', { exclude: [/prices/] })).toBe(false);
  expect(await isBuilt('src/prices.query.ts?raw')).toBe(false);
});

test("its types fit each bundler's plugins", () => {
  const app = createProject('app');
  for (const name of [...Object.keys(BUNDLERS), '@types'])
    symlinkSync(join(root, 'node_modules', name), app.path(`node_modules/${name}`));
  app.write({
    'configs.ts': `import fuseframe from 'fuseframe/plugin';
      export const a: import('vite').UserConfig = { plugins: [fuseframe.vite({ include: [/a/, 'b'] })] };
      export const b: import('esbuild').BuildOptions = { plugins: [fuseframe.esbuild()] };
      export const c: import('rollup').RollupOptions = { plugins: [fuseframe.rollup()] };
      export const d: import('webpack').Configuration = { plugins: [fuseframe.webpack()] };
      // @ts-expect-error
      fuseframe.vite({ includes: 'a' });`,
  });
  const tsc = join(root, 'node_modules/typescript/bin/tsc');
  expect(spawnSync(process.execPath, [tsc, '-p', app.folder], { encoding: 'utf8' }).stdout).toBe('');
});
