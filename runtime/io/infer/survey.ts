import { COMMA, POINT, ZERO } from '../ascii.ts';
import { BARE, type Cells, NESTED, NULL } from '../cells/cells.ts';
import { CellMemo } from '../cells/memo.ts';
import { scanBoolean } from '../text/boolean.ts';
import { markByte } from '../text/number.ts';
import { DATE_LENGTH, scanDate, scanTimestamp } from '../text/scan-moment.ts';
import { FRACTION, isPlainInt64, scanNumber, WHOLE } from '../text/scan-number.ts';
import type { Spelling } from '../text/spelling.ts';
import * as T from '../text/traits.ts';

/** A cell to show in a message. */
export interface Example {
  readonly file: string;
  readonly line: number;
  readonly text: string;
}

export type SurveyState = readonly [traits: number, words: number, isSpelled: boolean];

/** Past this many words a column is plainly text, and nothing is left to learn from it. */
export const FEW_WORDS = 10;

const scratch = new Float64Array(1);

function momentTraits(view: DataView, start: number, end: number): number {
  if (end - start === DATE_LENGTH) return Number.isNaN(scanDate(view, start)) ? 0 : T.DATE;
  return Number.isNaN(scanTimestamp(view, start, end)) ? 0 : T.TIMESTAMP;
}

/** Whether the bytes are a number with one thousands separator, as every `12.345` is by the other spelling. */
function isOneGroup(bytes: Uint8Array, start: number, end: number, separator: number): boolean {
  if (end - start < 5 || end - start > 7 || bytes[end - 4] !== separator || bytes[start] === ZERO) return false;
  for (let at = start; at < end; at++) if (at !== end - 4 && (bytes[at] - ZERO) >>> 0 > 9) return false;
  return true;
}

/** The traits of a column's cells when they are read by one spelling. */
export class Survey {
  traits = 0;
  /** Cells that only a text column can hold. */
  words = 0;
  firstWord: Example | undefined;
  firstSpelled: Example | undefined;
  readonly spelling: Spelling;
  /** Absent where the format is typed. */
  readonly #nullWords: ReadonlySet<string> | undefined;
  readonly #memo = new CellMemo((text) => (this.#nullWords?.has(text) ? T.NULL_WORD : T.traitsOf(text, this.spelling)));

  constructor(spelling: Spelling, nullWords: ReadonlySet<string> | undefined) {
    this.spelling = spelling;
    this.#nullWords = nullWords;
  }

  /** All that decides what it makes of more cells. */
  get state(): SurveyState {
    return [this.traits, this.words, this.firstSpelled !== undefined];
  }

  /** The examples that go with a state stay with the survey that it came from. */
  set state([traits, words, isSpelled]: SurveyState) {
    [this.traits, this.words] = [traits, words];
    this.firstSpelled = isSpelled ? { file: '', line: 0, text: '' } : undefined;
  }

  /** Returns the traits of the rows from `from` up to `to` alone. */
  add(cells: Cells, column: number, from: number, to: number): number {
    const { bytes, view, tags, starts, ends, width } = cells;
    const typed = this.#nullWords === undefined;
    if (!typed && this.words > FEW_WORDS) return T.WORD;
    const mark = markByte(this.spelling.decimal);
    const fraction = T.DOUBLE | (mark === COMMA ? T.HAS_COMMA : T.HAS_POINT);
    // Once one whole number has been too long for a double, no more need be tried as one.
    const isInexact = (this.traits & T.INEXACT) !== 0 && (this.traits & T.INT64) !== 0;
    const [separator, grouped] = mark === COMMA ? [POINT, T.NARROW | T.HAS_POINT] : [COMMA, T.NARROW | T.HAS_COMMA];
    let traits = 0;
    for (let row = from, cell = from * width + column; row < to; row++, cell += width) {
      const tag = tags[cell];
      if (tag === NULL) continue;
      if (typed && tag !== BARE) {
        // One word settles that the strings are text, so no more need be decoded.
        traits |=
          tag === NESTED ? T.STRUCTURE : (this.traits | traits) & T.WORD || T.jsonStringTraits(cells.text(cell));
        continue;
      }
      const start = starts[cell];
      const end = ends[cell];
      const shape = scanNumber(bytes, start, end, mark, scratch, 0);
      if (shape === WHOLE) traits |= (scratch[0] | 0) === scratch[0] ? T.NARROW : T.LONG;
      else if (shape === FRACTION && this.firstSpelled) traits |= fraction;
      else if (scanBoolean(view, start, end) >= 0) traits |= T.BOOLEAN;
      else if (this.firstSpelled && isOneGroup(bytes, start, end, separator)) traits |= grouped;
      else if (isInexact && isPlainInt64(bytes, start, end)) traits |= T.INT64;
      else {
        traits |= momentTraits(view, start, end) || this.#inspect(cells, row, cell);
        if (!typed && this.words > FEW_WORDS) break;
      }
    }
    this.traits |= traits;
    return traits;
  }

  #inspect(cells: Cells, row: number, cell: number): number {
    const traits = this.#memo.get(cells, cell);
    const example = (): Example => ({ file: cells.file, line: cells.rowLines[row], text: cells.text(cell).trim() });
    if (traits & T.SPELLED) this.firstSpelled ??= example();
    if (traits & T.TEXT) {
      this.words++;
      this.firstWord ??= example();
    }
    return traits;
  }
}
