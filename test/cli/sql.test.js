import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sharedFolder } from '../temp-folder.js';
import { fuseframe, root } from './command.js';

const folder = sharedFolder();

const FILES = {
  'sales.csv': 'item,qty\npen,3\nink,1\npen,4\n',
  'a=b.JSONL': '{"item":"pen","price":2}\n{"item":"ink","price":5}\n',
  'udfs.ts': `import { udf } from 'fuseframe';
    export const twice = udf((n: number) => n * 2, { returns: 'int' });
    export const LIMIT = 3;
    export default { wrap: (item: string) => ({ item, big: 2n ** 64n }) };`,
  'mixed.js': 'export const one = () => 1; export function* ones() {}',
  'empty.ts': 'export const LIMIT = 3;',
};
for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);

const run = (...args) => fuseframe(['sql', ...args], { cwd: folder });

function output(...args) {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  return stdout;
}

test('joins files of two formats, and prints a table', () => {
  const query = 'SELECT item, sum(qty * price) AS total FROM sales JOIN prices USING (item) GROUP BY 1 ORDER BY 1';
  expect(output(query, '-t', 'sales=sales.csv', '-t', 'Prices=a=b.JSONL')).toBe(
    '+----+-----+\n|item|total|\n+----+-----+\n|ink |5    |\n|pen |14   |\n+----+-----+\n',
  );
});

test('a table has every row, whole', () => {
  const long = 'x'.repeat(50);
  expect(output(`SELECT '${long}' AS text FROM range(100)`).split(`|${long}|`)).toHaveLength(101);
});

test('CSV tells null from the empty string, and quotes what needs it', () => {
  const query = `SELECT NULL AS a, '' AS a, 'x,"y"' AS \`b,c\`, 'l\\nm' AS d, array(1, NULL) AS e, 0.00000010 AS f`;
  expect(output(query, '--format', 'csv')).toBe('a,a,"b,c",d,e,f\n,"","x,""y""","l\nm","[1,null]",0.00000010\n');
});

test('JSON keeps every digit', () => {
  const query = `SELECT 9223372036854775807 AS big, 12345678901234567890.10 AS exact, float(0.1) AS \`1\`, double('nan') AS nan,
    DATE '2024-02-29' AS day, X'00FF' AS bytes, 1 > 0 AS yes, NULL AS \`__proto__\`,
    named_struct('at', TIMESTAMP '2024-02-29 01:02:03.000004', 'by', map(1, 0.50)) AS nested`;
  expect(output(query, '--format', 'ndjson')).toBe(
    '{"big":9223372036854775807,"exact":12345678901234567890.10,"1":0.1,"nan":"NaN","day":"2024-02-29","bytes":"AP8=",' +
      '"yes":true,"__proto__":null,"nested":{"at":"2024-02-29T01:02:03.000004Z","by":{"1":0.50}}}\n',
  );
});

test.each([0, 1, 40_000])('JSON is one array of %i rows', (length) => {
  expect(JSON.parse(output(`SELECT id FROM range(${length})`, '--format', 'json'))).toEqual(
    Array.from({ length }, (_, id) => ({ id })),
  );
});

test('rows come before the query ends, and a reader may leave', async () => {
  const args = [`${root}dist/cli/main.js`, 'sql', 'SELECT id FROM range(2000000000)', '--format', 'csv'];
  const child = spawn(process.execPath, args, { timeout: 60_000 });
  const [first] = await once(child.stdout, 'data');
  child.stdout.destroy();
  expect(String(first)).toMatch(/^id\n0\n1\n/);
  expect(await once(child, 'exit')).toEqual([0, null]);
});

test('--udf registers the functions of a module', () => {
  const query = 'SELECT TWICE(qty) AS n, wrap(item) AS box FROM sales LIMIT 1';
  expect(output(query, '-t', 'sales=sales.csv', '--udf', 'udfs.ts', '--format', 'ndjson')).toBe(
    '{"n":6,"box":{"item":"pen","big":18446744073709551616}}\n',
  );
});

test('--udf leaves out an export that cannot run in a query, and says so', () => {
  const { stdout, stderr } = run('SELECT one() AS n', '--udf', 'mixed.js', '--format', 'ndjson');
  expect(JSON.parse(stdout)).toEqual({ n: 1 });
  expect(stderr).toMatch(/The export ones of mixed.js is left out/);
});

test('statements before the query load functions from files and packages', () => {
  const script = `CREATE TEMPORARY FUNCTION two AS './udfs.ts#twice'; -- a ; in a comment
    CREATE TEMPORARY FUNCTION four(n INT) RETURN two(two(n)); SELECT four(2) AS n, ';' AS mark;`;
  expect(output(script, '--format', 'ndjson')).toBe('{"n":8,"mark":";"}\n');
  const fromPackage = `CREATE TEMPORARY FUNCTION edits AS 'fastest-levenshtein#distance'; SELECT edits('a', 'abc') AS n`;
  expect(fuseframe(['sql', fromPackage, '--format', 'ndjson']).stdout).toBe('{"n":2}\n');
});

test('--explain prints the plans and the code before the rows', () => {
  expect(output('SELECT 1 AS one', '--explain')).toMatch(/== Optimized plan ==[^]*== Generated code ==[^]*\|one\|/);
});

test.each([
  [['SELECT qtty FROM sales', '-t', 'sales=sales.csv'], /Did you mean "qty"/],
  [['SELECT 2147483647 + int(qty) FROM sales', '-t', 'sales=sales.csv', '--format', 'json'], /overflow/i],
  [['SELECT 1 AS a, 2 AS a', '--format', 'json'], /named "a"/],
  [['SELECT 1', '-t', 'sales.csv'], /name=path/],
  [['SELECT 1', '-t', 'a=sales.csv', '-t', 'A=sales.csv'], /Two tables/],
  [['SELECT 1', '-t', 'a=absent.csv'], /absent\.csv/],
  [['SELECT 1', '--udf', 'empty.ts'], /exports no function/],
  [[`CREATE TEMPORARY FUNCTION f AS 'path#basename'; SELECT f('a')`], /neither a path .* nor an installed package/],
  [['SELECT 1; SELECT 2'], /Only the last statement/],
  [['SELECT 1', '--format', 'xml'], /table, csv, json, ndjson/],
])('%j ends in one message and a failure', (args, message) => {
  const { status, stdout, stderr } = run(...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test('a query may start with a comment', () => {
  for (const comment of ['-- one row\n', '--one\r\n', '------\n'])
    expect(output('--format', 'csv', `${comment}SELECT 1 AS a`)).toBe('a\n1\n');
});
