import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, expect, test, vi } from 'vitest';
import { createProject } from '../aot/project.js';
import { processesWith } from './cluster.js';
import { CONF, useSpark } from './environment.js';

const at = (path) => fileURLToPath(new URL(path, import.meta.url));
const scratch = useSpark();
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const CLI = at('../../dist/cli/main.js');
const ON_SPARK = ['--spark', 'local[1]', ...Object.entries(CONF).flatMap((setting) => ['--conf', setting.join('=')])];
const fuseframe = (args, env) =>
  spawnSync(process.execPath, [CLI, ...args], { cwd: scratch, encoding: 'utf8', env: { ...process.env, ...env } });
writeFileSync(join(scratch, 'words.csv'), 'id,word\n1,pea\n2,"plum, ripe"\n');
const WITH_UDF = [
  'sql',
  'SELECT id, CAST(edits(word) AS INT) AS edits FROM t',
  '-t',
  't=words.csv',
  '--udf',
  at('fixtures/functions.ts'),
  ...ON_SPARK,
];

test('fuseframe sql --spark runs a TypeScript function that imports a package, and has the cluster write', () => {
  expect(fuseframe([...WITH_UDF, '-o', 'out.csv'])).toMatchObject({ status: 0, stderr: '' });
  const parts = readdirSync(join(scratch, 'out.csv')).filter((name) => name.startsWith('part-'));
  expect(parts.map((name) => readFileSync(join(scratch, 'out.csv', name), 'utf8'))).toEqual(['id,edits\n1,1\n2,8\n']);
});

test.for([
  ['Python', [], { PYSPARK_PYTHON: '/nowhere/python' }, 'Install Python 3.10 or later'],
  ['pyspark', [], { PYTHONPATH: join(scratch, 'hiding') }, "pip install 'pyspark>=4.1' pyarrow pandas"],
  ['Java', [], { JAVA_HOME: '/nowhere' }, 'Install Java 17 or later'],
  [
    'Node on an executor',
    ['--conf', 'spark.fuseframe.node=/nowhere/node'],
    {},
    'Install Node 20 or later on every executor',
  ],
])('without %s, it says what to install', ([, flags, env, advice]) => {
  spawnSync('mkdir', ['-p', join(scratch, 'hiding')]);
  writeFileSync(join(scratch, 'hiding/sitecustomize.py'), 'import sys\nsys.modules["pyspark"] = None\n');
  expect(fuseframe([...WITH_UDF, ...flags], env)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(advice),
  });
});

test('nothing keeps running after Ctrl-C, not even a function that never returns', async () => {
  const started = join(scratch, 'started');
  writeFileSync(
    join(scratch, 'stuck.ts'),
    `import { writeFileSync } from 'node:fs';
     import { readCsv } from 'fuseframe/io';
     export default (await readCsv('words.csv')).filter(() => { writeFileSync(${JSON.stringify(started)}, String(process.pid)); for (;;); });`,
  );
  const child = spawn(process.execPath, [CLI, 'run', ...ON_SPARK, 'stuck.ts'], {
    cwd: scratch,
    stdio: 'inherit',
    detached: true,
  });
  await vi.waitFor(() => expect(existsSync(started)).toBe(true), { timeout: 120_000, interval: 200 });
  expect(readFileSync(started, 'utf8')).not.toBe(String(child.pid));
  process.kill(-child.pid, 'SIGINT');
  await once(child, 'exit');
  const left = () =>
    ['fuseframe.driver', 'SparkSubmit', 'pyspark.daemon', '.mjs '].flatMap((text) =>
      processesWith(text, `SPARK_LOCAL_DIRS=${scratch}`),
    );
  await vi.waitFor(() => expect(left()).toEqual([]), { timeout: 60_000, interval: 500 });
});

test('PySpark calls the functions of a built module', async () => {
  const project = createProject({ 'functions.ts': readFileSync(at('fixtures/functions.ts'), 'utf8') });
  await project.build('functions.ts');
  const { stdout, stderr } = spawnSync(
    process.env.PYSPARK_PYTHON,
    [at('from_pyspark.py'), project.path('generated/functions.js'), JSON.stringify(CONF)],
    {
      cwd: scratch,
      encoding: 'utf8',
      env: { ...process.env, PYTHONPATH: at('../../python'), PYTHONDONTWRITEBYTECODE: '1' },
    },
  );
  expect(stdout, stderr).not.toBe('');
  expect(JSON.parse(stdout)).toEqual([
    [
      [1, 2, [2026, [1, 2]]],
      [3, 4, [2026, [2, 3]]],
      [null, 6, [2026, [3, 4]]],
    ],
    [['aelmpu', 4]],
  ]);
});
