import type { Lane, LaneType } from './vector.ts';

/** Lanes as the copying loops see them: 64-bit values go as doubles or bigints, the rest as numbers or objects. */
type Cells = { [index: number]: unknown };

function gatherAny(from: Cells, to: Cells, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherInts(from: Int32Array, to: Int32Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherDoubles(from: Float64Array, to: Float64Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

/** A new lane of the values at these positions. */
export function gather(lane: Lane, order: Int32Array): Lane {
  const moved = new (lane.constructor as LaneType)(order.length) as Lane;
  // The common lanes get loops of their own, which V8 can then compile for one array type.
  if (lane instanceof Int32Array) gatherInts(lane, moved as Int32Array, order);
  else if (lane instanceof Float64Array) gatherDoubles(lane, moved as Float64Array, order);
  else gatherAny(lane, moved, order);
  return moved;
}
