import { BATCH_SIZE, type ColumnBatch, type ColumnSource } from '../../columns/source.ts';
import { blankLane, type Vector } from '../../columns/vector.ts';
import type { Field } from '../../types.ts';
import { warn } from '../options.ts';
import type { ColumnarFile, Group } from './file.ts';
import type { ColumnarOptions } from './options.ts';
import { type Piece, rowsOf } from './piece.ts';
import type { ColumnPlan } from './plan.ts';
import { blame, check } from './site.ts';
import type { Part } from './stored.ts';
import { StringCoder } from './strings.ts';

/** Where a scan is in one column of a group. */
interface Cursor<P extends Part> {
  readonly position: number;
  readonly plan: ColumnPlan<P>;
  readonly pieces: AsyncIterator<Piece>;
  piece: Piece;
  used: number;
}

async function advance<P extends Part>(cursor: Cursor<P>, group: Group<P>): Promise<void> {
  const { site } = cursor.plan;
  try {
    while (cursor.used === cursor.piece.length) {
      const next = await cursor.pieces.next();
      check(!next.done, 'there are fewer rows than stated');
      [cursor.piece, cursor.used] = [cursor.plan.finish(next.value), 0];
    }
  } catch (cause) {
    throw blame(site.file, `${site.column} of ${group.name}`, cause);
  }
}

/** Columns are cut into pieces at different rows, so a batch ends where the first of its pieces does. */
async function* batchesOf<P extends Part>(
  group: Group<P>,
  cursors: readonly Cursor<P>[],
  fixed: readonly (Vector | undefined)[],
): AsyncGenerator<ColumnBatch> {
  for (let left = group.rows; left > 0;) {
    await Promise.all(
      cursors.filter(({ piece, used }) => used === piece.length).map((cursor) => advance(cursor, group)),
    );
    const length = cursors.reduce(
      (least, { piece, used }) => Math.min(least, piece.length - used),
      Math.min(left, BATCH_SIZE),
    );
    const columns = [...fixed];
    for (const cursor of cursors) {
      columns[cursor.position] = rowsOf(cursor.piece, cursor.used, (cursor.used += length));
    }
    left -= length;
    yield { start: 0, end: length, progress: group.progress, columns };
  }
}

/** The distinct strings of a column that a scan remembers from one group to the next. */
const CODED_BYTES = 8 * 2 ** 20;

const NO_ROWS: Piece = { values: [], length: 0 };

/** A column without a plan is one that is declared, and that this file lacks. */
export function sourceOf<P extends Part>(
  file: ColumnarFile<P>,
  fields: readonly Field[],
  plans: readonly (ColumnPlan<P> | undefined)[],
  options: ColumnarOptions,
): ColumnSource {
  const speak = (about: readonly (ColumnPlan<P> | undefined)[]): void => {
    for (const plan of about) for (const message of plan?.site.takeWarnings() ?? []) warn(options, message);
  };
  for (const message of file.warnings) warn(options, message);
  speak(plans);
  return {
    kind: 'columns',
    name: file.name,
    inMemory: false,
    fields,
    layouts: plans.map((plan) => plan?.layout ?? { encoding: 'plain', hasNulls: true }),
    dictionaries: [],
    async *scan(wanted, hints = []) {
      const missing: Vector[] = [];
      for (const at of wanted.filter((position) => !plans[position])) {
        missing[at] = {
          values: blankLane(fields[at].type, 'plain', BATCH_SIZE),
          nulls: new Uint8Array(BATCH_SIZE).fill(1),
        };
      }
      const coders: StringCoder[] = [];
      for (const group of file.groups(hints, plans)) {
        const cursors = wanted.flatMap((position): Cursor<P>[] => {
          const plan = plans[position];
          if (!plan) return [];
          const coder = (coders[position] ??= new StringCoder(plan.site, CODED_BYTES));
          return [{ position, plan, pieces: group.read(plan, coder), piece: NO_ROWS, used: 0 }];
        });
        for await (const batch of batchesOf(group, cursors, missing)) {
          speak(cursors.map(({ plan }) => plan));
          yield batch;
        }
      }
    },
  };
}
