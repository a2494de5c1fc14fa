import { FuseframeError } from '../../errors.ts';
import { binaryFromJs } from '../../values/binary.ts';
import { dataViewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { cutShort, wrongFormat } from '../columnar/wrong-format.ts';
import type { RandomAccess } from '../input/chunks.ts';
import { isDictionary, PAGE, readStruct, type Struct } from './thrift.ts';

// hyparquet's own view of the footer turns statistics into doubles and dates, and leaves out the column orders and the
// counts of NaN, so this reads the fields of parquet.thrift by their numbers.

/** The read that nearly always holds the whole footer. */
const TAIL_SIZE = 2 ** 16;

/** One leaf's values in one row group. */
export interface Chunk {
  readonly start: number;
  readonly size: number;
  /** With nulls and empty lists. */
  readonly count: number;
  readonly codec: number;
  /** Whether its pages use a dictionary. It guides the choice of a layout, and need not be true. */
  readonly isCoded: boolean;
  readonly statistics: Struct | undefined;
}

export interface RowGroup {
  readonly rows: number;
  readonly chunks: readonly Chunk[];
}

export interface Footer {
  /** Depth first. */
  readonly elements: readonly Struct[];
  readonly groups: readonly RowGroup[];
  readonly metadata: ReadonlyMap<string | undefined, string | undefined>;
  readonly writer: string;
  /** For each leaf, whether the bounds in its statistics follow the order of its type. */
  readonly isOrdered: readonly boolean[];
}

/** Without counts of its pages, a chunk that has a dictionary is taken to use it throughout. */
function usesDictionary(chunk: Struct): boolean {
  const pages = chunk.structs(13).filter((kind) => kind.number(1) !== PAGE.dictionary);
  return pages.length > 0 ? pages.every((kind) => isDictionary(kind.number(2))) : chunk.list(2).some(isDictionary);
}

function chunkOf(file: string, column: Struct): Chunk {
  const refusal = column.struct(8)
    ? 'has encrypted columns'
    : column.text(1)
      ? 'only points to data in other files'
      : '';
  if (refusal) throw new FuseframeError('UNSUPPORTED', `${file} ${refusal}, which is not supported.`);
  const chunk = column.required(3);
  const [size, data, dictionary = 0] = [chunk.count(7), chunk.count(9), chunk.number(11)];
  // Some writers put a zero for a page that they do not have, and some count the dictionary as the first data page.
  const start = dictionary > 0 && (dictionary < data || data === 0) ? dictionary : data;
  return {
    start,
    size,
    count: chunk.count(5),
    codec: chunk.count(4),
    isCoded: usesDictionary(chunk),
    statistics: chunk.struct(12),
  };
}

export async function readFooter(name: string, file: RandomAccess): Promise<Footer> {
  const { size } = file;
  const tail = await file.read(Math.max(0, size - TAIL_SIZE), size);
  if (size < 12 || binaryFromJs(tail.subarray(-4)) !== 'PAR1') {
    const head = await file.read(0, Math.min(size, 64));
    throw binaryFromJs(head.subarray(0, 4)) === 'PAR1' ? cutShort(name, 'Parquet') : wrongFormat(name, 'Parquet', head);
  }
  const length = dataViewOf(tail).getUint32(tail.length - 8, true) + 8;
  check(length <= size - 4, 'it is longer than the file');
  // A copy, so that the statistics do not keep the whole of the tail alive.
  const [root] = readStruct(
    length <= tail.length ? new Uint8Array(tail.subarray(-length)) : await file.read(size - length, size),
  );
  const groups = root
    .structs(4)
    .map((group) => ({ rows: group.count(3), chunks: group.structs(1).map((column) => chunkOf(name, column)) }));
  const rows = groups.reduce((sum, group) => sum + group.rows, 0);
  // Some writers leave the total at zero.
  check(rows === root.count(3) || root.count(3) === 0, 'its row counts disagree');
  return {
    elements: root.structs(2),
    groups,
    metadata: new Map(root.structs(5).map((pair) => [pair.text(1), pair.text(2)])),
    writer: root.text(6) ?? '',
    isOrdered: root.structs(7).map(({ choice }) => choice === 1 || choice === 2),
  };
}
