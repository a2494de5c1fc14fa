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
  /** The file's name. */
  readonly file: string;
  /** How many bytes of the file's body came before `bytes`. */
  offset = 0;
  bytes: Uint8Array = new Uint8Array(0);
  /** The same bytes, to read four at a time. A few more may be read past any cell. */
  view: DataView = new DataView(new ArrayBuffer(0));
  rows = 0;
  width = 0;
  /** The most rows it holds. */
  capacity = 0;
  /** For the cell `row * width + column`. */
  tags: Uint8Array = new Uint8Array(0);
  starts: Int32Array = new Int32Array(0);
  ends: Int32Array = new Int32Array(0);
  /** The cells, in order, that a generated parser did not convert, and all those of a row that it did not parse. */
  pending: Int32Array = new Int32Array(0);
  pendingCount = 0;
  readonly rowStarts = new Int32Array(BATCH_SIZE);
  readonly rowLines = new Float64Array(BATCH_SIZE);
  readonly unescape: (text: string) => string;

  constructor(file: string, width: number, unescape: (text: string) => string) {
    this.file = file;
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
    this.pending = new Int32Array(length);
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

  /** The first few characters of a row's first line. */
  startOfRow(row: number): string {
    const start = this.rowStarts[row];
    return decodeUtf8(this.bytes, start, start + 32).replace(/[\r\n].*/s, '');
  }
}
