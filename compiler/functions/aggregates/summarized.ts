import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import { asElement } from '../../emit/nested.ts';
import { js } from '../../emit/template.ts';
import { orNull, type Value } from '../../emit/value.ts';
import type { FunctionColumn } from '../../ir/expression.ts';
import { coversPartition } from '../../ir/frames.ts';
import type { WindowColumn } from '../../ir/plan.ts';
import type { Accumulator, AggregateFunction } from '../definition.ts';
import { objectSlot } from './parts.ts';

/** Makes an empty state from the settings, in which a null is JavaScript's. */
export type Create = (settings: readonly Expression[], call: FunctionColumn, block: Block) => Expression;

interface Summarizing {
  /** Makes a `Summary`. */
  readonly create: Create;
  /** Makes a state for a moving frame, which has `remove` in place of `after`. */
  readonly createSliding?: Create | undefined;
  /** Whether a summary stays small however many rows it has. */
  readonly isBounded?: boolean;
  /** The arguments of its `add`, if they are not the row's own. */
  readonly items?: (args: readonly Value[], block: Block) => readonly Expression[];
  /** For one that sees nulls, the test that a row is passed over. */
  readonly skips?: (args: readonly Value[]) => Expression | undefined;
}

/** Whether the call is over a frame that rows only enter at its end and leave at its start. */
function slides(call: FunctionColumn | WindowColumn): boolean {
  return 'frame' in call && !call.frame.exclude && !coversPartition(call.frame);
}

/** The accumulator of an aggregate whose state is a run-time object, made when its first row comes. */
export function summarized(parts: Summarizing): AggregateFunction['accumulator'] {
  const { isBounded, items, skips } = parts;
  return (call, _, settings): Accumulator => {
    const { name, type, nullable } = call.column;
    const sliding = slides(call) ? parts.createSliding : undefined;
    const ensure = (block: Block, summary: Expression): void =>
      block.unless(js`${summary} !== null`, (first) => {
        first.add`${summary} = ${(sliding ?? parts.create)(settings(first).map(asElement), call, first)};`;
      });
    const itemsOf = (args: readonly Value[], block: Block): readonly Expression[] =>
      items?.(args, block) ?? args.map(asElement);
    return {
      slots: [objectSlot(name)],
      seesNulls: skips !== undefined,
      holds: 'summaries',
      keepsRows: !isBounded,
      add: (block, [summary], args) =>
        block.unless(skips?.(args), (taken) => {
          ensure(taken, summary);
          taken.add`${summary}.add(${itemsOf(args, taken)});`;
        }),
      remove:
        sliding &&
        ((block, [summary], args): void =>
          block.unless(skips?.(args), (taken) => taken.add`${summary}.remove(${itemsOf(args, taken)});`)),
      merge: (block, [summary], [later]) => block.add`if (${later} !== null) ${summary} = ${later}.after(${summary});`,
      value(block, [summary]) {
        ensure(block, summary);
        const code = block.const(name, js`${summary}.value()`);
        return nullable ? orNull(code, type) : { type, code };
      },
    };
  };
}
