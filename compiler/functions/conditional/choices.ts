import type { Statement } from 'estree';
import { types } from '../../../runtime/types.ts';
import type { Block } from '../../emit/block.ts';
import { breakTo, labelled } from '../../emit/nodes.ts';
import { constantValue, isTrue, type Value } from '../../emit/value.ts';
import type { ScalarFunction, Site } from '../definition.ts';
import { commonType, isCondition } from '../type-rules.ts';

/** Takes the value that `compute` generates, and leaves the choice. */
type Choose = (compute: (block: Block) => Value) => Statement[];

/**
 * Generates a choice among branches as one flat block, however many there are. `branches` generates the tests and
 * returns the value for when none holds.
 */
export function choice({ block, call, hint }: Site, branches: (block: Block, choose: Choose) => Value): Value {
  const result = block.variable(hint, call.type);
  const label = block.program.names.fresh('choice');
  const body = block.nested((tests) => {
    const choose: Choose = (compute) => [
      ...tests.nested((chosen) => result.set(chosen, compute(chosen))),
      breakTo(label),
    ];
    result.set(tests, branches(tests, choose));
  });
  block.body.push(labelled(label, { type: 'BlockStatement', body }));
  return result.get();
}

export function spellCase(texts: readonly string[]): string {
  const word = (at: number): string => (at % 2 === 1 ? 'THEN' : at === texts.length - 1 ? 'ELSE' : 'WHEN');
  return `CASE ${texts.map((text, at) => `${word(at)} ${text}`).join(' ')} END`;
}

/** Its arguments are a condition and a value in turn, and perhaps a last value for when no condition holds. */
export const when: ScalarFunction = {
  kind: 'scalar',
  name: 'when',
  isConditional: true,
  arity: [2, Infinity],
  takes: 'boolean conditions, and values of one kind',
  spell: spellCase,
  resolve(args, { isSql }) {
    const isTest = (at: number): boolean => at % 2 === 0 && at < args.length - 1;
    const values = args.filter((_, at) => !isTest(at));
    const type = commonType(
      values.map((value) => value.type),
      isSql,
    );
    if (!type || args.some((arg, at) => isTest(at) && !isCondition(arg.type))) return undefined;
    const nullable = args.length % 2 === 0 || values.some((value) => value.nullable);
    return { params: args.map((_, at) => (isTest(at) ? types.boolean : type)), type, nullable };
  },
  emit(site) {
    const { lazyArgument, call } = site;
    const count = call.args.length;
    // The first condition always runs, so what it computes is kept for the code that follows.
    const first = lazyArgument(0);
    return choice(site, (block, choose) => {
      for (let at = 0; at + 1 < count; at += 2) {
        const test = isTrue(at === 0 ? first : lazyArgument(at, block));
        block.add`if (${test}) { ${choose((chosen) => lazyArgument(at + 1, chosen))} }`;
      }
      return count % 2 === 1 ? lazyArgument(count - 1, block) : constantValue(null, call.type);
    });
  },
};

export const coalesce: ScalarFunction = {
  kind: 'scalar',
  name: 'coalesce',
  isConditional: true,
  arity: [1, Infinity],
  takes: 'one or more values of one kind',
  resolve(args, { isSql }) {
    const type = commonType(
      args.map((arg) => arg.type),
      isSql,
    );
    return type && { params: args.map(() => type), type, nullable: args.every((arg) => arg.nullable) };
  },
  emit(site) {
    const first = site.argument(0);
    if (!first.isNull) return first;
    return choice(site, (block, choose) => {
      let value = first;
      for (let at = 1; value.isNull && at < site.call.args.length; at++) {
        const present = { ...value, isNull: undefined };
        block.add`if (!${value.isNull}) { ${choose(() => present)} }`;
        value = site.argument(at, block);
      }
      return value;
    });
  },
};
