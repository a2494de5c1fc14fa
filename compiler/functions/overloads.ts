import { js } from '../emit/template.ts';
import { zeroOf } from '../emit/value.ts';
import type { Expr } from '../ir/expression.ts';
import type { Compute, ScalarFunction } from './definition.ts';

/** What an operator does for one family of types. It must also take the arguments that it has had coerced. */
export type Overload = Pick<ScalarFunction, 'resolve' | 'emit'>;

/** An operator that is the first of its overloads to take the arguments. */
export function overloaded(name: string, takes: string, count: number, overloads: readonly Overload[]): ScalarFunction {
  return {
    kind: 'scalar',
    name,
    takes,
    arity: [count, count],
    resolve: (args, use) => overloads.find((overload) => overload.resolve(args, use))?.resolve(args, use),
    emit(site) {
      const overload = overloads.find((each) => each.resolve(site.call.args, {}));
      if (!overload) throw new Error(`No form of ${name} takes its own arguments. This is a bug in fuseframe.`);
      return overload.emit(site);
    },
  };
}

export function mayBeZero(divisor: Expr): boolean {
  return divisor.kind !== 'literal' || Number(divisor.value) === 0;
}

/** Gives null where the second argument is zero. */
export function unlessZero(compute: Compute): Compute {
  return (args, site) => {
    const { call, hint } = site;
    const { type } = call;
    const isZero = mayBeZero(call.args[1]) ? js`${args[1].code} === ${zeroOf(args[1].type)}` : undefined;
    return site.block.unlessNull(hint, type, isZero, (block) => {
      const result = compute(args, { ...site, block });
      return 'code' in result ? { ...result, type } : { type, code: result };
    });
  };
}
