import { types } from '../../runtime/types.ts';
import { constant } from '../emit/nodes.ts';
import { js, statements } from '../emit/template.ts';
import { type Value, zeroOf } from '../emit/value.ts';
import type { AggregateFunction, FunctionDefinition, ScalarFunction, Site } from './definition.ts';
import { commonType } from './type-rules.ts';

// Functions that only the analyzer calls, to build other features from.

/** Constants are looked up in an array, so a long VALUES list makes no long code. */
function pickConstant({ call, block, hint }: Site, index: Value): Value | undefined {
  const values = call.args.slice(1).flatMap((arg) => (arg.kind === 'literal' ? [arg.value] : []));
  if (values.length < call.args.length - 1) return undefined;
  const picked = block.const(hint, js`${block.program.state(`${hint} list`, js`[${values}]`)}[${index.code}]`);
  const { type } = call;
  return values.includes(null)
    ? { type, code: js`${picked} ?? ${zeroOf(type)}`, isNull: js`${picked} === null` }
    : { type, code: picked };
}

/** The argument after the first whose position the first gives. Only that one is evaluated. */
const pick: ScalarFunction = {
  kind: 'scalar',
  name: 'pick one',
  isConditional: true,
  takes: 'values of one kind',
  arity: [2, Infinity],
  resolve([index, ...values], { isSql }) {
    const type = commonType(
      values.map((value) => value.type),
      isSql,
    );
    return type && { params: [index.type, ...values.map(() => type)], type };
  },
  emit(site) {
    const { call, block, hint, argument, lazyArgument } = site;
    const index = argument(0);
    const looked = pickConstant(site, index);
    if (looked) return looked;
    const result = block.variable(hint, call.type);
    const cases = call.args.slice(1).map((_, at) => ({
      type: 'SwitchCase' as const,
      test: constant(at),
      consequent: statements`{ ${block.nested((chosen) => result.set(chosen, lazyArgument(at + 1, chosen)))}; break; }`,
    }));
    block.body.push({ type: 'SwitchStatement', discriminant: index.code, cases });
    return result.get();
  },
};

/** Some value that is not null. */
const someValue: AggregateFunction = {
  kind: 'aggregate',
  name: 'some value',
  takes: 'any value',
  arity: [1, 1],
  resolve: ([arg]) => ({ params: [arg.type], type: arg.type, nullable: true }),
  accumulator: ({ column: { name, type } }) => ({
    slots: [{ hint: name, storage: 'object', first: null }],
    add: (block, [held], [value]) => block.add`${held} = ${value.code};`,
    merge: (block, [held], [later]) => block.add`${held} ??= ${later};`,
    value: (_, [held]) => ({ type, code: js`${held} ?? ${zeroOf(type)}`, isNull: js`${held} === null` }),
  }),
};

/** A scalar subquery's value, given its number of rows and the message for more than one. */
const onlyValue: ScalarFunction = {
  kind: 'scalar',
  name: 'only value',
  takes: 'a value, a count and a message',
  arity: [3, 3],
  resolve: ([value]) => ({ params: [value.type, types.long, types.string], type: value.type, throws: true }),
  emit({ block, argument }) {
    block.add`if (${argument(1).code} > 1) throw new FuseframeError('INVALID_VALUE', ${argument(2).code});`;
    return argument(0);
  },
};

export const planning: readonly FunctionDefinition[] = [pick, someValue, onlyValue];
