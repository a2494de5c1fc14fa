import { type DataType, partsOf } from '../../types.ts';
import { itemsOf, mapOfEntries, type Piece } from '../columnar/piece.ts';
import { check, type Site } from '../columnar/site.ts';
import type { HeldPage } from './flat.ts';
import type { ParquetLeaf, ParquetPart } from './schema.ts';

/** Nested rows are many times their size in the file, so few are made at once. */
const ROWS_AT_ONCE = 2048;

interface ItemPage extends Omit<HeldPage, 'values'> {
  readonly items: readonly unknown[];
}

const NO_PAGE: ItemPage = { kind: 'data', count: 0, repetitions: undefined, definitions: undefined, items: [] };

/** Goes through the entries of one leaf. A row may start in one page and end in another. */
class Entries {
  /** The levels of the next entry. After the last they are -1. */
  definition = -1;
  repetition = -1;
  readonly #leaf: ParquetLeaf;
  readonly #type: DataType;
  readonly #source: AsyncIterator<HeldPage, void>;
  readonly #waiting: ItemPage[] = [];
  #page = NO_PAGE;
  #entry = 0;
  #item = 0;
  #rowsStarted = 0;

  constructor(leaf: ParquetLeaf, type: DataType, source: AsyncIterator<HeldPage, void>) {
    this.#leaf = leaf;
    this.#type = type;
    this.#source = source;
  }

  /** Reads pages until they hold the whole of the chunk's first `rows` rows. */
  async load(rows: number): Promise<void> {
    while (this.#rowsStarted <= rows) {
      const next = await this.#source.next();
      if (next.done) break;
      const { values, ...page } = next.value;
      this.#rowsStarted += page.repetitions?.reduce((sum, level) => sum + Number(level === 0), 0) ?? page.count;
      if (page.count > 0)
        this.#waiting.push({ ...page, items: itemsOf({ values, length: values.length }, this.#type) });
    }
    this.#look();
  }

  /** The next entry's value, or null if it has none. */
  next(): unknown {
    check(this.definition >= 0, 'there are fewer values than its levels call for');
    const item = this.definition === this.#leaf.defined ? this.#page.items[this.#item++] : null;
    this.#entry++;
    this.#look();
    return item;
  }

  #look(): void {
    if (this.#entry === this.#page.count)
      [this.#page, this.#entry, this.#item] = [this.#waiting.shift() ?? NO_PAGE, 0, 0];
    const { count, definitions, repetitions } = this.#page;
    this.definition = count === 0 ? -1 : definitions ? definitions[this.#entry] : this.#leaf.defined;
    this.repetition = count === 0 ? -1 : repetitions ? repetitions[this.#entry] : 0;
  }
}

interface Assembler {
  readonly leaves: readonly Entries[];
  /** Takes one value, or a null, from the leaves. */
  readonly read: () => unknown;
}

type OpenLeaf = (leaf: ParquetLeaf, type: DataType) => AsyncIterator<HeldPage, void>;

function assemblerOf(part: ParquetPart, type: DataType, open: OpenLeaf, site: Site): Assembler {
  if (part.kind === 'leaf') {
    const entries = new Entries(part, type, open(part, type));
    return { leaves: [entries], read: () => entries.next() };
  }
  const fields = partsOf(type);
  const children = part.children.map((child, at) => assemblerOf(child, fields[at].type, open, site));
  const reads = children.map(({ read }, at): (() => unknown) =>
    fields[at].nullable ? read : () => read() ?? site.refuseNull(),
  );
  const leaves = children.flatMap((child) => child.leaves);
  const [first] = leaves;
  const readEntry = part.kind === 'array' ? reads[0] : (): unknown[] => reads.map((read) => read());
  const read = (): unknown => {
    const { definition } = first;
    if (part.kind === 'struct' && definition >= part.defined) return readEntry();
    const entries: unknown[] = [];
    // A null, or a list with nothing in it, has one entry in each of its leaves.
    if (definition <= part.defined) for (const leaf of leaves) leaf.next();
    else
      do entries.push(readEntry());
      while (first.repetition > part.repeated);
    if (definition < part.defined) return null;
    return part.kind === 'map' ? mapOfEntries(entries as unknown[][], site) : entries;
  };
  return { leaves, read };
}

/** The rows of a nested column of one row group. */
export async function* nestedPieces(
  part: ParquetPart,
  type: DataType,
  rows: number,
  open: OpenLeaf,
  site: Site,
): AsyncGenerator<Piece, void> {
  const { leaves, read } = assemblerOf(part, type, open, site);
  for (let start = 0; start < rows; start += ROWS_AT_ONCE) {
    const length = Math.min(ROWS_AT_ONCE, rows - start);
    for (const leaf of leaves) await leaf.load(start + length);
    const [values, nulls] = [new Array<unknown>(length), new Uint8Array(length)];
    for (let row = 0; row < length; row++) {
      check(
        leaves.every(({ repetition }) => repetition === 0),
        'the levels of its parts disagree',
      );
      const value = read();
      values[row] = value ?? '';
      nulls[row] = Number(value === null);
    }
    check(start + length < rows || leaves.every(({ repetition }) => repetition < 0), 'there are more rows than stated');
    yield { values, nulls, length };
  }
}
