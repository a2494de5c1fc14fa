import type { Allocator } from '../../allocator.ts';
import type { RowBuffer } from '../../columns/row-buffer.ts';
import type { Range } from '../../columns/source.ts';
import type { Lane, TypedLane, TypedLaneType } from '../../columns/vector.ts';
import { allocateShared, copyInto } from '../shared.ts';

// Threads put their rows straight into one set of shared lanes, in the order of the input. A piece's rows wait in the
// thread's own buffer, which stays in its cache, until all earlier pieces have told how many rows they made.

/** Where the rows of all threads go. */
export interface Target {
  /** Absent for a lane that is a plain array. */
  readonly lanes: readonly (TypedLane | undefined)[];
  /** A guess. The rows that do not fit are put in place at the end. */
  readonly capacity: number;
  /** For each piece that is done, its rows plus one. Where order does not matter, just the count of all rows. */
  readonly counts: Int32Array;
  readonly isInOrder: boolean;
}

/** The rows that came of one piece. */
export interface Segment {
  /** Segments are in the order of this. */
  readonly place: number;
  readonly count: number;
  /** Its part of each lane that is not in the target yet. */
  readonly lanes: (Lane | undefined)[];
}

export function bytesPerRow({ lanes }: RowBuffer): number {
  return lanes.reduce((bytes: number, lane) => bytes + (Array.isArray(lane) ? 8 : lane.BYTES_PER_ELEMENT), 0);
}

/** Without `pieces`, rows are kept in the order in which they are made. */
export function newTarget({ lanes }: RowBuffer, capacity: number, allocate: Allocator, pieces?: number): Target {
  return {
    lanes: lanes.map((lane) =>
      Array.isArray(lane) ? undefined : allocate(lane.constructor as TypedLaneType, capacity),
    ),
    capacity,
    counts: allocateShared(Int32Array, pieces ?? 1),
    isInOrder: pieces !== undefined,
  };
}

export function hasEveryPlace({ lanes, capacity }: Target, rows: number): boolean {
  return capacity >= rows && !lanes.includes(undefined);
}

/** A copy of some rows, which a message need not copy again if they are many. */
function rowsOf(lane: Lane, start: number, end: number): Lane {
  if (Array.isArray(lane) || end - start < 4096) return lane.slice(start, end);
  const copy = allocateShared(lane.constructor as TypedLaneType, end - start);
  copyInto(copy, lane.subarray(start, end));
  return copy;
}

/** All the rows of a buffer, as one segment. */
export function wholeSegment({ lanes, length }: RowBuffer, place: number): Segment {
  return { place, count: length, lanes: lanes.map((lane) => rowsOf(lane, 0, length)) };
}

/** Moves one thread's rows from its buffer to the target. */
export class RowWriter {
  readonly #buffer: RowBuffer;
  readonly #target: Target;
  readonly #segments: Segment[] = [];
  /** The first segment whose rows are still in the buffer, and the row of the buffer at which they start. */
  #waiting = 0;
  #start = 0;
  /** The rows of the buffer that belong to a segment. */
  #end = 0;
  /** The first piece whose count has not been seen, and the rows before it. */
  #piece = 0;
  #before = 0;

  constructor(buffer: RowBuffer, target: Target) {
    this.#buffer = buffer;
    this.#target = target;
  }

  /** Has a loop that keeps its rows' places write those of a batch straight to the target. */
  inPlace({ start, end }: Range, run: () => void): void {
    const buffer = this.#buffer;
    this.#target.lanes.forEach((lane, at) => (buffer.lanes[at] = lane as TypedLane));
    [buffer.length, buffer.capacity] = [start, end];
    run();
    buffer.length = buffer.capacity = 0;
    this.#segments.push({ place: start, count: end - start, lanes: [] });
    this.#waiting++;
  }

  afterPiece(piece: number): void {
    const { counts, isInOrder } = this.#target;
    const { lanes, length } = this.#buffer;
    const count = length - this.#end;
    if (isInOrder) Atomics.store(counts, piece, count + 1);
    if (count > 0) {
      const objects = lanes.map((lane) => (Array.isArray(lane) ? lane.slice(this.#end, length) : undefined));
      this.#segments.push({ place: isInOrder ? piece : Atomics.add(counts, 0, count), count, lanes: objects });
      this.#end = length;
    }
    this.#flush(false);
  }

  finish(): Segment[] {
    this.#flush(true);
    return this.#segments;
  }

  /** The rows before a segment's, if they are all known. */
  #offsetOf({ place }: Segment): number | undefined {
    const { counts, isInOrder } = this.#target;
    if (!isInOrder) return place;
    for (; this.#piece < place; this.#piece++) {
      const count = Atomics.load(counts, this.#piece);
      if (count === 0) return undefined;
      this.#before += count - 1;
    }
    return this.#before;
  }

  #flush(isLast: boolean): void {
    const [buffer, target] = [this.#buffer, this.#target];
    for (; this.#waiting < this.#segments.length; this.#waiting++) {
      const segment = this.#segments[this.#waiting];
      const offset = this.#offsetOf(segment) ?? Infinity;
      const fits = offset + segment.count <= target.capacity;
      if (!fits && !isLast) break;
      const [start, end] = [this.#start, (this.#start += segment.count)];
      buffer.lanes.forEach((lane, at) => {
        if (Array.isArray(lane)) return;
        if (fits) copyInto(target.lanes[at] as TypedLane, lane.subarray(start, end), offset);
        else segment.lanes[at] = rowsOf(lane, start, end);
      });
    }
    if (this.#start === 0 || this.#start * 2 < this.#end) return;
    for (const lane of buffer.lanes) if (!Array.isArray(lane)) copyInto(lane, lane.subarray(this.#start, this.#end));
    buffer.length = this.#end -= this.#start;
    this.#start = 0;
  }
}

/** A thread's segments, and for some lanes the codes that its own stand for. */
export interface Written {
  readonly segments: readonly Segment[];
  readonly codes: ReadonlyMap<number, Int32Array>;
}

/** A call takes only so many arguments. */
const MOST_JOINED = 4096;

function joinLists(lists: readonly unknown[][]): unknown[] {
  let joined: unknown[] = [];
  for (let at = 0; at < lists.length; at += MOST_JOINED) joined = joined.concat(...lists.slice(at, at + MOST_JOINED));
  return joined;
}

/** Makes an empty buffer hold the rows of all threads. */
export function gatherRows(buffer: RowBuffer, target: Target, written: readonly Written[], allocate: Allocator): void {
  const segments = written
    .flatMap(({ segments, codes }) => segments.map((segment) => ({ ...segment, codes })))
    .sort((a, b) => a.place - b.place);
  const length = segments.reduce((rows, { count }) => rows + count, 0);
  target.lanes.forEach((guessed, at) => {
    if (!guessed) {
      buffer.lanes[at] = joinLists(segments.map(({ lanes }) => lanes[at] as unknown[]));
      return;
    }
    const isFit = length <= target.capacity && length * 4 >= target.capacity;
    const lane = isFit ? guessed : allocate(guessed.constructor as TypedLaneType, length);
    if (!isFit) copyInto(lane, guessed.subarray(0, length));
    let offset = 0;
    for (const { count, lanes, codes } of segments) {
      if (lanes[at]) copyInto(lane, lanes[at] as TypedLane, offset);
      const own = codes.get(at);
      // The code of a null may be one that the thread never gave out.
      if (own) for (let row = offset; row < offset + count; row++) lane[row] = own.at(lane[row] as number) ?? 0;
      offset += count;
    }
    buffer.lanes[at] = lane;
  });
  buffer.length = buffer.capacity = length;
}
