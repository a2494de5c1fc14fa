import { alpDecode } from 'hyparquet/src/alp.js';
import { bytesOf, dataViewOf, packed, type Raw, type Spans, unpackBits } from '../columnar/raw.ts';
import { check } from '../columnar/site.ts';
import { decodeDeltas } from './deltas.ts';
import { decodeHybrid } from './hybrid.ts';
import type { LeafType } from './leaf-types.ts';
import { ENCODING } from './thrift.ts';

const TOO_LONG = 'a value is longer than its page';

function plainSpans(bytes: Uint8Array, count: number): Spans {
  check(count * 4 <= bytes.length, TOO_LONG);
  const view = dataViewOf(bytes);
  const [starts, ends] = [new Int32Array(count), new Int32Array(count)];
  for (let i = 0, at = 0; i < count; i++) {
    starts[i] = at + 4;
    at += 4 + view.getUint32(at, true);
    check(at <= bytes.length, TOO_LONG);
    ends[i] = at;
  }
  return { count, bytes, starts, ends };
}

function deltaSpans(input: Uint8Array, count: number): Spans {
  const offsets = new Int32Array(count + 1);
  const ends = offsets.subarray(1);
  const [lengths, bytes] = decodeDeltas(input, count, 4);
  for (let i = 0; i < count; i++) {
    check(lengths[i] >= 0 && offsets[i] + lengths[i] <= bytes.length, TOO_LONG);
    ends[i] = offsets[i] + lengths[i];
  }
  return { count, bytes, starts: offsets, ends };
}

/** Each value is the start of the one before, and then a suffix. */
function prefixedSpans(input: Uint8Array, count: number): Spans {
  const [shared, rest] = decodeDeltas(input, count, 4);
  const suffixes = deltaSpans(rest, count);
  const offsets = new Int32Array(count + 1);
  for (let i = 0, before = 0; i < count; i++) {
    check(shared[i] >= 0 && shared[i] <= before, TOO_LONG);
    before = shared[i] + suffixes.ends[i] - suffixes.starts[i];
    check(offsets[i] + before < 2 ** 31, TOO_LONG);
    offsets[i + 1] = offsets[i] + before;
  }
  const bytes = new Uint8Array(offsets[count]);
  for (let i = 0, to = 0; i < count; i++) {
    for (let at = 0; at < shared[i]; at++) bytes[to++] = bytes[offsets[i - 1] + at];
    for (let at = suffixes.starts[i]; at < suffixes.ends[i]; at++) bytes[to++] = suffixes.bytes[at];
  }
  return { count, bytes, starts: offsets, ends: offsets.subarray(1) };
}

/** The first bytes of all the values, then their second bytes, and so on. */
function unsplit(streams: Uint8Array, count: number, width: number): Uint8Array {
  check(streams.length === count * width, 'its byte streams have the wrong length');
  const bytes = new Uint8Array(streams.length);
  for (let byte = 0, from = 0; byte < width; byte++) {
    for (let to = byte; to < bytes.length; to += width) bytes[to] = streams[from++];
  }
  return bytes;
}

/** Undoes any encoding but that by a dictionary. */
export function decodeValues(bytes: Uint8Array, encoding: number, count: number, { physical, width }: LeafType): Raw {
  const isBytes = physical.endsWith('BYTE_ARRAY');
  if (count === 0) return packed(bytes, 0, width);
  if (encoding === ENCODING.plain) {
    if (physical === 'BYTE_ARRAY') return plainSpans(bytes, count);
    return packed(physical === 'BOOLEAN' ? unpackBits(bytes, 0, count) : bytes, count, width);
  }
  if (encoding === ENCODING.rle && physical === 'BOOLEAN') {
    return packed(new Uint8Array(decodeHybrid(bytes.subarray(4), 1, count, 1)), count, 1);
  }
  if (encoding === ENCODING.delta && (physical === 'INT32' || physical === 'INT64')) {
    return packed(bytesOf(decodeDeltas(bytes, count, width)[0]), count, width);
  }
  if ((encoding === ENCODING.deltaLengths || encoding === ENCODING.deltaPrefixes) && isBytes) {
    const spans = (encoding === ENCODING.deltaLengths ? deltaSpans : prefixedSpans)(bytes, count);
    return physical === 'BYTE_ARRAY' ? spans : packed(spans.bytes, count, width);
  }
  if (encoding === ENCODING.byteStreamSplit && physical !== 'BYTE_ARRAY' && physical !== 'BOOLEAN') {
    return packed(unsplit(bytes, count, width), count, width);
  }
  check(encoding === ENCODING.alp, `it has the encoding ${encoding}, which is unknown for ${physical}`);
  return packed(
    bytesOf(alpDecode({ view: dataViewOf(bytes), offset: 0 }, count, physical) as Float64Array),
    count,
    width,
  );
}
