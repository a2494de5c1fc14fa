import { check } from '../columnar/site.ts';

// The mix of runs and bit-packing in which levels and dictionary indexes are stored. hyparquet's decoder goes a byte at
// a time, loses bits of values wider than 25, and does not stop at the end of its output.

/** Fills a range of `output` with values of `width` bits, which start `stride` bits apart from the byte at `from`. */
export function unpack(
  bytes: Uint8Array,
  from: number,
  width: number,
  stride: number,
  output: Int32Array,
  start: number,
  end: number,
): void {
  const mask = (-1 >>> (32 - width)) | 0;
  let [at, shift] = [from, 0];
  for (let i = start; i < end; i++) {
    // Past the end of the bytes, the reads give zeros.
    let value = (bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24)) >>> shift;
    if (shift + width > 32) value |= bytes[at + 4] << (32 - shift);
    output[i] = value & mask;
    shift += stride;
    at += shift >> 3;
    shift &= 7;
  }
}

/** The header of the run at `at`, and where its data starts. */
function runAt(bytes: Uint8Array, at: number): [header: number, next: number] {
  let header = 0;
  for (let next = at, weight = 1; ; weight *= 128) {
    check(next < bytes.length && weight <= 2 ** 28, 'its levels or indexes end too soon');
    header += (bytes[next] & 127) * weight;
    if (bytes[next++] < 128) return [header, next];
  }
}

function runValue(bytes: Uint8Array, at: number, width: number): number {
  check(at + Math.ceil(width / 8) <= bytes.length, 'its levels or indexes end too soon');
  let value = 0;
  for (let shift = 0; shift < width; shift += 8) value |= bytes[at + (shift >> 3)] << shift;
  return value;
}

/** Whether the first `count` values are one run of this value, as the levels of a page without nulls are. */
export function isOneRun(bytes: Uint8Array, width: number, count: number, value: number): boolean {
  if (count === 0) return true;
  const [header, next] = runAt(bytes, 0);
  return header % 2 === 0 && header / 2 >= count && runValue(bytes, next, width) === value;
}

/** `count` values of `width` bits, none of which may be over `most`. */
export function decodeHybrid(bytes: Uint8Array, width: number, count: number, most: number): Int32Array {
  check(width <= 32, 'its indexes are wider than 32 bits');
  const output = new Int32Array(count);
  for (let at = 0, filled = width === 0 ? count : 0; filled < count;) {
    const [header, next] = runAt(bytes, at);
    const isPacked = header % 2 === 1;
    const length = isPacked ? (header - 1) * 4 : header / 2;
    const end = Math.min(count, filled + length);
    if (isPacked) {
      check(next + Math.ceil(((end - filled) * width) / 8) <= bytes.length, 'its levels or indexes end too soon');
      unpack(bytes, next, width, width, output, filled, end);
    } else output.fill(runValue(bytes, next, width), filled, end);
    at = next + (isPacked ? (length * width) / 8 : Math.ceil(width / 8));
    filled = end;
  }
  check(isWithin(output, most), 'a level or an index is out of range');
  return output;
}

function isWithin(values: Int32Array, most: number): boolean {
  let signs = 0;
  for (let i = 0; i < values.length; i++) signs |= values[i] | (most - values[i]);
  return signs >= 0;
}

export function bitWidth(most: number): number {
  return 32 - Math.clz32(most);
}
