import { type Lane, laneType, type Layout, type Vector } from '../../columns/vector.ts';
import { describeValue } from '../../errors.ts';
import { type Field, typeName } from '../../types.ts';
import { BARE, type Cells, ESCAPED, NULL, QUOTED } from '../cells/cells.ts';
import type { TextFile } from '../cells/format.ts';
import { place } from '../cells/problems.ts';
import type { Dictionary } from '../text/dictionary.ts';
import { markByte } from '../text/number.ts';
import { nullWords, type Spelling } from '../text/spelling.ts';
import type { LoopColumn } from './loops.ts';
import { adviceFor, type Parser, parserOf } from './parsers.ts';
import { StringDecoder } from './strings.ts';

/** How one field is read from a file. */
export interface ColumnPlan {
  readonly field: Field;
  /** Its column in the cells. */
  readonly index: number;
  readonly layout: Layout;
  readonly spelling: Spelling;
  readonly dictionary?: Dictionary | undefined;
}

/** Hears of a value that does not fit its field. If it returns, the value is null. */
export type OnBadValue = (row: number, describe: () => string) => void;

const ANY_SCALAR = (1 << BARE) | (1 << QUOTED) | (1 << ESCAPED);

/** Converts one column for one scan, into lanes that it reuses for each batch. */
export class ColumnReader implements Vector {
  readonly values: Lane;
  readonly nulls: Uint8Array | undefined;
  readonly #file: TextFile;
  readonly #plan: ColumnPlan;
  readonly #parser: Parser | undefined;
  readonly #column: LoopColumn;
  readonly #nullWords: ReadonlySet<string>;
  readonly #onBadValue: OnBadValue;
  #strings: StringDecoder | undefined;

  constructor(file: TextFile, plan: ColumnPlan, capacity: number, onBadValue: OnBadValue) {
    const { field, layout, index, spelling } = plan;
    const { kind } = field.type;
    this.#file = file;
    this.#plan = plan;
    this.#onBadValue = onBadValue;
    this.#parser = parserOf(field, layout.encoding === 'narrow');
    const bareOnly = file.typed && kind !== 'date' && kind !== 'timestamp';
    this.#column = { index, tagMask: bareOnly ? 1 << BARE : ANY_SCALAR, mark: markByte(spelling.decimal) };
    this.#nullWords = file.typed ? new Set() : nullWords(file.options.nullValues);
    this.values = new (laneType(field.type, layout.encoding))(capacity);
    if (Array.isArray(this.values)) this.values.fill('');
    this.nulls = layout.hasNulls ? new Uint8Array(capacity) : undefined;
  }

  read(cells: Cells): void {
    this.nulls?.fill(0, 0, cells.rows);
    if (this.#parser) this.#readParsed(cells, this.#parser);
    else this.#readAny(cells);
  }

  #readParsed(cells: Cells, { loop, parse }: Parser): void {
    const column = this.#column;
    const values = this.values as unknown[];
    for (let row = 0; (row = loop(cells, column, row, values as never)) < cells.rows; row++) {
      const cell = row * cells.width + column.index;
      const text = cells.text(cell).trim();
      if (cells.tags[cell] === NULL || this.#nullWords.has(text)) {
        this.#setNull(cells, row);
        continue;
      }
      const value = (column.tagMask >> cells.tags[cell]) & 1 ? parse(text, this.#plan.spelling) : undefined;
      if (value === undefined) this.#refuse(cells, row);
      else values[row] = value;
    }
  }

  #readAny(cells: Cells): void {
    const { dictionary, field, index } = this.#plan;
    const { tags, rows, width } = cells;
    if (dictionary) {
      dictionary.encode(cells, index, this.values as Int32Array);
      dictionary.publish();
    } else if (field.type.kind === 'string') {
      (this.#strings ??= new StringDecoder(this.values.length)).decode(cells, index, this.values as string[]);
    } else {
      for (let row = 0, cell = index; row < rows; row++, cell += width) {
        if (tags[cell] !== NULL) (this.values as unknown[])[row] = this.#file.jsValue(cells, cell);
      }
    }
    for (let row = 0, cell = index; row < rows; row++, cell += width)
      if (tags[cell] === NULL) this.#setNull(cells, row);
  }

  #setNull(cells: Cells, row: number): void {
    if (this.nulls) this.nulls[row] = 1;
    else this.#refuse(cells, row);
  }

  #refuse(cells: Cells, row: number): void {
    this.#onBadValue(row, () => this.#describe(cells, row * cells.width + this.#plan.index));
    if (this.nulls) this.nulls[row] = 1;
  }

  #describe(cells: Cells, cell: number): string {
    const { field, spelling } = this.#plan;
    const text = cells.text(cell);
    const type = typeName(field.type);
    const found = cells.tags[cell] === NULL ? 'no value' : describeValue(text);
    const advice =
      cells.tags[cell] === NULL || this.#nullWords.has(text.trim())
        ? ` Declare it as '${type}?' to allow nulls.`
        : adviceFor(text.trim(), field.type.kind, spelling);
    return `${place(this.#file.body.name, cells.lineOf(cell), field.name)}: expected ${type}, but found ${found}.${advice}`;
  }
}
