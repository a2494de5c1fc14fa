import type { DecimalType } from '../../types.ts';
import { MINUS, ZERO } from '../ascii.ts';
import type { Cells } from '../cells/cells.ts';
import { scanBoolean } from '../text/boolean.ts';
import { DATE_LENGTH, scanDate, scanTimestamp } from '../text/scan-moment.ts';
import { OTHER, POWERS, scanNumber, WHOLE } from '../text/scan-number.ts';

// One loop for each kind of lane, so that each sees one array type. A loop converts the usual spellings from row
// `from` up to `to`, and returns the first row that needs more care: a null, an odd spelling or a bad value.

/** What a loop needs to know of its column. */
export interface LoopColumn {
  readonly index: number;
  /** A bit for each tag whose bytes may spell a value. */
  readonly tagMask: number;
  readonly mark: number;
}

export type Loop = (cells: Cells, column: LoopColumn, from: number, to: number, values: never) => number;

const scratch = new Float64Array(1);

export function intLoop(
  cells: Cells,
  { index, tagMask }: LoopColumn,
  from: number,
  to: number,
  values: Int32Array,
): number {
  const { bytes, tags, starts, ends, width } = cells;
  for (let row = from, cell = from * width + index; row < to; row++, cell += width) {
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
  return to;
}

function numberAt({ bytes, tags, starts, ends }: Cells, column: LoopColumn, cell: number): number {
  if (((column.tagMask >> tags[cell]) & 1) === 0) return OTHER;
  return scanNumber(bytes, starts[cell], ends[cell], column.mark, scratch, 0);
}

export function longLoop(cells: Cells, column: LoopColumn, from: number, to: number, values: Float64Array): number {
  let row = from;
  while (row < to && numberAt(cells, column, row * cells.width + column.index) === WHOLE) {
    values[row++] = scratch[0];
  }
  return row;
}

export function doubleLoop(cells: Cells, column: LoopColumn, from: number, to: number, values: Float64Array): number {
  const { bytes, tags, starts, ends, width } = cells;
  const { index, tagMask, mark } = column;
  for (let row = from, cell = from * width + index; row < to; row++, cell += width) {
    if (((tagMask >> tags[cell]) & 1) === 0) return row;
    if (scanNumber(bytes, starts[cell], ends[cell], mark, values, row) === OTHER) return row;
  }
  return to;
}

export function floatLoop(cells: Cells, column: LoopColumn, from: number, to: number, values: Float32Array): number {
  let row = from;
  while (row < to && numberAt(cells, column, row * cells.width + column.index) !== OTHER) {
    values[row++] = scratch[0];
  }
  return row;
}

/** For whole numbers of fewer than 32 bits. */
export function smallLoop(bits: number): Loop {
  const most = 2 ** (bits - 1) - 1;
  return (cells, column, from, to, values: Int32Array) => {
    let row = from;
    while (row < to && intLoop(cells, column, row, row + 1, values) > row && Math.abs(values[row]) <= most) row++;
    return row;
  };
}

/** For a decimal of up to 15 digits, whose double is near enough to round to it. */
export function decimalLoop({ precision, scale }: DecimalType): Loop {
  return (cells, column, from, to, values: Float64Array) => {
    for (let row = from, cell = from * cells.width + column.index; row < to; row++, cell += cells.width) {
      if (cells.ends[cell] - cells.starts[cell] > 16 || numberAt(cells, column, cell) === OTHER) return row;
      const unscaled = Math.round(scratch[0] * POWERS[scale]);
      if (unscaled / POWERS[scale] !== scratch[0] || Math.abs(unscaled) >= POWERS[precision]) return row;
      values[row] = unscaled + 0;
    }
    return to;
  };
}

export function int64Loop(
  cells: Cells,
  { index, tagMask }: LoopColumn,
  from: number,
  to: number,
  values: BigInt64Array,
): number {
  const { bytes, tags, starts, ends, width } = cells;
  for (let row = from, cell = from * width + index; row < to; row++, cell += width) {
    const negative = bytes[starts[cell]] === MINUS;
    const first = negative ? starts[cell] + 1 : starts[cell];
    const end = ends[cell];
    if (((tagMask >> tags[cell]) & 1) === 0 || first >= end || end - first > 19) return row;
    if (bytes[first] === ZERO && end > first + 1) return row;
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
  return to;
}

export function booleanLoop(
  cells: Cells,
  { index, tagMask }: LoopColumn,
  from: number,
  to: number,
  values: Uint8Array,
): number {
  const { view, tags, starts, ends, width } = cells;
  for (let row = from, cell = from * width + index; row < to; row++, cell += width) {
    const value = ((tagMask >> tags[cell]) & 1) === 0 ? -1 : scanBoolean(view, starts[cell], ends[cell]);
    if (value < 0) return row;
    values[row] = value;
  }
  return to;
}

export function dateLoop(
  cells: Cells,
  { index, tagMask }: LoopColumn,
  from: number,
  to: number,
  values: Int32Array,
): number {
  const { view, tags, starts, ends, width } = cells;
  for (let row = from, cell = from * width + index; row < to; row++, cell += width) {
    if (((tagMask >> tags[cell]) & 1) === 0 || ends[cell] - starts[cell] !== DATE_LENGTH) return row;
    const date = scanDate(view, starts[cell]);
    if (Number.isNaN(date)) return row;
    values[row] = date;
  }
  return to;
}

export function timestampLoop(
  cells: Cells,
  column: LoopColumn,
  from: number,
  to: number,
  values: Float64Array,
): number {
  const { view, tags, starts, ends, width } = cells;
  for (let row = from, cell = from * width + column.index; row < to; row++, cell += width) {
    const timestamp = ((column.tagMask >> tags[cell]) & 1) === 0 ? NaN : scanTimestamp(view, starts[cell], ends[cell]);
    if (Number.isNaN(timestamp)) return row;
    values[row] = timestamp;
  }
  return to;
}
