import { BATCH_SIZE } from '../../columns/source.ts';
import { type Cells, NULL } from '../cells/cells.ts';
import type { TextFile } from '../cells/format.ts';
import { Dictionary } from '../text/dictionary.ts';
import { nullWords } from '../text/spelling.ts';
import { Survey } from './survey.ts';
import { SPELLED, TEXT } from './traits.ts';

/** The most memory for the dictionary of one column, and for those of a whole file. */
const COLUMN_BYTES = 8 * 2 ** 20;
const FILE_BYTES = 64 * 2 ** 20;

const codes = new Int32Array(BATCH_SIZE);

function countValues({ tags, rows, width }: Cells, column: number): number {
  let count = 0;
  for (let cell = column; cell < rows * width; cell += width) if (tags[cell] !== NULL) count++;
  return count;
}

/** What a pass over a file has learnt of one column. */
export class ColumnProfile {
  /** Cells that are not null. */
  values = 0;
  /**
   * The column read with decimal points and the month first, and with decimal commas and the day first, except as the
   * options say. No column holds both numbers and dates, so two readings cover the four combinations.
   */
  readonly usual: Survey;
  readonly other: Survey;
  /** Dropped once it is too large. */
  dictionary: Dictionary | undefined = new Dictionary();
  /** Values that came before the column proved to be text, and so are not in the dictionary. */
  unlisted = 0;
  /** Rows whose string differs from that of the row before. */
  runs = 0;
  readonly #typed: boolean;

  constructor({ options }: TextFile, typed: boolean) {
    const { decimal, dateOrder, nullValues } = options;
    const words = typed ? undefined : nullWords(nullValues);
    this.#typed = typed;
    this.usual = new Survey({ decimal: decimal ?? '.', dateOrder: dateOrder ?? 'mdy' }, words);
    this.other = new Survey({ decimal: decimal ?? ',', dateOrder: dateOrder ?? 'dmy' }, words);
  }

  add(cells: Cells, column: number): void {
    const values = countValues(cells, column);
    if (values === 0) return;
    this.values += values;
    const traits = this.usual.add(cells, column);
    if (this.#typed || (traits & (SPELLED | TEXT)) === 0) this.other.traits |= traits;
    else this.other.add(cells, column);
    if (this.usual.traits & TEXT && this.other.traits & TEXT) this.#list(cells, column);
    else this.unlisted += values;
  }

  /** For a column that is known to hold strings. */
  addStrings(cells: Cells, column: number): void {
    this.values += countValues(cells, column);
    this.#list(cells, column);
  }

  #list(cells: Cells, column: number): void {
    if (!this.dictionary) return;
    this.dictionary.encode(cells, column, codes);
    const { tags, rows, width } = cells;
    for (let row = 0, previous = -1; row < rows; row++) {
      if (tags[row * width + column] === NULL || codes[row] === previous) continue;
      previous = codes[row];
      this.runs++;
    }
    if (this.dictionary.byteLength > Math.min(COLUMN_BYTES, FILE_BYTES / width)) this.dictionary = undefined;
  }
}
