import { portable } from '../blocks/portable.ts';
import { profileInBlocks } from '../blocks/profile.ts';
import { paysToSplit } from '../blocks/schedule.ts';
import type { Direction } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import type { Problems } from '../cells/problems.ts';
import { readCells } from '../cells/read-cells.ts';
import { addBatch, isDirectionDue, type Pass } from './batch.ts';
import type { ColumnProfile } from './profile.ts';

/**
 * Shows the profiles of a file's columns its rows, up to `most`. As the columns settle, it has a parser generated that
 * passes over the cells which agree with what is known, so most of a file is checked at the speed of a scan.
 */
export async function profileFile(
  file: TextFile,
  profileOf: (name: string) => ColumnProfile,
  problems: Problems,
  most: number,
): Promise<Pass> {
  const split = most === Infinity ? portable(file) : undefined;
  if (split && paysToSplit(split[0].size, file.options))
    return profileInBlocks(file, split, file.names.map(profileOf), problems);
  const tokenizer = file.tokenizer(problems);
  const profiles: ColumnProfile[] = [];
  let directions: readonly Direction[] = [];
  let last: Pass['last'];
  let rows = 0;
  let batches = 0;
  for await (const cells of readCells(file.body, tokenizer)) {
    while (profiles.length < cells.width) profiles.push(profileOf(file.names[profiles.length]));
    const taken = Math.min(cells.rows, most - rows);
    last = addBatch(cells, taken, profiles, directions);
    rows += taken;
    if (taken < cells.rows) return { rows, isWhole: false, last: undefined };
    if (isDirectionDue(++batches))
      directions = tokenizer.direct?.(profiles.map((profile) => profile.direction(cells.capacity))) ?? [];
  }
  return { rows, isWhole: true, last };
}
