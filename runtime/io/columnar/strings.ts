import type { Vector } from '../../columns/vector.ts';
import type { FuseframeError } from '../../errors.ts';
import { binaryFromJs, binaryHex } from '../../values/binary.ts';
import { CLOSE_BRACKET, COMMA, OPEN_BRACKET, QUOTE } from '../ascii.ts';
import { validUtf8End } from '../input/utf8.ts';
import { ByteTable } from '../text/byte-table.ts';
import { ownSlice, SHARED_SLICE } from '../text/slices.ts';
import { copyAsJson } from '../text/stops.ts';
import { dataViewOf, type Raw, type Spans, spansOf } from './raw.ts';
import type { Site } from './site.ts';

/**
 * Strings are decoded in blocks of about this many bytes, since the decoder costs more to call than to run. V8 would map
 * new pages for the text of each larger block.
 */
const BLOCK = 2 ** 15;

const decoder = new TextDecoder('utf-8', { ignoreBOM: true, fatal: true });

function notText(site: Site): FuseframeError {
  return site.unfit("a value is not UTF-8 text. Declare the column as 'binary' to read its bytes.");
}

/** Puts some values end to end. */
function joined({ bytes, starts, ends }: Spans, first: number, last: number, length: number): Uint8Array {
  let isJoined = true;
  for (let i = first + 1; i < last && isJoined; i++) isJoined = starts[i] === ends[i - 1];
  if (isJoined) return bytes.subarray(starts[first], ends[last - 1]);
  const block = new Uint8Array(length);
  for (let i = first, filled = 0; i < last; i++) {
    const end = ends[i];
    if (end - starts[i] < 64) for (let at = starts[i]; at < end; at++) block[filled++] = bytes[at];
    else block.set(bytes.subarray(starts[i], end), (filled += end - starts[i]) - (end - starts[i]));
  }
  return block;
}

/** The UTF-16 units of valid UTF-8, or -1 if it starts within a character. */
function unitsIn(bytes: Uint8Array, start: number, end: number): number {
  if (start < end && (bytes[start] & 0xc0) === 0x80) return -1;
  let units = 0;
  for (let at = start; at < end; at++) units += bytes[at] >= 0xf0 ? 2 : (bytes[at] & 0xc0) === 0x80 ? 0 : 1;
  return units;
}

function textOf(block: Uint8Array, site: Site): string {
  try {
    return decoder.decode(block);
  } catch {
    throw notText(site);
  }
}

/** The quickest way to long strings that share nothing is as a JSON array. Those that would need escapes are made apart. */
function parsed({ bytes, starts, ends }: Spans, first: number, last: number, room: Uint8Array, site: Site): string[] {
  const [from, to] = [dataViewOf(bytes), dataViewOf(room)];
  const apart: number[] = [];
  let length = 0;
  for (let i = first; i < last; i++) {
    room[length++] = i === first ? OPEN_BRACKET : COMMA;
    room[length++] = QUOTE;
    const size = ends[i] - starts[i];
    if (ends[i] + 4 <= bytes.length && copyAsJson(from, starts[i], size, to, length)) length += size;
    else apart.push(i);
    room[length++] = QUOTE;
  }
  room[length++] = CLOSE_BRACKET;
  const strings = JSON.parse(textOf(room.subarray(0, length), site)) as string[];
  for (const i of apart) strings[i - first] = textOf(bytes.subarray(starts[i], ends[i]), site);
  return strings;
}

/** Text or binary values as strings. */
export function stringsOf(raw: Raw, isText: boolean, site: Site): string[] {
  const spans = spansOf(raw);
  const { count, bytes, starts, ends } = spans;
  const strings = new Array<string>(count);
  let room = new Uint8Array(0);
  for (let first = 0, last = 0; first < count; first = last) {
    let length = 0;
    for (; last < count && length < BLOCK; last++) length += ends[last] - starts[last];
    if (isText && length >= (last - first) * SHARED_SLICE && length < 2 * BLOCK) {
      if (room.length === 0) room = new Uint8Array(3 * BLOCK);
      const made = parsed(spans, first, last, room, site);
      for (let i = first; i < last; i++) strings[i] = made[i - first];
      continue;
    }
    const block = joined(spans, first, last, length);
    const text = isText ? textOf(block, site) : binaryFromJs(block);
    for (let i = first, at = 0; i < last; i++) {
      const units = text.length === length ? ends[i] - starts[i] : unitsIn(bytes, starts[i], ends[i]);
      if (units < 0) throw notText(site);
      strings[i] = ownSlice(text, at, (at += units));
    }
  }
  return strings;
}

export function uuidsOf(raw: Raw, site: Site): string[] {
  const spell = (binary: string): string =>
    binaryHex(binary)
      .toLowerCase()
      .replace(/^(.{8})(.{4})(.{4})(.{4})/, '$1-$2-$3-$4-');
  return stringsOf(raw, false, site).map(spell);
}

/** Numbers the strings of a column by their bytes, so that each distinct one is decoded once. */
export class StringCoder {
  strings: string[] = [];
  #table: ByteTable | undefined = new ByteTable();
  #seen = 0;
  readonly #site: Site;
  readonly #mostBytes: number;

  /** Past `mostBytes` it starts another dictionary, or stops looking for repeats if there were few. */
  constructor(site: Site, mostBytes = Infinity) {
    this.#site = site;
    this.#mostBytes = mostBytes;
  }

  code(raw: Raw): Vector {
    if (this.#table && this.#table.byteLength > this.#mostBytes) {
      this.#table = this.#seen > 2 * this.#table.size ? new ByteTable() : undefined;
      [this.strings, this.#seen] = [[], 0];
    }
    this.#seen += raw.count;
    if (this.#table) return { values: this.#find(spansOf(raw), this.#table), dictionary: this.strings };
    return { values: new Int32Array(raw.count).map((_, at) => at), dictionary: stringsOf(raw, true, this.#site) };
  }

  #find({ count, bytes, starts, ends }: Spans, table: ByteTable): Int32Array {
    // The table reads whole words, and so a little past the end of a string.
    const padded = new Uint8Array(bytes.length + 4);
    padded.set(bytes);
    const view = dataViewOf(padded);
    const codes = new Int32Array(count);
    for (let i = 0; i < count; i++) {
      codes[i] = table.code(view, starts[i], ends[i], false);
      if (codes[i] >= 0) continue;
      if (validUtf8End(padded, starts[i], ends[i]) < ends[i]) throw notText(this.#site);
      codes[i] = table.code(view, starts[i], ends[i], true);
      this.strings.push(table.text(codes[i]));
    }
    return codes;
  }
}
