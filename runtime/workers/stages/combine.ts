import { bindPlainly } from '../../binder.ts';
import type { RowBuffer } from '../../columns/row-buffer.ts';
import type { Range } from '../../columns/source.ts';
import { GroupTable } from '../../tables/group-table.ts';
import type { Interner } from '../../tables/interner.ts';
import { allocateColumn } from '../shared.ts';
import type { Workspace } from '../../jit/workspace.ts';
import { gatherRows, newTarget } from './row-sink.ts';
import { type Outcome, type Plan, runBatch } from './share.ts';
import type { Split, SplittableRun } from './stage.ts';

/** Numbers the threads' values as one, and returns for each thread and position the codes that the thread's own stand for. */
function translations(
  { state }: SplittableRun,
  { sink, place }: Split,
  outcomes: readonly Outcome[],
): Map<number, Int32Array>[] {
  const real = sink.codes.map(([, name]) => state[name] as Interner<unknown>);
  // If no later loop numbers more, the real run needs only the lists, and the main thread's values are not numbered twice.
  const interners = (place === 'only' && outcomes[0].interners) || real;
  const found = outcomes.map(({ values }) => {
    const codes = new Map<number, Int32Array>();
    interners.forEach((interner, at) => {
      if (values[at] === interner.values) return;
      const ids = new Int32Array(values[at].length);
      for (let own = 0; own < ids.length; own++) ids[own] = interner.intern(values[at][own]);
      if (ids.some((id, own) => id !== own)) codes.set(sink.codes[at][0], ids);
    });
    return codes;
  });
  real.forEach(({ values }, at) => {
    const all = interners[at].values;
    while (values.length < all.length) values.push(all[values.length]);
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

/** Puts what the threads have made, in their order, into the sink of the real run. */
export function combine(run: SplittableRun, plan: Plan, outcomes: readonly Outcome[], workspace: Workspace): void {
  const { sink, place } = plan.split;
  const isFirst = place !== 'later';
  if (sink.kind === 'marks') return;
  const real = run.state[sink.state] as object;
  const codes = translations(run, plan.split, outcomes);
  if (!('merge' in sink)) {
    const allocate = sink.isPooled ? workspace.allocate : allocateColumn;
    const written = outcomes.map(({ segments = [] }, at) => ({ segments, codes: codes[at] }));
    gatherRows(real as RowBuffer, plan.target ?? newTarget(real as RowBuffer, 0, allocate), written, allocate);
    if (sink.threads) Object.assign(run.state[sink.threads] as object, { isSplit: true });
    return;
  }
  // The first thread's values were numbered first, so its codes stand.
  if (isFirst) Object.assign(real, outcomes[0].state);
  // The table's own count of the rows that it can take unchecked knows nothing of merges.
  else if (real instanceof GroupTable) real.hasHeadroom(Infinity);
  const [pipeline, later] = [run.merges[sink.merge], run.state[sink.later] as object];
  for (let thread = Number(isFirst); thread < outcomes.length; thread++) {
    Object.assign(later, outcomes[thread].state);
    for (const [word, ids] of codes[thread]) translateKeys(later as never, sink.width, word, ids);
    for (const batch of pipeline.batches() as Iterable<Range>) runBatch(pipeline, batch, 0, bindPlainly);
  }
}
