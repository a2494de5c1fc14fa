import type { TypedLane } from '../../columns/vector.ts';
import { copyInto } from '../../workers/shared.ts';

const FIRST_BYTES = 2 ** 20;

/** Where an array lies in a room, in bytes. */
export type Spot = readonly [offset: number, length: number];

/** Shared memory in which a thread leaves the arrays of one block. It is used again for later blocks. */
export class Room {
  buffer: SharedArrayBuffer;
  used = 0;

  constructor(buffer = new SharedArrayBuffer(FIRST_BYTES)) {
    this.buffer = buffer;
  }

  /** Copies in the first items of an array. */
  put(lane: TypedLane, count = lane.length): Spot {
    const [offset, length] = [this.used, count * lane.BYTES_PER_ELEMENT];
    this.used += Math.ceil(length / 8) * 8;
    if (this.used > this.buffer.byteLength) {
      const full = new Uint8Array(this.buffer, 0, offset);
      new Uint8Array((this.buffer = new SharedArrayBuffer(this.used * 2))).set(full);
    }
    copyInto(new Uint8Array(this.buffer, offset, length), new Uint8Array(lane.buffer, lane.byteOffset, length));
    return [offset, length];
  }
}

/** An array of this kind over a spot. */
export function viewOf<Lane extends TypedLane>(
  type: new (length: number) => Lane,
  buffer: SharedArrayBuffer,
  [offset, length]: Spot,
): Lane {
  const View = type as unknown as (new (buffer: SharedArrayBuffer, offset: number, count: number) => Lane) & TypedLane;
  return new View(buffer, offset, length / View.BYTES_PER_ELEMENT);
}
