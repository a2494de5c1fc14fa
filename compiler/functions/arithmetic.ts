import type { Expression } from 'estree';
import { type DataType, types } from '../../runtime/types.ts';
import { js } from '../emit/template.ts';
import { type Value, zeroOf } from '../emit/value.ts';
import type { Expr } from '../ir/expression.ts';
import { printExpr } from '../ir/print-expression.ts';
import { nullPropagating, type ScalarFunction } from './definition.ts';
import { arithmeticType, isIntegral } from './type-rules.ts';
import { checkRange, normalized } from './whole-numbers.ts';

function operandType(args: readonly Expr[]): DataType | undefined {
  return arithmeticType(args.map((arg) => arg.type));
}

/** An operator whose whole-number results may overflow. */
function exact(name: string, hint: string, apply: (args: readonly Value[]) => Expression): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'numbers',
    arity: name === 'negative' ? [1, 1] : [2, 2],
    resolve(args) {
      const type = operandType(args);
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
  name: string,
  resultType: (operands: DataType) => DataType,
  apply: (a: Expression, b: Expression) => Expression,
): ScalarFunction {
  const mayBeZero = (divisor: Expr): boolean => divisor.kind !== 'literal' || Number(divisor.value) === 0;
  return {
    kind: 'scalar',
    name,
    takes: 'numbers',
    arity: name === 'negative' ? [1, 1] : [2, 2],
    resolve(args) {
      const operands = operandType(args);
      const type = operands && resultType(operands);
      return type && { params: [type, type], type, nullable: args[0].nullable || mayBeZero(args[1]) };
    },
    emit: nullPropagating(([a, b], { block, call, hint }) => {
      const { type } = call;
      const isZero = mayBeZero(call.args[1]) ? js`${b.code} === ${zeroOf(type)}` : undefined;
      const code = normalized(apply(a.code, b.code), type);
      return block.unlessNull(hint, type, isZero, () => ({ type, code, narrow: a.narrow || b.narrow }));
    }),
  };
}

export const arithmetic: readonly ScalarFunction[] = [
  exact('+', 'sum', ([a, b]) => js`${a.code} + ${b.code}`),
  exact('-', 'difference', ([a, b]) => js`${a.code} - ${b.code}`),
  exact('*', 'product', ([a, b]) => js`${a.code} * ${b.code}`),
  exact('negative', 'negative', ([a]) => js`-${a.code}`),
  dividing(
    '/',
    () => types.double,
    (a, b) => js`${a} / ${b}`,
  ),
  dividing(
    '%',
    (type) => type,
    (a, b) => js`${a} % ${b}`,
  ),
];
