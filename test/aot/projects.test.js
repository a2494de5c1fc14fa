import { spawnSync } from 'node:child_process';
import { rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { createProject, root } from './project.js';

const FILE = 'q.query.ts';

const queryFile = (before, steps) => `import { defineQuery, F, udf } from 'fuseframe';\n${before}
export const q = defineQuery({ inputs: { t: 'x int, w string?' } }, ({ t }) => ${steps});`;

const projectOf = (before, steps, files) => createProject({ ...files, [FILE]: queryFile(before, steps) });

const ROWS = 'return m.q({ t: [{ x: 1 }, { x: 2 }, { x: 3 }] })';
const XS = `${ROWS}.map((row) => row.x);`;

const installed = (name, code) => ({
  [`node_modules/${name}/package.json`]: '{ "type": "module", "exports": "./index.js" }',
  [`node_modules/${name}/index.js`]: code,
});

describe('a copied helper keeps its set-up', () => {
  const packages = {
    ...installed('units', 'let size = 1; export default { use(next) { size = next; }, of: (x) => x * size };'),
    ...installed('settings', "process.env.FACTOR = '10';"),
  };
  const FROM_ENV = 'const FACTOR = Number(process.env.FACTOR ?? 1); export const f = (x: number) => x * FACTOR;';
  test.for([
    [
      'a call of its package',
      "import units from 'units'; units.use(10); export const f = (x: number) => +units.of(x);",
    ],
    [
      'such a call in another file',
      "import units from 'units'; import { ONE } from './setup'; export const f = (x: number) => units.of(x) * ONE;",
      { 'setup.ts': "import units from 'units'; units.use(10); export const ONE = 1;" },
    ],
    ['an import for its effect', `import 'settings'; ${FROM_ENV}`],
    ['a default for the environment', `process.env.FACTOR ??= '10'; ${FROM_ENV}`],
  ])('%s', async ([, helper, files]) => {
    const project = projectOf("import { f } from './f';", 't.map((r) => ({ x: f(r.x) }))', {
      ...packages,
      ...files,
      'f.ts': `${helper}\nsetTimeout(() => 'not for the query');`,
    });
    expect((await project.build(FILE)).code).not.toContain('not for the query');
    expect(project.runBuilt(FILE, XS)).toEqual([10, 20, 30]);
  });
});

describe('a value is not fixed silently', () => {
  const OVER = 't.where((c) => c.x.gt(bounds.low))';
  test.for([
    [
      'that the program changes through the generated module',
      'export const bounds = { low: 1 };',
      OVER,
      /`bounds.low` is read while the query is built, and changed at .*app\.ts:2:/,
      { 'app.ts': "import { bounds } from './generated/q.query.js';\nbounds.low = 2;" },
    ],
    [
      'that a component changes',
      "import { bounds } from './state';",
      OVER,
      /changed at .*view\.tsx:2:/,
      {
        'tsconfig.json': '{ "compilerOptions": { "jsx": "preserve" } }',
        'state.ts': 'export const bounds = { low: 1 };',
        'view.tsx': "import { bounds } from './state';\nexport const View = () => <b onClick={() => bounds.low++} />;",
      },
    ],
    [
      'that a CommonJS file takes from the environment',
      "import bounds from './bounds.cjs';",
      OVER,
      /q\.query\.ts:3:\d+: `bounds.low` is read while/,
      { 'bounds.cjs': 'exports.low = Number(process.env.LOW ?? 1);' },
    ],
    [
      'that comes of import()',
      "const { bounds } = await import('./state');",
      OVER,
      /q\.query\.ts:2:\d+: What `import\(\)` gives/,
      { 'state.ts': 'export const bounds = { low: Number(process.env.LOW ?? 1) };' },
    ],
    [
      "that is a time in the machine's zone",
      '',
      "t.select(() => ({ at: F.lit(new Date('2026-01-31T08:00')) }))",
      '`Date`',
    ],
    ['that is parsed in that zone', '', "t.where((c) => c.x.gt(Date.parse('Jan 31, 2026')))", '`Date.parse`'],
  ])('%s', async ([, before, steps, message, files]) => {
    await expect(projectOf(before, steps, files).build(FILE)).rejects.toThrow(message);
  });

  test('though an instant, or a function of a CommonJS file, may be used', async () => {
    const project = projectOf(
      "import old from './old.cjs'; const TIMES = [new Date('1970-01-01'), new Date('1970-01-01T01:00:00.001+01:00')];",
      't.where((c) => c.x.gt(+TIMES[0] + +TIMES[1])).filter(old.isLow)',
      { 'old.cjs': 'exports.isLow = (r) => r.x < Number(process.env.TOP);' },
    );
    await project.build(FILE);
    expect(project.runBuilt(FILE, XS, { TOP: '3' })).toEqual([2]);
  });
});

test('the columns that the checker finds are all the keys, in their order', async () => {
  const project = projectOf(
    `const tag = (row: { x: number }) => { const extra = { b: 1, ...{ c: 2 } }; return Object.freeze({ a: 0, ...row, ...extra, d: 3 }); };`,
    't.map((r) => tag(r)).flatMap((r) => [0].map((z) => ({ ...r, z })))',
  );
  await project.build(FILE);
  expect(Object.keys(project.runBuilt(FILE, ROWS)[0])).toEqual(['a', 'x', 'w', 'b', 'c', 'd', 'z']);
});

test("a workspace's package that has only TypeScript is read as the project's own", async () => {
  const project = projectOf("import { twice } from 'shared';", 't.map((r) => ({ x: twice(r.x) }))', {
    'packages/shared/package.json': '{ "name": "shared", "exports": "./index.ts" }',
    'packages/shared/index.ts': 'export const twice = (x: number): number => x * 2;',
  });
  symlinkSync(project.path('packages/shared'), project.path('node_modules/shared'));
  await project.build(FILE);
  expect(project.runBuilt(FILE, XS)).toEqual([2, 4, 6]);
});

test('plain JavaScript builds, with types, where nothing is installed or configured', async () => {
  const project = createProject({
    'q.query.mjs': `import * as ff from 'fuseframe';
      /** @param {number} x */
      const label = (x) => x.toFixed(1).split('.').join(',');
      export default ff.defineQuery({ inputs: { t: 'x int' } }, ({ t }) => t.map((r) => ({ x: label(r.x) })));`,
  });
  for (const name of ['node_modules/fuseframe', 'package.json']) rmSync(project.path(name));
  const { types } = await project.build('q.query.mjs', { withTypes: true });
  expect(types).toMatch(/\{ x: string \}\n>;\nexport \{ \w+ as default \}/);
  project.write({ 'package.json': '{ "type": "module" }' });
  symlinkSync(root, project.path('node_modules/fuseframe'));
  expect(project.runBuilt('q.query.mjs', 'return m.default({ t: { x: [1] } });')).toEqual([{ x: '1,0' }]);
});

test("the file's other exports keep their types", async () => {
  const project = projectOf(
    `export enum Size { Small = 's', Large = 'l' }
     export interface Page<Row extends object = { x: number }> { rows: Row[]; next?: Page<Row> }
     export type Maybe<T> = T | null;
     export type Keys<T> = { [K in keyof T]: K };
     export const first = <T,>(items: readonly T[], fallback?: T): T | undefined => items[0] ?? fallback;
     export class Box<T> { constructor(readonly value: T) {} map<U>(change: (value: T) => U): U { return change(this.value); } }
     export const LABELS = new Map([[Size.Small, ['a', 1] as const]]);`,
    't',
    {
      'use.ts': `import * as m from './generated/q.query.js';
        export const page: m.Page = { rows: m.q({ t: [] }) };
        export const size: m.Maybe<m.Size> = m.Size.Small;
        export const n: number | undefined = m.first([1]);
        export const box: m.Box<number> = new m.Box(1);
        export const text: string = box.map((value) => value.toFixed());
        export const one: 1 | undefined = m.LABELS.get(m.Size.Small)?.[1];
        // @ts-expect-error
        export const wrong: m.Page<{ y: string }> = page;`,
    },
  );
  await project.build(FILE, { withTypes: true });
  const tsc = [
    join(root, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--lib',
    'es2023,dom',
    '--skipDefaultLibCheck',
    'use.ts',
  ];
  expect(spawnSync(process.execPath, tsc, { cwd: project.folder, encoding: 'utf8' }).stdout).toBe('');
});
