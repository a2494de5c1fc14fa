import type { Piece } from '../columnar/piece.ts';
import { unpackBits, viewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { type ArrowType, childrenOf, isLarge, TYPE } from './schema.ts';

/** One of an array's buffers, in memory or in a file. It gives as much of a range as it has. */
export type Region = (start: number, end: number) => Uint8Array | Promise<Uint8Array>;

/** The values of one field in one record batch. Which buffers it has depends on its type. */
export interface ArrowArray {
  readonly length: number;
  readonly nullCount: number;
  /** Where its first row is in the buffers that hold a bit for each. */
  readonly firstBit: number;
  readonly validity?: Region | undefined;
  readonly values?: Region | undefined;
  readonly offsets?: Region | undefined;
  readonly sizes?: Region | undefined;
  readonly typeIds?: Region | undefined;
  /** What the views of long strings point into. */
  readonly data?: readonly Region[] | undefined;
  readonly children: readonly ArrowArray[];
  /** In pieces. Arrays that share a dictionary have the same list. */
  readonly dictionary?: readonly ArrowArray[] | undefined;
}

/**
 * Work that asks for bytes as it goes, and is given them once they are there. One decoder thus serves a table in memory
 * without waiting, and a file without reading more than the rows at hand.
 */
export type Reading<Result> = Generator<Uint8Array | Promise<Uint8Array>, Result, Uint8Array>;

/** Decodes some rows of an array. */
export type Decoder = (array: ArrowArray, start: number, end: number) => Reading<Piece>;

export function readNow<Result>(reading: Reading<Result>): Result {
  let step = reading.next();
  while (!step.done) step = reading.next(step.value as Uint8Array);
  return step.value;
}

export async function readLater<Result>(reading: Reading<Result>): Promise<Result> {
  let step = reading.next();
  while (!step.done) step = reading.next(await step.value);
  return step.value;
}

export function* bytesIn(region: Region | undefined, start: number, end: number): Reading<Uint8Array> {
  if (start === end) return new Uint8Array(0);
  check(region !== undefined && start >= 0 && start < end, 'an offset is out of range');
  const bytes = yield region(start, end);
  check(bytes.length === end - start, 'a buffer is shorter than its rows need');
  return bytes;
}

/** A byte for each row's bit. With `flip` as 1, each is inverted. */
export function* bitsIn(
  region: Region | undefined,
  { firstBit }: ArrowArray,
  start: number,
  end: number,
  flip = 0,
): Reading<Uint8Array> {
  const [first, past] = [firstBit + start, firstBit + end];
  const bytes = yield* bytesIn(region, Math.floor(first / 8), Math.ceil(past / 8));
  return unpackBits(bytes, first % 8, end - start, flip);
}

export function* nullsIn(array: ArrowArray, start: number, end: number): Reading<Uint8Array | undefined> {
  return array.nullCount === 0 ? undefined : yield* bitsIn(array.validity, array, start, end, 1);
}

/** Offsets or sizes, of 32 bits or of 64. */
export function* numbersIn(
  region: Region | undefined,
  type: ArrowType,
  start: number,
  end: number,
): Reading<Int32Array | Float64Array> {
  const width = isLarge(type) ? 8 : 4;
  const words = viewOf(yield* bytesIn(region, start * width, end * width), Int32Array);
  if (width === 4) return words;
  const numbers = new Float64Array(end - start);
  for (let i = 0; i < numbers.length; i++) numbers[i] = words[2 * i + 1] * 2 ** 32 + (words[2 * i] >>> 0);
  return numbers;
}

/** Where some rows' values start and end among all the values, and each row's offset from that start. */
export function* offsetsIn(
  { offsets }: ArrowArray,
  type: ArrowType,
  start: number,
  end: number,
): Reading<[first: number, past: number, offsets: Int32Array]> {
  const relative = new Int32Array(end - start + 1);
  if (start === end) return [0, 0, relative];
  const stored = yield* numbersIn(offsets, type, start, end + 1);
  const [first, past] = [stored[0], stored[end - start]];
  check(past - first < 2 ** 31, 'the values of a batch pass 2 GiB');
  for (let i = 1; i < stored.length; i++) {
    check(stored[i] >= stored[i - 1], 'its offsets are out of order');
    relative[i] = stored[i] - first;
  }
  return [first, past, relative];
}

/** A null may also come from a dictionary's entry, or from a run. */
export function hasNulls(array: ArrowArray, type: ArrowType): boolean {
  if (type.typeId === TYPE.runEnds) return hasNulls(array.children[1], childrenOf(type)[1].type);
  if (type.typeId === TYPE.union) return false;
  const { dictionary = type } = type;
  return (
    array.nullCount !== 0 ||
    type.typeId === TYPE.null ||
    (array.dictionary ?? []).some((piece) => hasNulls(piece, dictionary))
  );
}
