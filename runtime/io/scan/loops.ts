import { MINUS, ZERO } from '../ascii.ts';
import type { Cells } from '../cells/cells.ts';
import { scanBoolean } from '../text/boolean.ts';
import { DATE_LENGTH, scanDate, scanTimestamp } from '../text/scan-moment.ts';
import { OTHER, scanNumber, WHOLE } from '../text/scan-number.ts';

// One loop for each kind of lane, so that each sees one array type. A loop converts the usual spellings from row
// `from` on, and returns the first row that needs more care: a null, an odd spelling or a bad value.

/** What a loop needs to know of its column. */
export interface LoopColumn {
  readonly index: number;
  /** A bit for each tag whose bytes may spell a value. */
  readonly tagMask: number;
  readonly mark: number;
}

export type Loop = (cells: Cells, column: LoopColumn, from: number, values: never) => number;

const scratch = new Float64Array(1);

export function intLoop(cells: Cells, { index, tagMask }: LoopColumn, from: number, values: Int32Array): number {
  const { bytes, tags, starts, ends, rows, width } = cells;
  for (let row = from, cell = from * width + index; row < rows; row++, cell += width) {
    if (((tagMask >> tags[cell]) & 1) === 0) return row;
    const end = ends[cell];
    const negative = bytes[starts[cell]] === MINUS;
    let at = negative ? starts[cell] + 1 : starts[cell];
    // Ten digits are safe from wrapping around while the first is at most 2: too large a value then turns negative.
    if (at >= end || (end - at > 9 && (end - at > 10 || bytes[at] > ZERO + 2))) return row;
    let value = 0;
    for (; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) return row;
      value = (Math.imul(value, 10) + digit) | 0;
    }
    if (value < 0) return row;
    values[row] = negative ? 0 - value : value;
  }
  return rows;
}

function numberAt({ bytes, tags, starts, ends }: Cells, column: LoopColumn, cell: number): number {
  if (((column.tagMask >> tags[cell]) & 1) === 0) return OTHER;
  return scanNumber(bytes, starts[cell], ends[cell], column.mark, scratch, 0);
}

export function longLoop(cells: Cells, column: LoopColumn, from: number, values: Float64Array): number {
  let row = from;
  while (row < cells.rows && numberAt(cells, column, row * cells.width + column.index) === WHOLE) {
    values[row++] = scratch[0];
  }
  return row;
}

export function doubleLoop(cells: Cells, column: LoopColumn, from: number, values: Float64Array): number {
  const { bytes, tags, starts, ends, rows, width } = cells;
  const { index, tagMask, mark } = column;
  for (let row = from, cell = from * width + index; row < rows; row++, cell += width) {
    if (((tagMask >> tags[cell]) & 1) === 0) return row;
    if (scanNumber(bytes, starts[cell], ends[cell], mark, values, row) === OTHER) return row;
  }
  return rows;
}

export function floatLoop(cells: Cells, column: LoopColumn, from: number, values: Float32Array): number {
  let row = from;
  while (row < cells.rows && numberAt(cells, column, row * cells.width + column.index) !== OTHER) {
    values[row++] = scratch[0];
  }
  return row;
}

export function int64Loop(cells: Cells, { index, tagMask }: LoopColumn, from: number, values: BigInt64Array): number {
  const { bytes, tags, starts, ends, rows, width } = cells;
  for (let row = from, cell = from * width + index; row < rows; row++, cell += width) {
    const negative = bytes[starts[cell]] === MINUS;
    const first = negative ? starts[cell] + 1 : starts[cell];
    const end = ends[cell];
    if (((tagMask >> tags[cell]) & 1) === 0 || first >= end || end - first > 19) return row;
    let high = 0;
    let low = 0;
    for (let at = first; at < end; at++) {
      const digit = bytes[at] - ZERO;
      if (digit >>> 0 > 9) return row;
      if (at < end - 9) high = high * 10 + digit;
      else low = low * 10 + digit;
    }
    if (high >= 9_223_372_036) return row;
    const size = BigInt(high) * 1_000_000_000n + BigInt(low);
    values[row] = negative ? -size : size;
  }
  return rows;
}

export function booleanLoop(cells: Cells, { index, tagMask }: LoopColumn, from: number, values: Uint8Array): number {
  const { view, tags, starts, ends, rows, width } = cells;
  for (let row = from, cell = from * width + index; row < rows; row++, cell += width) {
    const value = ((tagMask >> tags[cell]) & 1) === 0 ? -1 : scanBoolean(view, starts[cell], ends[cell]);
    if (value < 0) return row;
    values[row] = value;
  }
  return rows;
}

export function dateLoop(cells: Cells, { index, tagMask }: LoopColumn, from: number, values: Int32Array): number {
  const { bytes, tags, starts, ends, rows, width } = cells;
  for (let row = from, cell = from * width + index; row < rows; row++, cell += width) {
    if (((tagMask >> tags[cell]) & 1) === 0 || ends[cell] - starts[cell] !== DATE_LENGTH) return row;
    const date = scanDate(bytes, starts[cell]);
    if (Number.isNaN(date)) return row;
    values[row] = date;
  }
  return rows;
}

export function timestampLoop(cells: Cells, column: LoopColumn, from: number, values: Float64Array): number {
  const { bytes, tags, starts, ends, rows, width } = cells;
  for (let row = from, cell = from * width + column.index; row < rows; row++, cell += width) {
    const timestamp = ((column.tagMask >> tags[cell]) & 1) === 0 ? NaN : scanTimestamp(bytes, starts[cell], ends[cell]);
    if (Number.isNaN(timestamp)) return row;
    values[row] = timestamp;
  }
  return rows;
}
