import { CLOSE_BRACKET, COMMA, OPEN_BRACKET, QUOTE } from '../ascii.ts';
import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { specialsIn } from '../text/stops.ts';

/** From this length V8 makes a slice point into its parent, so one kept value would keep its whole batch alive. */
const SHARED_SLICE = 13;

/** Makes the strings of a column with one call of the decoder, which costs more to call than to run. */
export class StringDecoder {
  #joined = new Uint8Array(0);
  /** For each row, where its string ends among the slices, or whether it was left out of the JSON. */
  readonly #notes: Int32Array;

  constructor(capacity: number) {
    this.#notes = new Int32Array(capacity);
  }

  decode(cells: Cells, column: number, values: string[]): void {
    const { tags, starts, ends, rows, width } = cells;
    let length = 0;
    let count = 0;
    for (let cell = column; cell < rows * width; cell += width) {
      if (tags[cell] === NULL) continue;
      length += ends[cell] - starts[cell];
      count++;
    }
    const room = length + 3 * rows + 8;
    if (room > this.#joined.length) this.#joined = new Uint8Array(Math.ceil(room * 1.25));
    if (length <= count * SHARED_SLICE) this.#bySlicing(cells, column, values);
    else this.#byParsing(cells, column, values);
  }

  /** The quickest way to short strings. The cells go end to end, and their ends are noted in UTF-16 units. */
  #bySlicing(cells: Cells, column: number, values: string[]): void {
    const { bytes, tags, starts, ends, rows, width } = cells;
    const joined = this.#joined;
    const notes = this.#notes;
    let length = 0;
    let surplus = 0;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      const end = tags[cell] === NULL ? 0 : ends[cell];
      for (let at = starts[cell]; at < end; at++) {
        const byte = (joined[length++] = bytes[at]);
        if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
      }
      notes[row] = length - surplus;
    }
    const text = decodeUtf8(joined, 0, length);
    for (let row = 0, cell = column, start = 0; row < rows; start = notes[row++], cell += width) {
      const slice = text.slice(start, notes[row]);
      const own = slice.length < SHARED_SLICE ? slice : ` ${slice}`.slice(1);
      values[row] = tags[cell] === ESCAPED ? cells.unescape(own) : own;
    }
  }

  /** The quickest way to long strings that share nothing: as a JSON array. Those that would need escapes are made apart. */
  #byParsing(cells: Cells, column: number, values: string[]): void {
    const { view, tags, starts, ends, rows, width } = cells;
    const joined = this.#joined;
    const target = new DataView(joined.buffer);
    const isApart = this.#notes;
    let length = 0;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      joined[length++] = row === 0 ? OPEN_BRACKET : COMMA;
      joined[length++] = QUOTE;
      const start = starts[cell];
      const size = tags[cell] === NULL ? 0 : ends[cell] - start;
      const whole = size & ~3;
      // The bytes past the cell are tested as letters.
      const past = -1 << ((size & 3) * 8);
      const tail = size === 0 ? 0 : view.getInt32(start + whole, true);
      let specials = specialsIn((tail & ~past) | (0x61616161 & past));
      for (let at = 0; at < whole; at += 4) {
        const word = view.getInt32(start + at, true);
        target.setInt32(length + at, word, true);
        specials |= specialsIn(word);
      }
      target.setInt32(length + whole, tail, true);
      const apart = specials !== 0 || tags[cell] === ESCAPED;
      isApart[row] = apart ? 1 : 0;
      if (!apart) length += size;
      joined[length++] = QUOTE;
    }
    joined[length++] = CLOSE_BRACKET;
    const parsed = JSON.parse(decodeUtf8(joined, 0, length)) as string[];
    for (let row = 0; row < rows; row++)
      values[row] = isApart[row] === 1 ? cells.text(row * width + column) : parsed[row];
  }
}
