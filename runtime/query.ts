import type { Allocator } from './allocator.ts';
import type { Range, Source } from './columns/source.ts';

// What a generated module exports, and what it is given.

/** True when a loop wants no more rows. */
export type IsFull = boolean | undefined;

/** Runs over the rows from `start` up to `end`. A generator pauses whenever the rows it has made are to be taken. */
export type LoopBody = (
  start: number,
  end: number,
  state: object,
  progress: number,
) => IsFull | Generator<undefined, IsFull>;

/** A fused loop, waiting for the arrays that it works on. It reaches nothing but its arguments and the runtime. */
export type Loop = (...constants: never[]) => LoopBody;

/** A loop and what feeds it. */
export interface Pipeline {
  readonly batches: () => Iterable<Range> | AsyncIterable<Range>;
  readonly loop: Loop;
  /** The loop's arguments for a batch. They seldom change, and V8 runs it fastest when they never do. */
  readonly constants: (batch: never) => unknown[];
  /** The objects of this run that the loop uses. */
  readonly state: object;
  /** A pipeline that takes up this one's rows after every batch. */
  readonly feeds?: Pipeline;
}

/** Everything that differs between two runs of one compiled query. */
export interface QueryInputs {
  readonly sources: readonly Source[];
  /** User functions, and the values they capture. */
  readonly bindings: readonly unknown[];
  readonly allocate: Allocator;
  /** Gives the present in milliseconds since 1970. It is `Date.now` by default. */
  readonly clock?: (() => number) | undefined;
}

/** What messages call an operator that holds data, and then the objects in which it does. */
export type Holder = readonly [name: string, ...objects: unknown[]];

/** One run of a query. */
export interface QueryRun<Result> {
  /** In order: pipelines, and the work between them, such as a sort. */
  readonly steps: readonly (Pipeline | (() => void))[];
  readonly holders: readonly Holder[];
  /** Hands over the result so far. */
  readonly take: () => Result;
}

export type Query<Result> = (inputs: QueryInputs) => QueryRun<Result>;
