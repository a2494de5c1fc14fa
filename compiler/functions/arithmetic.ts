import type { Expression } from 'estree';
import { type DataType, isInterval, types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import type { Value } from '../emit/value.ts';
import type { Expr } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { onDecimals } from './decimal-arithmetic.ts';
import { nullPropagating, type ScalarFunction, type Use } from './definition.ts';
import { mayBeZero, type Overload, overloaded, unlessZero } from './overloads.ts';
import { onTimes } from './time-arithmetic.ts';
import { arithmeticType, commonType, isIntegral } from './type-rules.ts';
import { checkRange, normalized } from './whole-numbers.ts';

function operandType(args: readonly Expr[], { isSql }: Use): DataType | undefined {
  return arithmeticType(
    args.map((arg) => arg.type),
    isSql,
  );
}

/** An operator whose whole-number results may overflow. */
function exact(hint: string, apply: (args: readonly Value[]) => Expression): Overload {
  return {
    resolve(args, use) {
      const type = operandType(args, use);
      return type && { params: args.map(() => type), type, throws: isIntegral(type) };
    },
    emit: nullPropagating((args, { block, call }) => {
      const result = apply(args);
      return normalized(call.throws ? checkRange(block, hint, result, call.type, printExpr(call)) : result, call.type);
    }),
  };
}

/** An operator that gives null for a divisor of zero. */
function dividing(
  resultType: (operands: DataType) => DataType,
  apply: (a: Expression, b: Expression) => Expression,
): Overload {
  return {
    resolve(args, use) {
      const operands = operandType(args, use);
      const type = operands && resultType(operands);
      return type && { params: [type, type], type, ...(mayBeZero(args[1]) && { nullable: true }) };
    },
    emit: nullPropagating(
      unlessZero(([a, b], { call }) => ({
        code: normalized(apply(a.code, b.code), call.type),
        narrow: a.narrow || b.narrow,
      })),
    ),
  };
}

/** The whole quotient of two whole numbers, or of two intervals. */
const div: Overload = {
  resolve(args) {
    const common = commonType(args.map(({ type }) => (type.kind === 'unknown' ? types.long : type)));
    if (!common || !(isIntegral(common) || isInterval(common) || common.kind === 'null')) return undefined;
    const type = common.kind === 'int64' ? common : types.long;
    const param = isInterval(common) ? common : type;
    return {
      params: [param, param],
      type,
      throws: type.kind === 'int64',
      ...(mayBeZero(args[1]) && { nullable: true }),
    };
  },
  emit: nullPropagating(
    unlessZero(([a, b], { block, call }) =>
      call.throws
        ? checkRange(block, 'quotient', js`${a.code} / ${b.code}`, call.type, printExpr(call))
        : js`Math.trunc(${a.code} / ${b.code}) + 0`,
    ),
  ),
};

const positive: Overload = {
  resolve(args, use) {
    const type = isInterval(args[0].type) ? args[0].type : operandType(args, use);
    return type && { params: [type], type };
  },
  emit: ({ lazyArgument }) => lazyArgument(0),
};

const add = exact('sum', ([a, b]) => js`${a.code} + ${b.code}`);
const subtract = exact('difference', ([a, b]) => js`${a.code} - ${b.code}`);
const multiply = exact('product', ([a, b]) => js`${a.code} * ${b.code}`);
const negate = exact('negative', ([a]) => js`-${a.code}`);
const divide = dividing(
  () => types.double,
  (a, b) => js`${a} / ${b}`,
);
const remainder = dividing(
  (type) => type,
  (a, b) => js`${a} % ${b}`,
);

/** Java adds a negative divisor too, which can overflow an `int` or a `bigint`. */
const positiveRemainder: Overload = {
  resolve(args, use) {
    const signature = remainder.resolve(args, use);
    const isPositive = args[1].kind === 'literal' && Number(args[1].value) > 0;
    return signature && { ...signature, throws: !isPositive && /^(int|long|int64)$/.test(signature.type.kind) };
  },
  emit: nullPropagating(
    unlessZero(([a, b], { block, call }) => {
      const rest = block.const('remainder', js`${a.code} % ${b.code}`);
      const exact = js`${rest} + ${b.code}`;
      const isSafe = js`(${rest} >= 0)`;
      const sum = call.throws ? checkRange(block, 'sum', exact, call.type, printExpr(call), isSafe) : exact;
      const rounded = call.type.kind === 'float' ? normalized(sum, call.type) : sum;
      return { code: normalized(js`${rest} < 0 ? ${rounded} % ${b.code} : ${rest}`, call.type), narrow: b.narrow };
    }),
  ),
};

export const pmod = overloaded('pmod', 'numbers', 2, [onDecimals.pmod, positiveRemainder]);

export const arithmetic: readonly ScalarFunction[] = [
  overloaded('+', 'numbers, or a time and an interval', 2, [onDecimals['+'], add, ...onTimes['+']]),
  overloaded('-', 'numbers, times or intervals', 2, [onDecimals['-'], subtract, ...onTimes['-']]),
  overloaded('*', 'numbers', 2, [onDecimals['*'], multiply, ...onTimes['*']]),
  overloaded('/', 'numbers', 2, [onDecimals['/'], divide, ...onTimes['/']]),
  overloaded('%', 'numbers', 2, [onDecimals['%'], remainder]),
  overloaded('div', 'whole numbers, decimals or intervals', 2, [onDecimals.div, div]),
  overloaded('negative', 'numbers', 1, [onDecimals.negative, negate, ...onTimes.negative]),
  overloaded('positive', 'numbers', 1, [positive]),
];
