import type { Expression } from 'estree';
import { type DataType, types } from '../../../runtime/types.ts';
import { js } from '../../emit/template.ts';
import { isTrue, type Value } from '../../emit/value.ts';
import type { Expr } from '../../ir/expression.ts';
import type { ScalarFunction, Use } from '../definition.ts';
import { takesAs } from '../simple.ts';
import { choice } from './choices.ts';

function floatingType(args: readonly Expr[], use: Use): DataType | undefined {
  if (!args.every(({ type }) => takesAs(type, types.double, use))) return undefined;
  const isFloat = args.every(({ type }, at) => type.kind === 'float' || (at > 0 && type.kind === 'null'));
  return isFloat ? types.float : types.double;
}

function isNotANumber({ code, isNull }: Value): Expression {
  return isTrue({ type: types.boolean, code: js`${code} !== ${code}`, isNull });
}

export const isnan: ScalarFunction = {
  kind: 'scalar',
  name: 'isnan',
  takes: 'a number',
  arity: [1, 1],
  resolve(args, use) {
    const type = floatingType(args, use);
    return type && { params: [type], type: types.boolean, nullable: false };
  },
  emit: ({ argument }) => ({ type: types.boolean, code: isNotANumber(argument(0)) }),
};

export const nanvl: ScalarFunction = {
  kind: 'scalar',
  name: 'nanvl',
  isConditional: true,
  takes: 'two numbers',
  arity: [2, 2],
  resolve(args, use) {
    const type = floatingType(args, use);
    return type && { params: [type, type], type };
  },
  emit(site) {
    const value = site.argument(0);
    return choice(site, (block, choose) => {
      block.add`if (${isNotANumber(value)}) { ${choose((chosen) => site.lazyArgument(1, chosen))} }`;
      return value;
    });
  },
};
