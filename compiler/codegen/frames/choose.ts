import type { Value } from '../../emit/value.ts';
import { coversPartition } from '../../ir/frames.ts';
import type { WindowColumn } from '../../ir/plan.ts';
import { addAndRemove } from './add-and-remove.ts';
import type { Span } from './bounds.ts';
import { addRows, type FrameSite, type FrameStrategy, localState, type State } from './frame-site.ts';
import { oncePerFrame } from './once-per-frame.ts';
import { running } from './running.ts';
import { twoStacks } from './two-stacks.ts';

/** The strategy for a span that moves with the row, if the aggregate allows one whose cost is the same at any width. */
function strategyFor({ cursor, accumulators }: FrameSite, { start, isOwnRow }: Span): FrameStrategy | undefined {
  if (isOwnRow) return undefined;
  if (start === cursor.partitionStart) return running;
  if (accumulators.canRemove) return addAndRemove;
  return accumulators.keepsRows ? undefined : twoStacks;
}

/** A new state that takes in each span in turn: by merging the state of its strategy, or else row by row. */
function combined(site: FrameSite, spans: readonly Span[], mayMerge: boolean): State {
  const { block, accumulators } = site;
  const state = localState(site, block);
  accumulators.reset(block, state);
  for (const span of spans) {
    const strategy = mayMerge ? strategyFor(site, span) : undefined;
    if (strategy) accumulators.merge(block, state, strategy(site, span));
    else addRows(site, state, block.let('index', span.start), span.end);
  }
  return state;
}

/** Generates an aggregate over the row's frame, by the algorithm that suits the two. */
export function aggregateOver(site: FrameSite, spans: readonly Span[], { column, frame, user }: WindowColumn): Value {
  const { cursor, accumulators } = site;
  const isWhole = coversPartition(frame);
  const compute = (block: FrameSite['block']): Value => {
    const here = { ...site, block };
    const strategy = spans.length === 1 && !isWhole ? strategyFor(site, spans[0]) : undefined;
    const state = strategy?.(here, spans[0]) ?? combined(here, spans, !isWhole && !accumulators.keepsRows);
    return accumulators.values(block, state)[0];
  };
  const isCostly = isWhole || user !== undefined || accumulators.slots.some(({ storage }) => storage === 'object');
  return isCostly ? oncePerFrame(cursor, spans, column, compute) : compute(site.block);
}
