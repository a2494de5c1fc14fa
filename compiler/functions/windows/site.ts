import type { Expression } from 'estree';
import type { Block } from '../../emit/block.ts';
import type { Value } from '../../emit/value.ts';
import type { FunctionColumn } from '../../ir/expression.ts';

/** Where a row stands in its window, as row numbers. An end is the row after the last. */
export interface WindowPosition {
  readonly row: Expression;
  readonly partitionStart: Expression;
  readonly partitionEnd: Expression;
  /** Of the rows that tie with it. */
  readonly peersStart: () => Expression;
  readonly peersEnd: () => Expression;
  /** How many sets of tied rows its partition has had, counting its own. */
  readonly peerGroups: () => Expression;
}

/** Which of some rows gives its value. */
export interface RowChoice {
  /** From 1 for the first row, or from -1 for the last. */
  readonly nth: number;
  /** Whether only the rows with a value count. */
  readonly skipsNulls: boolean;
}

/** One call of a window function, being generated. */
export interface WindowSite {
  readonly call: FunctionColumn;
  readonly block: Block;
  readonly position: WindowPosition;
  /** An argument in the row at hand. */
  readonly argument: (index: number) => Value;
  /**
   * The first argument in one row of the frame, or of the partition's rows before or after the one at hand. Where there
   * is no such row it is `otherwise`, or null.
   */
  readonly pick: (among: 'frame' | 'earlier' | 'later', choice: RowChoice, otherwise?: Value) => Value;
}
