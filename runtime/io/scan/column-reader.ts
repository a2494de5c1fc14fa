import { blankLane, type Lane, type Layout, type Vector } from '../../columns/vector.ts';
import { describeValue } from '../../errors.ts';
import { type Field, isHeldAsObject, isNested, type TypeKind, typeName, types } from '../../types.ts';
import { BARE, type Cells, ESCAPED, NESTED, NULL, QUOTED } from '../cells/cells.ts';
import { Dictionary } from '../cells/dictionary.ts';
import { CELL, type Direction, type ValueKind } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import { CellMemo } from '../cells/memo.ts';
import { place } from '../messages.ts';
import { markByte } from '../text/number.ts';
import { fitsJson } from '../text/scalars.ts';
import { nullWords, type Spelling } from '../text/spelling.ts';
import type { LoopColumn } from './loops.ts';
import { type Parser, parserOf } from './parsers.ts';
import { type PackedStrings, StringPacker, unpackStrings } from './strings.ts';

/** How one field is read from a file. */
export interface ColumnPlan {
  readonly field: Field;
  /** Its column in the cells. */
  readonly index: number;
  readonly layout: Layout;
  readonly spelling: Spelling;
  /** Whether its plain strings may be handed on end to end. */
  readonly mayJoin?: boolean;
}

/** Where the types of a file's columns came from: a schema, all of its rows, or the first of them. */
export type Basis = 'declared' | 'inferred' | 'sampled';

/** Hears of a value that does not fit its field. If it returns, the value is null. */
export type OnBadValue = (row: number, describe: () => string) => void;

const STRINGS = (1 << QUOTED) | (1 << ESCAPED);

const DIRECT_KINDS: Readonly<Partial<Record<TypeKind, ValueKind>>> = {
  boolean: 'boolean',
  int: 'int',
  long: 'long',
  float: 'double',
  double: 'double',
  date: 'date',
  timestamp: 'timestamp',
};

/** Converts one column for one scan, into lanes that it reuses for each batch. */
export class ColumnReader implements Vector {
  values: Lane;
  readonly nulls: Uint8Array | undefined;
  dictionary: readonly string[] | undefined;
  /** The batch's strings, unless they are numbered. */
  packed: PackedStrings | undefined;
  /** What a generated parser can do towards it. */
  direction: Direction;
  readonly #file: TextFile;
  readonly #plan: ColumnPlan;
  readonly #capacity: number;
  readonly #isSampled: boolean;
  readonly #parser: Parser | undefined;
  readonly #column: LoopColumn;
  readonly #nullWords: ReadonlySet<string>;
  readonly #onBadValue: OnBadValue;
  #words: Dictionary | undefined;
  /** The rows since the dictionary was last empty. */
  #coded = 0;
  readonly #memo = new CellMemo((text) => this.#parse(text));
  #packer: StringPacker | undefined;

  constructor(file: TextFile, plan: ColumnPlan, basis: Basis, capacity: number, onBadValue: OnBadValue) {
    const { field, layout, index, spelling } = plan;
    const type = layout.encoding === 'narrow' ? types.int : field.type;
    this.#file = file;
    this.#plan = plan;
    this.#capacity = capacity;
    this.#isSampled = basis === 'sampled';
    this.#onBadValue = onBadValue;
    this.#parser = parserOf(type, spelling, this.#isSampled);
    const bareOnly = file.typed && type.kind !== 'date' && type.kind !== 'timestamp';
    const mark = markByte(spelling.decimal);
    this.#column = { index, tagMask: (1 << BARE) | (bareOnly ? 0 : STRINGS), mark };
    this.#nullWords = file.typed ? new Set() : nullWords(file.options.nullValues);
    const values = (this.values = blankLane(type, layout.encoding, capacity));
    const nulls = (this.nulls = layout.hasNulls ? new Uint8Array(capacity) : undefined);
    const dictionary = (this.#words = layout.encoding === 'transient' ? new Dictionary(capacity) : undefined);
    const kind = dictionary ? 'word' : DIRECT_KINDS[type.kind];
    this.direction = kind ? { kind, mark, values, nulls, dictionary } : CELL;
  }

  /** Converts the cells of the rows from `from` up to `to`. */
  read(cells: Cells, from: number, to: number): void {
    const { nulls } = this;
    for (let row = from; nulls && row < to; row++) nulls[row] = 0;
    if (this.#parser) this.#readParsed(cells, this.#parser, from, to);
    else this.#readAny(cells, from, to);
  }

  /** Ends a batch, and makes its strings unless they are to stay packed. */
  publish({ rows, unescape }: Cells, staysPacked: boolean): void {
    const { packed, values } = this;
    if (this.#words) {
      this.#words.publish(values as Int32Array, rows);
      this.dictionary = this.#words.strings;
      this.#coded += rows;
    } else if (packed && Array.isArray(values)) {
      if (!staysPacked) this.values = unpackStrings(packed, unescape);
    } else if (packed) {
      // The layout is fixed, so each row has a code of its own.
      this.dictionary = staysPacked ? [] : unpackStrings(packed, unescape);
      for (let row = 0; row < rows; row++) values[row] = row;
    }
  }

  /**
   * Lets go of the strings so far if they take more than this many bytes. For between two batches. Returns true if they
   * seldom repeated, so that numbering them does not pay.
   */
  forgetPast(bytes: number): boolean {
    const words = this.#words;
    if (!words || words.byteLength <= bytes) return false;
    const isFutile = this.#coded < words.size * 3;
    words.clear();
    this.#coded = 0;
    return isFutile;
  }

  /** It has a new `direction` afterwards. */
  stopNumbering(): void {
    [this.#words, this.direction] = [undefined, CELL];
  }

  /** Removes those of the first `rows` rows that are marked with 1. */
  drop(marks: Uint8Array, rows: number): void {
    const { nulls } = this;
    const values = this.values as unknown[];
    for (let row = 0, kept = 0; row < rows; row++) {
      if (marks[row] === 1) continue;
      if (nulls) nulls[kept] = nulls[row];
      values[kept++] = values[row];
    }
  }

  /** Null for a word such as `NA`. The base64 of some bytes is such a word too. */
  #parse(text: string): unknown {
    const isWord = this.#nullWords.has(text);
    const value = isWord && this.#plan.field.type.kind !== 'binary' ? undefined : this.#parser?.parse(text);
    return value ?? (isWord ? null : undefined);
  }

  #fits(cells: Cells, cell: number): boolean {
    const tag = cells.tags[cell];
    const { type } = this.#plan.field;
    if (!this.#file.typed) return true;
    if (isNested(type) || tag === NESTED) return isNested(type) && tag === NESTED;
    return fitsJson(type, tag !== BARE, tag === BARE ? '' : cells.text(cell), this.#isSampled);
  }

  #readParsed(cells: Cells, { loop }: Parser, from: number, to: number): void {
    const column = this.#column;
    const values = this.values as unknown[];
    // Rows must not come to share an object.
    const isObject = isHeldAsObject(this.#plan.field.type);
    for (let row = from; (row = loop(cells, column, row, to, values as never)) < to; row++) {
      const cell = row * cells.width + column.index;
      let value: unknown = null;
      if (cells.tags[cell] !== NULL) {
        if (!this.#fits(cells, cell)) value = undefined;
        else value = isObject ? this.#parse(cells.text(cell).trim()) : this.#memo.get(cells, cell);
      }
      if (value === null) this.#setNull(cells, row);
      else if (value === undefined) this.#refuse(cells, row);
      else values[row] = value;
    }
  }

  #readAny(cells: Cells, from: number, to: number): void {
    const { field, index, mayJoin } = this.#plan;
    const { tags, width } = cells;
    const isString = field.type.kind === 'string';
    if (this.#words) this.#words.encode(cells, index, this.values as Int32Array, from, to);
    else if (isString) this.packed = (this.#packer ??= new StringPacker(this.#capacity)).pack(cells, index, mayJoin);
    const onlyStrings = isString && this.#isSampled && this.#file.typed;
    for (let row = from, cell = from * width + index; row < to; row++, cell += width) {
      if (tags[cell] === NULL) this.#setNull(cells, row);
      else if (!isString) (this.values as unknown[])[row] = this.#file.jsValue(cells, cell);
      else if (onlyStrings && ((STRINGS >> tags[cell]) & 1) === 0) this.#refuse(cells, row);
    }
  }

  #setNull(cells: Cells, row: number): void {
    if (this.nulls) this.nulls[row] = 1;
    else this.#refuse(cells, row);
  }

  #refuse(cells: Cells, row: number): void {
    this.#onBadValue(row, () => this.#describe(cells, row * cells.width + this.#plan.index));
    if (this.nulls) this.nulls[row] = 1;
  }

  #advice(cells: Cells, cell: number): string {
    if (this.#isSampled) return ' The type was inferred from the first rows alone: raise inferRows, or leave it out.';
    const text = cells.text(cell).trim();
    const tag = cells.tags[cell];
    if (tag === NULL || this.#nullWords.has(text))
      return ` Declare it as '${typeName(this.#plan.field.type)}?' to allow nulls.`;
    const isMisquoted = !this.#fits(cells, cell) && tag !== BARE && this.#parser?.parse(text) !== undefined;
    return isMisquoted ? ' It is a JSON string: read it as a string, and cast it.' : (this.#parser?.advise(text) ?? '');
  }

  #describe(cells: Cells, cell: number): string {
    const { name, type } = this.#plan.field;
    const found = cells.tags[cell] === NULL ? 'no value' : describeValue(cells.text(cell));
    const where = place(cells.file, cells.lineOf(cell), name);
    return `${where}: expected ${typeName(type)}, but found ${found}.${this.#advice(cells, cell)}`;
  }
}
