import type { Table } from '../../../runtime/columns/memory-sources.ts';
import type { ColumnBatch, ColumnSource } from '../../../runtime/columns/source.ts';
import { sliceLane, type StoredColumn, type Vector } from '../../../runtime/columns/vector.ts';
import type { Plan } from '../../ir/plan.ts';
import { keepsEveryRow, passagesOf } from '../passages.ts';
import { fieldsIn } from './actions.ts';

/** The source in memory that has all a plan's columns, row for row, and their positions in it. */
function origin(plan: Plan): [ColumnSource, number[]] | undefined {
  const passage = passagesOf(plan).at(0);
  if (!passage || passage.columns.length < plan.output.length || !keepsEveryRow(passage)) return undefined;
  const { source } = passage.scan;
  const positions = passage.columns.map(({ position }) => position);
  return source.kind === 'columns' && source.inMemory ? [source, positions] : undefined;
}

/** The rows of a plan that only picks and renames columns in memory, in the arrays that hold them already. */
export function heldChunks(plan: Plan): Table[] | undefined {
  const found = origin(plan);
  if (!found) return undefined;
  const [source, positions] = found;
  const runs: ColumnBatch[] = [];
  for (const batch of source.scan(positions) as Iterable<ColumnBatch>) {
    const last = runs.at(-1);
    if (last?.columns === batch.columns && last.end === batch.start)
      runs[runs.length - 1] = { ...last, end: batch.end };
    else runs.push(batch);
  }
  const fields = fieldsIn(plan);
  const chunks = runs.map(({ start, end, columns }) => {
    const stored = positions.map((at): StoredColumn => {
      const { values, nulls } = columns[at] as Vector;
      const { encoding } = source.layouts[at];
      return {
        encoding,
        values: sliceLane(values, start, end),
        nulls: nulls?.subarray(start, end),
        dictionary: source.dictionaries[at],
      };
    });
    return { fields, columns: stored, length: end - start };
  });
  return chunks.length > 0 ? chunks : undefined;
}
