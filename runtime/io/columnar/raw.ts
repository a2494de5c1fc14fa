import type { Lane, LaneType } from '../../columns/vector.ts';
import { check } from './site.ts';

/** Values of one width, end to end. A boolean is a byte. */
export interface Packed {
  readonly count: number;
  readonly bytes: Uint8Array;
  readonly width: number;
}

/** Values of any length, each from its start up to its end. */
export interface Spans {
  readonly count: number;
  readonly bytes: Uint8Array;
  readonly starts: Int32Array;
  readonly ends: Int32Array;
}

/** Values as a file has them, once their encoding is undone. */
export type Raw = Packed | Spans;

/** Makes held values of raw ones. The result may share their bytes. */
export type Convert = (raw: Raw) => Lane;

interface ViewType<View> {
  readonly BYTES_PER_ELEMENT: number;
  new (buffer: ArrayBufferLike, offset: number, length: number): View;
}

export function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

export function dataViewOf({ buffer, byteOffset, byteLength }: ArrayBufferView): DataView {
  return new DataView(buffer, byteOffset, byteLength);
}

/** The bytes as numbers. They are copied only if they are not aligned. */
export function viewOf<View>(bytes: Uint8Array, type: ViewType<View>): View {
  const aligned = bytes.byteOffset % type.BYTES_PER_ELEMENT === 0 ? bytes : new Uint8Array(bytes);
  return new type(aligned.buffer, aligned.byteOffset, bytes.length / type.BYTES_PER_ELEMENT);
}

/** The first values of some bytes. */
export function packed(bytes: Uint8Array, count: number, width: number): Packed {
  check(count * width <= bytes.length, 'there are fewer values than stated');
  return { count, width, bytes: bytes.subarray(0, count * width) };
}

export function spansOf(raw: Raw): Spans {
  if ('starts' in raw) return raw;
  const offsets = new Int32Array(raw.count + 1).map((_, at) => at * raw.width);
  return { count: raw.count, bytes: raw.bytes, starts: offsets, ends: offsets.subarray(1) };
}

/** A byte for each bit from `first` on, lowest bit first. With `flip` as 1, each is inverted. */
export function unpackBits(bits: Uint8Array, first: number, count: number, flip = 0): Uint8Array {
  check(first + count <= bits.length * 8, 'there are fewer bits than stated');
  const bytes = new Uint8Array(count);
  for (let i = 0, bit = first; i < count; i++, bit++) bytes[i] = ((bits[bit >> 3] >> (bit & 7)) & 1) ^ flip;
  return bytes;
}

/** One or more lanes of one kind, end to end. */
export function joinLanes<Of extends Lane>(lanes: readonly Of[]): Of {
  const [first] = lanes;
  if (lanes.length === 1) return first;
  const length = lanes.reduce((sum, lane) => sum + lane.length, 0);
  const whole: Lane = new (first.constructor as LaneType)(length);
  let filled = 0;
  for (const lane of lanes) {
    if (Array.isArray(whole)) for (let i = 0; i < lane.length; i++) whole[filled + i] = lane[i];
    else whole.set(lane as never, filled);
    filled += lane.length;
  }
  return whole as Of;
}
