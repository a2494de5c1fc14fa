import type { Cells } from '../cells/cells.ts';
import { CELL, type Direction } from '../cells/direct.ts';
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

/** Shows the profiles the first rows of a batch, and returns the last of those. */
export function addBatch(
  cells: Cells,
  rows: number,
  profiles: readonly ColumnProfile[],
  directions: readonly Direction[],
): Pass['last'] {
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
  return rows === 0 ? undefined : { line: cells.rowLines[rows - 1], text: cells.startOfRow(rows - 1) };
}

/** Whether to ask for a new parser after this many batches. Each one is slow until V8 has optimised it. */
export function isDirectionDue(batches: number): boolean {
  return (batches & (batches - 1)) === 0 || batches % 64 === 0 || batches < 8;
}
