import type { Cells } from '../cells/cells.ts';
import { CELL, type Direction } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import type { Problems } from '../cells/problems.ts';
import { readCells } from '../cells/read-cells.ts';
import type { ColumnProfile } from './profile.ts';

/** How far a pass over a file went. */
export interface Pass {
  readonly rows: number;
  readonly isWhole: boolean;
  /** The first field of the last row, and its line. */
  readonly last: { readonly line: number; readonly text: string } | undefined;
}

function countNulls(nulls: Uint8Array, rows: number): number {
  let count = 0;
  for (let row = 0; row < rows; row++) count += nulls[row];
  return count;
}

function addBatch(
  cells: Cells,
  rows: number,
  profiles: readonly ColumnProfile[],
  directions: readonly Direction[],
): void {
  const { width, pending, pendingCount } = cells;
  const directionOf = (column: number): Direction => (column < directions.length ? directions[column] : CELL);
  for (let at = 0; at < pendingCount && pending[at] < rows * width; at++) {
    const row = (pending[at] / width) | 0;
    const column = pending[at] - row * width;
    const direction = directionOf(column);
    if (direction === CELL) continue;
    // It counts itself, and so must not be counted among the cells that were passed over.
    if ('nulls' in direction && direction.nulls) direction.nulls[row] = 0;
    profiles[column].values--;
    profiles[column].add(cells, column, row, row + 1);
  }
  profiles.forEach((profile, column) => {
    const direction = directionOf(column);
    if (direction === CELL) {
      profile.add(cells, column, 0, rows);
      profile.addNested(cells, column, rows);
    } else profile.values += rows - ('nulls' in direction && direction.nulls ? countNulls(direction.nulls, rows) : 0);
  });
}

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
  const tokenizer = file.tokenizer(problems);
  const profiles: ColumnProfile[] = [];
  let directions: readonly Direction[] = [];
  let last: Pass['last'];
  let rows = 0;
  let batches = 0;
  for await (const cells of readCells(file.body, tokenizer)) {
    while (profiles.length < cells.width) profiles.push(profileOf(file.names[profiles.length]));
    const taken = Math.min(cells.rows, most - rows);
    addBatch(cells, taken, profiles, directions);
    rows += taken;
    if (taken < cells.rows) return { rows, isWhole: false, last: undefined };
    last = { line: cells.rowLines[taken - 1], text: cells.startOfRow(taken - 1) };
    const isDue = (++batches & (batches - 1)) === 0 || batches % 64 === 0 || batches < 8;
    if (isDue) directions = tokenizer.direct?.(profiles.map((profile) => profile.direction(cells.capacity))) ?? [];
  }
  return { rows, isWhole: true, last };
}
