import type { Lane, LaneType } from './vector.ts';

/** Lanes as the copying loops see them: 64-bit values go as doubles or bigints, the rest as numbers or objects. */
export type Cells = { [index: number]: unknown };

function gatherAny(from: Cells, to: Cells, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherInts(from: Int32Array, to: Int32Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherDoubles(from: Float64Array, to: Float64Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

function gatherBytes(from: Uint8Array, to: Uint8Array, order: Int32Array): void {
  for (let i = 0; i < order.length; i++) to[i] = from[order[i]];
}

/** An empty lane of the same kind. */
export function laneLike(lane: Lane, length: number): Lane {
  return new (lane.constructor as LaneType)(length) as Lane;
}

/** Fills `to` with the values at these positions of `from`. The two may be one lane if the positions ascend. */
export function gatherInto(from: Lane, to: Lane, order: Int32Array): void {
  // The common lanes get loops of their own, which V8 can then compile for one array type.
  if (from instanceof Int32Array) gatherInts(from, to as Int32Array, order);
  else if (from instanceof Float64Array) gatherDoubles(from, to as Float64Array, order);
  else if (from instanceof Uint8Array) gatherBytes(from, to as Uint8Array, order);
  else gatherAny(from, to, order);
}

/** A new lane of the values at these positions. */
export function gather(lane: Lane, order: Int32Array): Lane {
  const moved = laneLike(lane, order.length);
  gatherInto(lane, moved, order);
  return moved;
}
