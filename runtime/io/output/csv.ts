import type { Table } from '../../columns/memory-sources.ts';
import type { StoredColumn } from '../../columns/vector.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import type { DataType, Field } from '../../types.ts';
import { COMMA, POINT } from '../ascii.ts';
import { counted } from '../messages.ts';
import { oneOf, type Rules, TRUE_OR_FALSE } from '../option-rules.ts';
import { warn } from '../options.ts';
import { type Cell, inQuotes, scalarCell, stringCell } from './cells.ts';
import { CsvText } from './csv-text.ts';
import type { FileWriter, OutputFormat } from './format.ts';
import { endsIn, type FileOutput, NEWLINE, type OutputOptions } from './options.ts';
import { RowWriter } from './rows.ts';
import type { ByteSink } from './sink.ts';
import type { TextBuffer } from './text-buffer.ts';
import { isNumeral, plainText } from './value-text.ts';

/** What `writeCsv` takes, beside the options of every writer. */
export interface CsvWriteOptions {
  /** Whether the first row names the columns, as it does by default. */
  readonly header?: boolean | undefined;
  /** A comma by default, or a tab for a path that ends in `.tsv` or `.tab`. */
  readonly delimiter?: string | undefined;
  /** The decimal mark. A comma needs another delimiter, and makes the default one a semicolon. */
  readonly decimal?: '.' | ',' | undefined;
  /** What stands for null: nothing by default. Text that is spelt the same is quoted. */
  readonly nullValue?: string | undefined;
  /** What ends a row, by default a line feed. */
  readonly newline?: '\n' | '\r\n' | undefined;
  /** Whether to start with a byte-order mark, by which Excel knows UTF-8. */
  readonly bom?: boolean | undefined;
  /** Whether to write text as it is, even where a spreadsheet would run it as a formula. */
  readonly raw?: boolean | undefined;
}

/** What `writeCsv` reports, beside what every writer does. */
export interface CsvReport {
  /** How many cells were given a leading `'`, so that a spreadsheet takes them for text. */
  readonly guardedCells: number;
}

export const CSV_WRITE_RULES: Rules<CsvWriteOptions> = {
  header: TRUE_OR_FALSE,
  delimiter: [
    'one ASCII character that is no space, quote or line end, and no part of a number or a date',
    (value) => typeof value === 'string' && /^(?![ "\r\n\da-z.:+-])\p{ASCII}$/iu.test(value),
  ],
  decimal: oneOf('.', ','),
  nullValue: ['text with no quote or line end', (value) => typeof value === 'string' && !/["\r\n]/.test(value)],
  newline: NEWLINE,
  bom: TRUE_OR_FALSE,
  raw: TRUE_OR_FALSE,
};

function hasRowOfNulls({ columns, length }: Table): boolean {
  const marks = columns.flatMap(({ nulls }) => (nulls ? [nulls] : []));
  if (marks.length < columns.length) return false;
  for (let row = 0; row < length; row++) if (marks.every((nulls) => nulls[row] === 1)) return true;
  return false;
}

function withDecimalComma(out: TextBuffer, cell: Cell): Cell {
  return (row) => {
    const start = out.length;
    cell(row);
    for (let at = start; at < out.length; at++) if (out.bytes[at] === POINT) out.bytes[at] = COMMA;
  };
}

class CsvFormat implements OutputFormat {
  readonly ending: string;
  readonly #options: CsvWriteOptions & OutputOptions;
  readonly #delimiter: string;
  #guardedCells = 0;
  #firstGuarded = '';

  constructor(options: CsvWriteOptions & OutputOptions, delimiter: string) {
    this.ending = delimiter === '\t' ? '.tsv' : '.csv';
    this.#options = options;
    this.#delimiter = delimiter;
  }

  open(fields: readonly Field[], sink: ByteSink): FileWriter {
    if (fields.length === 0) throw new FuseframeError('INVALID_QUERY', 'CSV needs a column, and this frame has none.');
    const { header = true, nullValue = '', newline = '\n', bom, raw } = this.#options;
    const delimiter = this.#delimiter;
    const text = new CsvText(delimiter, nullValue, fields.length, raw ? undefined : this.#onGuard);
    let [mayBeEmpty, wasEmpty] = [false, false];
    // A reader skips empty rows as a spreadsheet's padding, unless every name is quoted, which no spreadsheet does.
    const names = (isWhole: boolean): string =>
      fields.map(({ name }) => text.name(name, isWhole ? wasEmpty : mayBeEmpty)).join(delimiter) + newline;
    const rows = new RowWriter(
      {
        head: (isWhole) => (bom ? '\ufeff' : '') + (header ? names(isWhole) : ''),
        headWaits: () => mayBeEmpty && !wasEmpty,
        labels: fields.map((_, at) => (at === 0 ? '' : delimiter)),
        rowEnd: newline,
        nullText: nullValue,
        cell: (out, column, at) => this.#cell(out, column, fields[at].type, text),
      },
      sink,
    );
    return {
      write(batch) {
        mayBeEmpty = nullValue === '' && batch.columns.every(({ nulls }) => nulls);
        wasEmpty ||= mayBeEmpty && hasRowOfNulls(batch);
        return rows.write(batch);
      },
      release: () => rows.release(),
      end: () => rows.end(),
    };
  }

  report(): CsvReport {
    const guardedCells = this.#guardedCells;
    if (guardedCells > 0) {
      warn(
        this.#options,
        `Put a ' before ${counted(guardedCells, 'cell')} that a spreadsheet would run as a formula, ` +
          `such as ${describeValue(this.#firstGuarded)}. To write text as it is, set raw to true.`,
      );
    }
    return { guardedCells };
  }

  readonly #onGuard = (text: string): void => {
    if (this.#guardedCells++ === 0) this.#firstGuarded = text;
  };

  #cell(out: TextBuffer, column: StoredColumn, type: DataType, text: CsvText): Cell {
    const scalar = scalarCell(out, column, type);
    if (scalar && this.#options.decimal === ',' && isNumeral(type)) {
      // A file of one column does not show its delimiter, so a reader would take the comma for it.
      return text.isOneColumn ? inQuotes(out, withDecimalComma(out, scalar)) : withDecimalComma(out, scalar);
    }
    if (scalar) return scalar;
    if (type.kind === 'string') return stringCell(column, (value) => text.write(out, value));
    // Base64 may start with a plus, but is no text of the user's, and a mark would spoil it.
    return (row) => text.write(out, plainText(column.values[row], type), type.kind !== 'binary');
  }
}

export function csvFormat(options: CsvWriteOptions & OutputOptions, output?: FileOutput | null): OutputFormat {
  const { decimal, nullValue } = options;
  const delimiter = options.delimiter ?? (endsIn(output, '.tsv', '.tab') ? '\t' : decimal === ',' ? ';' : ',');
  if (delimiter === decimal || nullValue?.includes(delimiter)) {
    const other = delimiter === decimal ? 'the decimal mark' : 'part of what stands for null';
    throw new FuseframeError('INVALID_ARGUMENT', `The delimiter ${describeValue(delimiter)} cannot be ${other} too.`);
  }
  return new CsvFormat(options, delimiter);
}
