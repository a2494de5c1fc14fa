import type { StoredColumn } from '../../columns/vector.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import { containsKind, type Field } from '../../types.ts';
import type { FileWriter } from '../output/format.ts';
import { joinLanes } from './raw.ts';

/** Roughly the memory at which a group ends, however few its rows are. */
const MOST_BYTES = 64 * 2 ** 20;

/** Refuses the fields that neither Parquet nor Arrow can store, or that their readers would not tell apart. */
export function checkFields(fields: readonly Field[], format: string): void {
  const refuse = (problem: string): never => {
    throw new FuseframeError('UNSUPPORTED', `${format} cannot hold ${problem}`);
  };
  if (fields.length === 0) refuse('a frame with no columns.');
  const names = new Set<string>();
  for (const { name, type } of fields) {
    if (names.size === names.add(name).size) refuse(`two columns named ${describeValue(name)}. Rename one.`);
    if (containsKind(type, 'unknown')) {
      refuse(
        `column ${describeValue(name)}, whose type is not known. ` +
          "Give it one, such as 'array<string>' or 'struct<a: int>', by cast(), returns or a schema.",
      );
    }
  }
}

function weigh(value: unknown): number {
  if (typeof value === 'string') return 16 + value.length;
  if (typeof value !== 'object' || value === null) return 8;
  let bytes = 32;
  for (const part of value as Iterable<unknown>) bytes += weigh(part);
  return bytes;
}

/** A dictionary's strings count for each row, as a format may spell them out. */
function weighColumn({ values, nulls, dictionary }: StoredColumn): number {
  let bytes = 8 * values.length;
  if (!dictionary && !Array.isArray(values)) return bytes;
  for (let row = 0; row < values.length; row++) {
    if (nulls?.[row] !== 1) bytes += dictionary ? dictionary[values[row] as number].length : weigh(values[row]);
  }
  return bytes;
}

function joined(pieces: readonly StoredColumn[]): StoredColumn {
  const [first] = pieces;
  const nulls = first.nulls && joinLanes(pieces.map((piece) => piece.nulls as Uint8Array));
  return {
    ...first,
    values: joinLanes(pieces.map(({ values }) => values)),
    nulls: nulls?.includes(1) ? nulls : undefined,
  };
}

/** A writer that is given groups of up to `rows` rows, however the query cuts its batches. It may keep their arrays. */
export function inGroups(fields: readonly Field[], rows: number, writer: FileWriter): FileWriter {
  let pieces: StoredColumn[][] = [];
  let [length, bytes] = [0, 0];
  const flush = async (): Promise<void> => {
    const group = { fields, length, columns: fields.map((_, at) => joined(pieces.map((piece) => piece[at]))) };
    [pieces, length, bytes] = [[], 0, 0];
    await writer.write(group);
  };
  return {
    async write(batch) {
      const rowBytes = batch.columns.reduce((sum, column) => sum + weighColumn(column), 0) / batch.length;
      for (let start = 0, end = 0; start < batch.length; start = end) {
        end = Math.min(batch.length, start + rows - length, start + Math.ceil((MOST_BYTES - bytes) / rowBytes));
        const copy = (column: StoredColumn): StoredColumn => ({
          ...column,
          values: column.values.slice(start, end),
          nulls: column.nulls?.slice(start, end),
        });
        pieces.push(batch.columns.map(copy));
        length += end - start;
        bytes += (end - start) * rowBytes;
        if (length === rows || bytes >= MOST_BYTES) await flush();
      }
    },
    async end() {
      if (length > 0) await flush();
      await writer.end();
    },
  };
}
