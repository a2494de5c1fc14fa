import { CR, LF, QUOTE } from '../ascii.ts';
import { BARE, type Cells, ESCAPED, NULL, QUOTED } from '../cells/cells.ts';

const ONES = 0x01010101;
const HIGH_BITS = 0x80808080 | 0;
const CONTROLS = (CR + 1) * ONES;

/** The first byte from `start` that is in `stops` (one byte, four times) or is at most CR, testing four at a time. */
function findStop(view: DataView, start: number, stops: number): number {
  for (let at = start; ; at += 4) {
    const word = view.getInt32(at, true);
    const differences = word ^ stops;
    // A borrow can mark a byte wrongly, but only above one that is rightly marked.
    const marks = ((((differences - ONES) | 0) & ~differences) | (((word - CONTROLS) | 0) & ~word)) & HIGH_BITS;
    if (marks !== 0) return at + ((31 - Math.clz32(marks & (0 - marks))) >> 3);
  }
}

/**
 * Adds records from `start` for as long as they are plain: on one line, not empty, and with one field to a column.
 * Returns the start of the first that is not, which is left to the lexer.
 */
export function addPlainRows(cells: Cells, start: number, end: number, delimiter: number, firstLine: number): number {
  const { bytes, view, tags, starts, ends, rowStarts, rowLines, width, capacity } = cells;
  const delimiters = Math.imul(delimiter, ONES);
  let row = cells.rows;
  let line = firstLine;
  let rowStart = start;
  records: while (row < capacity) {
    let at = rowStart;
    for (let cell = row * width, last = cell + width - 1; ; cell++, at++) {
      if (bytes[at] === QUOTE) {
        starts[cell] = at + 1;
        tags[cell] = QUOTED;
        for (;;) {
          at = findStop(view, at + 1, QUOTE * ONES);
          if (bytes[at] !== QUOTE) break records;
          if (bytes[++at] !== QUOTE) break;
          tags[cell] = ESCAPED;
        }
        ends[cell] = at - 1;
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
    // The row may be empty if it has no more bytes than delimiters, or if it is one cell that starts with a space.
    if (at - rowStart < width || (width === 1 && bytes[rowStart] <= 0x20)) break;
    if (bytes[at] === CR) {
      if (bytes[at + 1] === LF) at++;
    } else if (bytes[at] !== LF) break;
    if (at >= end) break;
    rowStarts[row] = rowStart;
    rowLines[row++] = line++;
    rowStart = at + 1;
  }
  cells.rows = row;
  return rowStart;
}
