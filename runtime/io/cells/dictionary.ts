import { mixHash } from '../../tables/keys.ts';
import { ByteTable } from '../text/byte-table.ts';
import { findStop, firstMarked, stopsIn } from '../text/stops.ts';
import { type Cells, ESCAPED, NULL } from './cells.ts';

/** A short string is this many words of bytes, padded with zeros. */
const WORDS = 4;
const FIRST_SLOTS = 256;

/** The words in a line of the cache, and how many lines come in order in the time of a row's misses. */
const [LINE_WORDS, LINES_FOR_ROW] = [16, 4];

/** The code that `read` gives a short string, until `publish` has looked it up. */
const LATER = -1;

/** The bits of a word before its first marked byte. */
function before(marks: number): number {
  return ((marks & (0 - marks)) >>> 7) - 1;
}

/** Brings the first words of an array into the cache. V8 would drop the loop if nothing used its result. */
function touch(words: Int32Array, length: number): number {
  let bits = 0;
  for (let at = 0; at < length; at += LINE_WORDS) bits ^= words[at];
  return bits;
}

function hashOf(a: number, b: number, c: number, d: number): number {
  return mixHash(mixHash(mixHash(0, a), b), c ^ Math.imul(d, 0x85ebca6b));
}

/** Numbers the strings that a scan meets in a column. */
export class Dictionary {
  /** As far as the last `publish`. */
  strings: string[] = [];
  /** The code that `read` found. */
  code = 0;
  #table = new ByteTable();
  /** Cells with escapes as they are written, and the code of each, so that each is unescaped once. */
  #escaped: ByteTable | undefined;
  #escapedCodes: number[] = [];
  /** For strings under 16 bytes: a table of their codes plus one, and their words by code. */
  #slots: Int32Array = new Int32Array(FIRST_SLOTS);
  #keys: Int32Array = new Int32Array(0);
  /** The words of each row of the batch. */
  readonly #waiting: Int32Array;
  /** One short string, and room to read past it. */
  readonly #one = new DataView(new ArrayBuffer(4 * WORDS + 4));

  /** A batch has at most `capacity` rows. */
  constructor(capacity: number) {
    this.#waiting = new Int32Array(capacity * WORDS);
  }

  get size(): number {
    return this.#table.size;
  }

  get byteLength(): number {
    return this.#table.byteLength + this.#slots.byteLength + this.#keys.byteLength + (this.#escaped?.byteLength ?? 0);
  }

  /** Writes the code of each cell of a column, in the rows from `from` up to `to`. */
  encode(cells: Cells, column: number, codes: Int32Array, from: number, to: number): void {
    const { view, tags, starts, ends, width } = cells;
    const table = this.#table;
    for (let row = from, cell = from * width + column; row < to; row++, cell += width) {
      const tag = tags[cell];
      if (tag === ESCAPED) codes[row] = this.#escapedCode(cells, cell);
      else codes[row] = tag === NULL ? 0 : table.code(view, starts[cell], ends[cell], true);
    }
  }

  /** Sets `code` for a row's bytes from `start` up to the first stop, and returns where that is. See `findStop`. */
  read(view: DataView, start: number, stops: number, row: number): number {
    let at = start;
    let a = view.getInt32(at, true);
    let b = 0;
    let c = 0;
    let d = 0;
    let marks = stopsIn(a, stops);
    if (marks !== 0) a &= before(marks);
    else if ((marks = stopsIn((b = view.getInt32((at += 4), true)), stops)) !== 0) b &= before(marks);
    else if ((marks = stopsIn((c = view.getInt32((at += 4), true)), stops)) !== 0) c &= before(marks);
    else if ((marks = stopsIn((d = view.getInt32((at += 4), true)), stops)) !== 0) d &= before(marks);
    else {
      at = findStop(view, at + 4, stops);
      this.code = this.#table.code(view, start, at, true);
      return at;
    }
    const waiting = this.#waiting;
    const first = row << 2;
    waiting[first] = a;
    waiting[first + 1] = b;
    waiting[first + 2] = c;
    waiting[first + 3] = d;
    this.code = LATER;
    return at + firstMarked(marks);
  }

  /** Ends a batch: looks up its short strings, and makes those that are new. */
  publish(codes: Int32Array, rows: number): void {
    // Parsing has pushed the table out of the cache, and to read all of it in order is quicker than to miss for each row.
    const keyWords = Math.min(this.size * WORDS, this.#keys.length);
    if (this.#slots.length + keyWords <= rows * LINES_FOR_ROW * LINE_WORDS)
      this.code = (touch(this.#slots, this.#slots.length) ^ touch(this.#keys, keyWords)) & 1;
    for (let row = 0; (row = this.#lookUp(codes, row, rows)) < rows; row++) codes[row] = this.#addShort(row);
    const { strings } = this;
    while (strings.length < this.size) strings.push(this.#table.text(strings.length));
  }

  /** Starts again from no strings, in a new array. */
  clear(): void {
    this.strings = [];
    this.#table = new ByteTable();
    this.#escaped = undefined;
    this.#escapedCodes = [];
    this.#slots = new Int32Array(FIRST_SLOTS);
    this.#keys = new Int32Array(0);
  }

  /** Returns the first row whose string is not in the table. In a loop of their own, the rows' trips to memory overlap. */
  #lookUp(codes: Int32Array, from: number, to: number): number {
    const slots = this.#slots;
    const keys = this.#keys;
    const waiting = this.#waiting;
    const mask = slots.length - 1;
    const shift = Math.clz32(mask);
    for (let row = from | 0; row < to; row++) {
      if (codes[row] !== LATER) continue;
      const first = row << 2;
      const a = waiting[first];
      const b = waiting[first + 1];
      const c = waiting[first + 2];
      const d = waiting[first + 3];
      for (let slot = hashOf(a, b, c, d) >>> shift; ; slot = (slot + 1) & mask) {
        const code = slots[slot] - 1;
        if (code < 0) return row;
        const key = code << 2;
        if (((keys[key] ^ a) | (keys[key + 1] ^ b) | (keys[key + 2] ^ c) | (keys[key + 3] ^ d)) !== 0) continue;
        codes[row] = code;
        break;
      }
    }
    return to;
  }

  #addShort(row: number): number {
    const one = this.#one;
    for (let word = 0; word < WORDS; word++) one.setInt32(4 * word, this.#waiting[row * WORDS + word], true);
    const code = this.#table.code(one, 0, findStop(one, 0, 0), true);
    if (code * WORDS >= this.#keys.length) {
      const full = this.#keys;
      (this.#keys = new Int32Array((code + 8) * 2 * WORDS)).set(full);
    }
    for (let word = 0; word < WORDS; word++) this.#keys[code * WORDS + word] = this.#waiting[row * WORDS + word];
    // Most lookups should end at their first slot, since a branch that goes wrong costs more than the lookup.
    const wanted = this.size * (this.size < 4096 ? 16 : 2);
    const old = this.#slots;
    if (wanted > old.length) {
      this.#slots = new Int32Array(2 ** (32 - Math.clz32(wanted)));
      for (let slot = 0; slot < old.length; slot++) if (old[slot] !== 0) this.#place(old[slot] - 1);
    }
    this.#place(code);
    return code;
  }

  #place(code: number): void {
    const slots = this.#slots;
    const keys = this.#keys;
    const key = code * WORDS;
    let slot = hashOf(keys[key], keys[key + 1], keys[key + 2], keys[key + 3]) >>> Math.clz32(slots.length - 1);
    while (slots[slot] !== 0) slot = (slot + 1) & (slots.length - 1);
    slots[slot] = code + 1;
  }

  #escapedCode(cells: Cells, cell: number): number {
    const written = (this.#escaped ??= new ByteTable()).code(cells.view, cells.starts[cell], cells.ends[cell], true);
    return (this.#escapedCodes[written] ??= this.#table.codeOfText(cells.text(cell), true));
  }
}
