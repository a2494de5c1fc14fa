import { CR, LF, NO_BYTE, SPACE } from '../ascii.ts';
import { BARE, type Cells, ESCAPED, NULL, QUOTED } from '../cells/cells.ts';
import type { Punctuation, RowParser } from '../cells/direct.ts';
import { findStop, ONES } from '../text/stops.ts';

/** What is returned in place of an offset for a record that is not plain. */
export const NOT_PLAIN = -1;

const LONGEST_CUT_LINE = 4096;

/** Sets the cell whose opening quote is at `start`, and returns the offset after its closing quote. */
export function quotedCell(cells: Cells, cell: number, start: number, quote: number, escape: number): number {
  const { bytes, view } = cells;
  const quotes = Math.imul(quote, ONES);
  for (let at = start, tag = QUOTED; ; tag = ESCAPED) {
    at = findStop(view, at + 1, quotes);
    if (bytes[at] !== quote) return NOT_PLAIN;
    if (bytes[++at] === quote && escape === NO_BYTE) continue;
    if (escape !== NO_BYTE) for (let inner = start; inner < at; inner++) if (bytes[inner] === escape) return NOT_PLAIN;
    cells.set(cell, tag, start + 1, at - 1);
    return at;
  }
}

/** Where the next record starts, if the last field of a plain one ends at `at`. */
export function endOfRow(bytes: Uint8Array, rowStart: number, at: number, end: number, width: number): number {
  // The row may be empty if it has no more bytes than delimiters, or if it is one cell that starts with a space.
  if (at - rowStart < width || (width === 1 && bytes[rowStart] <= SPACE)) return NOT_PLAIN;
  const last = bytes[at] === CR && bytes[at + 1] === LF ? at + 1 : at;
  return last < end && (bytes[last] === LF || bytes[last] === CR) ? last + 1 : NOT_PLAIN;
}

/**
 * Where the line that `end` cuts starts, if that is near. A generated parser stops there, since a record that ends in the
 * middle of a column takes it down a path that V8 has not seen, and then it has to be optimised anew.
 */
export function startOfLastLine(bytes: Uint8Array, start: number, end: number): number {
  for (let at = end, least = Math.max(start, end - LONGEST_CUT_LINE); at >= least; at--)
    if (at === start || bytes[at - 1] === LF || (bytes[at - 1] === CR && at < end)) return at;
  return end;
}

/** The parser that needs no generating. It sets the cells of every column. */
export function cellParser({ delimiter, quote, escape }: Punctuation): RowParser {
  const delimiters = Math.imul(delimiter, ONES);
  return (cells, start, end, firstLine) => {
    const { bytes, view, tags, starts, ends, rowStarts, rowLines, width, capacity } = cells;
    let row = cells.rows;
    let line = firstLine;
    let rowStart = start;
    records: while (row < capacity) {
      let at = rowStart;
      for (let cell = row * width, last = cell + width - 1; ; cell++, at++) {
        if (bytes[at] === quote) {
          if ((at = quotedCell(cells, cell, at, quote, escape)) === NOT_PLAIN) break records;
        } else {
          const first = at;
          at = findStop(view, at, delimiters);
          starts[cell] = first;
          ends[cell] = at;
          tags[cell] = at === first ? NULL : BARE;
        }
        if (cell === last) break;
        if (bytes[at] !== delimiter) break records;
      }
      if ((at = endOfRow(bytes, rowStart, at, end, width)) === NOT_PLAIN) break;
      rowStarts[row] = rowStart;
      rowLines[row++] = line++;
      rowStart = at;
    }
    cells.rows = row;
    return rowStart;
  };
}
