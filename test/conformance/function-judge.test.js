import { describe, expect, test } from 'vitest';
import { queryOf, trialsOf } from './edges/trials.js';
import { splitList } from './edges/values.js';
import { judgeEdge } from './edges/verdict.js';
import { examplesIn } from './examples/record.js';
import { reportExamples, standing } from './examples/report.js';
import { judgeUndetermined } from './examples/undetermined.js';

const results = (...verdicts) => verdicts.map((verdict) => ({ verdict }));

describe('examples', () => {
  test('are read from after the prompts', () => {
    const manual = "Usage: a > b;\n  > SET a=1;\n  a 1\n  > SELECT ';',\n    2;\n  ; 2\n";
    expect(examplesIn(manual)).toEqual(['SET a=1', "SELECT ';',\n    2"]);
  });

  test.for([
    [['same', 'rejected', 'setting'], true, 'same'],
    [['rejected'], true, 'untested'],
    [['same', 'refused'], true, 'refused'],
    [['aside'], false, 'missing'],
    [['same', 'crashed'], true, 'different'],
  ])('%s', ([verdicts, isOurs, expected]) => {
    expect(standing(results(...verdicts), isOurs)).toBe(expected);
  });

  test('fail on too few names, or one that differs', () => {
    const passes = (...verdicts) =>
      reportExamples(
        verdicts.map((verdict) => ({ name: 'f', results: results(verdict) })),
        2,
      ).passed;
    expect([passes('same', 'same'), passes('same', 'rejected'), passes('same', 'same', 'different')]).toEqual([
      true,
      false,
      false,
    ]);
  });

  test.for([
    ['SELECT rand()', 'double', 'volatile', '0.5', '0.25', 'same'],
    ['SELECT rand()', 'double', 'volatile', '0.5', '1.0', 'different'],
    ['SELECT uuid()', 'string', 'volatile', 'a1-b', 'c2d3', 'different'],
    ['SELECT now()', 'timestamp', 'volatile', '2020-01-01 00:00:00', null, 'different'],
    ['SELECT shuffle(a)', 'array<int>', 'volatile', '[1, 2]', '[2, 1]', 'same'],
    ['SELECT shuffle(a)', 'array<int>', 'volatile', '[1, 2]', '[2, 2]', 'different'],
    ['SELECT collect_list(a)', 'array<int>', 'row order', '[1, 2]', '[2, 1]', 'different'],
  ])('%s, %s, %s: %s and %s', ([sql, type, open, expected, actual, verdict]) => {
    const answer = (text) => ({ columns: [['a', type]], rows: [[text]] });
    const result = { sql, verdict: 'open', spark: { ...answer(expected), open }, ours: answer(actual) };
    expect(judgeUndetermined(result).verdict).toBe(verdict);
  });
});

describe('edges', () => {
  const double = (text) => ({ type: 'double', text });
  const error = (code) => ({ error: code, message: '' });

  test.for([
    ['sin(a0)', double('0.6'), double('0.6000000000000001'), 'same'],
    ['sin(a0)', double('0.6'), double('0.60000000000001'), 'another value'],
    ['sqrt(a0)', double('0.6'), double('0.6000000000000001'), 'another value'],
    ['sin(a0)', double('0.0'), double('-0.0'), 'another value'],
    ['f(a0)', double('1.0'), { type: 'float', text: '1.0' }, 'another type'],
    ['f(a0)', double(null), { ...double(null), hasStrayNull: true }, 'a null in a type that has none'],
    ['f(a0)', error('INVALID_FORMAT'), error('INVALID_VALUE'), 'same'],
    ['f(a0)', error('INVALID_FORMAT'), error('CRASH'), 'a crash'],
    ['f(a0)', error('INVALID_FORMAT'), double(null), 'no error'],
    ['f(a0)', error('NON_FOLDABLE_ARGUMENT'), double(null), 'lenient'],
    ['f(a0)', double(null), error('UNSUPPORTED'), 'refused'],
    ['f(a0)', double(null), error('TYPE_MISMATCH'), 'an error'],
  ])('%s: %j and %j', ([call, spark, ours, verdict]) => {
    expect(judgeEdge(call, spark, ours)).toBe(verdict);
  });

  test('a list is split outside its brackets and strings', () => {
    expect(splitList("f(1, 2), 'a\\',)', (x, y) -> x[0]) + 1, 2")).toEqual(['f(1, 2)', "'a\\',)'", '(x, y) -> x[0]']);
  });

  test('a seed decides the arguments, and sizes stay small', () => {
    const queries = (name, seed) => {
      const description = { params: { text: 'string', count: 'int' }, example: [`${name}('own', 2)`, ''] };
      const typeOf = (sql) => (sql === '2' ? 'int' : 'string');
      return trialsOf({ name, kind: 'scalar', description }, seed, typeOf).map(queryOf).join('\n');
    };
    expect(queries('left', 1)).toBe(queries('left', 1));
    expect(queries('left', 1)).not.toBe(queries('left', 2));
    for (const part of ['left(a0, a1)', 'left(a0, 2)', "left('own'", 'NULL', '😀', '214748364']) {
      expect(queries('left', 1)).toContain(part);
    }
    expect(queries('repeat', 1)).not.toContain('214748364');
  });
});
