import type { Lane, TypedLane, TypedLaneType } from '../../columns/vector.ts';
import { allocateShared, copyInto } from '../shared.ts';
import { waitWhile } from '../waiting.ts';
import { type Board, isStopped } from './board.ts';
import { type Columns, lanesIn, mapLanes, type Piece } from './pieces.ts';
import { type KeptTexts, newTexts, readTexts, type Texts, writeTexts } from './texts.ts';

// Only the main thread can read strings, and the arrays that a user lent it. It copies a worker's pieces of those into a
// small ring between its own, so the table is never held twice, and a change to the user's arrays is never missed.

const SLOTS = 4;
const [WRITTEN, READ, CLOSED, CHANGES, HEADS] = [0, 1, 2, 3, 4];

/** For each lane of a ring, the strings that its worker keeps, if it does. */
export type Kept = readonly (KeptTexts | undefined)[];

export interface Ring {
  readonly size: number;
  readonly positions: readonly number[];
  readonly columns: readonly { readonly values: TypedLane | Texts; readonly nulls: TypedLane | Texts | undefined }[];
  /** Counters, and then the number and the length of the piece in each slot. */
  readonly control: Int32Array;
}

export function newRing({ columns }: Piece, positions: readonly number[], size: number): Ring {
  return {
    size,
    positions,
    columns: mapLanes(columns, positions, (lane: Lane) =>
      Array.isArray(lane)
        ? newTexts(lane, size, SLOTS)
        : allocateShared(lane.constructor as TypedLaneType, size * SLOTS),
    ),
    control: allocateShared(Int32Array, HEADS + 2 * SLOTS),
  };
}

function slotsIn({ columns, positions }: Ring): (TypedLane | Texts)[] {
  return lanesIn(columns as Columns, positions) as (TypedLane | Texts)[];
}

function announce(control: Int32Array, counter: number): void {
  Atomics.add(control, counter, 1);
  Atomics.add(control, CHANGES, 1);
  Atomics.notify(control, CHANGES);
}

export function reopen({ control }: Ring): void {
  control.fill(0);
}

/** How many pieces are waiting or being run. */
export function backlog({ control }: Ring): number {
  return control[WRITTEN] - Atomics.load(control, READ);
}

export function hasRoom(ring: Ring): boolean {
  return backlog(ring) < SLOTS;
}

/** Returns whether there is room. */
export function awaitRoom({ control }: Ring, milliseconds: number): boolean {
  return waitWhile(control, READ, control[WRITTEN] - SLOTS, milliseconds);
}

export function write(ring: Ring, number: number, { start, end, columns }: Piece, kept: Kept): void {
  const { control, size, positions } = ring;
  const slot = control[WRITTEN] % SLOTS;
  const lanes = lanesIn(columns, positions);
  slotsIn(ring).forEach((target, at) => {
    const isKept = kept.at(at)?.has[number] === 1;
    if ('ends' in target)
      writeTexts(target, slot, slot * size, isKept ? undefined : (lanes[at].slice(start, end) as string[]));
    else copyInto(target, (lanes[at] as TypedLane).subarray(start, end), slot * size);
  });
  control[HEADS + 2 * slot] = number;
  control[HEADS + 2 * slot + 1] = end - start;
  announce(control, WRITTEN);
}

export function close({ control }: Ring): void {
  announce(control, CLOSED);
}

const views = new WeakMap<Ring, Columns>();

/** The pieces that come through a ring, with their numbers. Each is valid until the next is asked for. */
export function* read(ring: Ring, board: Board, kept: Kept): Generator<[number, Piece], void> {
  const { control, size, positions } = ring;
  // The same arrays on every run let the loop be specialised to them.
  const columns =
    views.get(ring) ??
    (mapLanes(ring.columns, positions, (lane): Lane =>
      'ends' in lane ? Array.from(lane.ends, () => '') : lane,
    ) as Columns);
  views.set(ring, columns);
  const lanes = lanesIn(columns, positions);
  for (let done = 0; !isStopped(board);) {
    const changes = Atomics.load(control, CHANGES);
    const isClosed = Atomics.load(control, CLOSED) > 0;
    if (Atomics.load(control, WRITTEN) === done) {
      if (isClosed) return;
      waitWhile(control, CHANGES, changes, Infinity);
      continue;
    }
    const slot = done++ % SLOTS;
    const [start, end] = [slot * size, slot * size + control[HEADS + 2 * slot + 1]];
    const piece = control[HEADS + 2 * slot];
    slotsIn(ring).forEach((from, at) => {
      if ('ends' in from) readTexts(from, { piece, slot, start, end }, lanes[at] as string[], kept.at(at));
    });
    yield [piece, { start, end, columns }];
    Atomics.store(control, READ, done);
    Atomics.notify(control, READ);
  }
}
