import { type Binder, bindPlainly } from './binder.ts';
import type { Range } from './columns/source.ts';
import type { Pipeline, QueryRun } from './query.ts';

/** Passes batches to pipelines, and remembers which want no more. */
class Feeder {
  readonly #bind: Binder;
  readonly #full = new Set<Pipeline>();

  constructor(bind: Binder) {
    this.#bind = bind;
  }

  wantsRows(pipeline: Pipeline): boolean {
    return !this.#full.has(pipeline) && (pipeline.feeds === undefined || this.wantsRows(pipeline.feeds));
  }

  /** Runs a pipeline whose batches are at hand. */
  drain(pipeline: Pipeline): void {
    for (const batch of pipeline.batches() as Iterable<Range>) if (!this.feed(pipeline, batch)) break;
  }

  /** Returns whether the pipeline wants more. */
  feed(pipeline: Pipeline, batch: Range): boolean {
    const body = this.#bind(pipeline.loop, pipeline.constants(batch as never), batch.end - batch.start);
    if (body(batch.start, batch.end, pipeline.state, batch.progress ?? 0)) this.#full.add(pipeline);
    if (pipeline.feeds) this.drain(pipeline.feeds);
    return this.wantsRows(pipeline);
  }
}

/** Runs a query whose sources are all in memory. */
export function executeSync<Result>(run: QueryRun<Result>, bind: Binder = bindPlainly): Result {
  const feeder = new Feeder(bind);
  for (const step of run.steps) {
    if (typeof step === 'function') step();
    else if (feeder.wantsRows(step)) feeder.drain(step);
  }
  return run.take();
}

/** Runs a query over any sources, and pauses after each batch. */
async function* inSteps(run: QueryRun<unknown>): AsyncGenerator<void> {
  const feeder = new Feeder(bindPlainly);
  for (const step of run.steps) {
    if (typeof step === 'function') step();
    else if (feeder.wantsRows(step)) {
      for await (const batch of step.batches()) {
        const wantsMore = feeder.feed(step, batch);
        yield;
        if (!wantsMore) break;
      }
    }
  }
}

/** Runs a query over any sources. */
export async function execute<Result>(run: QueryRun<Result>): Promise<Result> {
  const steps = inSteps(run);
  while (!(await steps.next()).done);
  return run.take();
}

/** Runs a query over any sources, and hands over its rows as they are made. */
export async function* executeInBatches<Row>(run: QueryRun<Row[]>): AsyncGenerator<Row[]> {
  const steps = inSteps(run);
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
