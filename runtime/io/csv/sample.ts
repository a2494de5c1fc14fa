import { describeValue } from '../../errors.ts';
import { SPACE } from '../ascii.ts';
import { BARE, ESCAPED, QUOTED } from '../cells/cells.ts';
import type { Dialect } from '../cells/format.ts';
import { checkUtf8, LONGEST_RECORD, tooLong } from '../cells/read-cells.ts';
import { readHead } from '../input/chunks.ts';
import type { TextSource } from '../input/text.ts';
import { decodeUtf8 } from '../input/utf8.ts';
import { malformed, place } from '../messages.ts';
import { BROKEN, CsvLexer, CUT_SHORT, TOO_WIDE, tooWide, UNCLOSED, unescaper } from './lexer.ts';

const HEAD_BYTES = 64 * 1024;
const MOST_ROWS = 100;
const ENOUGH_ROWS = 20;

/** The start of a file. */
export interface Head {
  readonly bytes: Uint8Array;
  readonly whole: boolean;
}

/** One of the first rows that are not empty. */
export interface SampleRow {
  /** Trimmed. */
  readonly fields: readonly string[];
  /** Whether each field but the first starts with a space, other than those that start with a quote. */
  readonly padded: boolean;
  /** Whether a field has text after its closing quote. */
  readonly broken: boolean;
  /** Whether a field that is not in quotes has one, as when a wrong delimiter cuts through a quoted field. */
  readonly stray: boolean;
  /** Whether every field is in quotes. */
  readonly quoted: boolean;
  /** The lines before it, and before the next. */
  readonly start: number;
  readonly end: number;
}

export function sampleRows({ bytes, whole }: Head, dialect: Dialect): SampleRow[] {
  const lexer = new CsvLexer(dialect);
  const rows: SampleRow[] = [];
  for (let at = 0, line = 0; at < bytes.length && rows.length < MOST_ROWS; line += lexer.lines) {
    at = lexer.read(bytes, at, bytes.length, whole);
    if (at < 0) break;
    const tags = lexer.tags.slice(0, lexer.count);
    if (tags.every((_, field) => lexer.isBlank(bytes, field))) continue;
    const texts = tags.map((tag, field) => {
      const text = decodeUtf8(bytes, lexer.starts[field], lexer.ends[field]);
      return tag === ESCAPED ? unescaper(dialect)(text) : text;
    });
    const bare = lexer.starts
      .slice(0, tags.length)
      .filter((_, field) => field > 0 && tags[field] !== QUOTED && tags[field] !== ESCAPED);
    rows.push({
      fields: texts.map((text) => text.trim()),
      padded: bare.length > 0 && bare.every((from) => bytes[from] === SPACE),
      broken: tags.includes(BROKEN),
      stray: texts.some((text, field) => tags[field] === BARE && dialect.quote !== '' && text.includes(dialect.quote)),
      quoted: tags.every((tag) => tag === QUOTED || tag === ESCAPED),
      start: line,
      end: line + lexer.lines,
    });
  }
  return rows;
}

/** For a head in which `sampleRows` found no row: throws if that is because the first does not end. */
export function checkIsBlank({ name, firstLine }: TextSource, { bytes, whole }: Head, dialect: Dialect): void {
  const lexer = new CsvLexer(dialect);
  for (let at = 0, line = firstLine; at < bytes.length || !whole; line += lexer.lines) {
    const start = at;
    at = lexer.read(bytes, at, bytes.length, whole);
    if (at === TOO_WIDE) throw tooWide(name, line);
    if (at === CUT_SHORT) throw tooLong(name, line, bytes.subarray(start));
    if (at !== UNCLOSED) continue;
    const shown = describeValue(decodeUtf8(bytes, start, start + 256));
    throw malformed(`${place(name, line)}: the first row, ${shown}, never ends. Is a closing quote missing?`);
  }
}

/** Enough of the file to judge its shape by, however long its rows are. */
export async function readSample(text: TextSource, dialect: Dialect): Promise<Head> {
  for (let length = HEAD_BYTES; ; length *= 4) {
    const bytes = await readHead(text, length);
    const head = { bytes, whole: bytes.length < length };
    checkUtf8(bytes, 0, bytes.length, { name: text.name, line: text.firstLine, final: head.whole });
    const enough = length < 2 ** 20 ? ENOUGH_ROWS : 2;
    const found = head.whole ? Infinity : sampleRows(head, dialect).length;
    if (found >= enough) return head;
    if (length < LONGEST_RECORD) continue;
    // Trying each delimiter on a first row that never ends would make its refusal slow.
    if (found === 0) checkIsBlank(text, head, dialect);
    return head;
  }
}

/** The most common number of fields, and the share of rows that have it. A tie goes to the wider. */
export function usualWidth(rows: readonly SampleRow[]): { width: number; share: number } {
  const counts = new Map<number, number>();
  for (const { fields, broken } of rows) if (!broken) counts.set(fields.length, (counts.get(fields.length) ?? 0) + 1);
  const [width, count] = [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0]).at(0) ?? [0, 0];
  return { width, share: count / (rows.length || 1) };
}
