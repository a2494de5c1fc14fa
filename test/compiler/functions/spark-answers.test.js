// The fixtures are Spark's answers, with ANSI mode off and in UTC. Values go in and come out as text.
import { F, fromRows } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import recordedCasts from './fixtures/spark-casts.json';
import recordedOperators from './fixtures/spark-operators.json';

function outcome(run) {
  try {
    return run();
  } catch (error) {
    return error.code ?? error;
  }
}

/** Spark wraps or saturates where a value is past what our types hold exactly. We refuse it. */
function ourAnswer(from, to, value, sparks) {
  const isHuge = sparks !== null && Math.abs(Number(sparks)) > Number.MAX_SAFE_INTEGER;
  if (to === 'long' && isHuge) return 'ARITHMETIC_OVERFLOW';
  const isFarOff = from !== 'string' && Number.isFinite(Number(value)) && Math.abs(Number(value)) > 8.64e12;
  return to === 'timestamp' && isFarOff ? 'ARITHMETIC_OVERFLOW' : sparks;
}

describe.each(recordedCasts.casts)('casts from $from', ({ from, values, to: answers }) => {
  test.each(Object.keys(answers))('to %s', (to) => {
    const cast = (text) => text.cast(from).cast(to).cast('string');
    const asColumn = (text) => fromRows([{ text }]).select((c) => ({ out: cast(c.text) }));
    const asConstant = (text) => fromRows([{}]).select(() => ({ out: cast(F.lit(text)) }));
    const expected = values.map((value, at) => [
      value,
      answers[to] === 'refused' ? 'TYPE_MISMATCH' : ourAnswer(from, to, value, answers[to][at]),
    ]);
    for (const query of [asColumn, asConstant]) {
      expect(values.map((value) => [value, outcome(() => query(value).collectSync()[0].out)])).toEqual(expected);
    }
  });
});

const METHODS = {
  '=': 'eq',
  '!=': 'neq',
  '<': 'lt',
  '<=': 'lte',
  '>': 'gt',
  '>=': 'gte',
  '<=>': 'eqNullSafe',
  '+': 'add',
  '-': 'sub',
  '*': 'mul',
  '/': 'div',
  '%': 'mod',
  and: 'and',
  or: 'or',
};

describe.each(recordedOperators.pairs)('$left with $right', ({ left, right, results }) => {
  const { values } = recordedOperators;
  const pairs = values[left].flatMap((x) => values[right].map((y) => ({ x, y })));

  test.each(Object.keys(results))('%s', (operator) => {
    const apply = (x, y) => x.cast(left)[METHODS[operator]](y.cast(right)).cast('string');
    const texts = (frame) => frame.collectSync().map(({ out }) => String(out));
    const columns = fromRows(pairs, 'x string?, y string?').select((c) => ({ out: apply(c.x, c.y) }));
    expect(texts(columns).join(' ')).toBe(results[operator]);

    const withConstant = ({ x, y }) => fromRows([{ x }], 'x string?').select((c) => ({ out: apply(c.x, F.lit(y)) }));
    expect(pairs.flatMap((pair) => texts(withConstant(pair))).join(' ')).toBe(results[operator]);
  });
});
