import { CLOSE_BRACKET, COMMA, OPEN_BRACKET, QUOTE } from '../ascii.ts';
import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { copyAsJson } from '../text/stops.ts';

/** From this length V8 makes a slice point into its parent, so one kept value would keep its whole batch alive. */
const SHARED_SLICE = 13;

/** The strings of a batch as one text, since the decoder costs more to call than to run. Only their own thread can make them. */
export interface PackedStrings {
  readonly text: Uint8Array;
  /** Where each string ends, in UTF-16 units. Without them, the text is a JSON array. */
  readonly ends: Int32Array | undefined;
  /** The rows that have escapes, or that were left out of the JSON; and the strings of the latter. */
  readonly oddRows: readonly number[];
  readonly oddStrings: readonly string[];
}

export function unpackStrings(
  { text: bytes, ends, oddRows, oddStrings }: PackedStrings,
  unescape: (text: string) => string,
): string[] {
  const text = decodeUtf8(bytes, 0, bytes.length);
  const strings = ends ? slices(text, ends) : (JSON.parse(text) as string[]);
  oddRows.forEach((row, at) => (strings[row] = ends ? unescape(strings[row]) : oddStrings[at]));
  return strings;
}

function slices(text: string, ends: Int32Array): string[] {
  const strings = new Array<string>(ends.length);
  for (let row = 0, start = 0; row < ends.length; start = ends[row++]) {
    const slice = text.slice(start, ends[row]);
    strings[row] = slice.length < SHARED_SLICE ? slice : ` ${slice}`.slice(1);
  }
  return strings;
}

/** Packs a column's strings, into arrays that it reuses for each batch. */
export class StringPacker {
  #joined = new Uint8Array(0);
  readonly #ends: Int32Array;

  constructor(capacity: number) {
    this.#ends = new Int32Array(capacity);
  }

  pack(cells: Cells, column: number): PackedStrings {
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
    return length <= count * SHARED_SLICE ? this.#forSlicing(cells, column) : this.#forParsing(cells, column);
  }

  /** The quickest way to short strings. The cells go end to end, and their ends are noted in UTF-16 units. */
  #forSlicing(cells: Cells, column: number): PackedStrings {
    const { bytes, tags, starts, ends, rows, width } = cells;
    const joined = this.#joined;
    const notes = this.#ends;
    const oddRows: number[] = [];
    let length = 0;
    let surplus = 0;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      const end = tags[cell] === NULL ? 0 : ends[cell];
      for (let at = starts[cell]; at < end; at++) {
        const byte = (joined[length++] = bytes[at]);
        if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
      }
      notes[row] = length - surplus;
      if (tags[cell] === ESCAPED) oddRows.push(row);
    }
    return { text: joined.subarray(0, length), ends: notes.subarray(0, rows), oddRows, oddStrings: [] };
  }

  /** The quickest way to long strings that share nothing: as a JSON array. Those that would need escapes are made apart. */
  #forParsing(cells: Cells, column: number): PackedStrings {
    const { view, tags, starts, ends, rows, width } = cells;
    const joined = this.#joined;
    const target = new DataView(joined.buffer);
    const oddRows: number[] = [];
    let length = 0;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      joined[length++] = row === 0 ? OPEN_BRACKET : COMMA;
      joined[length++] = QUOTE;
      const size = tags[cell] === NULL ? 0 : ends[cell] - starts[cell];
      if (tags[cell] === ESCAPED || (size > 0 && !copyAsJson(view, starts[cell], size, target, length)))
        oddRows.push(row);
      else length += size;
      joined[length++] = QUOTE;
    }
    joined[length++] = CLOSE_BRACKET;
    const oddStrings = oddRows.map((row) => cells.text(row * width + column));
    return { text: joined.subarray(0, length), ends: undefined, oddRows, oddStrings };
  }
}
