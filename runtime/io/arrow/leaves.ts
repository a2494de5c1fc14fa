import { joinLanes, packed, type Raw, type Spans, viewOf } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { type ArrowArray, bitsIn, bytesIn, nullsIn, offsetsIn, type Reading } from './array.ts';
import { type ArrowType, childrenOf, innerType, isSpanned, isViewed, storedOf, TYPE } from './schema.ts';

/** A view holds a value of up to this many bytes itself. */
const INLINE = 12;

/** The bytes of a data buffer that are used, and what to add to an offset once they follow the views. */
interface Stretch {
  first: number;
  past: number;
  shift: number;
}

function stretchesOf(words: Uint32Array, nulls: Uint8Array | undefined): Map<number, Stretch> {
  const stretches = new Map<number, Stretch>();
  for (let at = 0; at < words.length; at += 4) {
    if (words[at] <= INLINE || nulls?.[at >> 2] === 1) continue;
    let stretch = stretches.get(words[at + 2]);
    if (!stretch) stretches.set(words[at + 2], (stretch = { first: Infinity, past: 0, shift: 0 }));
    stretch.first = Math.min(stretch.first, words[at + 3]);
    stretch.past = Math.max(stretch.past, words[at + 3] + words[at]);
  }
  return stretches;
}

function boundsOf(
  words: Uint32Array,
  nulls: Uint8Array | undefined,
  stretches: ReadonlyMap<number, Stretch>,
): Omit<Spans, 'bytes'> {
  const count = words.length / 4;
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0, at = 0; i < count; i++, at += 4) {
    const length = nulls?.[i] === 1 ? 0 : words[at];
    starts[i] = length <= INLINE ? at * 4 + 4 : words[at + 3] + (stretches.get(words[at + 2]) as Stretch).shift;
    ends[i] = starts[i] + length;
  }
  return { count, starts, ends };
}

/** The values of some views, in the views themselves and just the stretch of each data buffer that they point into. */
function* viewedSpans(
  { values, data = [] }: ArrowArray,
  start: number,
  end: number,
  nulls?: Uint8Array,
): Reading<Spans> {
  const views = yield* bytesIn(values, start * 16, end * 16);
  // Each view is its length, and then its bytes or else a prefix, a buffer and an offset.
  const words = viewOf(views, Uint32Array);
  const stretches = stretchesOf(words, nulls);
  const pieces = [views];
  let size = views.length;
  for (const [buffer, stretch] of stretches) {
    pieces.push(yield* bytesIn(data.at(buffer), stretch.first, stretch.past));
    stretch.shift = size - stretch.first;
    size += stretch.past - stretch.first;
  }
  check(size < 2 ** 31, 'the values of a batch pass 2 GiB');
  return { bytes: joinLanes(pieces), ...boundsOf(words, nulls, stretches) };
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
