import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { decodeUtf8 } from '../input/utf8.ts';

/** From this length V8 makes a slice point into its parent, so one kept value would keep its whole batch alive. */
const SHARED_SLICE = 13;

/** Makes the strings of a column with one call of the decoder, which costs more to call than to run. */
export class StringDecoder {
  #joined = new Uint8Array(0);
  readonly #ends: Int32Array;

  constructor(capacity: number) {
    this.#ends = new Int32Array(capacity);
  }

  decode(cells: Cells, column: number, values: string[]): void {
    const length = this.#join(cells, column);
    const text = decodeUtf8(this.#joined, 0, length);
    const { tags, rows, width } = cells;
    const ends = this.#ends;
    for (let row = 0, cell = column, start = 0; row < rows; start = ends[row++], cell += width) {
      const slice = text.slice(start, ends[row]);
      const own = slice.length < SHARED_SLICE ? slice : ` ${slice}`.slice(1);
      values[row] = tags[cell] === ESCAPED ? cells.unescape(own) : own;
    }
  }

  /** Puts the cells end to end, noting where each ends in UTF-16 units. Returns the number of bytes. */
  #join({ bytes, tags, starts, ends, rows, width }: Cells, column: number): number {
    let needed = 0;
    for (let cell = column; cell < rows * width; cell += width) {
      if (tags[cell] !== NULL) needed += ends[cell] - starts[cell];
    }
    if (needed > this.#joined.length) this.#joined = new Uint8Array(needed * 2);
    const joined = this.#joined;
    let length = 0;
    let surplus = 0;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      const end = tags[cell] === NULL ? 0 : ends[cell];
      for (let at = starts[cell]; at < end; at++) {
        const byte = (joined[length++] = bytes[at]);
        if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
      }
      this.#ends[row] = length - surplus;
    }
    return length;
  }
}
