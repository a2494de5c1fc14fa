import type { Expression } from 'estree';
import { types } from '../../runtime/types.ts';
import { constant, not } from '../emit/nodes.ts';
import { js } from '../emit/template.ts';
import type { Expr } from '../ir/expression.ts';
import { nullPropagating, type ScalarFunction, type Signature } from './definition.ts';
import { isCondition } from './type-rules.ts';

const logical = {
  kind: 'scalar',
  takes: 'booleans',
  isConditional: true,
  arity: [2, 2],
  resolve: (args: readonly Expr[]): Signature | undefined =>
    args.every((arg) => isCondition(arg.type))
      ? { params: args.map(() => types.boolean), type: types.boolean }
      : undefined,
} as const;

/** Three-valued `and` or `or`. The right side is not evaluated once the left has the deciding value. */
function connective(name: string, deciding: boolean): ScalarFunction {
  const isUndecided = (code: Expression): Expression => (deciding ? not(code) : code);
  return {
    ...logical,
    name,
    emit({ argument, block, hint }) {
      const left = argument(0);
      const result = block.variable(hint, types.boolean);
      const otherwise = block.nested((inner) => {
        const right = argument(1, inner);
        const nullFromLeft = left.isNull && js`${left.isNull} && ${isUndecided(right.code)}`;
        const isNull =
          right.isNull && nullFromLeft ? js`${right.isNull} || ${nullFromLeft}` : (right.isNull ?? nullFromLeft);
        result.set(inner, { ...right, isNull });
      });
      const goesOn = left.isNull ? js`${left.isNull} || ${isUndecided(left.code)}` : isUndecided(left.code);
      if (deciding) {
        const decided = block.nested((inner) => result.set(inner, { type: types.boolean, code: constant(true) }));
        block.add`if (${goesOn}) { ${otherwise} } else { ${decided} }`;
      } else {
        block.add`if (${goesOn}) { ${otherwise} }`;
      }
      return result.get();
    },
  };
}

function nullTest(name: string, apply: (isNull: Expression) => Expression): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes: 'any value',
    arity: [1, 1],
    resolve: ([arg]) => ({ params: [arg.type], type: types.boolean, nullable: false }),
    emit: ({ lazyArgument }) => ({ type: types.boolean, code: apply(lazyArgument(0).isNull ?? constant(false)) }),
  };
}

export const logic: readonly ScalarFunction[] = [
  connective('and', false),
  connective('or', true),
  { ...logical, name: 'not', arity: [1, 1], emit: nullPropagating(([a]) => not(a.code)) },
  nullTest('isnull', (isNull) => isNull),
  nullTest('isnotnull', not),
];
