import { type Binder, bindPlainly } from '../binder.ts';
import type { Range } from '../columns/source.ts';
import type { Pipeline, QueryRun } from '../query.ts';

// The driver of built queries. Their results are taken whole, so no loop pauses, and they have no memory guard, which
// would be a third of a small bundle.

/** A function that passes a batch to a pipeline and to those that it feeds, and says whether it wants more. */
function feeder(bind: Binder): (pipeline: Pipeline, batch?: Range) => boolean {
  const full = new Set<Pipeline>();
  const feed = (pipeline: Pipeline, batch?: Range): boolean => {
    const { loop, state, feeds } = pipeline;
    if (batch) {
      const { start, end, progress = 0 } = batch;
      if (bind(loop, pipeline.constants(batch as never), end - start)(start, end, state, progress)) full.add(pipeline);
      if (feeds) for (const next of feeds.batches() as Iterable<Range>) if (!feed(feeds, next)) break;
    }
    return !full.has(pipeline) && (!feeds || feed(feeds));
  };
  return feed;
}

export function drive<Result>(run: QueryRun<Result>, bind = bindPlainly): Result {
  const feed = feeder(bind);
  for (const step of run.steps) {
    if (typeof step === 'function') step();
    else if (feed(step)) for (const batch of step.batches() as Iterable<Range>) if (!feed(step, batch)) break;
  }
  return run.take();
}

export async function driveStreams<Result>(run: QueryRun<Result>): Promise<Result> {
  const feed = feeder(bindPlainly);
  for (const step of run.steps) {
    if (typeof step === 'function') step();
    else if (feed(step)) for await (const batch of step.batches()) if (!feed(step, batch)) break;
  }
  return run.take();
}
