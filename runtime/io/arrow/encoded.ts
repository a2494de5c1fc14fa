import { gather } from '../../columns/gather.ts';
import { blankLane, type Lane } from '../../columns/vector.ts';
import { type DataType, types } from '../../types.ts';
import { wholesOf } from '../columnar/numbers.ts';
import type { Piece } from '../columnar/piece.ts';
import type { ColumnPlan } from '../columnar/plan.ts';
import { joinLanes, type Packed } from '../columnar/raw.ts';
import { check, type Site } from '../columnar/site.ts';
import { type ArrowArray, type Decoder, nullsIn, type Reading } from './array.ts';
import { rawIn } from './leaves.ts';
import { type ArrowPart, type ArrowType, childrenOf, isSigned } from './schema.ts';

// Arrays whose rows stand for those of another: by a dictionary, or by runs.

/** Indexes or run ends. They are shared where they have 32 bits. */
function* integersIn(
  array: ArrowArray,
  type: ArrowType,
  start: number,
  end: number,
  site: Site,
  clear?: Uint8Array,
): Reading<Int32Array | Float64Array> {
  const raw = (yield* rawIn(array, type, start, end, clear)) as Packed;
  return wholesOf(raw, isSigned(type), raw.width === 8 ? types.long : types.int, false, site) as
    Int32Array | Float64Array;
}

function isWithin(indexes: Int32Array | Float64Array, length: number): boolean {
  for (let i = 0; i < indexes.length; i++) if (indexes[i] < 0 || indexes[i] >= length) return false;
  return true;
}

/** The rows of `entries` at some indexes, but for those that are null anyway. */
function picked(
  entries: Piece,
  indexes: Int32Array,
  own: Uint8Array | undefined,
  values: Lane = gather(entries.values, indexes),
): Piece {
  const inherited = entries.nulls && (gather(entries.nulls, indexes) as Uint8Array);
  const nulls = own && inherited ? own.map((isNull, at) => isNull | inherited[at]) : (own ?? inherited);
  return { values, nulls, dictionary: entries.dictionary, length: indexes.length };
}

/** With the transient encoding, `inner` gives strings: the dictionary serves as the batch's own, and its indexes as the codes. */
export function dictionaryDecoder(
  inner: Decoder,
  arrow: ArrowType,
  type: DataType,
  { layout, site }: ColumnPlan<ArrowPart>,
): Decoder {
  const isKept = layout.encoding === 'transient';
  let last: { pieces: ArrowArray['dictionary']; entries: Piece; isIdentity: boolean } | undefined;
  function* entriesOf(pieces: readonly ArrowArray[]): Reading<NonNullable<typeof last>> {
    const parts: Piece[] = [];
    for (const piece of pieces) parts.push(yield* inner(piece, 0, piece.length));
    const length = parts.reduce((sum, each) => sum + each.length, 0);
    const values =
      length > 0 ? joinLanes(parts.map((each) => each.values)) : blankLane(type, isKept ? 'plain' : layout.encoding, 1);
    const nulls = parts.some((each) => each.nulls)
      ? joinLanes(parts.map((each) => each.nulls ?? new Uint8Array(each.length)))
      : undefined;
    const isIdentity =
      isKept || (layout.encoding === 'dictionary' && (values as Int32Array).every((code, at) => code === at));
    return {
      pieces,
      isIdentity,
      entries: { values, nulls, length, dictionary: isKept ? (values as string[]) : undefined },
    };
  }
  return function* (array, start, end) {
    if (!last || last.pieces !== array.dictionary) last = yield* entriesOf(array.dictionary ?? []);
    const { entries, isIdentity } = last;
    const nulls = yield* nullsIn(array, start, end);
    let stored = yield* integersIn(
      array,
      arrow.indices as ArrowType,
      start,
      end,
      site,
      arrow.indices?.bitWidth === 64 ? nulls : undefined,
    );
    if (!isWithin(stored, entries.length)) {
      check(
        stored.every((index, at) => nulls?.[at] === 1 || (index >= 0 && index < entries.length)),
        'an index is outside its dictionary',
      );
      stored = stored.map((index, at) => (nulls?.[at] ? 0 : index));
    }
    const indexes = stored instanceof Int32Array ? stored : new Int32Array(stored);
    return picked(entries, indexes, nulls, isIdentity ? indexes : undefined);
  };
}

export function runsDecoder(inner: Decoder, arrow: ArrowType, site: Site): Decoder {
  let last: { array: ArrowArray; ends: Int32Array | Float64Array; run: number } | undefined;
  return function* (array, start, end) {
    const [runs, values] = array.children;
    if (last?.array !== array)
      last = { array, ends: yield* integersIn(runs, childrenOf(arrow)[0].type, 0, runs.length, site), run: 0 };
    const { ends } = last;
    let first = last.run > 0 && ends[last.run - 1] > start ? 0 : last.run;
    while (ends[first] <= start) first++;
    const indexes = new Int32Array(end - start);
    let run = first;
    for (let row = start; row < end; row++) {
      while (ends[run] <= row) run++;
      indexes[row - start] = run - first;
    }
    check(start === end || run < ends.length, 'its runs end too soon');
    last.run = run;
    return picked(yield* start === end ? inner(values, 0, 0) : inner(values, first, run + 1), indexes, undefined);
  };
}
