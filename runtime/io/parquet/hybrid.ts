import { dataViewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';

// The mix of runs and bit-packing in which levels and dictionary indexes are stored. hyparquet's decoder goes a byte at
// a time, loses bits of values wider than 25, and does not stop at the end of its output.

const TOO_SHORT = 'its levels or indexes end too soon';

/** The 32 bits from a bit of the byte at `at`, with zeros past the end. */
function bitsAt(view: DataView, at: number, shift: number): number {
  let bits = 0;
  for (let byte = 0; byte < 5 && at + byte < view.byteLength; byte++) {
    const place = byte * 8 - shift;
    if (place < 32) bits |= place < 0 ? view.getUint8(at) >> shift : view.getUint8(at + byte) << place;
  }
  return bits;
}

/** Bits are counted in 32. */
const MOST_AT_ONCE = 2 ** 24;

/** For values of up to 25 bits, which one word holds wherever in its first byte they start. No value waits for another. */
function unpackFours(
  view: DataView,
  from: number,
  mask: number,
  stride: number,
  output: Int32Array,
  start: number,
  end: number,
): void {
  for (let i = start | 0, bit = 0; i < end; i += 4) {
    const second = (bit + stride) | 0;
    const third = (second + stride) | 0;
    const fourth = (third + stride) | 0;
    const a = view.getInt32(from + (bit >> 3), true) >> (bit & 7);
    const b = view.getInt32(from + (second >> 3), true) >> (second & 7);
    const c = view.getInt32(from + (third >> 3), true) >> (third & 7);
    const d = view.getInt32(from + (fourth >> 3), true) >> (fourth & 7);
    output[i] = a & mask;
    output[i + 1] = b & mask;
    output[i + 2] = c & mask;
    output[i + 3] = d & mask;
    bit = (fourth + stride) | 0;
  }
}

/** Fills a range of `output` with values of `width` bits, which start `stride` bits apart from the byte at `from`. */
export function unpack(
  view: DataView,
  from: number,
  width: number,
  stride: number,
  output: Int32Array,
  start: number,
  end: number,
): void {
  const mask = (-1 >>> (32 - width)) | 0;
  const safe = view.byteLength - 8;
  // Eight values end on a byte.
  const eights =
    width > 25 || stride === 0
      ? 0
      : Math.min((end - start) >> 3, Math.floor(Math.max(safe - from, 0) / stride), MOST_AT_ONCE >> 3);
  unpackFours(view, from, mask, stride, output, start, start + 8 * eights);
  let at = from + eights * stride;
  let shift = 0;
  for (let i = start + 8 * eights; i < end; i++) {
    let bits = at > safe ? bitsAt(view, at, shift) : view.getInt32(at, true) >> shift;
    if (width > 25 && shift > 0 && at <= safe) bits = (bits & (-1 >>> shift)) | (view.getUint8(at + 4) << (32 - shift));
    output[i] = bits & mask;
    shift += stride;
    at += shift >> 3;
    shift &= 7;
  }
}

/** Goes through the runs of some bytes. */
class Runs {
  /** Whether the run is bit-packed, and otherwise its one value. */
  isPacked = false;
  value = 0;
  length = 0;
  /** Where its packed values start. */
  start = 0;
  readonly #bytes: Uint8Array;
  readonly #width: number;
  #next = 0;

  constructor(bytes: Uint8Array, width: number) {
    this.#bytes = bytes;
    this.#width = width;
  }

  /** Moves to the next run, of which at most `wanted` values are taken. */
  advance(wanted: number): void {
    const bytes = this.#bytes;
    const width = this.#width;
    let at = this.#next;
    let header = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      check(at < bytes.length && shift <= 28, TOO_SHORT);
      header |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    this.isPacked = (header & 1) === 1;
    this.length = Math.min(wanted, (header >>> 1) * (this.isPacked ? 8 : 1));
    this.start = at;
    this.#next = at + Math.ceil(((this.isPacked ? this.length : 1) * width) / 8);
    check(this.#next <= bytes.length, TOO_SHORT);
    this.value = 0;
    for (let shift = 0; !this.isPacked && shift < width; shift += 8) this.value |= bytes[at++] << shift;
  }
}

/** Whether the first `count` values are all this one, and stored as runs, as the levels of a page without nulls are. */
export function isAll(bytes: Uint8Array, width: number, count: number, value: number): boolean {
  const runs = new Runs(bytes, width);
  for (let left = count; left > 0; left -= runs.length) {
    runs.advance(left);
    if (runs.isPacked || runs.value !== value) return false;
  }
  return true;
}

function isWithin(values: Int32Array, most: number): boolean {
  let signs = 0;
  for (let i = 0; i < values.length; i++) signs |= values[i] | (most - values[i]);
  return signs >= 0;
}

/** `count` values of `width` bits, none of which may be over `most`. */
export function decodeHybrid(bytes: Uint8Array, width: number, count: number, most: number): Int32Array {
  check(width <= 32, 'its indexes are wider than 32 bits');
  const output = new Int32Array(count);
  const view = dataViewOf(bytes);
  const runs = new Runs(bytes, width);
  for (let filled = width === 0 ? count : 0; filled < count; filled += runs.length) {
    runs.advance(count - filled);
    if (runs.isPacked) unpack(view, runs.start, width, width, output, filled, filled + runs.length);
    else output.fill(runs.value, filled, filled + runs.length);
  }
  check(isWithin(output, most), 'a level or an index is out of range');
  return output;
}

export function bitWidth(most: number): number {
  return 32 - Math.clz32(most);
}
