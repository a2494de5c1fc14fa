import type { Bounds, Scalar } from '../../columns/hints.ts';
import type { DataType } from '../../types.ts';
import { compareUnknown } from '../../values/compare.ts';
import { converterOf } from '../columnar/convert.ts';
import { sizeOf } from '../columnar/numbers.ts';
import { packed, type Raw } from '../columnar/raw.ts';
import { Site } from '../columnar/site.ts';
import { directType, type Size, type StoredWhole } from '../columnar/stored.ts';
import type { Chunk, Footer } from './footer.ts';
import type { ParquetLeaf } from './schema.ts';

/** Greater than any character, and so than whatever was cut from the end of a string. */
const PAST_ALL = '\u{10ffff}'.repeat(4);

/** These compared the bytes of a decimal as if it had no sign. */
const MISORDERS_DECIMALS = /^parquet-cpp( version|-arrow version [0-3]\.)/;

/** Whether the values order as the signed numbers that the first Parquet writers took all values for. */
function ordersAsSigned({ physical, stored }: ParquetLeaf): boolean {
  return !physical.endsWith('BYTE_ARRAY') && (stored.kind !== 'whole' || stored.signed);
}

function hasOrder({ stored, physical }: ParquetLeaf, { writer }: Footer): boolean {
  if (stored.kind !== 'decimal') return !['null', 'int96', 'monthsDaysMillis'].includes(stored.kind);
  return (
    directType(stored).kind === 'decimal' &&
    physical !== 'BYTE_ARRAY' &&
    !(stored.bigEndian && MISORDERS_DECIMALS.test(writer))
  );
}

/** A chunk's least and greatest value, if its statistics have both and can be believed. */
function rawBounds({ statistics }: Chunk, leaf: ParquetLeaf, footer: Footer): Raw[] | undefined {
  if (!statistics || !hasOrder(leaf, footer)) return undefined;
  const isSigned = ordersAsSigned(leaf);
  const pair = (min: number, max: number, isValid: boolean): Raw[] | undefined => {
    const bounds = [statistics.bytes(min), statistics.bytes(max)];
    const isWhole = (bytes?: Uint8Array): bytes is Uint8Array =>
      bytes !== undefined && (leaf.physical === 'BYTE_ARRAY' || bytes.length === leaf.width);
    return isValid && bounds.every(isWhole) ? bounds.map((bytes) => packed(bytes, 1, bytes.length)) : undefined;
  };
  return pair(6, 5, isSigned || footer.isOrdered[leaf.index]) ?? pair(2, 1, isSigned);
}

export function nullsOf({ statistics, count }: Chunk, { defined, stored }: ParquetLeaf): Bounds['nulls'] {
  const nulls = stored.kind === 'null' ? count : defined === 0 ? 0 : statistics?.number(3);
  return nulls === 0 ? 'none' : nulls === count ? 'all' : undefined;
}

/** What the statistics prove of the size of a leaf's 64-bit numbers. */
export function knownSize(leaf: ParquetLeaf, footer: Footer): Size | undefined {
  let size: Size = 'narrow';
  for (const { chunks } of footer.groups) {
    const chunk = chunks[leaf.index];
    const bounds = chunk.count === 0 || nullsOf(chunk, leaf) === 'all' ? [] : rawBounds(chunk, leaf, footer);
    if (!bounds) return undefined;
    for (const raw of bounds) size = sizeOf(raw, (leaf.stored as StoredWhole).signed, size);
  }
  return size;
}

/** What the statistics prove of a chunk's values, as `type` holds them. Every conversion keeps their order. */
export function boundsOf(chunk: Chunk, leaf: ParquetLeaf, type: DataType, footer: Footer): Bounds {
  const nulls = nullsOf(chunk, leaf);
  try {
    const convert = converterOf(leaf.stored, type, new Site('', ''));
    const held = rawBounds(chunk, leaf, footer)?.map((raw) => convert(raw)[0] as Scalar);
    if (!held || held.some(Number.isNaN) || compareUnknown(held[0], held[1]) > 0) return { nulls };
    const [min, max] = type.kind === 'boolean' ? held.map(Boolean) : held;
    const isCut = typeof max === 'string' && chunk.statistics?.boolean(7) === false;
    // Writers leave NaN out of the bounds, and few say whether there was any.
    const mayBeNaN = ['half', 'float', 'double'].includes(leaf.stored.kind) && chunk.statistics?.number(9) !== 0;
    return { min, max: isCut ? max + PAST_ALL : max, mayBeNaN, nulls };
  } catch {
    // A bound need not be a value: text may be cut within a character, and a number may be past its type.
    return { nulls };
  }
}
