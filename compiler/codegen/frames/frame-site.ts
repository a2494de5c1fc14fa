import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import type { Frame } from '../../ir/expression.ts';
import type { Accumulators } from '../accumulators.ts';
import type { Cursor } from './cursor.ts';

/** Aggregates that share a frame, being generated for the row at hand. */
export interface FrameSite {
  readonly block: Block;
  readonly cursor: Cursor;
  readonly frame: Frame;
  readonly accumulators: Accumulators;
  /** Takes the row with this number into a state. */
  readonly addRow: (block: Block, state: readonly Expression[], index: Expression) => void;
  /** The number of rows in all partitions. */
  readonly rowCount: Expression;
}

/** Generates the state of the aggregates over the current row's frame. */
export type FrameStrategy = (site: FrameSite) => readonly Expression[];
