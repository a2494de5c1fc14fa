import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('../..', import.meta.url));

const scalars = (n, text, mean) => ({
  arrow: n * 2 + 1,
  sized: n > 2 ? 'large' : 'small',
  inner: n ** 3 + 1,
  method: -n,
  bound: n * 10,
  native: Math.sqrt(n),
  factory: n * 3,
  changing: n,
  local: -n,
  shadowed: `<${text}>`,
  parsed: { first: text[0], more: text.split(' ').length - 1 },
  half: n / 2,
  mean,
});

const EXPECTED = {
  before: [scalars(1, 'a b', 1), scalars(4, 'c', 2.5)],
  after: [{ changing: 101 }, { changing: 104 }],
  totals: [{ mean: 2.5, spread: 3, rows: 2 }],
  words: [{ word: 'a' }, { word: 'b' }, { word: 'c' }],
  callbacks: [
    { text: 'c', at: 9 },
    { text: 'c', at: 10 },
  ],
};

// A user's project, with the built package installed.
const project = mkdtempSync(join(tmpdir(), 'fuseframe-tools-'));
afterAll(() => rmSync(project, { recursive: true }));
mkdirSync(join(project, 'node_modules'));
symlinkSync(root, join(project, 'node_modules/fuseframe'), 'junction');
for (const name of ['vitest', '@vitest', '@types'])
  symlinkSync(join(root, 'node_modules', name), join(project, 'node_modules', name), 'junction');
cpSync(join(root, 'test/toolchains/fixtures/functions.ts'), join(project, 'functions.ts'));
const write = (name, text) => writeFileSync(join(project, name), text);
const SAVE = `import { writeFileSync } from 'node:fs';\nimport { results } from './functions.js';\nwriteFileSync('results.json', JSON.stringify(results()));\n`;
write('package.json', '{ "type": "module" }');
write('main.ts', SAVE);
write('main.test.ts', `${SAVE}test('runs', () => {});`);

const node = (...args) => execFileSync(process.execPath, args, { cwd: project, encoding: 'utf8' });
const tool = (path, ...args) => node(join(root, 'node_modules', path), ...args);

function bundled(options) {
  buildSync({
    absWorkingDir: project,
    entryPoints: ['main.ts'],
    bundle: true,
    minify: true,
    keepNames: true,
    platform: 'node',
    format: 'esm',
    outfile: 'bundle.js',
    ...options,
  });
  node('bundle.js');
}

test.each([
  [
    'tsc',
    () => {
      tool(
        'typescript/bin/tsc',
        'main.ts',
        '--target',
        'es2017',
        '--module',
        'nodenext',
        '--outDir',
        'out',
        '--noCheck',
      );
      node('out/main.js');
    },
  ],
  ['tsx', () => tool('tsx/dist/cli.mjs', 'main.ts')],
  [
    'vitest with istanbul coverage',
    () => {
      const report = tool(
        'vitest/vitest.mjs',
        'run',
        '--globals',
        '--coverage',
        '--coverage.provider=istanbul',
        '--coverage.reporter=text',
        '--coverage.include=functions.ts',
        '--no-color',
      );
      // Counted, so the functions really were rewritten, and ran with their counters.
      expect(report).toMatch(/All files\s*\|\s*100 /);
    },
  ],
  ['esbuild --minify --keep-names', () => bundled({ packages: 'external' })],
  ['esbuild, with fuseframe minified too', () => bundled({ platform: 'browser', external: ['node:fs'] })],
])('functions give the same rows under %s', (_, run) => {
  rmSync(join(project, 'results.json'), { force: true });
  run();
  expect(JSON.parse(readFileSync(join(project, 'results.json'), 'utf8'))).toEqual(EXPECTED);
});
