import { BATCH_SIZE } from '../../columns/source.ts';
import { countLines } from '../ascii.ts';
import { decodeUtf8 } from '../input/utf8.ts';

// How a cell is written. The bounds of a quoted cell leave out its quotes.
export const NULL = 0;
export const BARE = 1;
export const QUOTED = 2;
/** Quoted, with escapes, so that its bytes are not its text. */
export const ESCAPED = 3;
/** A JSON array or object. */
export const NESTED = 4;

/** Wide files get fewer rows to a batch, which bounds the memory of a scan. */
const CELLS_PER_BATCH = 2 ** 17;

/** Where the values of some rows lie in a chunk. Every text format is tokenized to this, and shares what follows. */
export class Cells {
  bytes: Uint8Array = new Uint8Array(0);
  /** The same bytes, to read four at a time. Three more may be read past any cell. */
  view: DataView = new DataView(new ArrayBuffer(0));
  rows = 0;
  width = 0;
  /** The most rows it holds. */
  capacity = 0;
  /** For the cell `row * width + column`. */
  tags: Uint8Array = new Uint8Array(0);
  starts: Int32Array = new Int32Array(0);
  ends: Int32Array = new Int32Array(0);
  readonly rowStarts = new Int32Array(BATCH_SIZE);
  readonly rowLines = new Float64Array(BATCH_SIZE);
  readonly unescape: (text: string) => string;

  constructor(width: number, unescape: (text: string) => string) {
    this.unescape = unescape;
    this.resize(width);
  }

  /** Sets the number of columns, while there are no rows. */
  resize(width: number): void {
    this.width = width;
    this.capacity = Math.max(1, Math.min(BATCH_SIZE, Math.floor(CELLS_PER_BATCH / width)));
    if (this.tags.length >= width * this.capacity) return;
    const length = Math.max(width, Math.min(CELLS_PER_BATCH, width * BATCH_SIZE));
    this.tags = new Uint8Array(length);
    this.starts = new Int32Array(length);
    this.ends = new Int32Array(length);
  }

  set(cell: number, tag: number, start: number, end: number): void {
    this.tags[cell] = tag;
    this.starts[cell] = start;
    this.ends[cell] = end;
  }

  /** Adds the row whose cells have just been set. */
  addRow(start: number, line: number): void {
    this.rowStarts[this.rows] = start;
    this.rowLines[this.rows++] = line;
  }

  text(cell: number): string {
    if (this.tags[cell] === NULL) return '';
    const text = decodeUtf8(this.bytes, this.starts[cell], this.ends[cell]);
    return this.tags[cell] === ESCAPED ? this.unescape(text) : text;
  }

  lineOf(cell: number): number {
    const row = Math.floor(cell / this.width);
    const inside = this.tags[cell] === NULL ? 0 : countLines(this.bytes, this.rowStarts[row], this.starts[cell]);
    return this.rowLines[row] + inside;
  }

  /** Removes the rows marked with 1. */
  drop(marks: Uint8Array): void {
    const { rows, width } = this;
    this.rows = 0;
    for (let row = 0; row < rows; row++) {
      if (marks[row] === 1) continue;
      for (let from = row * width, to = this.rows * width; from < (row + 1) * width; from++, to++) {
        this.set(to, this.tags[from], this.starts[from], this.ends[from]);
      }
      this.addRow(this.rowStarts[row], this.rowLines[row]);
    }
  }
}
