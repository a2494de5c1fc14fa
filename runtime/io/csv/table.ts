import { describeValue } from '../../errors.ts';
import { CR, LF } from '../ascii.ts';
import type { Dialect } from '../cells/format.ts';
import { readHead, skipBytes } from '../input/chunks.ts';
import { lengthOfLines, skipLines, type TextSource } from '../input/text.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { counted, place } from '../messages.ts';
import { findName } from '../names.ts';
import { type CsvOptions, warn } from '../options.ts';
import { detectDialect, plainDialect } from './dialect.ts';
import { countTitleRows, judgeFirstRow, recurringName } from './header.ts';
import { checkIsBlank, readSample, type SampleRow, sampleRows } from './sample.ts';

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
  /** The bytes before the body, and the number of their lines. */
  readonly preamble: { readonly bytes: Uint8Array; readonly lines: number };
}

/** The line by which a file tells Excel its delimiter. */
const SEP_LINE = /^"?sep=((?!")[\t -~])"?[\t;,]*(?:[\r\n]|$)/i;

const JSON_RECORDS = /^\s*(?:\[\s*)?\{\s*"[^"]*"\s*:/;

function isLoneCell({ fields }: SampleRow): boolean {
  return fields.length > 1 && !fields.slice(1).some(Boolean);
}

function hasHeader(text: TextSource, rows: readonly SampleRow[], options: CsvOptions): boolean {
  if (options.header !== undefined) return options.header;
  const { fields, start } = rows[0];
  if (options.schema?.some(({ name }) => findName(fields, name) >= 0)) return true;
  const verdict = judgeFirstRow(rows);
  const recurring = verdict === 'names' ? recurringName(rows) : undefined;
  if (verdict === 'names' && recurring === undefined) return true;
  const doubt = recurring === undefined ? 'it has numbers' : `${describeValue(recurring)} is also a value below`;
  const choice = verdict !== 'values' ? `is read as names, though ${doubt}` : 'is read as values, not as names';
  const where = place(text.name, text.firstLine + start);
  warn(options, `${where}: the first row ${choice}. Set header to true or false to say which it is.`);
  return verdict !== 'values';
}

/** Undefined for a file with no rows at all. */
async function detectTable(file: TextSource, options: CsvOptions): Promise<Omit<Table, 'preamble'> | undefined> {
  let text = file;
  let head = await readSample(text, plainDialect(options.delimiter ?? ',', options));
  const opening = decodeUtf8(head.bytes, 0, 256);
  const stated = SEP_LINE.exec(opening)?.[1];
  const delimiter = options.delimiter ?? stated;
  if (stated !== undefined)
    head = await readSample((text = await skipLines(text, 1)), plainDialect(delimiter ?? ',', options));
  const note = (message: string): void => warn(options, `${text.name}: ${message}`);
  if (delimiter === undefined && JSON_RECORDS.test(opening)) note('it looks like JSON, but is read as CSV.');
  const dialect = detectDialect(head, text.name, { ...options, delimiter }, note);

  let rows = sampleRows(head, dialect);
  if (rows.length === 0) {
    if (options.schema && options.header === false) return { dialect, body: text, header: undefined, width: 0 };
    checkIsBlank(text, head, dialect);
    return undefined;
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

async function startsLike(file: TextSource, { preamble: { bytes } }: Table): Promise<boolean> {
  if (bytes.length === 0) return true;
  const head = await readHead(file, bytes.length);
  const isWholeLines = bytes.at(-1) === LF || bytes.at(-1) === CR;
  return isWholeLines && head.length === bytes.length && head.every((byte, at) => byte === bytes[at]);
}

/**
 * Undefined for a file with no rows at all. A part may be too short to be judged by itself, so it follows the `lead`,
 * the first part: in whether it has a header, and in all else if it starts the same.
 */
export async function findTable(file: TextSource, options: CsvOptions, lead?: Table): Promise<Table | undefined> {
  if (lead && (await startsLike(file, lead))) {
    const { bytes, lines } = lead.preamble;
    return { ...lead, body: { ...skipBytes(file, bytes.length), firstLine: file.firstLine + lines } };
  }
  const table = await detectTable(file, lead ? { ...options, header: lead.header !== undefined } : options);
  if (!table) return undefined;
  const lines = table.body.firstLine - file.firstLine;
  const length = await lengthOfLines(file, lines);
  return { ...table, preamble: { bytes: length === 0 ? new Uint8Array(0) : await readHead(file, length), lines } };
}
