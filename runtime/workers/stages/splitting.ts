import type { Allocator } from '../../allocator.ts';
import { MOST_ROWS, type RowBuffer } from '../../columns/row-buffer.ts';
import { FuseframeError } from '../../errors.ts';
import type { Workspace } from '../../jit/workspace.ts';
import { affordableBytes } from '../../memory/checks.ts';
import { estimate } from '../../memory/estimate.ts';
import { processHeap } from '../../memory/heap.ts';
import type { GroupTable } from '../../tables/group-table.ts';
import type { Interner } from '../../tables/interner.ts';
import { abandon, type Call } from '../pool.ts';
import { isForced } from '../settings.ts';
import { allocateShared } from '../shared.ts';
import { begin, type Dealing, hasBegun, isStopped, newBoard, piecesOf, stop, takeEnd } from './board.ts';
import { dictionariesOf, isWorthReturning, type Occasion, type Past, valuesInAll, type Yield } from './choose.ts';
import { combine } from './combine.ts';
import { fieldsOf, type Inputs, packInputs } from './inputs.ts';
import { Packer, type Parcel } from './parcels.ts';
import { lanesIn, mapLanes } from './pieces.ts';
import { type Kept, newRing, reopen } from './ring.ts';
import { bytesPerRow, newTarget } from './row-sink.ts';
import { type Outcome, type Plan, Share } from './share.ts';
import { OBJECT_BYTES, type Split, type SplittableRun } from './stage.ts';
import { Supplier } from './supplier.ts';
import { shareTask } from './task.ts';
import { keptTextsOf, meanLength } from './texts.ts';

/** What a split needs of its run, besides the occasion. */
export interface Means {
  /** Starts another run with the same inputs. */
  readonly again: (allocate: Allocator) => SplittableRun;
  readonly workspace: Workspace;
  readonly now: number;
  readonly memoryLimit: number | undefined;
  /** The rows to a piece. */
  readonly size: number;
}

interface Helper {
  readonly thread: number;
  readonly call: Call<Outcome>;
  readonly packer: Packer;
  readonly supplier: Supplier | undefined;
}

/** The milliseconds for which the main thread waits before it lets the driver look at the signal. */
const PAUSE = 5;
const GLANCE = 0.2;
const CHECK_INTERVAL = 50;

/**
 * V8 optimises new code on another core, and is far slower at it when workers fill those. So on a first run the main thread
 * starts alone for these milliseconds, and calls them in only if the rest looks like taking the second number.
 */
const [WARM_UP, LEAST_COLD_WORK] = [15, 40];

const SPARE_ROWS = 1.05;

const MOST_KEPT_TEXT = 2 ** 28;

/** The main thread takes fewer rows than a worker while it also copies theirs. */
const COPYING_LEAD = 0.7;

/** The end of a slow worker's range makes another result to merge, so it must have this many rows for each group. */
const ROWS_PER_MERGED_GROUP = 8;

function dealingOf({ keys, sink, window }: Split): Dealing {
  if (keys) return 'all';
  if (sink.kind === 'rows' || sink.kind === 'marks') return 'in turn';
  // A window's loop only goes forward.
  return 'isOrdered' in sink && !sink.isOrdered && !window ? 'stealing' : 'fixed';
}

/** One split of one run, as the main thread leads it. Its methods yield now and then. */
export class Splitting {
  /** What sent it back to one thread. */
  failure: unknown;
  readonly #on: Occasion & Means;
  readonly #split: Split;
  readonly #past: Past;
  readonly #inputs: Inputs;
  readonly #helpers: Helper[] = [];
  #nextCheck = performance.now() + CHECK_INTERVAL;

  constructor(on: Occasion & Means, split: Split) {
    this.#on = on;
    this.#split = split;
    this.#past = on.history.pasts.get(split) as Past;
    this.#inputs = fieldsOf(on.run.state, split.inputs);
  }

  /**
   * Returns whether the split's steps are done. After an error they are not, and one thread takes them from the start,
   * so it meets the error that it would have met first, with the same cause.
   */
  *run(): Generator<undefined, boolean> {
    const [{ run, rows, history, workspace }, past] = [this.#on, this.#past];
    let plan: Plan, outcomes: Outcome[];
    try {
      past.yield ??= this.#trySomePieces();
      if (!isWorthReturning(this.#split, past, rows)) return false;
      plan = this.#plan(this.#split.window?.keepsPlaces ? rows : Math.ceil(past.yield.rows * SPARE_ROWS));
      outcomes = yield* this.#runShares(plan);
    } catch (error) {
      if (error instanceof FuseframeError && error.code === 'WORKER_FAILED') throw error;
      this.failure = error;
      past.hasFailed = true;
      return false;
    } finally {
      workspace.lend(past.workspace.endRun(), rows);
    }
    combine(run, plan, outcomes, workspace);
    past.yield = this.#yieldOf(run);
    // A first run's copies were slow for being the first, and its strings were not kept.
    if (past.runs++ === 0) past.timings.forgetCopies();
    const { first, last, keys, sink } = this.#split;
    if ('merge' in sink) past.merger ??= run.merges[sink.merge].loop();
    if (keys && last > first) history.groups = outcomes.reduce((all, { groups }) => all + groups, 0);
    else if (sink.kind === 'groups') history.groups = (run.state[sink.state] as GroupTable).size;
    return true;
  }

  #yieldOf({ state }: SplittableRun): Yield {
    const { sink } = this.#split;
    const buffer = sink.kind === 'rows' ? (state[sink.state] as RowBuffer) : undefined;
    return {
      rows: buffer?.length ?? 0,
      plainLanes: buffer?.lanes.filter(Array.isArray).length ?? 0,
      values: sink.codes.reduce((all, [, name]) => all + (state[name] as Interner<unknown>).values.length, 0),
    };
  }

  /** Guesses what the split will hand back. */
  #trySomePieces(): Yield {
    const [{ run, pieces, history, team }, { keys, sink }] = [this.#on, this.#split];
    if (sink.kind !== 'rows' && sink.codes.length === 0) return this.#yieldOf(run);
    const share = this.#share(this.#plan(), 0);
    const [first, both] = [0, pieces.length >> 1].map((number) => {
      this.#runPiece(share, number);
      return this.#yieldOf(share.run);
    });
    this.#past.workspace.endRun();
    const isDistinct = 'threads' in sink && sink.threads !== undefined;
    const rows = isDistinct
      ? valuesInAll(first.rows, both.rows - first.rows, pieces.length / team.size) * team.size
      : (both.rows * pieces.length) / 2;
    return {
      plainLanes: both.plainLanes,
      rows: keys ? (history.groups ?? history.sample?.groups ?? 0) * SPARE_ROWS : rows,
      values: valuesInAll(first.values, both.values - first.values, pieces.length),
    };
  }

  /** The bytes that the threads may hold among them. */
  #budget(): number {
    const { run, memoryLimit } = this.#on;
    if (memoryLimit === undefined) return (processHeap()?.machine ?? Infinity) / 2;
    const held = run.holders.flatMap(([, ...objects]) => objects);
    return Math.max(
      held.reduce((left: number, object) => left - estimate(object, 32), memoryLimit),
      0,
    );
  }

  #plan(expectedRows?: number): Plan {
    const [{ run, stage, history, team, pieces, rows, size, workspace }, split] = [this.#on, this.#split];
    const { sink, keys } = split;
    let [budget, target]: [number, Plan['target']] = [this.#budget(), undefined];
    if (sink.kind === 'rows' && expectedRows !== undefined) {
      const buffer = run.state[sink.state] as RowBuffer;
      // A guess must leave room for the rest, and for objects to be made of the rows.
      const most = Math.min(budget / 2 / (bytesPerRow(buffer) || 1), affordableBytes() / OBJECT_BYTES, MOST_ROWS);
      const capacity = Math.floor(Math.min(expectedRows, most));
      target = newTarget(
        buffer,
        capacity,
        sink.isPooled ? workspace.allocate : allocateShared,
        keys ? undefined : pieces.length,
      );
      budget -= capacity * bytesPerRow(buffer);
    }
    const board = newBoard(dealingOf(split), team.size, pieces.length, this.#on.isCopied ? COPYING_LEAD : 1);
    const memoryLimit = budget / team.size;
    return {
      split,
      board,
      positions: stage.columns,
      rows,
      size,
      keys: keys && history.sample?.keys,
      target,
      memoryLimit,
    };
  }

  #share(plan: Plan, thread: number): Share {
    const { workspace } = this.#past;
    return new Share(this.#on.again(workspace.allocate), this.#inputs, plan, thread, workspace);
  }

  #keptTexts(thread: number): Kept {
    const { stage, team, pieces, size, memoryLimit } = this.#on;
    const [{ columns }] = pieces;
    const isWhole = pieces.every((piece, at) => piece.columns === columns && piece.start === at * size);
    if (this.#past.runs === 0 || memoryLimit !== undefined || !isWhole) return [];
    const most = Math.min(MOST_KEPT_TEXT, affordableBytes() / 8);
    return lanesIn(columns, stage.columns).map((lane) =>
      Array.isArray(lane) && lane.length * (meanLength(lane) + OBJECT_BYTES) <= most
        ? keptTextsOf(lane, team.workerAt(thread), size)
        : undefined,
    );
  }

  #post(plan: Plan, thread: number, inputs: Inputs): Helper {
    const [{ team, pieces, size, sources, bindings, now, isCopied }, split, past] = [this.#on, this.#split, this.#past];
    const packer = new Packer(team.workerAt(thread));
    if (isCopied && past.rings.at(thread)?.size !== size) past.rings[thread] = newRing(pieces[0], plan.positions, size);
    const ring = isCopied ? past.rings[thread] : undefined;
    if (ring) reopen(ring);
    const dictionaries = sources.map(({ fields }) =>
      fields.map((): Parcel<readonly string[]> | undefined => undefined),
    );
    dictionariesOf(split, sources).forEach((strings, at) => {
      const [source, position] = split.dictionaries[at];
      dictionaries[source][position] = packer.pack(strings);
    });
    const kept = ring ? this.#keptTexts(thread) : [];
    const call = team.start(thread, shareTask, {
      code: packer.pack(past.code),
      plan,
      thread,
      columns: ring ? [] : mapLanes(pieces[0].columns, plan.positions, packer.pack),
      ring: ring && packer.pack(ring),
      kept: kept.map((each) => each && packer.pack(each)),
      dictionaries,
      bindings: bindings.map((binding, at) => (split.bindings.includes(at) ? binding : undefined)),
      inputs,
      now,
    });
    packer.dropUnused();
    return { thread, call, packer, supplier: ring && new Supplier(ring, plan.board, thread, kept) };
  }

  *#runShares(plan: Plan): Generator<undefined, Outcome[]> {
    const [{ board }, helpers] = [plan, this.#helpers];
    try {
      begin(board, 0);
      const outcomes = [yield* this.#runHere(plan, 0, this.#ownPieces(plan))];
      for (const helper of helpers) outcomes.push(...(yield* this.#outcomeOf(helper, plan)));
      return outcomes;
    } finally {
      stop(board);
      for (const { supplier } of helpers) supplier?.close();
      for (const { call } of helpers) abandon(call);
    }
  }

  /** The main thread's pieces. The workers are called in before one of them. */
  *#ownPieces(plan: Plan): Generator<number, void> {
    const [{ board }, { pieces }, helpers] = [plan, this.#on, this.#helpers];
    const isCold = this.#past.runs === 0 && board.dealing !== 'all' && !isForced();
    for (const start = performance.now(); isCold && board.from < pieces.length;) {
      const since = performance.now();
      yield board.from++;
      const now = performance.now();
      if (now - start > WARM_UP && (now - since) * (pieces.length - board.from) > LEAST_COLD_WORK) break;
    }
    if (board.from === pieces.length) return;
    const inputs = packInputs(this.#inputs);
    for (let thread = 1; thread < board.threads; thread++) helpers.push(this.#post(plan, thread, inputs));
    for (const { thread, call } of isForced() ? helpers : []) while (!hasBegun(board, thread) && !call.isDone(GLANCE));
    this.#supply();
    yield* piecesOf(board, 0);
  }

  /** Throws if a worker has died at its work, which this thread would otherwise finish before it found out. */
  #checkHelpers(): void {
    if (performance.now() < this.#nextCheck) return;
    this.#nextCheck = performance.now() + CHECK_INTERVAL;
    for (const { thread, call } of this.#helpers)
      if (call.isDone(Number.EPSILON) && this.#on.team.workerAt(thread).isDead && !call.withdraw()) call.wait();
  }

  #runPiece(share: Share, number: number): void {
    const [piece, since] = [this.#on.pieces[number], performance.now()];
    share.runPiece(number, piece);
    this.#past.timings.ran(piece, since);
  }

  #supply(): void {
    for (const { supplier } of this.#helpers) supplier?.topUp(this.#on.pieces, this.#past.timings);
  }

  *#runHere(plan: Plan, thread: number, numbers: Iterable<number>): Generator<undefined, Outcome> {
    const share = this.#share(plan, thread);
    for (const number of numbers) {
      this.#runPiece(share, number);
      this.#supply();
      this.#checkHelpers();
      yield;
    }
    // Workers must have all their rows before they can take the steps after the first.
    if (plan.keys) for (const helper of this.#helpers) yield* this.#supplyAll(helper, plan);
    yield* share.runRest();
    return share.outcome(thread === 0 && plan.split.place !== 'later');
  }

  *#supplyAll({ thread, supplier, call }: Helper, { board }: Plan): Generator<undefined, void> {
    while (supplier && !supplier.isClosed && !isStopped(board)) {
      // A worker that has not begun may be busy with another query, which in turn waits for this thread.
      if (!hasBegun(board, thread) && call.withdraw()) return;
      if (!supplier.isWaiting(PAUSE) && call.isDone(GLANCE)) return;
      this.#supply();
      yield;
    }
  }

  /** Runs what it can of a range that a worker is slow to get through, and returns those results in order. */
  *#relieve({ thread, call }: Helper, plan: Plan): Generator<undefined, Outcome[]> {
    const { history, size } = this.#on;
    const least = Math.max(Math.ceil(((history.groups ?? 0) * ROWS_PER_MERGED_GROUP) / size), 1);
    const outcomes: Outcome[] = [];
    for (;;) {
      const numbers = call.withdraw() ? takeEnd(plan.board, thread, 1, 1) : takeEnd(plan.board, thread, 0.5, least);
      if (numbers.length === 0 || isStopped(plan.board)) return outcomes;
      outcomes.unshift(yield* this.#runHere(plan, thread, numbers));
    }
  }

  *#outcomeOf(helper: Helper, plan: Plan): Generator<undefined, Outcome[]> {
    const [{ thread, call, packer, supplier }, { board }] = [helper, plan];
    const relieved = board.dealing === 'fixed' ? yield* this.#relieve(helper, plan) : [];
    yield* this.#supplyAll(helper, plan);
    supplier?.close();
    while (!call.withdraw() && !call.isDone(PAUSE)) yield;
    if (call.withdraw()) {
      const isOwed = board.dealing === 'fixed' || board.dealing === 'all';
      return [...(isOwed ? [yield* this.#runHere(plan, thread, piecesOf(board, thread))] : []), ...relieved];
    }
    const outcome = call.wait();
    packer.delivered();
    return [outcome, ...relieved];
  }
}
