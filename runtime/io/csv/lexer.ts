import type { FuseframeError } from '../../errors.ts';
import { BACKSLASH, countLines, CR, LF, NO_BYTE, SPACE, TAB } from '../ascii.ts';
import { BARE, ESCAPED, NULL, QUOTED } from '../cells/cells.ts';
import type { Punctuation } from '../cells/direct.ts';
import type { Dialect } from '../cells/format.ts';
import { malformed, place } from '../messages.ts';

// What `read` returns in place of an offset.
export const CUT_SHORT = -1;
export const UNCLOSED = -2;
export const TOO_WIDE = -3;

const MOST_COLUMNS = 100_000;

/** The tag of a field with text after its closing quote. */
export const BROKEN = -1;

export function punctuationOf({ delimiter, quote, backslashes }: Dialect): Punctuation {
  return {
    delimiter: delimiter.charCodeAt(0),
    quote: quote === '' ? NO_BYTE : quote.charCodeAt(0),
    escape: backslashes ? BACKSLASH : NO_BYTE,
  };
}

export function tooWide(file: string, line: number): FuseframeError {
  return malformed(
    `${place(file, line)}: the row has more than the limit of ${MOST_COLUMNS} fields. Are its line ends missing?`,
  );
}

/** How the text of a cell with escapes is had from what stands in its quotes. */
export function unescaper({ quote, backslashes }: Dialect): (text: string) => string {
  if (!backslashes) return (text) => text.replaceAll(quote + quote, quote);
  return (text) => text.replace(/\\(.)/gs, (both, next: string) => (next === quote || next === '\\' ? next : both));
}

/** Reads one record of any shape. */
export class CsvLexer {
  /** The number of fields in the record. */
  count = 0;
  readonly tags: number[] = [];
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  /** The line ends in it, with its own. */
  lines = 0;
  readonly #delimiter: number;
  readonly #quote: number;
  readonly #escape: number;
  readonly #trim: boolean;

  constructor(dialect: Dialect) {
    ({ delimiter: this.#delimiter, quote: this.#quote, escape: this.#escape } = punctuationOf(dialect));
    this.#trim = dialect.trim;
  }

  /** Returns where the next record starts. After `UNCLOSED`, the last field is the one with the open quote. */
  read(bytes: Uint8Array, start: number, end: number, final: boolean): number {
    this.count = 0;
    this.lines = 1;
    let at = start;
    for (; ; at++) {
      if (this.count === MOST_COLUMNS) return TOO_WIDE;
      if (this.#trim) while (at < end && this.#isPadding(bytes[at])) at++;
      at = at < end && bytes[at] === this.#quote ? this.#quoted(bytes, at + 1, end) : this.#bare(bytes, at, end);
      if (at === UNCLOSED) return final ? UNCLOSED : CUT_SHORT;
      if (at === end) return final ? end : CUT_SHORT;
      if (bytes[at] !== this.#delimiter) break;
    }
    if (bytes[at] === LF) return at + 1;
    if (at + 1 === end) return final ? end : CUT_SHORT;
    return bytes[at + 1] === LF ? at + 2 : at + 1;
  }

  /** Whether a field is unquoted and has nothing but spaces. */
  isBlank(bytes: Uint8Array, field: number): boolean {
    if (this.tags[field] !== BARE) return this.tags[field] === NULL;
    return bytes.subarray(this.starts[field], this.ends[field]).every((byte) => byte === SPACE || byte === TAB);
  }

  #isPadding(byte: number): boolean {
    return byte === SPACE || (byte === TAB && this.#delimiter !== TAB);
  }

  #push(tag: number, start: number, end: number): void {
    this.tags[this.count] = tag;
    this.starts[this.count] = start;
    this.ends[this.count++] = end;
  }

  #fieldEnd(bytes: Uint8Array, start: number, end: number): number {
    const delimiter = this.#delimiter;
    let at = start;
    while (at < end && bytes[at] !== delimiter && bytes[at] !== LF && bytes[at] !== CR) at++;
    return at;
  }

  #bare(bytes: Uint8Array, start: number, end: number): number {
    const next = this.#fieldEnd(bytes, start, end);
    let last = next;
    if (this.#trim) while (last > start && this.#isPadding(bytes[last - 1])) last--;
    this.#push(last === start ? NULL : BARE, start, last);
    return next;
  }

  #quoted(bytes: Uint8Array, start: number, end: number): number {
    let tag = QUOTED;
    let close = start;
    const quote = this.#quote;
    const escape = this.#escape;
    for (; ; close += 2, tag = ESCAPED) {
      while (close < end && bytes[close] !== quote && bytes[close] !== escape) close++;
      if (close < end && bytes[close] === escape) continue;
      if (close + 1 >= end || bytes[close + 1] !== quote || escape !== NO_BYTE) break;
    }
    if (close >= end) {
      this.#push(BROKEN, start - 1, end);
      return UNCLOSED;
    }
    this.lines += countLines(bytes, start, close);
    const next = this.#fieldEnd(bytes, close + 1, end);
    let rest = close + 1;
    while (rest < next && this.#isPadding(bytes[rest])) rest++;
    if (rest === next) this.#push(tag, start, close);
    else this.#push(BROKEN, start - 1, next);
    return next;
  }
}
