import * as A from '../ascii.ts';
import { BARE, ESCAPED, NESTED, NULL, QUOTED } from '../cells/cells.ts';
import { findSpecial } from '../text/stops.ts';

/** What a method returns in place of an offset when the text is not JSON, or is cut short. */
export const FAILED = -1;

const DEEPEST = 1000;

const encoder = new TextEncoder();
/** Python writes the last three, though JSON has no such words. */
const WORDS = ['null', 'true', 'false', 'NaN', 'Infinity', '-Infinity'].map((word) => encoder.encode(word));
const ESCAPES = encoder.encode('"\\/bfnrt');
const HEX_DIGITS = encoder.encode('0123456789abcdefABCDEF');
const LETTER_E = 0x65;
const LETTER_U = 0x75;

function isDigit(byte: number): boolean {
  return (byte - A.ZERO) >>> 0 <= 9;
}

/** Checks and passes over JSON. Each method takes an offset, and returns the one after what it read, or `FAILED`. */
export class JsonLexer {
  bytes: Uint8Array = new Uint8Array(0);
  view: DataView = new DataView(new ArrayBuffer(0));
  /** The byte here is a line feed that is not part of the text. */
  end = 0;
  /** The line ends passed so far. */
  lines = 0;
  /** The cell tag of the last string or value. */
  tag = NULL;
  /** Where the last failure was, which is `end` if the text was cut short, and what should have been there. */
  failedAt = 0;
  expected = '';

  fail(at: number, expected: string): number {
    this.failedAt = at;
    this.expected = expected;
    return FAILED;
  }

  space(start: number): number {
    const { bytes } = this;
    for (let at = start; ; at++) {
      const byte = bytes[at];
      if (byte > A.SPACE) return at;
      if (byte === A.SPACE || byte === A.TAB) continue;
      if (at === this.end || (byte !== A.LF && byte !== A.CR)) return at;
      if (A.endsLine(bytes, at)) this.lines++;
    }
  }

  string(start: number): number {
    const { bytes, view } = this;
    this.tag = QUOTED;
    for (let at = start + 1; ; at++) {
      at = findSpecial(view, at);
      const byte = bytes[at];
      if (byte === A.QUOTE) return at + 1;
      if (byte < A.SPACE) return this.fail(at, 'a closing quote (line breaks and tabs in a string must be escaped)');
      if (byte === A.BACKSLASH && (at = this.#escape(at + 1)) === FAILED) return FAILED;
    }
  }

  key(at: number): number {
    return this.bytes[at] === A.QUOTE ? this.string(at) : this.fail(at, 'a key in double quotes');
  }

  /** The colon after a key, with the space around it. */
  colon(start: number): number {
    const at = this.space(start);
    return this.bytes[at] === A.COLON ? this.space(at + 1) : this.fail(at, '":"');
  }

  value(at: number, depth: number): number {
    const byte = this.bytes[at];
    if (byte === A.QUOTE) return this.string(at);
    if (byte === A.OPEN_BRACE || byte === A.OPEN_BRACKET) return this.#nested(at, depth + 1);
    this.tag = BARE;
    return isDigit(byte) || (byte === A.MINUS && isDigit(this.bytes[at + 1])) ? this.#number(at) : this.#word(at);
  }

  /** Returns the offset of the escape's last byte. */
  #escape(start: number): number {
    const { bytes } = this;
    this.tag = ESCAPED;
    if (bytes[start] !== LETTER_U) return ESCAPES.includes(bytes[start]) ? start : this.fail(start, 'an escape');
    for (let at = start + 1; at <= start + 4; at++) {
      if (!HEX_DIGITS.includes(bytes[at])) return this.fail(at, 'four hexadecimal digits');
    }
    return start + 4;
  }

  #digits(start: number): number {
    const { bytes } = this;
    let at = start;
    while (isDigit(bytes[at])) at++;
    return at > start ? at : this.fail(at, 'a digit');
  }

  #number(start: number): number {
    const { bytes } = this;
    let at = bytes[start] === A.MINUS ? start + 1 : start;
    at = bytes[at] === A.ZERO ? at + 1 : this.#digits(at);
    if (bytes[at] === A.POINT && (at = this.#digits(at + 1)) === FAILED) return FAILED;
    if ((bytes[at] | 0x20) !== LETTER_E) return at;
    return this.#digits(bytes[at + 1] === A.PLUS || bytes[at + 1] === A.MINUS ? at + 2 : at + 1);
  }

  #word(start: number): number {
    const { bytes } = this;
    for (const word of WORDS) {
      let length = 0;
      while (length < word.length && bytes[start + length] === word[length]) length++;
      if (length === word.length) {
        if (word === WORDS[0]) this.tag = NULL;
        return start + length;
      }
      if (start + length === this.end) return this.fail(this.end, 'a value');
    }
    return this.fail(start, 'a value');
  }

  #nested(start: number, depth: number): number {
    if (depth > DEEPEST) return this.fail(start, `no more than ${DEEPEST} levels of nesting`);
    const { bytes } = this;
    const keyed = bytes[start] === A.OPEN_BRACE;
    const close = keyed ? A.CLOSE_BRACE : A.CLOSE_BRACKET;
    let at = this.space(start + 1);
    for (let more = bytes[at] !== close; more;) {
      if (keyed && ((at = this.key(at)) === FAILED || (at = this.colon(at)) === FAILED)) return FAILED;
      if ((at = this.value(at, depth)) === FAILED) return FAILED;
      at = this.space(at);
      more = bytes[at] === A.COMMA;
      if (more) at = this.space(at + 1);
    }
    this.tag = NESTED;
    return bytes[at] === close ? at + 1 : this.fail(at, keyed ? '"," or "}"' : '"," or "]"');
  }
}
