import { allocateFresh, type Allocator } from '../allocator.ts';
import { nextCapacity } from '../growth.ts';
import { ARRAY_GROWTH, checkMemory, MOST_ITEMS, strideAfter } from '../memory/checks.ts';
import type { Measure } from '../memory/estimate.ts';
import { gather } from './gather.ts';
import { BATCH_SIZE } from './source.ts';
import type { Lane, LaneType, TypedLaneType } from './vector.ts';

const FIRST_CAPACITY = 256;

/** Rows are numbered in 32 bits. */
const MOST_ROWS = 2 ** 31 - 2 * BATCH_SIZE;

/** Rows that an operator holds, as parallel lanes. Generated code appends to the lanes directly. */
export class RowBuffer {
  readonly lanes: Lane[];
  length = 0;
  /** How many rows it may hold before `grow` is called. That is often less than fit, to have the memory checked. */
  capacity = 0;
  readonly #allocate: Allocator;

  constructor(laneTypes: readonly LaneType[], allocate: Allocator = allocateFresh) {
    this.#allocate = allocate;
    this.lanes = laneTypes.map((type) => (type === Array ? [] : new (type as TypedLaneType)(0)));
  }

  /** Makes room for more rows. Plain arrays grow by themselves. */
  grow(progress = 0): void {
    const { capacity, lanes } = this;
    const plain = lanes.filter(Array.isArray).length;
    const isTooMany = capacity > (plain > 0 ? MOST_ITEMS : MOST_ROWS);
    if (capacity > 0) checkMemory({ heap: capacity * plain * ARRAY_GROWTH, isTooMany });
    let room = lanes.reduce((least, lane) => (Array.isArray(lane) ? least : Math.min(least, lane.length)), Infinity);
    if (room <= capacity) {
      room = Math.max(FIRST_CAPACITY, nextCapacity(capacity, progress));
      lanes.forEach((lane, at) => {
        if (Array.isArray(lane)) return;
        const grown = this.#allocate(lane.constructor as TypedLaneType, room);
        grown.set(lane as never);
        lanes[at] = grown;
      });
    }
    const stride = plain > 0 ? strideAfter(capacity) : Math.min(Math.max(capacity >> 3, FIRST_CAPACITY), BATCH_SIZE);
    this.capacity = Math.min(room, capacity + stride);
  }

  /** The room beyond `capacity` has never been touched, so it takes no memory. */
  heldBytes(measure: Measure): number {
    const bytesOf = (lane: Lane): number =>
      Array.isArray(lane) ? measure(lane, this.capacity) : this.capacity * lane.BYTES_PER_ELEMENT;
    return this.lanes.reduce((bytes: number, lane) => bytes + bytesOf(lane), 0);
  }

  /** The filled part of a lane. */
  filled(at: number): Lane {
    const lane = this.lanes[at];
    if (!Array.isArray(lane)) return lane.subarray(0, this.length);
    lane.length = this.length;
    return lane;
  }

  /** Keeps the rows at these positions, in this order. */
  reorder(order: Int32Array): void {
    this.length = this.capacity = order.length;
    this.lanes.forEach((lane, at) => (this.lanes[at] = gather(lane, order)));
  }

  /** Empties the buffer and returns how many rows it held. They stay readable until the next append. */
  drain(): number {
    const { length } = this;
    this.length = 0;
    return length;
  }
}
