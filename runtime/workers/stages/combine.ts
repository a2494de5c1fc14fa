import { bindPlainly } from '../../binder.ts';
import type { RowBuffer } from '../../columns/row-buffer.ts';
import type { Range } from '../../columns/source.ts';
import type { Interner } from '../../tables/interner.ts';
import { allocateColumn } from '../shared.ts';
import type { Workspace } from '../../jit/workspace.ts';
import { gatherRows, newTarget } from './row-sink.ts';
import { type Outcome, type Plan, runBatch } from './share.ts';
import type { Sink, SplittableRun } from './stage.ts';

/** Numbers a thread's values in the real run, and returns for each position the codes that the thread's own stand for. */
function translations({ state }: SplittableRun, { codes }: Sink, { values }: Outcome): Map<number, Int32Array> {
  const found = new Map<number, Int32Array>();
  codes.forEach(([position, name], at) => {
    const interner = state[name] as Interner<unknown>;
    const ids = Int32Array.from(values[at], (value) => interner.intern(value));
    if (ids.some((id, own) => id !== own)) found.set(position, ids);
  });
  return found;
}

function translateKeys(
  { size, keys }: { size: number; keys: Int32Array },
  width: number,
  word: number,
  ids: Int32Array,
): void {
  // Null is below zero.
  for (let at = word; at < size * width; at += width) if (keys[at] >= 0) keys[at] = ids[keys[at]];
}

/** Puts what the threads have made, in their order, into the sink of the real run, which is empty. */
export function combine(run: SplittableRun, plan: Plan, outcomes: readonly Outcome[], workspace: Workspace): void {
  const { sink } = plan.split;
  if (sink.kind === 'marks') return;
  const real = run.state[sink.state] as object;
  const codes = outcomes.map((outcome) => translations(run, sink, outcome));
  if (!('merge' in sink)) {
    const allocate = sink.isPooled ? workspace.allocate : allocateColumn;
    const written = outcomes.map(({ segments = [] }, at) => ({ segments, codes: codes[at] }));
    gatherRows(real as RowBuffer, plan.target ?? newTarget(real as RowBuffer, 0, allocate), written, allocate);
    return;
  }
  // The first thread's values were numbered first, so its codes stand.
  Object.assign(real, outcomes[0].state);
  const [pipeline, later] = [run.merges[sink.merge], run.state[sink.later] as object];
  for (let thread = 1; thread < outcomes.length; thread++) {
    Object.assign(later, outcomes[thread].state);
    for (const [word, ids] of codes[thread]) translateKeys(later as never, sink.width, word, ids);
    for (const batch of pipeline.batches() as Iterable<Range>) runBatch(pipeline, batch, 0, bindPlainly);
  }
}
