import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { ByteTable } from './byte-table.ts';

/** The distinct strings of a column. All scans of a source share it, so their codes agree. */
export class Dictionary {
  readonly table = new ByteTable();
  /** As far as the last `publish`. */
  readonly strings: string[] = [];

  /** Writes the code of each cell of a column that is not null. */
  encode(cells: Cells, column: number, codes: Int32Array): void {
    const { view, tags, starts, ends, rows, width } = cells;
    const { table } = this;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      const tag = tags[cell];
      if (tag === ESCAPED) codes[row] = table.codeOfText(cells.text(cell), true);
      else if (tag !== NULL) codes[row] = table.code(view, starts[cell], ends[cell], true);
    }
  }

  publish(): void {
    const { strings, table } = this;
    while (strings.length < table.size) strings.push(table.text(strings.length));
  }
}
