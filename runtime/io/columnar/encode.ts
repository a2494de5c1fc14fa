import type { Lane } from '../../columns/vector.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import type { DataType } from '../../types.ts';
import { timestampMillis } from '../../values/datetime.ts';
import { WORD } from './numbers.ts';
import { dataViewOf } from './raw.ts';

// Held values as the bytes that Parquet and Arrow have for them. Where `nulls` marks a row, it is zero or empty.

const encoder = new TextEncoder();

/** Up to this length, a loop copies a string faster than a call of the encoder does. */
const SHORT = 40;

/** Longs, timestamps, intervals and decimals of up to 18 digits as 64-bit numbers. */
export function toInt64(values: Lane, { kind }: DataType, nulls?: Uint8Array): BigInt64Array {
  if (values instanceof BigInt64Array) return values;
  const wide = new BigInt64Array(values.length);
  const words = new Int32Array(wide.buffer);
  for (let i = 0; i < wide.length; i++) {
    const value = values[i] as number | bigint;
    if (nulls?.[i] === 1) continue;
    if (typeof value === 'bigint') wide[i] = value;
    else if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) {
      words[2 * i] = value;
      words[2 * i + 1] = Math.floor(value / WORD);
    } else wide[i] = kind === 'timestamp' ? BigInt(timestampMillis(value)) * 1000n : BigInt(value);
  }
  return wide;
}

/** Decimals in 128 bits, lowest byte first. */
export function toInt128(values: Lane, nulls?: Uint8Array): BigInt64Array {
  const halves = new BigInt64Array(2 * values.length);
  for (let i = 0; i < values.length; i++) {
    if (nulls?.[i] === 1) continue;
    const value = BigInt(values[i] as number | bigint);
    halves[2 * i] = value;
    halves[2 * i + 1] = value >> 64n;
  }
  return halves;
}

/** A bit for each value, lowest bit first. With `flip` as 1, each is inverted. */
export function packBits(values: Uint8Array, flip = 0): Uint8Array {
  const bits = new Uint8Array(Math.ceil(values.length / 8));
  for (let i = 0; i < values.length; i++) bits[i >> 3] |= (values[i] ^ flip) << (i & 7);
  return bits;
}

export interface EncodedStrings {
  readonly bytes: Uint8Array;
  /** Where each starts, and then where the last ends. */
  readonly offsets: Int32Array;
}

export interface StringForm {
  /** What messages call the column. */
  readonly column: string;
  readonly isText: boolean;
  /** Whether each string comes after its length, in four bytes. */
  readonly hasLength?: boolean;
}

function refuse(column: string, problem: string): never {
  throw new FuseframeError('INVALID_VALUE', `Cannot write column ${describeValue(column)}: ${problem}.`);
}

/** Copies a string whose characters are each one byte, and returns whether they were. */
function copyBytes(text: string, bytes: Uint8Array, at: number, most: number): boolean {
  let all = 0;
  for (let i = 0; i < text.length; i++) all |= bytes[at + i] = text.charCodeAt(i);
  return all <= most;
}

export function encodeStrings(
  strings: readonly string[],
  { column, isText, hasLength }: StringForm,
  nulls?: Uint8Array,
): EncodedStrings {
  const gap = hasLength ? 4 : 0;
  const offsets = new Int32Array(strings.length + 1);
  let bytes = new Uint8Array(1024 + strings.length * 16);
  let filled = 0;
  for (let i = 0; i < strings.length; i++) {
    const text = nulls?.[i] === 1 ? '' : strings[i];
    const start = filled + gap;
    const room = start + text.length * (isText ? 3 : 1);
    if (room > bytes.length) {
      const old = bytes;
      (bytes = new Uint8Array(Math.max(room, Math.min(old.length * 2, 2 ** 31)))).set(old.subarray(0, filled));
    }
    if ((!isText || text.length <= SHORT) && copyBytes(text, bytes, start, isText ? 0x7f : 0xff))
      filled = start + text.length;
    else {
      filled = start + encoder.encodeInto(text, bytes.subarray(start, room)).written;
      if (filled - start > text.length && /\p{Surrogate}/u.test(text)) {
        refuse(column, `${describeValue(text)} has half of a surrogate pair, which UTF-8 cannot hold`);
      }
    }
    if (filled >= 2 ** 31) refuse(column, 'its strings pass 2 GiB');
    offsets[i + 1] = filled;
  }
  const view = dataViewOf(bytes);
  for (let i = 0; hasLength && i < strings.length; i++)
    view.setInt32(offsets[i], offsets[i + 1] - offsets[i] - gap, true);
  return { bytes: bytes.subarray(0, filled), offsets };
}

/** Codes into just the strings that some rows use, in the order of first use. */
export function usedStrings(
  codes: Int32Array,
  dictionary: readonly string[],
  nulls?: Uint8Array,
): { codes: Int32Array; strings: string[] } {
  const renumbered = new Int32Array(dictionary.length).fill(-1);
  const strings: string[] = [];
  const used = new Int32Array(codes.length);
  for (let i = 0; i < codes.length; i++) {
    if (nulls?.[i] === 1) continue;
    if (renumbered[codes[i]] < 0) renumbered[codes[i]] = strings.push(dictionary[codes[i]]) - 1;
    used[i] = renumbered[codes[i]];
  }
  return { codes: used, strings };
}
