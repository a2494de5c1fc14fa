// Installs the package as a user would, outside the checkout. The tarball is of dist/ as it is, and the git URL of HEAD.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { attempt, install, root, run, tool } from './project.js';

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'fuseframe-package-')));
afterAll(() => rmSync(folder, { recursive: true, force: true }));

const [packed] = JSON.parse(run(root, 'npm', 'pack', '--json', '--ignore-scripts', '--pack-destination', folder));
const tarball = join(folder, packed.filename);

describe('the tarball', () => {
  test('holds what the sources are built to, and nothing else', () => {
    const tracked = (...patterns) =>
      run(root, 'git', 'ls-files', '--cached', '--others', '--exclude-standard', ...patterns).match(/.+/g);
    const built = tracked('compiler/*.ts', 'runtime/*.ts', 'cli/*.ts').flatMap((path) =>
      ['js', 'd.ts'].map((ending) => `dist/${path.replace(/ts$/, ending)}`),
    );
    const others = ['LICENSE', 'README.md', 'package.json', 'dist/spark-executor.mjs', ...tracked('python')];
    expect(packed.files.map(({ path }) => path).sort()).toEqual([...built, ...others].sort());
    expect(packed.size).toBeLessThan(1.5 * 2 ** 20);
  });

  test('passes publint', () => {
    expect(run(folder, tool('publint'), 'run', tarball, '--strict')).not.toMatch(/Errors|Warnings/);
  });

  test('passes arethetypeswrong', () => {
    expect(attempt(folder, tool('attw'), tarball, '--profile', 'esm-only')).toMatchObject({ status: 0 });
  });
});

describe('a link to a clone', () => {
  // npm sets the mode only when it makes the link, and `npm pack` builds the file anew.
  test('has a command that can be run', () => {
    expect(statSync(join(root, 'dist/cli/main.js')).mode & 0o111).toBe(0o111);
  });

  test('installs what a bare clone needs for its build', () => {
    const prepare = `node ${JSON.stringify(join(root, 'scripts/install-if-bare.js'))}`;
    const manifests = {
      tool: {},
      clone: { scripts: { prepare }, devDependencies: { tool: 'file:../tool' } },
      user: {},
    };
    for (const [name, manifest] of Object.entries(manifests)) {
      mkdirSync(join(folder, name));
      writeFileSync(join(folder, name, 'package.json'), JSON.stringify({ name, version: '1.0.0', ...manifest }));
    }
    run(join(folder, 'clone'), 'npm', 'install', '--package-lock-only', '--ignore-scripts', '--offline');
    rmSync(join(folder, 'clone/node_modules'), { recursive: true, force: true });
    run(join(folder, 'user'), 'npm', 'install', '--omit=dev', '--offline', '../clone');
    expect(existsSync(join(folder, 'clone/node_modules/tool'))).toBe(true);
  });
});

const THIS_NODE = { [`Node ${process.versions.node}`]: process.execPath };
const GIT_URL = `git+${pathToFileURL(root).href}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`;

describe.each([
  ['a tarball', tarball, { ...THIS_NODE, 'current Node': tool('node'), Bun: tool('bun') }],
  ['a git URL', GIT_URL, THIS_NODE],
])('installed from %s', (name, source, runtimes) => {
  const project = join(folder, name);
  const bin = join(project, 'node_modules/.bin/fuseframe');
  beforeAll(() => install(project, source));

  test('the command starts by itself', () => {
    expect(run(project, bin, '--version').trim()).toBe(packed.version);
  });

  describe.each(Object.entries(runtimes))('on %s', (_, runtime) => {
    /** The output of a program, which must not warn of anything either. */
    const outputOf = (...args) => {
      const { status, stdout, stderr } = attempt(project, runtime, ...args);
      expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
      return stdout.trim();
    };

    test('every entry works', () => {
      expect(outputOf('library.js')).toBe('works');
    });

    test('sql reads a file', () => {
      const query = 'select sum(qty) n from sales';
      expect(outputOf(bin, 'sql', query, '-t', 'sales=sales.csv', '--format', 'ndjson')).toBe('{"n":12}');
    });

    test('run takes TypeScript, and places a mistake', () => {
      expect(JSON.parse(outputOf(bin, 'run', 'report.ts', '5'))).toEqual([{ product: 'ink', qty: 5 }]);
      const { status, stdout, stderr } = attempt(project, runtime, bin, 'run', 'mistake.js');
      expect(stderr).toMatch(/^fuseframe: There is no column named "qtty".*\n {2}at .*mistake\.js:4:/);
      expect({ status, stdout }).toEqual({ status: 1, stdout: 'once\n' });
    });

    test('build makes a module that works', () => {
      rmSync(join(project, 'generated'), { recursive: true, force: true });
      outputOf(bin, 'build', 'totals.query.ts', '--out', 'generated');
      expect(readFileSync(join(project, 'generated/totals.query.js'), 'utf8')).not.toMatch(/from ["']fuseframe["']/);
      expect(JSON.parse(outputOf('built.js'))).toEqual([
        { product: 'INK', total: 5 },
        { product: 'PEN', total: 6 },
      ]);
    });
  });

  // These read what `build` has written. The project has no types of Node's.
  test.each([
    ['nodenext', 'nodenext'],
    ['bundler', 'preserve'],
  ])('the types resolve under %s', (resolution, module) => {
    const flags = `--noEmit --strict --target es2023 --module ${module} --moduleResolution ${resolution}`.split(' ');
    const tsc = join(root, 'node_modules/typescript/bin/tsc');
    expect(run(project, process.execPath, tsc, ...flags, '--skipDefaultLibCheck', 'types.ts')).toBe('');
  });

  test('importing fuseframe loads nothing of the build, of files or of Spark', () => {
    const loaded = run(project, process.execPath, 'loaded.js', 'fuseframe').match(/(?<=\/node_modules\/).+/g);
    expect(loaded).toContain('fuseframe/dist/compiler/builder/frame.js');
    expect(loaded.filter((path) => /ts-morph|jiti|esbuild|parquet|flechette|\/(aot|arrow|spark)\//.test(path))).toEqual(
      [],
    );
  });
});
