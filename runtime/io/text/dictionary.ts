import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { ByteTable } from './byte-table.ts';

/** The distinct strings of a column. All scans of a source share it, so their codes agree. */
export class Dictionary {
  /** As far as the last `publish`. */
  readonly strings: string[] = [];
  readonly #table = new ByteTable();
  /** Cells with escapes as they are written, and the code of each, so that each is unescaped once. */
  #escaped: ByteTable | undefined;
  readonly #escapedCodes: number[] = [];

  get size(): number {
    return this.#table.size;
  }

  get byteLength(): number {
    return this.#table.byteLength + (this.#escaped?.byteLength ?? 0);
  }

  /** Writes the code of each cell of a column that is not null. */
  encode(cells: Cells, column: number, codes: Int32Array): void {
    const { view, tags, starts, ends, rows, width } = cells;
    const table = this.#table;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      const tag = tags[cell];
      if (tag === ESCAPED) codes[row] = this.#escapedCode(cells, cell);
      else if (tag !== NULL) codes[row] = table.code(view, starts[cell], ends[cell], true);
    }
  }

  publish(): void {
    const { strings } = this;
    while (strings.length < this.size) strings.push(this.#table.text(strings.length));
  }

  #escapedCode(cells: Cells, cell: number): number {
    const written = (this.#escaped ??= new ByteTable()).code(cells.view, cells.starts[cell], cells.ends[cell], true);
    return (this.#escapedCodes[written] ??= this.#table.codeOfText(cells.text(cell), true));
  }
}
