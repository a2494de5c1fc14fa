import { forget, keyFor } from '../../workers/pool.ts';
import type { TextFile } from '../cells/format.ts';
import type { Problems } from '../cells/problems.ts';
import { addBatch, isDirectionDue, type Pass } from '../infer/batch.ts';
import type { ColumnProfile } from '../infer/profile.ts';
import type { Stored } from '../input/stored.ts';
import { BlockReader, type Edge } from './block.ts';
import type { PortableFile } from './portable.ts';
import { MOST_SAMPLED, type ProfileInput, type ProfileOutput, profileTask } from './profile-task.ts';
import { follows, inBlocks, type Work } from './schedule.ts';

/** Blocks are read without waiting, so after this many timers and signal handlers are given a turn. */
const BLOCKS_IN_TURN = 32;

/** Shows the profiles of a file's columns all its rows, on several threads. They end as they would on one. */
export async function profileInBlocks(
  file: TextFile,
  [sent, stored]: [PortableFile, Stored],
  profiles: readonly ColumnProfile[],
  problems: Problems,
): Promise<Pass> {
  const tokenizer = file.tokenizer(problems);
  const reader = new BlockReader(sent, tokenizer);
  const key = keyFor(reader);
  const countSampled = (): number => profiles.reduce((count, { sampled }) => count + sampled, 0);
  let edge: Edge = { offset: 0, retryAt: 0, line: file.body.firstLine };
  let directions: Parameters<typeof addBatch>[3] = [];
  let last: Pass['last'];
  let [rows, batches, blocks, isSampling] = [0, 0, 0, true];
  const countBatch = (): void => {
    if (!isDirectionDue(++batches)) return;
    directions = tokenizer.direct?.(profiles.map((profile) => profile.direction(tokenizer.cells.capacity))) ?? [];
  };
  const work: Work<ProfileInput, ProfileOutput> = {
    task: profileTask,
    isWorthGuessing: () => !isSampling,
    input: (block) => {
      return {
        key,
        file: sent,
        parser: tokenizer.parserText,
        known: profiles.map(({ knowledge }) => knowledge),
        block,
      };
    },
  };
  try {
    for await (const [block, output] of inBlocks(sent.size, stored, work, file.options)) {
      const guessed = output?.guessed;
      if (output && follows(guessed, edge) && problems.takes(output.tally)) {
        problems.add(output.tally);
        profiles.forEach((profile, at) => profile.gain(output.gains[at]));
        rows += output.rows;
        if (output.last) last = { ...output.last, line: edge.line + output.last.line };
        edge = { ...guessed.end, line: edge.line + guessed.end.line };
        block.cuts.slice(1).forEach(countBatch);
      } else {
        let sampled = 0;
        for (const cells of reader.cells(block, edge)) {
          const before = countSampled();
          last = addBatch(cells, cells.rows, profiles, directions);
          rows += cells.rows;
          sampled = countSampled() - before;
          countBatch();
        }
        ({ edge } = reader);
        isSampling = sampled * (block.cuts.length - 1) > MOST_SAMPLED;
      }
      if (++blocks % BLOCKS_IN_TURN === 0) await new Promise(setImmediate);
    }
  } finally {
    forget(key);
  }
  return { rows, isWhole: true, last };
}
