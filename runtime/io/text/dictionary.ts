import { mixHash } from '../../tables/keys.ts';
import { type Cells, ESCAPED, NULL } from '../cells/cells.ts';
import { ByteTable } from './byte-table.ts';
import { findStop, firstMarked, stopsIn } from './stops.ts';

/** A slot of the table of short strings: four words of bytes, padded with zeros, and the string's code plus one. */
const SLOT = 5;

/** The bits of a word before its first marked byte. */
function before(marks: number): number {
  return ((marks & (0 - marks)) >>> 7) - 1;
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
  /** Strings under 16 bytes lie in their slots, so that finding one costs a single trip to memory. */
  #short: Int32Array = new Int32Array(64 * SLOT);
  #shift = 26;

  get size(): number {
    return this.#table.size;
  }

  get byteLength(): number {
    return this.#table.byteLength + this.#short.byteLength + (this.#escaped?.byteLength ?? 0);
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

  /** Sets `code` for the bytes from `start` up to the first stop, and returns where that is. See `findStop`. */
  read(view: DataView, start: number, stops: number): number {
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
    at += firstMarked(marks);
    const short = this.#short;
    for (
      let slot = (hashOf(a, b, c, d) >>> this.#shift) * SLOT;
      ;
      slot = slot + SLOT < short.length ? slot + SLOT : 0
    ) {
      const code = short[slot + 4];
      if (code === 0) this.#addShort(slot, [a, b, c, d, this.#table.code(view, start, at, true) + 1]);
      else if (((short[slot] ^ a) | (short[slot + 1] ^ b) | (short[slot + 2] ^ c) | (short[slot + 3] ^ d)) === 0) {
        this.code = code - 1;
      } else continue;
      return at;
    }
  }

  publish(): void {
    const { strings } = this;
    while (strings.length < this.size) strings.push(this.#table.text(strings.length));
  }

  /** Starts again from no strings, in a new array. */
  clear(): void {
    this.strings = [];
    this.#table = new ByteTable();
    this.#escaped = undefined;
    this.#escapedCodes = [];
    this.#short = new Int32Array(64 * SLOT);
    this.#shift = 26;
  }

  #addShort(slot: number, entry: readonly number[]): void {
    const old = this.#short;
    old.set(entry, slot);
    this.code = entry[4] - 1;
    // Most lookups should end at their first slot, since a branch that goes wrong costs more than the lookup.
    if (this.size * SLOT * (this.size < 4096 ? 8 : 3) <= old.length) return;
    const short = (this.#short = new Int32Array(old.length * 2));
    this.#shift--;
    for (let from = 0; from < old.length; from += SLOT) {
      if (old[from + 4] === 0) continue;
      let to = (hashOf(old[from], old[from + 1], old[from + 2], old[from + 3]) >>> this.#shift) * SLOT;
      while (short[to + 4] !== 0) to = (to + SLOT) % short.length;
      for (let word = 0; word < SLOT; word++) short[to + word] = old[from + word];
    }
  }

  #escapedCode(cells: Cells, cell: number): number {
    const written = (this.#escaped ??= new ByteTable()).code(cells.view, cells.starts[cell], cells.ends[cell], true);
    return (this.#escapedCodes[written] ??= this.#table.codeOfText(cells.text(cell), true));
  }
}
