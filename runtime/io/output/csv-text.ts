import { QUOTE } from '../ascii.ts';
import { nullWords } from '../text/spelling.ts';
import { isFormula } from './formulas.ts';
import { stopsAt, type TextBuffer } from './text-buffer.ts';

/** A reader that has to guess may take any of these for the delimiter. */
const USUAL_DELIMITERS = ',;|\t';

/** Whether text may start or end with this character and need no closer look. */
function isPlainEdge(code: number): boolean {
  return code > 0x2d && code < 0x7f && code !== 0x3d && code !== 0x40;
}

const INSIDE_QUOTES = stopsAt('"');

function quoted(text: string): string {
  return `"${text.replaceAll('"', '""')}"`;
}

/** Quotes the text in the cells of one file, and guards what a spreadsheet would run. */
export class CsvText {
  readonly isOneColumn: boolean;
  readonly #special: string;
  readonly #stops: Uint8Array;
  readonly #nullLike: ReadonlySet<string>;
  readonly #longestNullLike: number;
  readonly #onGuard: ((text: string) => void) | undefined;

  /** Without `onGuard`, which hears of each cell that is changed, none is. */
  constructor(delimiter: string, nullValue: string, columns: number, onGuard?: (text: string) => void) {
    this.isOneColumn = columns === 1;
    this.#special = `"\r\n${delimiter}${this.isOneColumn ? USUAL_DELIMITERS : ''}`;
    this.#stops = stopsAt(this.#special);
    this.#nullLike = new Set([...nullWords(), nullValue]);
    this.#longestNullLike = Math.max(...Array.from(this.#nullLike, (word) => word.length));
    this.#onGuard = onGuard;
  }

  /** A cell of the header. */
  name(name: string, isQuoted: boolean): string {
    const text = this.#guarded(name);
    const misleads = this.#needsQuotes(text, `${this.#special}${USUAL_DELIMITERS}${this.isOneColumn ? ' ' : ''}`);
    return isQuoted || misleads ? quoted(text) : text;
  }

  write(out: TextBuffer, value: string, isGuarded = true): void {
    const { length } = value;
    const isPlain = length > 0 && isPlainEdge(value.charCodeAt(0)) && isPlainEdge(value.charCodeAt(length - 1));
    const text = isPlain || !isGuarded ? value : this.#guarded(value);
    const isBare = (isPlain || text === text.trim()) && !this.#isNullLike(text);
    if (isBare && out.textWithout(text, this.#stops)) return;
    if (!this.#needsQuotes(text, this.#special)) {
      out.text(text);
      return;
    }
    out.byte(QUOTE);
    if (!out.textWithout(text, INSIDE_QUOTES)) out.text(text.replaceAll('"', '""'));
    out.byte(QUOTE);
  }

  #isNullLike(text: string): boolean {
    return text.length <= this.#longestNullLike && this.#nullLike.has(text);
  }

  /** Some readers trim outer space, and the empty string is among what looks like null. */
  #needsQuotes(text: string, special: string): boolean {
    for (let at = 0; at < special.length; at++) if (text.includes(special[at])) return true;
    return text !== text.trim() || this.#isNullLike(text);
  }

  #guarded(text: string): string {
    if (!this.#onGuard || !isFormula(text)) return text;
    this.#onGuard(text);
    return `'${text}`;
  }
}
