import type { Expression } from 'estree';
import { type DataType, types } from '../../../runtime/types.ts';
import { asBigInt } from '../../emit/decimal.ts';
import { js } from '../../emit/template.ts';
import { printExpr } from '../../ir/print-expression.ts';
import { nullPropagating, type ScalarFunction, type Site } from '../definition.ts';
import { arithmeticType, commonType, fitsInt, isIntegral } from '../type-rules.ts';
import { checkRange } from '../whole-numbers.ts';

type Apply = (...operands: Expression[]) => Expression;

/** A result that was computed as a bigint, as the call's type holds it. */
function fromBigInt(code: Expression, { block, call, hint }: Site): Expression {
  return call.type.kind === 'int64' ? code : checkRange(block, hint, js`Number(${code})`, call.type, printExpr(call));
}

function onBits(name: string, count: number, apply: Apply): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'whole numbers',
    arity: [count, count],
    resolve(args) {
      const common = commonType(args.map(({ type }) => (type.kind === 'unknown' ? types.long : type)));
      const type = common?.kind === 'null' ? types.int : common;
      return type && isIntegral(type)
        ? { params: args.map(() => type), type, throws: type.kind === 'long' }
        : undefined;
    },
    emit: nullPropagating((args, site) => {
      const { type } = site.call;
      const isSmall = fitsInt(type) || (type.kind === 'long' && args.every(({ narrow }) => narrow));
      if (isSmall) return { code: apply(...args.map(({ code }) => code)), narrow: true };
      return fromBigInt(apply(...args.map(asBigInt)), site);
    }),
  };
}

/** As in Java, only the low 5 or 6 bits of the distance count. */
function shift(name: string, onInt: Apply, onBigInt: Apply): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'whole numbers',
    arity: [2, 2],
    resolve(args, { isSql }) {
      const takes = (type: DataType): boolean =>
        isIntegral(type) || type.kind === 'null' || (isSql === true && !!arithmeticType([type], true));
      if (!args.every(({ type }) => takes(type) || type.kind === 'unknown')) return undefined;
      const { kind } = args[0].type;
      const type = kind === 'int64' ? types.int64 : kind === 'long' || kind === 'unknown' ? types.long : types.int;
      return { params: [type, types.int], type, throws: type.kind === 'long' };
    },
    emit: nullPropagating(([value, distance], site) => {
      if (value.type.kind === 'int') return onInt(value.code, distance.code);
      return fromBigInt(js`BigInt.asIntN(64, ${onBigInt(asBigInt(value), js`BigInt(${distance.code} & 63)`)})`, site);
    }),
  };
}

const left: Apply = (value, distance) => js`${value} << ${distance}`;
const right: Apply = (value, distance) => js`${value} >> ${distance}`;

export const bitOperators: readonly ScalarFunction[] = [
  onBits('&', 2, (a, b) => js`${a} & ${b}`),
  onBits('|', 2, (a, b) => js`${a} | ${b}`),
  onBits('^', 2, (a, b) => js`${a} ^ ${b}`),
  onBits('~', 1, (a) => js`~${a}`),
  shift('<<', left, left),
  shift('>>', right, right),
  shift(
    '>>>',
    (value, distance) => js`(${value} >>> ${distance}) | 0`,
    (value, distance) => js`BigInt.asUintN(64, ${value}) >> ${distance}`,
  ),
];
