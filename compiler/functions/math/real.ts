import type { Expression } from 'estree';
import { isInterval, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import type { Expr } from '../../ir/expression.ts';
import { nullPropagating, type ScalarFunction } from '../definition.ts';
import { described, type Described, type Description } from '../description.ts';
import { simple, takesAs } from '../simple.ts';
import { inCapitals } from '../spelling.ts';

// Functions from doubles to a double.

type Example = Description['example'];

/** Java's `exp(1)` is one step above e. V8 has the same algorithm, but makes an exception of that argument. */
const EXP_OF_ONE = 2.7182818284590455;

/** Spark names most of these columns in capitals. */
export function spellMath(texts: readonly string[], args: readonly Expr[], name: string): string | undefined {
  return /^(ln|pow|rint|sign|ceiling)$/.test(name) ? undefined : inCapitals(texts, args, name);
}

function unary(name: string, about: string, example: Example, apply: (x: Expression) => Expression): Described {
  return simple({
    name,
    params: { x: 'double' },
    returns: 'double',
    about,
    example,
    spell: spellMath,
    emit: ([x]) => apply(x.code),
  });
}

/** It is null at `limit` and below. */
function logarithm(
  name: string,
  about: string,
  example: Example,
  apply: (x: Expression) => Expression,
  limit = 0,
): Described {
  return simple({
    name,
    params: { x: 'double' },
    returns: 'double?',
    about: `${about}, or null unless \`x\` is above ${limit}.`,
    example,
    spell: spellMath,
    emit: ([x]) => ({ code: apply(x.code), isNull: js`${x.code} <= ${limit}` }),
  });
}

function constantOf(name: string, about: string, example: Example, code: Expression): Described {
  return simple({ name, params: {}, returns: 'double', about, example, spell: spellMath, emit: () => code });
}

const log = simple({
  name: 'log',
  params: { base: 'double', 'x?': 'double' },
  returns: 'double?',
  about:
    'The logarithm of `x` to a base, or with one argument the natural logarithm of that. It is null unless each is above 0.',
  example: ['log(4, 64)', '3.0'],
  spell: (texts) => `LOG(${(texts.length === 1 ? ['E()', ...texts] : texts).join(', ')})`,
  emit(args) {
    const [first, second] = args.map(({ code }) => code) as [Expression, Expression?];
    return second
      ? { code: js`Math.log(${second}) / Math.log(${first})`, isNull: js`${first} <= 0 || ${second} <= 0` }
      : { code: js`Math.log(${first})`, isNull: js`${first} <= 0` };
  },
});

const pow = simple({
  name: 'pow',
  aliases: ['power'],
  params: { base: 'double', exponent: 'double' },
  returns: 'double',
  about: '`base` to the power of `exponent`.',
  example: ['pow(9, 1.5)', '27.0'],
  spell: spellMath,
  emit: ([base, exponent]) => js`Math.pow(${base.code}, ${exponent.code})`,
});

const hypot = simple({
  name: 'hypot',
  params: { x: 'double', y: 'double' },
  returns: 'double',
  about: 'The square root of the sum of two squares, with no overflow on the way.',
  example: ['hypot(5, 12)', '13.0'],
  spell: spellMath,
  emit: ([x, y]) => js`Math.hypot(${x.code}, ${y.code})`,
});

const atan2 = simple({
  name: 'atan2',
  params: { y: 'double', x: 'double' },
  returns: 'double',
  about: 'The angle from the x axis to the point (`x`, `y`), in radians from -π to π.',
  example: ['atan2(0, -1) = pi()', 'true'],
  spell: spellMath,
  // Adding zero takes the sign off -0, as Spark does.
  emit: ([y, x]) => js`Math.atan2(${y.code} + 0, ${x.code} + 0)`,
});

const signum = described<ScalarFunction>(
  {
    kind: 'scalar',
    name: 'signum',
    takes: 'a number or an interval',
    arity: [1, 1],
    spell: spellMath,
    resolve: ([{ type }], use) =>
      isInterval(type) || takesAs(type, types.double, use)
        ? { params: [isInterval(type) ? type : types.double], type: types.double }
        : undefined,
    emit: nullPropagating(([x]) => js`Math.sign(${x.code})`),
  },
  {
    aliases: ['sign'],
    params: { x: 'double' },
    returns: 'double',
    about: '-1, 0 or 1 as a number or an interval is negative, zero or positive.',
    example: ['signum(-8)', '-1.0'],
  },
);

export const real: readonly Described[] = [
  constantOf('e', 'The base of natural logarithms.', ['e()', '2.718281828459045'], js`Math.E`),
  constantOf('pi', 'The number π.', ['pi()', '3.141592653589793'], js`Math.PI`),
  unary('sqrt', 'The square root, or NaN for a negative number.', ['sqrt(6.25)', '2.5'], (x) => js`Math.sqrt(${x})`),
  unary('cbrt', 'The cube root.', ['cbrt(-64)', '-4.0'], (x) => js`Math.cbrt(${x})`),
  unary(
    'exp',
    'e to the power of `x`.',
    ['round(exp(2), 3)', '7.389'],
    (x) => js`${x} === 1 ? ${EXP_OF_ONE} : Math.exp(${x})`,
  ),
  unary('expm1', '`exp(x) - 1`, precise near 0.', ['expm1(1e-20)', '1.0E-20'], (x) => js`Math.expm1(${x})`),
  logarithm('ln', 'The natural logarithm', ['ln(e())', '1.0'], (x) => js`Math.log(${x})`),
  logarithm('log10', 'The logarithm to base 10', ['log10(1000)', '3.0'], (x) => js`Math.log10(${x})`),
  logarithm('log2', 'The logarithm to base 2', ['log2(32)', '5.0'], (x) => js`Math.log(${x}) / Math.LN2`),
  logarithm('log1p', '`ln(1 + x)`, precise near 0', ['log1p(1e-20)', '1.0E-20'], (x) => js`Math.log1p(${x})`, -1),
  log,
  pow,
  hypot,
  signum,
  unary(
    'rint',
    'The nearest whole double. A half goes to the even one.',
    ['rint(4.5)', '4.0'],
    (x) => js`nearestEven(${x})`,
  ),
  unary('degrees', 'Radians as degrees.', ['degrees(pi() / 2)', '90.0'], (x) => js`${x} * ${180 / Math.PI}`),
  unary('radians', 'Degrees as radians.', ['radians(90) / pi()', '0.5'], (x) => js`${x} * ${Math.PI / 180}`),
  unary('sin', 'The sine of an angle in radians.', ['sin(pi() / 2)', '1.0'], (x) => js`Math.sin(${x})`),
  unary('cos', 'The cosine of an angle in radians.', ['cos(pi())', '-1.0'], (x) => js`Math.cos(${x})`),
  unary('tan', 'The tangent of an angle in radians.', ['round(tan(1), 3)', '1.557'], (x) => js`Math.tan(${x})`),
  unary('cot', '`1 / tan(x)`.', ['round(cot(2), 3)', '-0.458'], (x) => js`1 / Math.tan(${x})`),
  unary('sec', '`1 / cos(x)`.', ['sec(pi())', '-1.0'], (x) => js`1 / Math.cos(${x})`),
  unary('csc', '`1 / sin(x)`.', ['csc(pi() / 2)', '1.0'], (x) => js`1 / Math.sin(${x})`),
  unary(
    'asin',
    'The inverse of `sin`, or NaN outside -1 to 1.',
    ['degrees(asin(1))', '90.0'],
    (x) => js`Math.asin(${x})`,
  ),
  unary(
    'acos',
    'The inverse of `cos`, or NaN outside -1 to 1.',
    ['degrees(acos(0))', '90.0'],
    (x) => js`Math.acos(${x})`,
  ),
  unary('atan', 'The inverse of `tan`.', ['degrees(atan(1))', '45.0'], (x) => js`Math.atan(${x})`),
  atan2,
  unary('sinh', 'The hyperbolic sine.', ['round(sinh(2), 3)', '3.627'], (x) => js`Math.sinh(${x})`),
  unary(
    'cosh',
    'The hyperbolic cosine.',
    ['round(cosh(2), 3)', '3.762'],
    (x) => js`Math.abs(${x}) === 1 ? ${(EXP_OF_ONE + 1 / EXP_OF_ONE) / 2} : Math.cosh(${x})`,
  ),
  unary('tanh', 'The hyperbolic tangent.', ['tanh(100)', '1.0'], (x) => js`Math.tanh(${x})`),
  unary('asinh', 'The inverse of `sinh`.', ['round(asinh(2), 3)', '1.444'], (x) => js`Math.asinh(${x})`),
  unary(
    'acosh',
    'The inverse of `cosh`, or NaN below 1.',
    ['round(acosh(2), 3)', '1.317'],
    (x) => js`Math.acosh(${x})`,
  ),
  unary(
    'atanh',
    'The inverse of `tanh`, or NaN outside -1 to 1.',
    ['atanh(1)', 'Infinity'],
    (x) => js`0.5 * (Math.log1p(${x}) - Math.log1p(-${x}))`,
  ),
];
