import { gather, gatherInto } from '../../columns/gather.ts';
import { blankLane, type Lane, type Vector } from '../../columns/vector.ts';
import type { Piece } from '../columnar/piece.ts';
import type { ColumnPlan, Decode } from '../columnar/plan.ts';
import type { DataPage, Page } from './pages.ts';
import type { ParquetPart } from './schema.ts';

/** A data page whose values are held ones. */
export interface HeldPage extends Omit<DataPage, 'values'>, Vector {}

/** The entries at some indexes. Those of 32 bits take the indexes' place, which spares an array. */
function lookUp(entries: Lane, indexes: Int32Array): Lane {
  if (!(entries instanceof Int32Array)) return gather(entries, indexes);
  gatherInto(entries, indexes, indexes);
  return indexes;
}

/** Decodes the values of each page. Those of a dictionary are decoded only once. */
export async function* heldPages(pages: AsyncIterable<Page>, decode: Decode): AsyncGenerator<HeldPage, void> {
  let entries: Vector = { values: [] };
  for await (const page of pages) {
    if (page.kind === 'dictionary') entries = decode(page.values);
    else if (page.values instanceof Int32Array)
      yield { ...page, ...entries, values: lookUp(entries.values, page.values) };
    else yield { ...page, ...decode(page.values) };
  }
}

/** Marks the nulls, and turns each level into the position of its row's value. A null gets that of the value before. */
function placeValues(levels: Int32Array, nulls: Uint8Array): void {
  for (let i = 0, last = -1; i < levels.length; i++) {
    nulls[i] = levels[i] ^ 1;
    last += levels[i];
    levels[i] = last & ~(last >> 31);
  }
}

/** The rows of a column that is not nested, a page at a time. */
export async function* flatPieces(
  pages: AsyncIterable<HeldPage>,
  { shape, layout }: ColumnPlan<ParquetPart>,
): AsyncGenerator<Piece, void> {
  for await (const { count, definitions, values, dictionary } of pages) {
    if (!definitions || values.length === count) {
      yield { values, dictionary, length: count };
      continue;
    }
    const nulls = new Uint8Array(count);
    placeValues(definitions, nulls);
    yield {
      values: values.length > 0 ? gather(values, definitions) : blankLane(shape, layout.encoding, count),
      nulls,
      dictionary,
      length: count,
    };
  }
}
