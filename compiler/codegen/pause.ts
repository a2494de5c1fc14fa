import type { Expression } from 'estree';
import { BATCH_SIZE } from '../../runtime/columns/source.ts';
import type { Block } from '../emit/block.ts';
import { js } from '../emit/template.ts';
import type { RowStore } from './row-store.ts';

/**
 * Keeps a store, or an array of this length, that is emptied after each batch at the size of a batch. A join or an
 * explode can make any number of rows of one, so on the way to a streamed result its loop pauses, to have it emptied.
 */
export function pauseWhenFull(block: Block, rows: RowStore | Expression): void {
  const { loop, program } = block;
  if (!program.isStreamed || !loop.multipliesRows) return;
  const length = 'type' in rows ? rows : rows.length(loop);
  block.unless(js`${length} < ${BATCH_SIZE}`, (full) =>
    'type' in rows ? full.add`${[loop.pause()]}` : rows.rearrange(full, [loop.pause()]),
  );
}
