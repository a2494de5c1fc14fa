import type { Hint } from '../../columns/hints.ts';
import type { Piece } from './piece.ts';
import type { ColumnPlan } from './plan.ts';
import type { Raw } from './raw.ts';
import type { LeafPart, Part, Size } from './stored.ts';
import type { StringCoder } from './strings.ts';

/** Rows that a file stores together: a row group, or a record batch. */
export interface Group<P extends Part> {
  /** What messages call it. */
  readonly name: string;
  readonly rows: number;
  /** The share of the file's rows that come before it. */
  readonly progress: number;
  /** All its rows of one column, in pieces of any length. */
  read(plan: ColumnPlan<P>, coder: StringCoder): AsyncIterator<Piece>;
}

/** A Parquet or Arrow file, whose footer or headers have been read. */
export interface ColumnarFile<P extends Part> {
  readonly name: string;
  readonly columns: readonly P[];
  readonly warnings: readonly string[];
  mayBeNull(column: P): boolean;
  /** What the file's statistics prove of a leaf of 64-bit numbers. */
  knownSize(leaf: P & LeafPart): Size | undefined;
  /** A leaf's values, for when they do not. */
  rawValues(leaf: P & LeafPart): AsyncIterable<Raw>;
  /** Whether a column of text is best read as codes. */
  repeats(column: P & LeafPart): boolean | Promise<boolean>;
  /** The groups that may have a row that passes the hints, whose columns are positions in `plans`. */
  groups(hints: readonly Hint[], plans: readonly (ColumnPlan<P> | undefined)[]): Iterable<Group<P>>;
}
