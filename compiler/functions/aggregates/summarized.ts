import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import type { FunctionColumn } from '../../ir/expression.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { objectSlot } from './parts.ts';

interface Summarizing {
  /** Makes an empty `Summary` from the settings, in which a null is JavaScript's. */
  readonly create: (settings: readonly Expression[], call: FunctionColumn, block: Block) => Expression;
  /** The arguments of its `add`, if they are not the row's own. */
  readonly items?: (args: readonly Value[], block: Block) => readonly Expression[];
  /** For one that sees nulls, the test that a row is passed over. */
  readonly skips?: (args: readonly Value[]) => Expression | undefined;
}

/** The accumulator of an aggregate whose state is a run-time `Summary`, made when its first row comes. */
export function summarized({ create, items, skips }: Summarizing): AggregateFunction['accumulator'] {
  return (call, _, settings): Accumulator => {
    const { name, type, nullable } = call.column;
    const ensure = (block: Block, summary: Expression): void =>
      block.unless(js`${summary} !== null`, (first) => {
        first.add`${summary} = ${create(settings(first).map(asElement), call, first)};`;
      });
    return {
      slots: [objectSlot(name)],
      seesNulls: skips !== undefined,
      add: (block, [summary], args) =>
        block.unless(skips?.(args), (taken) => {
          ensure(taken, summary);
          taken.add`${summary}.add(${items?.(args, taken) ?? args.map(asElement)});`;
        }),
      merge: (block, [summary], [later]) => block.add`if (${later} !== null) ${summary} = ${later}.after(${summary});`,
      value(block, [summary]) {
        ensure(block, summary);
        const code = block.const(name, js`${summary}.value()`);
        return nullable ? orNull(code, type) : { type, code };
      },
    };
  };
}
