import { dateText, dayOfDate, monthOfDate, SECONDS_PER_DAY, yearOfDate } from '../../values/datetime.ts';
import { timestampFraction, timestampSeconds } from '../../values/datetime.ts';
import { doubleText, floatText } from '../../values/number-text.ts';
import { COLON, MINUS, POINT, ZERO } from '../ascii.ts';

const encoder = new TextEncoder();

const LETTER_E = 0x45;
const LETTER_T = 0x54;
const LETTER_Z = 0x5a;

/** No number, date or timestamp takes more bytes than this. */
const LONGEST_SCALAR = 40;

const BILLION = 1e9;

function digitCount(value: number): number {
  if (value < 1e4) return value < 100 ? (value < 10 ? 1 : 2) : value < 1000 ? 3 : 4;
  if (value < 1e7) return value < 1e5 ? 5 : value < 1e6 ? 6 : 7;
  return value < 1e8 ? 8 : 9;
}

/** UTF-8 text in the making. Numbers and times go straight to bytes, with no string between. */
export class TextBuffer {
  bytes = new Uint8Array(1024);
  length = 0;

  /** Makes room for this many more bytes. */
  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    const grown = new Uint8Array(Math.max(this.length + count, this.bytes.length * 2));
    grown.set(this.bytes.subarray(0, this.length));
    this.bytes = grown;
  }

  /** Empties the buffer, and returns a copy of what it held. */
  take(): Uint8Array {
    const taken = this.bytes.slice(0, this.length);
    this.length = 0;
    return taken;
  }

  byte(code: number): void {
    this.reserve(1);
    this.bytes[this.length++] = code;
  }

  /** For a few bytes, which a loop copies sooner than `set` does. */
  put(piece: Uint8Array): void {
    this.reserve(piece.length);
    const { bytes, length } = this;
    for (let at = 0; at < piece.length; at++) bytes[length + at] = piece[at];
    this.length = length + piece.length;
  }

  text(text: string): void {
    this.textWithout(text, NO_STOPS);
  }

  /** Adds the text unless it has an ASCII character that is marked in `stops`. Returns whether it did. */
  textWithout(text: string, stops: Uint8Array): boolean {
    this.reserve(text.length * 3);
    const { bytes } = this;
    let end = this.length;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < 0x80) {
        if (stops[code] === 1) return false;
        bytes[end++] = code;
      } else if (code < 0x800) {
        bytes[end++] = 0xc0 | (code >> 6);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else if (code < 0xd800 || code > 0xdfff) {
        bytes[end++] = 0xe0 | (code >> 12);
        bytes[end++] = 0x80 | ((code >> 6) & 0x3f);
        bytes[end++] = 0x80 | (code & 0x3f);
      } else {
        if (stops !== NO_STOPS) return false;
        end += encoder.encodeInto(text.slice(at), bytes.subarray(end)).written;
        break;
      }
    }
    this.length = end;
    return true;
  }

  /** A safe integer. */
  whole(value: number): void {
    this.reserve(LONGEST_SCALAR);
    if (value < 0) this.bytes[this.length++] = MINUS;
    this.#natural(Math.abs(value));
  }

  /** A decimal of up to 15 digits, given without its point. */
  decimal(unscaled: number, scale: number, unit: number): void {
    this.reserve(LONGEST_SCALAR);
    if (unscaled < 0) this.bytes[this.length++] = MINUS;
    const size = Math.abs(unscaled);
    const whole = Math.floor(size / unit);
    this.#natural(whole);
    if (scale === 0) return;
    this.bytes[this.length++] = POINT;
    this.#padded(size - whole * unit, scale);
  }

  /** As `doubleText` spells it. */
  double(value: number): void {
    const size = Math.abs(value);
    const millionths = Math.round(value * 1e6);
    // No two numerals of up to 15 digits share a double, so one that gives this double is its shortest.
    if (size >= 1e-3 && size < 1e7 && millionths / 1e6 === value) {
      this.decimal(millionths, 6, 1e6);
      this.#dropZeros();
    } else if (size >= 1e7 && size < 1e21) {
      this.#scientific(value < 0, String(size));
    } else {
      this.text(doubleText(value));
    }
  }

  /** As `floatText` spells it. */
  float(value: number): void {
    const size = Math.abs(value);
    // A double holds a float times these powers of ten exactly.
    for (let scale = 0, unit = 1; size >= 1e-3 && size < 1e7 && scale <= 11; scale++, unit *= 10) {
      const unscaled = Math.round(size * unit);
      if (Math.fround(unscaled / unit) !== size) continue;
      this.decimal(value < 0 ? -unscaled : unscaled, scale, unit);
      if (scale === 0) this.#part(POINT, 0, 1);
      return;
    }
    this.text(floatText(value));
  }

  date(date: number): void {
    const year = yearOfDate(date);
    if (year < 0 || year > 9999) {
      this.text(dateText(date));
      return;
    }
    this.reserve(LONGEST_SCALAR);
    this.#digits(year, 4);
    this.#part(MINUS, monthOfDate(date), 2);
    this.#part(MINUS, dayOfDate(date), 2);
  }

  /** In ISO 8601 and UTC, with microseconds where there are some. */
  timestamp(timestamp: number): void {
    const seconds = timestampSeconds(timestamp);
    const date = Math.floor(seconds / SECONDS_PER_DAY);
    const second = (seconds - date * SECONDS_PER_DAY) | 0;
    const micros = timestampFraction(timestamp) | 0;
    this.date(date);
    this.reserve(LONGEST_SCALAR);
    this.#part(LETTER_T, (second / 3600) | 0, 2);
    this.#part(COLON, ((second / 60) | 0) % 60, 2);
    this.#part(COLON, second % 60, 2);
    if (micros % 1000 === 0) this.#part(POINT, micros / 1000, 3);
    else this.#part(POINT, micros, 6);
    this.bytes[this.length++] = LETTER_Z;
  }

  /** A numeral with no exponent, given one. It is several times as fast as `toExponential`. */
  #scientific(isNegative: boolean, numeral: string): void {
    this.reserve(LONGEST_SCALAR);
    const { bytes } = this;
    let exponent = numeral.length - 1;
    if (isNegative) bytes[this.length++] = MINUS;
    for (let at = 0; at < numeral.length; at++) {
      const code = numeral.charCodeAt(at);
      if (code === POINT) exponent = at - 1;
      else bytes[this.length++] = code;
      if (at === 0) bytes[this.length++] = POINT;
    }
    this.#dropZeros();
    this.#part(LETTER_E, exponent, digitCount(exponent));
  }

  /** Those at the end of a fraction, of which one digit stays. */
  #dropZeros(): void {
    const { bytes } = this;
    while (bytes[this.length - 1] === ZERO && bytes[this.length - 2] !== POINT) this.length--;
  }

  #part(separator: number, value: number, width: number): void {
    this.bytes[this.length++] = separator;
    this.#digits(value, width);
  }

  #natural(value: number): void {
    if (value < BILLION) this.#digits(value, digitCount(value));
    else this.#padded(value, 9 + digitCount((value - (value % BILLION)) / BILLION));
  }

  /** In two halves that each fit 32 bits. */
  #padded(value: number, width: number): void {
    const low = width > 9 ? value % BILLION : value;
    if (width > 9) this.#digits((value - low) / BILLION, width - 9);
    this.#digits(low, Math.min(width, 9));
  }

  #digits(value: number, width: number): void {
    const { bytes, length } = this;
    for (let at = length + width - 1, rest = value | 0; at >= length; at--) {
      const next = (rest / 10) | 0;
      bytes[at] = ZERO + rest - next * 10;
      rest = next;
    }
    this.length = length + width;
  }
}

/** The table by which `textWithout` stops at these ASCII characters. */
export function stopsAt(characters: string): Uint8Array {
  const stops = new Uint8Array(0x80);
  for (let at = 0; at < characters.length; at++) stops[characters.charCodeAt(at)] = 1;
  return stops;
}

const NO_STOPS = stopsAt('');

export function utf8(text: string): Uint8Array {
  return encoder.encode(text);
}
