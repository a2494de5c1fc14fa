import { BATCH_SIZE, type Range } from '../../columns/source.ts';
import type { Partitions } from '../../sort/partitions.ts';
import type { Split, SplittableRun } from './stage.ts';

// A loop over a window's rows is split by its partitions, since each starts from nothing that those before it left.

export function partitionsOf({ state }: SplittableRun, { window }: Split): Partitions | undefined {
  return window && (state[window.partitions] as Partitions);
}

/** The first partition's start that is not before this row. */
function startFrom(starts: Int32Array, row: number): number {
  let [low, high] = [0, starts.length - 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (starts[middle] < row) low = middle + 1;
    else high = middle;
  }
  return starts[low];
}

/** The rows of the partitions that start within a piece, in batches. */
export function* wholePartitions({ starts }: Partitions, piece: Range): Generator<Range> {
  const end = startFrom(starts, piece.end);
  for (let start = startFrom(starts, piece.start); start < end; start += BATCH_SIZE)
    yield { start, end: Math.min(start + BATCH_SIZE, end) };
}
