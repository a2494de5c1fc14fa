import { allocateFresh, type Allocator } from '../allocator.ts';
import { nextCapacity } from '../growth.ts';
import type { Lane, LaneType, TypedLaneType } from './vector.ts';

const FIRST_CAPACITY = 256;

/** Lanes as the copying loops see them: 64-bit values go as doubles or bigints, the rest as numbers or objects. */
type Cells = { [index: number]: unknown };

function gather(from: Cells, to: Cells, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherInts(from: Int32Array, to: Int32Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherDoubles(from: Float64Array, to: Float64Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

/** Rows that an operator holds, as parallel lanes. Generated code appends to the lanes directly. */
export class RowBuffer {
  readonly lanes: Lane[];
  length = 0;
  capacity = 0;
  readonly #allocate: Allocator;

  constructor(laneTypes: readonly LaneType[], allocate: Allocator = allocateFresh) {
    this.#allocate = allocate;
    this.lanes = laneTypes.map((type) => (type === Array ? [] : new (type as TypedLaneType)(0)));
  }

  /** Makes room for more rows. Plain arrays grow by themselves. */
  grow(progress = 0): void {
    this.capacity = Math.max(FIRST_CAPACITY, nextCapacity(this.capacity, progress));
    this.lanes.forEach((lane, at) => {
      if (Array.isArray(lane)) return;
      const grown = this.#allocate(lane.constructor as TypedLaneType, this.capacity);
      grown.set(lane as never);
      this.lanes[at] = grown;
    });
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
    this.lanes.forEach((lane, at) => {
      const moved = new (lane.constructor as LaneType)(order.length) as Lane;
      // The common lanes get loops of their own, which V8 can then compile for one array type.
      if (lane instanceof Int32Array) gatherInts(lane, moved as Int32Array, order);
      else if (lane instanceof Float64Array) gatherDoubles(lane, moved as Float64Array, order);
      else gather(lane, moved, order);
      this.lanes[at] = moved;
    });
  }

  /** Empties the buffer and returns how many rows it held. They stay readable until the next append. */
  drain(): number {
    const { length } = this;
    this.length = 0;
    return length;
  }
}
