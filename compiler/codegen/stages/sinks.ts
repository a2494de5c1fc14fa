import type { Expression, Identifier } from 'estree';
import type { Block } from '../../emit/block.ts';
import type { Loop } from '../../emit/loop.ts';
import type { Accumulators } from '../accumulators.ts';

/** Where a loop puts its rows, as its operator describes it for threads. */
export type LoopSink = {
  readonly state: Identifier;
  /** The words of its keys, or its lanes, that are codes, and the lists that they index. */
  readonly codes: readonly (readonly [position: number, values: Identifier])[];
} & (
  | { readonly kind: 'rows'; readonly isPooled: boolean }
  | {
      readonly kind: 'totals' | 'groups';
      readonly width: number;
      readonly accumulators: Accumulators;
      /** Generates the merging of state `i` of another thread's table, or of its totals. */
      readonly merge: (block: Block, later: Expression) => void;
    }
);

export function sinksOf(loop: Loop): LoopSink[] {
  return loop.once(sinksOf, () => []);
}
