import { describe, expect, test } from 'vitest';
import { sparkType } from './compare/ours.js';
import { judge } from './compare/verdict.js';
import { randomRound } from './random/check.js';
import { parseCases, printCases } from './recorded/case-file.js';
import { report } from './suite/report.js';
import { classify, splitScript } from './suite/script.js';

const answer = (type, values, rest) => ({ columns: [['a', type]], rows: values.map((value) => [value]), ...rest });
const letters = (text, rest) => answer('string', [...text], rest);

describe('verdicts', () => {
  const limited = { open: 'limit', pool: { ...letters('abcde'), runs: [1, 3, 1], skip: 0 } };

  test.for([
    ['any order without ORDER BY', letters('aab'), letters('baa'), 'same'],
    ['other numbers of copies', letters('aab'), letters('abb'), 'different'],
    ['a missing row', letters('ab'), letters('a'), 'different'],
    ['another order within a tie', letters('abc', { runs: [2, 1] }), letters('bac'), 'same'],
    ['another order across ties', letters('abc', { runs: [2, 1] }), letters('acb'), 'different'],
    ['another tied row at a limit', letters('ab', limited), letters('ad'), 'open'],
    ['a row from beyond the tie', letters('ab', limited), letters('ae'), 'different'],
    ['a lost row before the tie', letters('ab', limited), letters('cb'), 'different'],
    ['the word null for a null', answer('string', [null]), answer('string', ['null']), 'different'],
    ['another type', answer('int', ['1']), answer('bigint', ['1']), 'different'],
    ['another name', letters('a'), { ...letters('a'), columns: [['A', 'string']] }, 'different'],
    ['another type for a random value', answer('int', ['1'], { open: 'volatile' }), letters('2'), 'different'],
    ['the other zero', answer('double', ['0.0']), answer('double', ['-0.0']), 'different'],
    ["Java 17's digits", answer('double', ['1.9999999999999998E23']), answer('double', ['2.0E23']), 'same'],
    ['a last digit, with no sum', answer('double', ['0.6']), answer('double', ['0.6000000000000001']), 'different'],
    ['our error', letters('a'), { error: 'UNSUPPORTED' }, 'refused'],
  ])('%s', ([, spark, ours, verdict]) => {
    expect(judge('SELECT a', spark, ours).verdict).toBe(verdict);
  });

  test('a sum of doubles may differ in its last digits, and no more', () => {
    const verdict = (type, text) => judge('SELECT sum(a)', answer(type, ['0.6']), answer(type, [text])).verdict;
    expect(verdict('double', '0.6000000000000001')).toBe('same');
    expect(verdict('double', '0.6000001')).toBe('different');
    expect(verdict('decimal(20,16)', '0.6000000000000001')).toBe('different');
  });
});

test("our types take Spark's names, and fields keep theirs", () => {
  expect(sparkType('struct<long:int64?,m:map<long,null>>')).toBe('struct<long:bigint,m:map<bigint,void>>');
});

test('the report fails on one different answer, or under nine tenths', () => {
  const passes = (counts) => {
    const results = Object.entries(counts).flatMap(([verdict, count]) => Array(count).fill({ verdict, why: 'f()' }));
    return report(new Map([['a.sql', results]])).passed;
  };
  expect(passes({ same: 9, refused: 1, aside: 5, rejected: 5, warehouse: 5 })).toBe(true);
  expect(passes({ same: 8, refused: 1 })).toBe(false);
  expect(passes({ same: 99, different: 1 })).toBe(false);
  expect(passes({ same: 99, crashed: 1 })).toBe(false);
});

test("a script is split as by Spark's runner", () => {
  const script = [
    '--SET a.b=1,c=2',
    '--IMPORT other.sql',
    "SELECT 'x\\;y'; SELECT",
    '  -- not; code',
    '2;',
    '--QUERY-DELIMITER-START',
    "SELECT ';';",
    '--QUERY-DELIMITER-END',
    'create temp view v as select 3',
  ].join('\n');
  const statements = splitScript(script, () => '--SET ignored=1\nCREATE TABLE t(a INT);');
  expect(statements).toEqual([
    'SET a.b=1',
    'SET c=2',
    'CREATE TABLE t(a INT)',
    "SELECT 'x\\;y'",
    'SELECT\n2',
    "SELECT ';'",
    'create temp view v as select 3',
  ]);
  expect(statements.map((sql) => classify(sql).kind).join()).toBe('set,set,warehouse,query,query,query,view');
});

test('a file of cases is printed as it was read', () => {
  const source = '--! use pairs\n\n-- Why.\n--! params [1]\nSELECT\n  ?;\n--> rows [["1"]]\n-- The end.\n';
  const file = parseCases(source);
  expect(file.steps.at(-1)).toMatchObject({ sql: 'SELECT\n  ?', line: 5, params: [1], recorded: { rows: [['1']] } });
  expect(printCases(file)).toBe(source);
});

test('a seed decides the random queries, which cover the language', () => {
  expect(randomRound(1)).toEqual(randomRound(1));
  const queries = Array.from({ length: 10 }, (_, seed) => randomRound(seed).queries.map(({ sql }) => sql)).flat();
  expect(new Set(queries).size).toBe(queries.length);
  const features = ['FULL JOIN', 'ANTI JOIN', 'USING', 'GROUPING SETS', 'EXCEPT ALL', 'NOT IN (SELECT', 'NOT EXISTS'];
  for (const feature of features) expect(queries.join()).toContain(feature);
});
