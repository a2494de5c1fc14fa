import type { Pipeline, QueryRun } from '../../query.ts';

// What the compiler says of the steps that threads can share. Every thread runs the query's own module, and state is
// known by its name there.

/** The least that a row takes as an object in a list. */
export const OBJECT_BYTES = 32;

/** A word of a key, or a lane, whose codes each thread gives out from an `Interner` of its own. */
export type OwnCodes = readonly [position: number, interner: string];

/** Where the rows of a split end, and so how the threads' results come together. */
export type Sink =
  | {
      readonly kind: 'totals' | 'groups';
      readonly state: string;
      /** The state through which the pipeline `merges[merge]` reads another thread's result. */
      readonly later: string;
      readonly merge: number;
      readonly width: number;
      readonly codes: readonly OwnCodes[];
      /** Whether the result depends on the order of the rows, by more than rounding. */
      readonly isOrdered: boolean;
    }
  | {
      /** `best` are the rows of a top-k, which each thread goes on cutting until its last row. */
      readonly kind: 'rows' | 'best';
      readonly state: string;
      readonly isPooled: boolean;
      /** For the rows of a distinct, the state whose `isSplit` tells the next loop that they may repeat. */
      readonly threads: string | undefined;
      readonly codes: readonly OwnCodes[];
    }
  | {
      /** It only marks a join's held rows, in an array that the threads share. */
      readonly kind: 'marks';
      readonly codes: readonly OwnCodes[];
    };

/** A loop over the rows of a window. */
export interface WindowLoop {
  /** The state that is its `Partitions`. */
  readonly partitions: string;
  /** The first of the steps before the loop that each thread takes for itself. */
  readonly firstStep: number;
  /** Whether it puts each row in a buffer, at the place that the row has among its own. */
  readonly keepsPlaces: boolean;
}

/** Steps that several threads can run, each over some of the first one's rows. */
export interface Split {
  readonly first: number;
  readonly last: number;
  /** The columns of the scan that decide which thread has a row. Without them, threads take ranges of rows. */
  readonly keys?: readonly number[] | undefined;
  readonly window?: WindowLoop | undefined;
  /** Its place among the loops that fill its sink. */
  readonly place: 'only' | 'first' | 'later';
  /** State that earlier steps have filled, and that these only read. */
  readonly inputs: readonly string[];
  /** State that each thread has to itself. */
  readonly own: readonly string[];
  readonly bindings: readonly number[];
  readonly dictionaries: readonly (readonly [source: number, position: number])[];
  readonly sink: Sink;
}

/** A pipeline, and the ways in which it can be split. */
export interface Stage {
  readonly step: number;
  /** The positions of the columns that it scans. */
  readonly columns: readonly number[];
  /** With fewer rows than this, it is done sooner by one thread. */
  readonly leastRows: number;
  /** Whether its sink gets one row for each that is scanned. */
  readonly passesAll: boolean;
  /** Whether its states are a user's objects, which may be slow to copy or not fit for it. */
  readonly prefersKeys: boolean;
  readonly byRange?: Split | undefined;
  readonly byKey?: Split | undefined;
}

export function splitsOf({ byRange, byKey }: Stage): Split[] {
  return [byRange ?? [], byKey ?? []].flat();
}

/** A run of a module that was generated for threads. */
export interface SplittableRun<Result = unknown> extends QueryRun<Result> {
  readonly state: Readonly<Record<string, unknown>>;
  readonly merges: readonly Pipeline[];
}

/** A user's function as its source, or a value that one captures. */
export type ShippedBinding = { readonly source: string } | { readonly value: unknown };
