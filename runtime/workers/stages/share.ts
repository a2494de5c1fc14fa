import type { Binder } from '../../binder.ts';
import type { RowBuffer } from '../../columns/row-buffer.ts';
import type { Range } from '../../columns/source.ts';
import { MemoryGuard } from '../../memory/guard.ts';
import type { Pipeline } from '../../query.ts';
import type { GroupTable } from '../../tables/group-table.ts';
import type { Interner } from '../../tables/interner.ts';
import type { Workspace } from '../../jit/workspace.ts';
import { type Board, isStopped } from './board.ts';
import { type Inputs, takeFields, typedArraysIn } from './inputs.ts';
import { partitionsOf, wholePartitions } from './partitions.ts';
import type { Piece } from './pieces.ts';
import { hasEveryPlace, RowWriter, type Segment, type Target, wholeSegment } from './row-sink.ts';
import { sieve } from './sieve.ts';
import type { Split, SplittableRun } from './stage.ts';

/** What all the threads of a split are told. */
export interface Plan {
  readonly split: Split;
  readonly board: Board;
  /** The positions of the scan's columns, the rows in all, and the rows to a piece. */
  readonly positions: readonly number[];
  readonly rows: number;
  readonly size: number;
  /** The columns by which rows are sifted, for a split by key. */
  readonly keys: readonly number[] | undefined;
  readonly target: Target | undefined;
  /** For each thread. */
  readonly memoryLimit: number;
}

/** What a thread has made. */
export interface Outcome {
  /** The fields of its totals or its groups. */
  readonly state?: Record<string, unknown>;
  readonly segments?: readonly Segment[];
  /** The values behind each of the sink's `codes`. */
  readonly values: readonly (readonly unknown[])[];
  /** On the main thread, what has numbered those. */
  readonly interners?: readonly Interner<unknown>[] | undefined;
  /** How many groups it had, in a split by key. */
  readonly groups: number;
}

/** Runs a pipeline over a batch, and those that it feeds over what comes of it. */
export function runBatch(pipeline: Pipeline, batch: Range, progress: number, bind: Binder): void {
  const { loop, state, feeds } = pipeline;
  const body = bind(loop, pipeline.constants(batch as never), batch.end - batch.start);
  const pauses = body(batch.start, batch.end, state, progress);
  for (let isDone = false; !isDone;) {
    isDone = typeof pauses !== 'object' || pauses.next().done === true;
    if (feeds) for (const fed of feeds.batches() as Iterable<Range>) runBatch(feeds, fed, 0, bind);
  }
}

/**
 * One thread's part of a split. It has a run of the query to itself, on the main thread too, so if anything goes wrong
 * the real run is untouched, and can take the same steps alone.
 */
export class Share {
  readonly run: SplittableRun;
  readonly #plan: Plan;
  readonly #workspace: Workspace;
  readonly #guard: MemoryGuard;
  readonly #sift: ((piece: Piece) => Piece) | undefined;
  readonly #writer: RowWriter | undefined;
  readonly #thread: number;
  #firstPiece = 0;
  #done = 0;
  #groups = 0;

  constructor(run: SplittableRun, inputs: Inputs, plan: Plan, thread: number, workspace: Workspace) {
    const { split, board, keys, positions, size, target, memoryLimit } = plan;
    const { sink } = split;
    this.run = run;
    this.#plan = plan;
    this.#thread = thread;
    this.#workspace = workspace;
    this.#guard = new MemoryGuard([['result', ...split.own.map((name) => run.state[name])]], { memoryLimit });
    this.#sift = keys && sieve(keys, positions, { thread, threads: board.threads, size }, workspace.allocate);
    this.#writer =
      target && sink.kind === 'rows' ? new RowWriter(run.state[sink.state] as RowBuffer, target) : undefined;
    takeFields(run.state, inputs);
    workspace.borrow(typedArraysIn(inputs));
    for (const step of run.steps.slice(split.window?.firstStep ?? split.first, split.first))
      this.#guard.during(step as () => void);
  }

  runPiece(number: number, piece: Piece): void {
    const { split, board, rows, target } = this.#plan;
    if (this.#done === 0) this.#firstPiece = number;
    const isWriting = split.first === split.last && this.#writer;
    // The main thread's table will take in the groups of all.
    const expected = board.dealing === 'all' || this.#thread === 0 ? rows : rows / board.threads;
    const partitions = partitionsOf(this.run, split);
    const progress = isWriting ? 0 : Math.min(this.#done / expected, 1);
    const isInPlace = isWriting && split.window?.keepsPlaces && target && hasEveryPlace(target, rows);
    for (const batch of partitions ? wholePartitions(partitions, piece) : [this.#sift?.(piece) ?? piece]) {
      if (isInPlace) this.#writer.inPlace(batch, () => this.#feed(split.first, batch, 0));
      else this.#feed(split.first, batch, progress);
    }
    this.#done += piece.end - piece.start;
    if (isWriting) this.#writer.afterPiece(number);
  }

  /** The steps after the first. It yields after each batch. */
  *runRest(): Generator<undefined, void> {
    const { split, board } = this.#plan;
    for (let at = split.first + 1; at <= split.last && !isStopped(board); at++) {
      const step = this.run.steps[at];
      if (typeof step === 'function') {
        this.#guard.during(step);
        continue;
      }
      for (const batch of step.batches() as Iterable<Range>) {
        if (isStopped(board)) return;
        this.#feed(at, batch, this.#writer ? 0 : (batch.progress ?? 0));
        this.#writer?.afterPiece(0);
        this.#groups = batch.end;
        yield;
      }
    }
  }

  /** With `isWhole`, a table of groups is handed over as it is, to be taken in place of an empty one. */
  outcome(isWhole: boolean): Outcome {
    const { sink } = this.#plan.split;
    const { state } = this.run;
    const interners = sink.codes.map(([, name]) => state[name] as Interner<unknown>);
    const common = {
      values: interners.map(({ values }) => values),
      interners: isWhole ? interners : undefined,
      groups: this.#groups,
    };
    if (sink.kind === 'marks') return common;
    if (sink.kind === 'rows' || sink.kind === 'best')
      return {
        ...common,
        segments: this.#writer?.finish() ?? [wholeSegment(state[sink.state] as RowBuffer, this.#firstPiece)],
      };
    if (sink.kind === 'totals' || isWhole) return { ...common, state: { ...(state[sink.state] as object) } };
    const table = state[sink.state] as GroupTable;
    const stride = table.objects.length / (table.seen.length || 1);
    this.#guard.during(() => table.finish());
    const { size, keys, numbers, objects } = table;
    return { ...common, state: { size, keys, numbers, objects: objects.slice(0, size * stride) } };
  }

  #feed(step: number, batch: Range, progress: number): void {
    if (batch.end === batch.start) return;
    const pipeline = this.run.steps[step] as Pipeline;
    this.#guard.during(() => runBatch(pipeline, batch, progress, this.#workspace.bind), pipeline.state);
    this.#guard.afterBatch();
  }
}
