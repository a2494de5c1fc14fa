import { type DataType, type Field, isNested, partsOf, sameType, sparkTypeName } from '../../../runtime/types.ts';
import { constant } from '../../emit/nodes.ts';
import type { Value } from '../../emit/value.ts';
import type { Expr, Lambda } from '../../ir/expression.ts';
import { PARAMETER_TEXT } from '../../ir/lambdas.ts';
import type { Use } from '../definition.ts';
import type { Described } from '../description.ts';
import { commonType, loosened } from '../type-rules.ts';
import { asArray, collectionFunction } from './collection-function.ts';
import { eachElement, elementField, lambdaText, spellWithLambdas } from './lambdas.ts';

/** Whether the types are the same to Spark, but for the names of their fields. */
function sameShape(a: DataType, b: DataType): boolean {
  if (!isNested(a) || a.kind !== b.kind) return sparkTypeName(a) === sparkTypeName(b);
  const [ours, theirs] = [partsOf(a), partsOf(b)];
  return ours.length === theirs.length && ours.every(({ type }, at) => sameShape(type, theirs[at].type));
}

function stateOf(merge: Expr): Field {
  return (merge as Lambda).params[0];
}

/**
 * The state that holds the start and what the lambda has been seen to give. In SQL they must be of one type, while in
 * the DSL a start of 0 serves for any kind of number.
 */
function widenedState(start: Expr, merge: Expr | undefined, { isSql }: Use): Field {
  const name = 'state';
  if (!merge) return { name, type: loosened(start.type), nullable: start.nullable };
  const { type, nullable } = stateOf(merge);
  const wider = !isSql || sameShape(type, merge.type) ? commonType([type, merge.type], isSql) : undefined;
  return { name, type: loosened(wider ?? type), nullable: nullable || merge.nullable };
}

export const fold: Described = collectionFunction({
  name: 'aggregate',
  aliases: ['reduce'],
  takes: 'an array, a start, a lambda that gives the type of the start, and perhaps a lambda to finish with',
  params: { array: 'array', start: 'any', merge: 'lambda', 'finish?': 'lambda' },
  about:
    'Takes each element into a state with `(state, x) -> state`, and gives the last state, or what `state -> value` makes of it.',
  example: ['aggregate(array(4, 5), 0, (sum, x) -> sum + x, sum -> sum * 2)', '18'],
  spell: (texts, args, name) =>
    spellWithLambdas(texts.length > 3 ? texts : [...texts, lambdaText(PARAMETER_TEXT, 1)], args, name),
  lambdas: {
    from: 2,
    parameters(args, use) {
      const array = asArray(args[0].type);
      const state = widenedState(args[1], args.at(2), use);
      return array && [[state, elementField('element', array)], [state]];
    },
  },
  strict: [0],
  resolve([base, start, merge, ...finish], use) {
    const state = stateOf(merge);
    const wider = widenedState(start, merge, use);
    const isSettled =
      wider.nullable === state.nullable &&
      sameType(wider.type, state.type) &&
      (use.isSql ? sameShape(state.type, merge.type) : commonType([state.type, merge.type]) !== undefined);
    const { type, nullable } = finish.at(0) ?? state;
    const params = [asArray(base.type), state.type, state.type, ...finish.map(() => type)];
    return isSettled && { params, type, nullable };
  },
  emit([array], { block, call, argument, apply }) {
    const { name, type, nullable } = stateOf(call.args[2]);
    const start = argument(1, block);
    const state: Value = {
      type,
      code: block.let(name, start.code),
      isNull: nullable ? block.let(`${name} is null`, start.isNull ?? constant(false)) : undefined,
    };
    eachElement(block, array, (inner, element) => {
      const next = apply(2, inner, [state, element]);
      inner.add`${state.code} = ${next.code};`;
      if (state.isNull) inner.add`${state.isNull} = ${next.isNull ?? false};`;
    });
    return call.args.length > 3 ? apply(3, block, [state]) : state;
  },
});
