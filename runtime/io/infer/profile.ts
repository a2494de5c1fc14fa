import { DistinctGuess } from '../../columns/distinct.ts';
import { BATCH_SIZE } from '../../columns/source.ts';
import { type Cells, NESTED, NULL } from '../cells/cells.ts';
import { CELL, type Direction, type Shape as DirectionShape, SKIP, type ValueKind } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { overJson } from '../nested/cursor.ts';
import { Shape } from '../nested/shape.ts';
import { ByteTable } from '../text/byte-table.ts';
import { markByte } from '../text/number.ts';
import { nullWords } from '../text/spelling.ts';
import { FEW_WORDS, Survey, type SurveyState } from './survey.ts';
import * as T from '../text/traits.ts';

/** The strings of one column, and their bytes in those of a whole file, from which to tell whether they repeat. */
const SAMPLE_STRINGS = BATCH_SIZE;
const SAMPLE_BYTES = 16 * 2 ** 20;
/** About as many as a scan's dictionary holds before it starts again. */
const MOST_REPEATING = 80_000;

/** For each kind of a generated parser, widest first: the trait of all that it converts. */
const SETTLED = [
  ['long', T.LONG],
  ['int', T.NARROW],
  ['timestamp', T.TIMESTAMP],
  ['date', T.DATE],
  ['boolean', T.BOOLEAN],
] as const;

/** The direction of inference that has this shape. */
export function directionLike({ kind, mark = 0, hasNulls }: DirectionShape, capacity: number): Direction {
  if (kind === 'cell') return CELL;
  if (kind === 'skip' || kind === 'filled') return { kind };
  return { kind, mark, values: undefined, nulls: hasNulls ? new Uint8Array(capacity) : undefined };
}

/** What another thread needs of a profile, to tell whether more cells would teach it anything. */
export interface Knowledge {
  readonly surveys: readonly [usual: SurveyState, other: SurveyState];
  readonly isSampling: boolean;
}

/** What cells that teach nothing add to a profile. */
export interface Gains {
  readonly values: number;
  readonly hasNulls: boolean;
  /** For its sample, as they are written. */
  readonly strings: string[];
}

/** What a pass over a file has learnt of one column. */
export class ColumnProfile {
  /** Cells that are not null. In a column of text that has a null, it may count later nulls too. */
  values = 0;
  hasNulls = false;
  /**
   * The column read with decimal points and the month first, and with decimal commas and the day first, except as the
   * options say. No column holds both numbers and dates, so two readings cover the four combinations.
   */
  readonly usual: Survey;
  readonly other: Survey;
  /** That of its JSON arrays and objects. */
  readonly shape = new Shape();
  #addToShape: ((text: string) => unknown) | undefined;
  /** The distinct ones among its first strings, until there are enough to judge by. */
  #strings: ByteTable | undefined = new ByteTable();
  /** After `assume`, they are listed here in place of that. */
  #listed: string[] | undefined;
  readonly #distinct = new DistinctGuess();
  #sampleBytes = SAMPLE_BYTES;
  readonly #typed: boolean;

  constructor({ options }: TextFile, typed: boolean) {
    const { decimal, dateOrder, nullValues } = options;
    const words = typed ? undefined : nullWords(nullValues);
    this.#typed = typed;
    this.usual = new Survey({ decimal: decimal ?? '.', dateOrder: dateOrder ?? 'mdy' }, words);
    this.other = new Survey({ decimal: decimal ?? ',', dateOrder: dateOrder ?? 'dmy' }, words);
  }

  /** Whether its first strings repeat enough for a dictionary to pay. */
  get repeats(): boolean {
    return this.#distinct.seen < this.#distinct.size && this.#distinct.expected < MOST_REPEATING;
  }

  /** The strings in its sample, while that is still growing. */
  get sampled(): number {
    return this.#strings ? this.#distinct.size : 0;
  }

  get knowledge(): Knowledge {
    return { surveys: [this.usual.state, this.other.state], isSampling: this.#strings !== undefined };
  }

  /** Starts again from what another profile knows, with nothing counted. Returns the list that its strings will go to. */
  assume({ surveys, isSampling }: Knowledge): Pick<Gains, 'strings'> {
    [this.usual.state, this.other.state] = surveys;
    [this.values, this.hasNulls, this.#strings] = [0, false, undefined];
    this.#listed = isSampling ? [] : undefined;
    return { strings: this.#listed ?? [] };
  }

  /** Whether it has learnt nothing since it assumed this. */
  knows({ surveys }: Knowledge): boolean {
    return [this.usual, this.other].every(({ state }, at) => state.every((part, index) => part === surveys[at][index]));
  }

  gain({ values, hasNulls, strings }: Gains): void {
    this.values += values;
    this.hasNulls ||= hasNulls;
    for (const text of strings) if (this.#strings) this.#sample(this.#strings.codeOfText(text, true));
  }

  /** Takes in the cells of the rows from `from` up to `to`. */
  add(cells: Cells, column: number, from: number, to: number): void {
    const { tags, width } = cells;
    let values = 0;
    for (let cell = from * width + column; cell < to * width; cell += width) if (tags[cell] !== NULL) values++;
    this.values += values;
    this.hasNulls ||= values < to - from;
    if (values === 0) return;
    const traits = this.usual.add(cells, column, from, to);
    if (this.#typed || (traits & (T.SPELLED | T.TEXT)) === 0) this.other.traits |= traits;
    else this.other.add(cells, column, from, to);
    if (this.usual.traits & T.TEXT && this.other.traits & T.TEXT) this.addStrings(cells, column, from, to);
  }

  /** Takes in the arrays and objects among the cells, for as long as the column has nothing else. */
  addNested(cells: Cells, column: number, to: number): void {
    if (this.usual.traits !== T.STRUCTURE) return;
    const add = (this.#addToShape ??= overJson((cursor) => (this.shape.add(cursor), true)));
    for (let cell = column; cell < to * cells.width; cell += cells.width) {
      if (cells.tags[cell] === NESTED && !add(cells.text(cell))) this.shape.giveUp();
    }
  }

  /** For a column that is known to hold strings. */
  addStrings({ bytes, view, tags, starts, ends, width }: Cells, column: number, from: number, to: number): void {
    this.#sampleBytes = SAMPLE_BYTES / width;
    for (let cell = from * width + column; cell < to * width && (this.#strings ?? this.#listed); cell += width) {
      if (tags[cell] === NULL) continue;
      if (this.#strings) this.#sample(this.#strings.code(view, starts[cell], ends[cell], true));
      else this.#listed?.push(decodeUtf8(bytes, starts[cell], ends[cell]));
    }
  }

  #sample(code: number): void {
    this.#distinct.add(code);
    if (this.#distinct.size >= SAMPLE_STRINGS || (this.#strings?.byteLength ?? 0) > this.#sampleBytes)
      this.#strings = undefined;
  }

  /** What a generated parser may pass over, since such cells could teach nothing new. */
  direction(capacity: number): Direction {
    const open = [this.usual, this.other].filter(({ words }) => words <= FEW_WORDS);
    if (open.length === 0) return this.#strings ? CELL : this.hasNulls ? SKIP : { kind: 'filled' };
    const { decimal } = open[0].spelling;
    const allHave = (wanted: number): boolean => open.every(({ traits }) => (traits & wanted) === wanted);
    const converting = (kind: ValueKind): Direction =>
      directionLike({ kind, mark: markByte(decimal), hasNulls: this.hasNulls }, capacity);
    // Text whose strings are still being listed needs its cells.
    if (allHave(T.WORD) && this.#strings) return CELL;
    const fraction = T.DOUBLE | (decimal === ',' ? T.HAS_COMMA : T.HAS_POINT);
    if (allHave(fraction) && open.every(({ spelling }) => spelling.decimal === decimal)) return converting('double');
    if (open.some(({ traits }) => traits & (T.SPELLED | T.INT64))) return CELL;
    const settled = SETTLED.find(([, trait]) => allHave(trait));
    return settled ? converting(settled[0]) : CELL;
  }
}
