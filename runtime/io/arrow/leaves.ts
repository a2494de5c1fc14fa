import { dataViewOf, packed, type Raw, type Spans } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { type ArrowArray, bitsIn, bytesIn, nullsIn, offsetsIn, type Reading } from './array.ts';
import { type ArrowType, childrenOf, innerType, isSpanned, isViewed, storedOf, TYPE } from './schema.ts';

/** A view holds a value of up to this many bytes itself. */
const INLINE = 12;

/** Copies the values of some views end to end. Each data buffer is read just as far as they point into it. */
function* viewedSpans(
  { values, data = [] }: ArrowArray,
  start: number,
  end: number,
  nulls?: Uint8Array,
): Reading<Spans> {
  const views = yield* bytesIn(values, start * 16, end * 16);
  const view = dataViewOf(views);
  const count = end - start;
  const offsets = new Int32Array(count + 1);
  const used = new Map<number, { first: number; past: number; bytes?: Uint8Array }>();
  for (let i = 0; i < count; i++) {
    const length = nulls?.[i] ? 0 : view.getUint32(i * 16, true);
    check(offsets[i] + length < 2 ** 31, 'the values of a batch pass 2 GiB');
    offsets[i + 1] = offsets[i] + length;
    if (length <= INLINE) continue;
    const [buffer, first] = [view.getUint32(i * 16 + 8, true), view.getUint32(i * 16 + 12, true)];
    const range = used.get(buffer);
    if (range) [range.first, range.past] = [Math.min(range.first, first), Math.max(range.past, first + length)];
    else used.set(buffer, { first, past: first + length });
  }
  for (const [buffer, range] of used) range.bytes = yield* bytesIn(data.at(buffer), range.first, range.past);
  const bytes = new Uint8Array(offsets[count]);
  for (let i = 0; i < count; i++) {
    const range = offsets[i + 1] - offsets[i] > INLINE ? used.get(view.getUint32(i * 16 + 8, true)) : undefined;
    const source = range?.bytes ?? views;
    let from = range ? view.getUint32(i * 16 + 12, true) - range.first : i * 16 + 4;
    for (let to = offsets[i]; to < offsets[i + 1]; to++) bytes[to] = source[from++];
  }
  return { count, bytes, starts: offsets, ends: offsets.subarray(1) };
}

/** Some rows of a leaf. What lies under a null is undefined, so the rows in `clear` are made zero or empty. */
export function* rawIn(
  array: ArrowArray,
  type: ArrowType,
  start: number,
  end: number,
  clear?: Uint8Array,
): Reading<Raw> {
  const count = end - start;
  if (type.typeId === TYPE.bool) return packed(yield* bitsIn(array.values, array, start, end), count, 1);
  if (isViewed(type)) return yield* viewedSpans(array, start, end, clear);
  if (isSpanned(type)) {
    const [first, past, starts] = yield* offsetsIn(array, type, start, end);
    const ends = clear ? starts.subarray(1).map((offset, i) => (clear[i] ? starts[i] : offset)) : starts.subarray(1);
    return { count, bytes: yield* bytesIn(array.values, first, past), starts, ends };
  }
  const [, width] = storedOf(type);
  const stored = yield* bytesIn(array.values, start * width, end * width);
  if (!clear) return packed(stored, count, width);
  const bytes = new Uint8Array(stored);
  for (let i = 0; i < count; i++) if (clear[i]) for (let at = i * width; at < (i + 1) * width; at++) bytes[at] = 0;
  return packed(bytes, count, width);
}

export function* clearedRawIn(array: ArrowArray, type: ArrowType, start: number, end: number): Reading<Raw> {
  return yield* rawIn(
    array,
    type,
    start,
    end,
    type.typeId === TYPE.null ? undefined : yield* nullsIn(array, start, end),
  );
}

/** The arrays that hold the values of the field of type `leaf`, which is somewhere within `type`, and their own type. */
export function* arraysOfLeaf(array: ArrowArray, type: ArrowType, leaf: ArrowType): Generator<[ArrowArray, ArrowType]> {
  const inner = innerType(type);
  if (inner)
    for (const piece of array.dictionary ?? [array.children[1]])
      yield* arraysOfLeaf(piece, inner, leaf === type ? inner : leaf);
  else if (type === leaf) yield [array, type];
  else for (const [at, child] of childrenOf(type).entries()) yield* arraysOfLeaf(array.children[at], child.type, leaf);
}
