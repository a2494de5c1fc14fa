import { BATCH_SIZE } from '../../runtime/columns/source.ts';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';
import type { RowStore } from './row-store.ts';

/**
 * Keeps a store that is emptied after each batch at the size of a batch. A join or an explode can make any number of
 * rows of one, so on the way to a streamed result its loop pauses, to have the store emptied.
 */
export function pauseWhenFull(block: Block, store: RowStore): void {
  const { loop, program } = block;
  if (!program.isStreamed || !loop.multipliesRows) return;
  block.unless(js`${store.length(loop)} < ${BATCH_SIZE}`, (full) => store.rearrange(full, [loop.pause()]));
}
