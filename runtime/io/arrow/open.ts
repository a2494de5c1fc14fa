import type { ColumnSource } from '../../columns/source.ts';
import type { ColumnarFile, Group } from '../columnar/file.ts';
import { openColumnar } from '../columnar/open.ts';
import type { ColumnarOptions } from '../columnar/options.ts';
import type { Piece } from '../columnar/piece.ts';
import type { ColumnPlan } from '../columnar/plan.ts';
import type { Raw } from '../columnar/raw.ts';
import type { NamedFile } from '../columnar/read-ahead.ts';
import { leavesOf } from '../columnar/stored.ts';
import type { StringCoder } from '../columnar/strings.ts';
import type { Input } from '../parts/find.ts';
import { type ArrowArray, type Decoder, hasNulls, readLater } from './array.ts';
import { Bodies } from './body.ts';
import { type Contents, readContents } from './contents.ts';
import { columnDecoder } from './decode.ts';
import { type ArrowLeaf, type ArrowPart, innerType, partOf } from './schema.ts';
import { startsWithRepeats, WINDOW, windowsOfLeaf } from './survey.ts';

async function* piecesOf(array: ArrowArray, decode: Decoder): AsyncGenerator<Piece, void> {
  for (let start = 0; start < array.length; start += WINDOW) {
    yield await readLater(decode(array, start, Math.min(array.length, start + WINDOW)));
  }
}

class ArrowFile implements ColumnarFile<ArrowPart> {
  readonly name: string;
  readonly columns: readonly ArrowPart[];
  readonly warnings: readonly string[];
  readonly #file: NamedFile;
  readonly #batches: Contents['batches'];
  readonly #withNulls = new Set<ArrowPart>();

  constructor(file: NamedFile, { fields, batches, warnings }: Contents) {
    this.name = file.name;
    this.columns = fields.map((field) => partOf(field, file.name));
    this.warnings = warnings;
    this.#file = file;
    this.#batches = batches.filter(({ rows }) => rows > 0);
    for (const arrays of this.#arrays()) {
      for (const [at, column] of this.columns.entries())
        if (hasNulls(arrays[at], column.arrow)) this.#withNulls.add(column);
    }
  }

  /** The arrays of each batch. They are made anew for each pass, since they keep what they decompress. */
  *#arrays(): Generator<ArrowArray[], void> {
    const bodies = new Bodies(this.#file);
    const types = this.columns.map(({ arrow }) => arrow);
    for (const batch of this.#batches) yield bodies.arrays(batch, types, batch.dictionaries);
  }

  /** The same for one column. */
  *#arraysAt(at: number): Generator<ArrowArray, void> {
    const bodies = new Bodies(this.#file);
    const types = this.columns.map(({ arrow }) => arrow);
    for (const batch of this.#batches) yield bodies.array(batch, types, at);
  }

  mayBeNull(column: ArrowPart): boolean {
    return this.#withNulls.has(column);
  }

  knownSize(): undefined {
    return undefined;
  }

  async *rawValues(leaf: ArrowLeaf): AsyncGenerator<Raw, void> {
    const at = this.columns.findIndex((column) => leavesOf(column).includes(leaf));
    const seen = new WeakSet<ArrowArray>();
    for (const array of this.#arraysAt(at)) {
      for (const window of windowsOfLeaf(array, this.columns[at].arrow, leaf.arrow, seen))
        yield await readLater(window);
    }
  }

  async repeats(column: ArrowLeaf): Promise<boolean> {
    const [first, { value: array }] = [this.#batches.at(0), this.#arraysAt(this.columns.indexOf(column)).next()];
    // A sample of a large compressed batch would cost all of it.
    if (!array || (first?.codec && first.rows > 4 * WINDOW)) return innerType(column.arrow) !== undefined;
    // Damage is the business of a query that reads the column.
    return readLater(startsWithRepeats(array, column.arrow)).catch(() => false);
  }

  *groups(): Generator<Group<ArrowPart>> {
    const total = this.#batches.reduce((sum, { rows }) => sum + rows, 0);
    const readers = new Map<ColumnPlan<ArrowPart>, { at: number; decode: Decoder }>();
    let [index, before] = [0, 0];
    for (const arrays of this.#arrays()) {
      const { rows } = this.#batches[index++];
      const read = (plan: ColumnPlan<ArrowPart>, coder: StringCoder): AsyncIterator<Piece> => {
        const reader = readers.get(plan) ?? { at: this.columns.indexOf(plan.part), decode: columnDecoder(plan, coder) };
        readers.set(plan, reader);
        return piecesOf(arrays[reader.at], reader.decode);
      };
      yield { name: `batch ${index}`, rows, progress: before / total, read };
      before += rows;
    }
  }
}

/** Opens Arrow IPC files or streams as a lazy source. It reads their headers, and any 64-bit column of unknown size. */
export function openArrow(input: Input, options: ColumnarOptions = {}): Promise<ColumnSource> {
  const openFile = async (file: NamedFile): Promise<ArrowFile> => new ArrowFile(file, await readContents(file));
  return openColumnar(input, options, ['arrow', 'arrows', 'feather', 'ipc'], openFile);
}
