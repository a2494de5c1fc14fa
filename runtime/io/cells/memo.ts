import { ByteTable } from '../text/byte-table.ts';
import { type Cells, ESCAPED } from './cells.ts';

const LONGEST_CELL = 32;
const MOST_IN_COLUMN = 2 ** 14;
const MOST_IN_FILE = 2 ** 18;

/** Remembers what a slow function makes of a column's cells, since `NA` or `31/01/2024` comes again and again. */
export class CellMemo<Result> {
  readonly #compute: (text: string) => Result;
  #table: ByteTable | undefined;
  readonly #results: Result[] = [];

  /** `compute` is given trimmed text. */
  constructor(compute: (text: string) => Result) {
    this.#compute = compute;
  }

  /** For a cell that is not null. */
  get(cells: Cells, cell: number): Result {
    const start = cells.starts[cell];
    const end = cells.ends[cell];
    const hasRoom = this.#results.length < Math.min(MOST_IN_COLUMN, MOST_IN_FILE / cells.width);
    const isPlain = end - start <= LONGEST_CELL && cells.tags[cell] !== ESCAPED;
    const code = isPlain ? (this.#table ??= new ByteTable()).code(cells.view, start, end, hasRoom) : -1;
    if (code >= 0 && code < this.#results.length) return this.#results[code];
    const result = this.#compute(cells.text(cell).trim());
    if (code >= 0) this.#results.push(result);
    return result;
  }
}
