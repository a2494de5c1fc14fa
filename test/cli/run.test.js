import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { fuseframe } from './command.js';

// Outside any project, so that nothing but the command itself can supply the library.
const folder = mkdtempSync(join(tmpdir(), 'fuseframe-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(name, source, ...args) {
  writeFileSync(join(folder, name), source);
  return fuseframe(['run', name, ...args], { cwd: folder });
}

const REPORT = `
  import { udf } from 'fuseframe';
  import { readCsv } from 'fuseframe/io';
  const double = udf((n: number): number => n * 2);
  export default (await readCsv(process.argv[2])).select((c) => ({ twice: double(c.n) }));`;

test('runs TypeScript with its arguments, and shows the frame it exports', () => {
  writeFileSync(join(folder, 'n.csv'), 'n\n21\n');
  const { status, stdout, stderr } = run('report.ts', REPORT, 'n.csv');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  expect(stdout).toBe('+-----+\n|twice|\n+-----+\n| 42.0|\n+-----+\n\n');
});

test('--explain prints the plans and the code', () => {
  writeFileSync(join(folder, 'n.csv'), 'n\n21\n');
  const { stdout } = run('report.ts', REPORT, 'n.csv', '--explain');
  expect(stdout).toMatch(/== Optimized plan ==[^]*udf: inlined[^]*== Generated code ==[^]* = n \* 2;[^]*\| 42.0\|/);
});

test.each(['plain.js', 'module.mjs'])('runs %s', (name) => {
  const source = "import { fromRows } from 'fuseframe'; console.log(await fromRows([{ a: 1 }]).count());";
  expect(run(name, source)).toMatchObject({ status: 0, stdout: '1\n' });
});

test.each([
  [
    'a misspelt column',
    "import { fromRows } from 'fuseframe';\n\nfromRows([{ qty: 1 }]).select('qtty');",
    /Did you mean "qty".*\n {2}at .*bad\.ts:3:\d+\n$/,
  ],
  ['a missing input', "import { readCsv } from 'fuseframe/io';\nawait readCsv('nowhere.csv');", /nowhere\.csv/],
  ['a throw of its own', "throw new RangeError('too far');", /RangeError: too far\n {2}at .*bad\.ts:1:\d+\n$/],
  ['a syntax error', 'const = 1;', /bad\.ts:1:6/],
])('%s ends in one message and a failure', (_, source, message) => {
  const { status, stdout, stderr } = run('bad.ts', source);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/dist\/|node_modules/);
});

test('a missing program is named', () => {
  expect(fuseframe(['run', 'absent.ts'], { cwd: folder })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/no file at .*absent\.ts/),
  });
});
