import { arithmetic } from '../arithmetic.ts';
import { bitOperators } from '../bitwise/operators.ts';
import { casts } from '../casts/index.ts';
import { comparison } from '../comparison.ts';
import type { ScalarFunction } from '../definition.ts';
import { type Described, described, type Description } from '../description.ts';
import { memberOf } from '../family.ts';
import { logic } from '../logic.ts';

// The operators that Spark lists among its functions. In the DSL they are methods of columns.

const ALL = [...arithmetic, ...comparison, ...logic, ...bitOperators, ...casts];

type Params = Description['params'];

const NUMBERS: Params = { a: 'number', b: 'number' };
const WHOLE: Params = { a: 'int', b: 'int' };
const VALUES: Params = { a: 'any', b: 'any' };
const TESTS: Params = { a: 'boolean', b: 'boolean' };

function operator(
  name: string,
  params: Params,
  about: string,
  example: Description['example'],
): Described<ScalarFunction> {
  // SQL can also call one by its name in backticks.
  const spell: ScalarFunction['spell'] = ([a, b]) =>
    name === '~'
      ? `~${a}`
      : 'b' in params && name !== '!='
        ? `(${a} ${name.replace(/^(and|or)$/, (word) => word.toUpperCase())} ${b})`
        : undefined;
  return described({ ...memberOf(ALL, name), spell }, { params, about, example });
}

export const operators: readonly Described[] = [
  operator('+', NUMBERS, 'Adds numbers or intervals, or moves a time on.', ['4 + 0.5', '4.5']),
  operator('-', NUMBERS, 'Subtracts numbers, intervals or times, or moves a time back.', ['4 - 6', '-2']),
  operator('*', NUMBERS, 'Multiplies a number or an interval.', ['4 * 1.5', '6.0']),
  operator('/', NUMBERS, 'Divides, as doubles unless there is a decimal. It is null for a divisor of zero.', [
    '9 / 2',
    '4.5',
  ]),
  operator('%', NUMBERS, 'The remainder, with the sign of `a`. It is null for a divisor of zero.', ['-9 % 4', '-1']),
  operator('div', WHOLE, 'The quotient without its fraction. It is null for a divisor of zero.', ['-9 div 4', '-2']),
  operator('=', VALUES, 'Whether two values are equal, also written `==`. NaN equals NaN.', ['4 = 4.0', 'true']),
  operator('!=', VALUES, 'Whether two values differ, also written `<>`.', ["'a' != 'A'", 'true']),
  operator('<=>', VALUES, 'Like `=`, but null equals null and nothing else.', ['4 <=> null', 'false']),
  operator('<', VALUES, 'Whether `a` comes before `b`. Strings go by code point.', ["'Z' < 'a'", 'true']),
  operator('<=', VALUES, 'Whether `a` comes before `b` or equals it.', ['4 <= 4', 'true']),
  operator('>', VALUES, 'Whether `a` comes after `b`. NaN comes after every number.', ['sqrt(-1) > 4', 'true']),
  operator('>=', VALUES, 'Whether `a` comes after `b` or equals it.', ['3 >= 4', 'false']),
  operator('between', { value: 'any', low: 'any', high: 'any' }, '`low <= value AND value <= high`.', [
    '4 between 1 and 4',
    'true',
  ]),
  operator(
    'in',
    { value: 'any', '...items': 'any' },
    'Whether the value equals an item. Where it equals none and one is null, it is null.',
    ['4 in (1, null)', null],
  ),
  operator('and', TESTS, 'False if either is, and otherwise null if either is.', ['null and false', 'false']),
  operator('or', TESTS, 'True if either is, and otherwise null if either is.', ['null or true', 'true']),
  described(
    { ...memberOf(logic, 'not'), spell: ([test]) => `(NOT ${test})` },
    { params: { a: 'boolean' }, about: 'The opposite, also written `!`.', example: ['not 4 > 5', 'true'] },
  ),
  operator('&', WHOLE, 'The bits that are set in both.', ['12 & 10', '8']),
  operator('|', WHOLE, 'The bits that are set in either.', ['12 | 10', '14']),
  operator('^', WHOLE, 'The bits that are set in just one.', ['12 ^ 10', '6']),
  operator('~', { a: 'int' }, 'Flips every bit.', ['~12', '-13']),
  operator('<<', WHOLE, 'Shifts bits up. Only the low 5 bits of `b` count, or 6 for a `bigint`.', ['3 << 4', '48']),
  operator('>>', WHOLE, 'Shifts bits down, keeping the sign.', ['-48 >> 4', '-3']),
  operator('>>>', WHOLE, 'Shifts bits down, filling with zeros.', ['-1 >>> 28', '15']),
  operator(
    'cast',
    { value: 'any' },
    'Converts to a type, also written `value::type`, or `int(value)` and the like. Text that is no such value gives null, and a number that does not fit a whole type wraps or stops at its end.',
    ["cast('7.9' as int)", '7'],
  ),
  operator(
    'try_cast',
    { value: 'any' },
    "Converts by the stricter rules of Spark's ANSI mode, and gives null where they fail: a number must fit, and text for a whole number has no point.",
    ['try_cast(300 as tinyint)', null],
  ),
];
