import { BATCH_SIZE } from '../../columns/source.ts';
import type { Raw } from '../columnar/raw.ts';
import { Site } from '../columnar/site.ts';
import { StringCoder } from '../columnar/strings.ts';
import type { ArrowArray, Reading } from './array.ts';
import { arraysOfLeaf, clearedRawIn } from './leaves.ts';
import { type ArrowType, innerType } from './schema.ts';

// Arrow has no statistics, so what decides a column's type and layout is found in its values.

/** The rows that are read and decoded at once. */
export const WINDOW = 4 * BATCH_SIZE;

/** The values of a leaf of a column, a window at a time. `seen` keeps a shared dictionary from being read twice. */
export function* windowsOfLeaf(
  column: ArrowArray,
  type: ArrowType,
  leaf: ArrowType,
  seen: WeakSet<ArrowArray>,
): Generator<Reading<Raw>> {
  for (const [array, own] of arraysOfLeaf(column, type, leaf)) {
    if (seen.has(array)) continue;
    seen.add(array);
    for (let start = 0; start < array.length; start += WINDOW)
      yield clearedRawIn(array, own, start, Math.min(array.length, start + WINDOW));
  }
}

/** Whether enough of the first strings of a column are repeats for codes to pay. */
export function* startsWithRepeats(array: ArrowArray, type: ArrowType): Reading<boolean> {
  if (innerType(type)) return true;
  const raw = yield* clearedRawIn(array, type, 0, Math.min(array.length, BATCH_SIZE));
  const coder = new StringCoder(new Site('', ''));
  try {
    coder.code(raw);
  } catch {
    // What is not text is the business of a query that reads the column.
    return false;
  }
  return coder.strings.length <= 0.8 * raw.count;
}
