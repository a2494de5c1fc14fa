import { type Bounds, type Hint, mayMatch } from '../../columns/hints.ts';
import type { ColumnSource } from '../../columns/source.ts';
import type { DataType } from '../../types.ts';
import { dateFromParts, dateToTimestamp } from '../../values/datetime.ts';
import type { ColumnarFile, Group } from '../columnar/file.ts';
import { openColumnar } from '../columnar/open.ts';
import type { ColumnarOptions } from '../columnar/options.ts';
import type { Piece } from '../columnar/piece.ts';
import type { ColumnPlan, Decode } from '../columnar/plan.ts';
import type { Raw } from '../columnar/raw.ts';
import type { NamedFile } from '../columnar/read-ahead.ts';
import { check } from '../columnar/site.ts';
import { leavesOf, type Size } from '../columnar/stored.ts';
import type { StringCoder } from '../columnar/strings.ts';
import type { Input } from '../parts/find.ts';
import { flatPieces, type HeldPage, heldPages } from './flat.ts';
import { type Chunk, type Footer, readFooter, type RowGroup } from './footer.ts';
import { nestedPieces } from './nested.ts';
import { isHybridCalendar } from './notes.ts';
import { pagesOf } from './pages.ts';
import { columnsOf, type ParquetLeaf, type ParquetPart } from './schema.ts';
import { boundsOf, knownSize, nullsOf } from './statistics.ts';

type Plan = ColumnPlan<ParquetPart>;

/** Warns of the values that an older Spark meant differently: dates before the reform, and times before time zones. */
function mindingCalendar(decode: Decode, { kind }: DataType, { site }: Plan): Decode {
  const first = kind === 'date' ? dateFromParts(1582, 10, 15) : dateToTimestamp(dateFromParts(1900, 1, 1));
  return (raw) => {
    const decoded = decode(raw);
    if ((decoded.values as number[]).some((value) => value < first)) {
      site.warn(
        'Spark wrote dates before 1582 or times before 1900 in its legacy calendar. They are read as stored, and may be days off.',
      );
    }
    return decoded;
  };
}

class ParquetFile implements ColumnarFile<ParquetPart> {
  readonly name: string;
  readonly columns: readonly ParquetPart[];
  readonly warnings = [];
  readonly #file: NamedFile;
  readonly #footer: Footer;

  constructor(file: NamedFile, footer: Footer) {
    this.name = file.name;
    this.columns = columnsOf(footer);
    this.#file = file;
    this.#footer = footer;
    const leaves = this.columns.flatMap(leavesOf);
    for (const { rows, chunks } of footer.groups) {
      check(chunks.length === leaves.length, 'a row group has other columns than the schema');
      check(
        leaves.every(({ repeated, index }) =>
          repeated > 0 ? chunks[index].count >= rows : chunks[index].count === rows,
        ),
        'its row counts disagree',
      );
    }
  }

  #chunks({ index }: ParquetLeaf): Chunk[] {
    return this.#footer.groups.map(({ chunks }) => chunks[index]).filter(({ count }) => count > 0);
  }

  mayBeNull(column: ParquetPart): boolean {
    return column.kind === 'leaf'
      ? this.#chunks(column).some((chunk) => nullsOf(chunk, column) !== 'none')
      : column.nullable;
  }

  knownSize(leaf: ParquetLeaf): Size | undefined {
    return knownSize(leaf, this.#footer);
  }

  async *rawValues(leaf: ParquetLeaf): AsyncGenerator<Raw, void> {
    for (const chunk of this.#chunks(leaf)) {
      for await (const { values } of pagesOf(this.#file, chunk, leaf))
        if (!(values instanceof Int32Array)) yield values;
    }
  }

  repeats(leaf: ParquetLeaf): boolean {
    return this.#chunks(leaf).reduce((lead, { isCoded, count }) => lead + (isCoded ? count : -count), 0) >= 0;
  }

  *groups(hints: readonly Hint[], plans: readonly (Plan | undefined)[]): Generator<Group<ParquetPart>> {
    const { groups } = this.#footer;
    const total = groups.reduce((sum, { rows }) => sum + rows, 0);
    let before = 0;
    for (const [at, group] of groups.entries()) {
      if (group.rows > 0 && mayMatch(hints, (column) => this.#boundsIn(group, plans[column]))) {
        yield {
          name: `row group ${at + 1}`,
          rows: group.rows,
          progress: before / total,
          read: (plan, coder) => this.#read(group, plan, coder),
        };
      }
      before += group.rows;
    }
  }

  #boundsIn({ chunks }: RowGroup, plan: Plan | undefined): Bounds | undefined {
    if (!plan) return { nulls: 'all' };
    return plan.part.kind === 'leaf'
      ? boundsOf(chunks[plan.part.index], plan.part, plan.shape, this.#footer)
      : undefined;
  }

  #read({ chunks, rows }: RowGroup, plan: Plan, coder: StringCoder): AsyncIterator<Piece> {
    const open = (leaf: ParquetLeaf, type: DataType): AsyncGenerator<HeldPage, void> => {
      const decode = plan.decoder(leaf.stored, type, coder);
      const isOld =
        (type.kind === 'date' || type.kind === 'timestamp') && isHybridCalendar(this.#footer.metadata, leaf.stored);
      return heldPages(
        pagesOf(this.#file, chunks[leaf.index], leaf),
        isOld ? mindingCalendar(decode, type, plan) : decode,
      );
    };
    const { part, shape, site } = plan;
    return part.kind === 'leaf' ? flatPieces(open(part, shape), plan) : nestedPieces(part, shape, rows, open, site);
  }
}

async function openFile(file: NamedFile): Promise<ParquetFile> {
  return new ParquetFile(file, await readFooter(file.name, file));
}

/** Opens Parquet files as a lazy source. It reads their footers, and any 64-bit column that has no statistics. */
export function openParquet(input: Input, options: ColumnarOptions = {}): Promise<ColumnSource> {
  return openColumnar(input, options, ['parquet', 'parq', 'pq'], openFile);
}
