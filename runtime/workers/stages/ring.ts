import type { Lane, TypedLane, TypedLaneType } from '../../columns/vector.ts';
import { allocateShared, copyInto } from '../shared.ts';
import { waitWhile } from '../waiting.ts';
import { type Board, isStopped } from './board.ts';
import { type Columns, lanesIn, mapLanes, type Piece } from './pieces.ts';

// Only the main thread can read strings, and the arrays that a user lent it. It copies a worker's pieces of those into a
// small ring between its own, so the table is never held twice, and a change to the user's arrays is never missed.

const SLOTS = 4;
const [WRITTEN, READ, CLOSED, CHANGES, HEADS] = [0, 1, 2, 3, 4];

/** A slot has room for this many times the text that a sample points to. What is not used is never touched. */
const TEXT_ROOM = 16;
const TEXT_SAMPLE = 64;

const BEYOND_LATIN1 = /[^\0-\xff]/;

/** A piece's strings end to end: where each ends, and for each slot whether its characters take two bytes. */
interface Texts {
  readonly bytes: Uint8Array;
  readonly ends: Int32Array;
  readonly isWide: Uint8Array;
}

export interface Ring {
  readonly size: number;
  readonly positions: readonly number[];
  readonly columns: readonly { readonly values: TypedLane | Texts; readonly nulls: TypedLane | Texts | undefined }[];
  /** Counters, and then the number and the length of the piece in each slot. */
  readonly control: Int32Array;
}

function textsFor(lane: readonly unknown[], size: number): Texts {
  let length = 0;
  for (let at = 0; at < TEXT_SAMPLE; at++)
    length += String(lane[Math.floor((at * lane.length) / TEXT_SAMPLE)]).length + 4;
  const room = Math.min(Math.ceil(length / TEXT_SAMPLE) * size * TEXT_ROOM + 2 ** 16, 2 ** 26);
  return {
    bytes: allocateShared(Uint8Array, room * SLOTS),
    ends: allocateShared(Int32Array, size * SLOTS),
    isWide: allocateShared(Uint8Array, SLOTS),
  };
}

export function newRing({ columns }: Piece, positions: readonly number[], size: number): Ring {
  return {
    size,
    positions,
    columns: mapLanes(columns, positions, (lane: Lane) =>
      Array.isArray(lane) ? textsFor(lane, size) : allocateShared(lane.constructor as TypedLaneType, size * SLOTS),
    ),
    control: allocateShared(Int32Array, HEADS + 2 * SLOTS),
  };
}

function slotsIn({ columns, positions }: Ring): (TypedLane | Texts)[] {
  return lanesIn(columns as Columns, positions) as (TypedLane | Texts)[];
}

function textSlot({ bytes }: Texts, slot: number): Buffer {
  const room = bytes.length / SLOTS;
  return Buffer.from(bytes.buffer, slot * room, room);
}

function writeTexts(texts: Texts, slot: number, offset: number, strings: readonly string[]): void {
  const { ends } = texts;
  for (let at = 0, end = 0; at < strings.length; at++) ends[offset + at] = end += strings[at].length;
  const [text, bytes] = [strings.join(''), textSlot(texts, slot)];
  const isWide = BEYOND_LATIN1.test(text);
  if (text.length * (isWide ? 2 : 1) > bytes.length) throw new RangeError('Some strings are far longer than the rest.');
  texts.isWide[slot] = Number(isWide);
  bytes.write(text, isWide ? 'utf16le' : 'latin1');
}

function readTexts(texts: Texts, slot: number, start: number, end: number, strings: string[]): void {
  const { ends } = texts;
  const length = ends[end - 1];
  const bytes = textSlot(texts, slot);
  const text =
    texts.isWide[slot] === 1 ? bytes.toString('utf16le', 0, length * 2) : bytes.toString('latin1', 0, length);
  for (let at = start, from = 0; at < end; from = ends[at++]) strings[at] = text.slice(from, ends[at]);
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

export function write(ring: Ring, number: number, { start, end, columns }: Piece): void {
  const { control, size, positions } = ring;
  const slot = control[WRITTEN] % SLOTS;
  const lanes = lanesIn(columns, positions);
  slotsIn(ring).forEach((target, at) => {
    if ('ends' in target) writeTexts(target, slot, slot * size, lanes[at].slice(start, end) as string[]);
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
export function* read(ring: Ring, board: Board): Generator<[number, Piece], void> {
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
    slotsIn(ring).forEach((from, at) => 'ends' in from && readTexts(from, slot, start, end, lanes[at] as string[]));
    yield [control[HEADS + 2 * slot], { start, end, columns }];
    Atomics.store(control, READ, done);
    Atomics.notify(control, READ);
  }
}
