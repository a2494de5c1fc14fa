import type { Pausing } from './abort.ts';
import { type Binder, bindPlainly } from './binder.ts';
import type { Range } from './columns/source.ts';
import { MemoryGuard, type MemoryOptions } from './memory/guard.ts';
import type { LoopBody, Pipeline, QueryRun } from './query.ts';

/** So few rows are not worth a look at the memory, which the first time loads a module. */
const FEW_ROWS = 64;

/** Passes batches to pipelines, and remembers which want no more. It yields wherever the result so far may be taken. */
class Feeder {
  readonly #bind: Binder;
  readonly #guard: MemoryGuard;
  readonly #full = new Set<Pipeline>();

  constructor(bind: Binder, guard: MemoryGuard) {
    this.#bind = bind;
    this.#guard = guard;
  }

  wantsRows(pipeline: Pipeline): boolean {
    return !this.#full.has(pipeline) && (pipeline.feeds === undefined || this.wantsRows(pipeline.feeds));
  }

  /** Runs a pipeline whose batches are at hand. */
  *drain(pipeline: Pipeline): Generator<undefined, void> {
    for (const batch of pipeline.batches() as Iterable<Range>) {
      yield* this.feed(pipeline, batch);
      if (!this.wantsRows(pipeline)) break;
    }
  }

  *feed(pipeline: Pipeline, batch: Range): Generator<undefined, void> {
    const [guard, { state }, rows] = [this.#guard, pipeline, batch.end - batch.start];
    const run = (): ReturnType<LoopBody> =>
      this.#bind(pipeline.loop, pipeline.constants(batch as never), rows)(
        batch.start,
        batch.end,
        state,
        batch.progress ?? 0,
      );
    const outcome = guard.during(run, state);
    for (let done: boolean | undefined = false; !done && this.wantsRows(pipeline);) {
      const step =
        typeof outcome === 'object' ? guard.during(() => outcome.next(), state) : { done: true, value: outcome };
      if (step.value) this.#full.add(pipeline);
      if (rows > FEW_ROWS) guard.afterBatch();
      if (pipeline.feeds) yield* this.drain(pipeline.feeds);
      else yield;
      ({ done } = step);
    }
  }
}

/** Runs a query whose sources are all in memory. */
export function executeSync<Result>(run: QueryRun<Result>, bind: Binder = bindPlainly, memory?: MemoryOptions): Result {
  const guard = new MemoryGuard(run.holders, memory);
  const feeder = new Feeder(bind, guard);
  for (const step of run.steps) {
    if (typeof step === 'function') guard.during(step);
    else if (feeder.wantsRows(step)) for (const batches = feeder.drain(step); !batches.next().done;);
    guard.settle();
  }
  return run.take();
}

/** The milliseconds for which a query may keep timers and signal handlers, such as that for Ctrl-C, waiting. */
const LONGEST_TURN = 50;

function nextTurn(): Promise<void> {
  return new Promise((resolve) => ('setImmediate' in globalThis ? setImmediate(resolve) : setTimeout(resolve)));
}

/** Runs a query over any sources, and pauses after each batch. */
async function* inSteps(run: QueryRun<unknown>, guard: MemoryGuard, bind = bindPlainly): AsyncGenerator<void> {
  const feeder = new Feeder(bind, guard);
  let turnStart = performance.now();
  for (const step of run.steps) {
    if (typeof step === 'function') guard.during(step);
    else if (feeder.wantsRows(step)) {
      for await (const batch of step.batches()) {
        yield* feeder.feed(step, batch);
        if (!feeder.wantsRows(step)) break;
        if (performance.now() - turnStart < LONGEST_TURN) continue;
        await nextTurn();
        turnStart = performance.now();
      }
    }
    guard.settle();
  }
}

/** Runs a query over any sources. */
export async function execute<Result>(run: QueryRun<Result>, memory?: MemoryOptions, bind?: Binder): Promise<Result> {
  const steps = inSteps(run, new MemoryGuard(run.holders, memory), bind);
  while (!(await steps.next()).done);
  return run.take();
}

/** Runs a query over any sources, and hands over its rows as they are made. */
export async function* executeInBatches<Rows extends { readonly length: number }>(
  run: QueryRun<Rows>,
  memory?: MemoryOptions,
): AsyncGenerator<Rows> {
  const steps = inSteps(run, new MemoryGuard(run.holders, memory, true));
  try {
    while (!(await steps.next()).done) {
      const rows = run.take();
      if (rows.length > 0) yield rows;
    }
  } finally {
    // A caller that stops early must not leave a file open.
    await steps.return(undefined);
  }
}

/** Runs work that is no query's, such as what follows one. With a signal, it lets the event loop turn as a query does. */
export async function executePausing<Result>(
  work: Pausing<Result>,
  memory: MemoryOptions,
  signal: AbortSignal | undefined,
): Promise<Result> {
  const guard = new MemoryGuard([], memory);
  for (let turnStart = performance.now(); ;) {
    signal?.throwIfAborted();
    const step = guard.during(() => work.next());
    if (step.done) return step.value;
    if (!signal || performance.now() - turnStart < LONGEST_TURN) continue;
    await nextTurn();
    turnStart = performance.now();
  }
}
