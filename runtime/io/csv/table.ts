import { describeValue } from '../../errors.ts';
import { QUOTE } from '../ascii.ts';
import { counted, malformed, place } from '../cells/problems.ts';
import { skipLines, type TextSource } from '../input/text.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { type CsvOptions, warn } from '../options.ts';
import { detectDialect } from './dialect.ts';
import { countTitleRows, findName, judgeFirstRow } from './header.ts';
import type { Dialect } from './lexer.ts';
import { readSample, type SampleRow, sampleRows } from './sample.ts';

/** Where the table in a file is, and how it is written. */
export interface Table {
  readonly dialect: Dialect;
  /** From the first row of values on. */
  readonly body: TextSource;
  /** The names as written, if it has a header. */
  readonly header: readonly string[] | undefined;
  readonly width: number;
  /** A spreadsheet, which pads a table with empty rows, never quotes every name. A program's empty rows are nulls. */
  readonly keepEmptyRows?: boolean;
}

/** The line by which a file tells Excel its delimiter. */
const SEP_LINE = /^"?sep=((?!")[\t -~])"?[\t;,]*(?:[\r\n]|$)/i;

function isLoneCell({ fields }: SampleRow): boolean {
  return fields.length > 1 && !fields.slice(1).some(Boolean);
}

function hasHeader(text: TextSource, rows: readonly SampleRow[], options: CsvOptions): boolean {
  if (options.header !== undefined) return options.header;
  const { fields, start } = rows[0];
  if (options.schema?.some(({ name }) => findName(fields, name) >= 0)) return true;
  const verdict = judgeFirstRow(rows);
  if (verdict === 'names') return true;
  const choice = verdict === 'series' ? 'is read as names, though it has numbers' : 'is read as values, not as names';
  const where = place(text.name, text.firstLine + start);
  warn(options, `${where}: the first row ${choice}. Set header to true or false to say which it is.`);
  return verdict === 'series';
}

export async function findTable(file: TextSource, options: CsvOptions): Promise<Table> {
  let text = file;
  let head = await readSample(text, options.delimiter);
  const stated = SEP_LINE.exec(decodeUtf8(head.bytes, 0, 256))?.[1];
  const delimiter = options.delimiter ?? stated;
  if (stated !== undefined) head = await readSample((text = await skipLines(text, 1)), delimiter);
  const note = (message: string): void => warn(options, `${text.name}: ${message}`);
  const dialect = detectDialect(head, text.name, { ...options, delimiter }, note);

  let rows = sampleRows(head, dialect);
  if (rows.length === 0) {
    if (options.schema && options.header === false) return { dialect, body: text, header: undefined, width: 0 };
    const where = place(text.name, text.firstLine);
    const start = decodeUtf8(head.bytes, 0, 256);
    if (!head.bytes.includes(QUOTE) && head.whole)
      throw malformed(`${text.name} is empty: it has no header and no rows.`);
    throw malformed(`${where}: the first row, ${describeValue(start)}, never ends. Is a closing quote missing?`);
  }
  const findsTitles = options.skipLines === undefined && options.header !== false;
  const titles = findsTitles ? countTitleRows(rows) : 0;
  if (titles > 0) {
    const lines = counted(rows[titles].start, 'line');
    note(`skipped ${lines} above the header, from ${describeValue(rows[0].fields[0])}. Set skipLines to say how many.`);
    rows = rows.slice(titles);
  } else if (findsTitles && rows.length > 1 && isLoneCell(rows[0]) && rows[1].fields.slice(1).some(Boolean)) {
    note(`the first row has only ${describeValue(rows[0].fields[0])}. If it is a title, set skipLines.`);
  }
  const { fields, end, quoted } = rows[0];
  if (!hasHeader(text, rows, options)) return { dialect, body: text, header: undefined, width: fields.length };
  return { dialect, body: await skipLines(text, end), header: fields, width: fields.length, keepEmptyRows: quoted };
}
