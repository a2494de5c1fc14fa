import type { JoinedStrings } from '../../columns/vector.ts';
import { ownCopy } from '../../workers/shared.ts';
import { CLOSE_BRACKET, COMMA, OPEN_BRACKET, QUOTE } from '../ascii.ts';
import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { ownSlice, SHARED_SLICE } from '../text/slices.ts';
import { copyAsJson, HIGH_BITS } from '../text/stops.ts';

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

/** The same strings without making each, for those that have their `ends`. */
export function joinedStrings(
  { text: bytes, ends: given, oddRows }: PackedStrings & { readonly ends: Int32Array },
  unescape: (text: string) => string,
): JoinedStrings {
  const [written, ends] = [decodeUtf8(bytes, 0, bytes.length), ownCopy(given)];
  const parts: string[] = [];
  let [taken, shift] = [0, 0];
  oddRows.forEach((odd, at) => {
    const start = odd === 0 ? 0 : given[odd - 1];
    const text = unescape(written.slice(start, given[odd]));
    parts.push(written.slice(taken, start), text);
    taken = given[odd];
    shift += text.length - (taken - start);
    for (let row = odd, next = oddRows.at(at + 1) ?? ends.length; row < next; row++) ends[row] += shift;
  });
  return { text: parts.length > 0 ? [...parts, written.slice(taken)].join('') : written, ends };
}

function slices(text: string, ends: Int32Array): string[] {
  const strings = new Array<string>(ends.length);
  for (let row = 0, start = 0; row < ends.length; start = ends[row++]) {
    strings[row] = ownSlice(text, start, ends[row]);
  }
  return strings;
}

/** How many more bytes some UTF-8 has than UTF-16 units. */
function surplusIn(bytes: Uint8Array, start: number, end: number): number {
  let surplus = 0;
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    if (byte >= 0x80) surplus += byte < 0xc0 ? 1 : byte >= 0xf0 ? -1 : 0;
  }
  return surplus;
}

/** Packs a column's strings, into arrays that it reuses for each batch. */
export class StringPacker {
  #joined = new Uint8Array(0);
  readonly #ends: Int32Array;

  constructor(capacity: number) {
    this.#ends = new Int32Array(capacity);
  }

  pack(cells: Cells, column: number, needsEnds = false): PackedStrings {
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
    return needsEnds || length <= count * SHARED_SLICE
      ? this.#forSlicing(cells, column)
      : this.#forParsing(cells, column);
  }

  /** The quickest way to short strings. The cells go end to end, and their ends are noted in UTF-16 units. */
  #forSlicing(cells: Cells, column: number): PackedStrings {
    const { bytes, view, tags, starts, ends, rows, width } = cells;
    const joined = this.#joined;
    const target = new DataView(joined.buffer);
    const notes = this.#ends;
    const oddRows: number[] = [];
    let length = 0;
    let surplus = 0;
    for (let row = 0, cell = column; row < rows; row++, cell += width) {
      const start = starts[cell];
      const size = tags[cell] === NULL ? 0 : ends[cell] - start;
      // The last word reaches past the cell, so this may see a character that is not in it.
      let bits = 0;
      for (let at = 0; at < size; at += 4) {
        const word = view.getInt32(start + at, true);
        target.setInt32(length + at, word, true);
        bits |= word;
      }
      if ((bits & HIGH_BITS) !== 0) surplus += surplusIn(bytes, start, start + size);
      length += size;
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
