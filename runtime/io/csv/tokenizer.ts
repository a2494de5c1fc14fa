import { describeValue } from '../../errors.ts';
import { countLines } from '../ascii.ts';
import { Cells, NULL } from '../cells/cells.ts';
import type { Direction, GenerateParser, ParserText, RowParser } from '../cells/direct.ts';
import type { Dialect, TextFile, Tokenizer } from '../cells/format.ts';
import type { Problems } from '../cells/problems.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { counted, malformed, place } from '../messages.ts';
import { ByteTable } from '../text/byte-table.ts';
import { BROKEN, CsvLexer, CUT_SHORT, punctuationOf, TOO_WIDE, tooWide, UNCLOSED, unescaper } from './lexer.ts';
import { cellParser } from './plain-rows.ts';

/** Ends the message of a fault that backslashes as escapes may explain. */
export const BACKSLASH_ADVICE = "If a backslash comes before it instead, as Spark writes, set escape to '\\\\'.";

export class CsvTokenizer implements Tokenizer {
  readonly cells: Cells;
  line: number;
  parserText: ParserText | undefined;
  readonly #file: TextFile;
  readonly #dialect: Dialect;
  readonly #required: number;
  readonly #problems: Problems;
  readonly #lexer: CsvLexer;
  readonly #nullValues = new ByteTable();
  readonly #generate: GenerateParser | undefined;
  #generated: RowParser | undefined;
  /** Absent where cells are padded, which only the lexer knows of. */
  readonly #plain: RowParser | undefined;

  /** A row may leave out the columns after the first `required`. */
  constructor(file: TextFile, dialect: Dialect, required: number, problems: Problems, generate?: GenerateParser) {
    this.cells = new Cells(file.body.name, file.names.length, unescaper(dialect));
    this.line = file.body.firstLine;
    this.#file = file;
    this.#dialect = dialect;
    this.#required = required;
    this.#problems = problems;
    this.#lexer = new CsvLexer(dialect);
    for (const text of file.options.nullValues ?? []) this.#nullValues.codeOfText(text, true);
    this.#plain = dialect.trim ? undefined : cellParser(punctuationOf(dialect));
    // Any cell may be one of the null values, so with those every cell has to be set.
    this.#generate = dialect.trim || this.#nullValues.size > 0 ? undefined : generate;
  }

  direct(directions: readonly Direction[]): readonly Direction[] | undefined {
    const generated = this.#generate?.(punctuationOf(this.#dialect), directions, this.#file.body.size);
    this.#generated = generated?.parse;
    this.parserText = generated?.text;
    return generated?.directions;
  }

  tokenize(start: number, end: number, final: boolean): number {
    const { cells } = this;
    const parse = this.#generated ?? this.#plain;
    let at = start;
    for (;;) {
      if (parse) {
        const before = cells.rows;
        at = parse(cells, at, end, this.line);
        this.line += cells.rows - before;
      }
      if (at === end || cells.rows === cells.capacity) break;
      const next = this.#lexer.read(cells.bytes, at, end, final);
      if (next === CUT_SHORT) break;
      if (next === TOO_WIDE) throw tooWide(cells.file, this.line);
      if (next === UNCLOSED) throw malformed(this.#describe(at, this.#lexer.count - 1, 'is never closed'));
      if (this.#accepts(at, next)) this.#addRow(at);
      this.line += this.#lexer.lines;
      at = next;
    }
    if (this.#nullValues.size > 0) this.#markNulls();
    return at;
  }

  #accepts(start: number, end: number): boolean {
    const { bytes, width } = this.cells;
    const lexer = this.#lexer;
    const { count, tags } = lexer;
    let filled = count;
    while (filled > 0 && lexer.isBlank(bytes, filled - 1)) filled--;
    if (filled === 0) {
      if (count === 1 && width > 1) return false;
      if (!this.#file.options.keepEmptyRows) this.#problems.skipEmptyRow();
      return this.#file.options.keepEmptyRows ?? false;
    }
    const broken = tags.lastIndexOf(BROKEN, count - 1);
    if (broken >= 0) {
      const flaw = 'has text after its closing quote. A quote inside quotes is written twice';
      return this.#problems.report('row', () => this.#describe(start, broken, flaw));
    }
    if (count >= this.#required && filled <= width) return true;
    return this.#problems.report('row', () => {
      const { body, names } = this.#file;
      const row = describeValue(decodeUtf8(bytes, start, end).trimEnd());
      return (
        `${place(body.name, this.line, count < width ? names[count] : width + 1)}: expected ${counted(width, 'field')}, ` +
        `but found ${count} in ${row}. If the table starts lower down or is not separated by ` +
        `${describeValue(this.#dialect.delimiter)}, set skipLines or delimiter.`
      );
    });
  }

  #addRow(start: number): void {
    const { cells } = this;
    const { count, tags, starts, ends } = this.#lexer;
    for (let field = 0, cell = cells.rows * cells.width; field < cells.width; field++, cell++) {
      if (field >= count || tags[field] === BROKEN) cells.set(cell, NULL, start, start);
      else cells.set(cell, tags[field], starts[field], ends[field]);
      if (this.#generated) cells.pending[cells.pendingCount++] = cell;
    }
    cells.addRow(start, this.line);
  }

  #markNulls(): void {
    const { view, tags, starts, ends, rows, width } = this.cells;
    for (let cell = 0; cell < rows * width; cell++) {
      if (tags[cell] !== NULL && this.#nullValues.code(view, starts[cell], ends[cell], false) >= 0) tags[cell] = NULL;
    }
  }

  #describe(start: number, field: number, flaw: string): string {
    const { bytes } = this.cells;
    const from = this.#lexer.starts[field];
    const text = decodeUtf8(bytes, from, Math.min(this.#lexer.ends[field], from + 256));
    const line = this.line + countLines(bytes, start, from);
    const where = place(this.#file.body.name, line, this.#file.names.at(field) ?? field + 1);
    const { quote, backslashes } = this.#dialect;
    const advice =
      !backslashes && text.includes(`\\${quote}`)
        ? BACKSLASH_ADVICE
        : "If quotes are ordinary text in this file, set quote to ''.";
    return `${where}: the quoted field ${describeValue(text)} ${flaw}. ${advice}`;
  }
}
