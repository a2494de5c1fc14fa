import type { Lane } from '../../columns/vector.ts';
import { type DataType, isHeldAsBigInt, typeName } from '../../types.ts';
import { decimalText, powerOfTen } from '../../values/decimal.ts';
import { dataViewOf, type Packed, type Raw, spansOf, viewOf } from './raw.ts';
import type { Site } from './site.ts';
import type { Size, StoredDecimal } from './stored.ts';

export const WORD = 2 ** 32;

const SMALL_VIEWS = [
  [Uint8Array, Uint16Array, Uint32Array],
  [Int8Array, Int16Array, Int32Array],
] as const;

export function bigIntsOf({ bytes }: Packed, signed = true): BigInt64Array | BigUint64Array {
  return signed ? viewOf(bytes, BigInt64Array) : viewOf(bytes, BigUint64Array);
}

/** Whole numbers of up to 32 bits. */
export function smallWholes({ bytes, width }: Packed, signed: boolean): ArrayLike<number> {
  return viewOf<ArrayLike<number>>(bytes, SMALL_VIEWS[Number(signed)][width >> 1]);
}

/** 64-bit numbers as doubles, or the position of the first that is past 2^53. */
function asDoubles({ bytes, count }: Packed, signed: boolean): Float64Array | number {
  const words = viewOf(bytes, Int32Array);
  const values = new Float64Array(count);
  const least = signed ? Number.MIN_SAFE_INTEGER : 0;
  for (let i = 0; i < count; i++) {
    const value = words[2 * i + 1] * WORD + (words[2 * i] >>> 0);
    if (value < least || value > Number.MAX_SAFE_INTEGER) return i;
    values[i] = value;
  }
  return values;
}

function asInts({ bytes, count }: Packed, signed: boolean): Int32Array | number {
  const words = viewOf(bytes, Int32Array);
  const values = new Int32Array(count);
  for (let i = 0; i < count; i++) {
    const low = words[2 * i];
    if (words[2 * i + 1] !== (signed || low >= 0 ? low >> 31 : NaN)) return i;
    values[i] = low;
  }
  return values;
}

function as64Bits(raw: Packed, signed: boolean): BigInt64Array | number {
  const values = viewOf(raw.bytes, BigInt64Array);
  const negative = signed ? -1 : values.findIndex((value) => value < 0n);
  return negative < 0 ? values : negative;
}

const SIZES = [
  ['narrow', asInts],
  ['long', asDoubles],
  ['int64', as64Bits],
] as const;

/** The narrowest size, from `least` up, that holds some 64-bit numbers. */
export function sizeOf(raw: Raw, signed: boolean, least: Size): Size {
  const from = SIZES.findIndex(([size]) => size === least);
  const fits = SIZES.find(
    ([, convert], at) => from >= 0 && at >= from && typeof convert(raw as Packed, signed) !== 'number',
  );
  return fits?.[0] ?? 'unsigned';
}

/** Whole numbers in the lane of a type that `directType` chose. */
export function wholesOf(raw: Packed, signed: boolean, type: DataType, isNarrow: boolean, site: Site): Lane {
  if (raw.width < 8) {
    const values = smallWholes(raw, signed);
    if (type.kind === 'int64') return BigInt64Array.from(values, BigInt);
    if (type.kind === 'long' && !isNarrow) return new Float64Array(values);
    return raw.width === 4 ? viewOf(raw.bytes, Int32Array) : new Int32Array(values);
  }
  if (type.kind === 'decimal') return [...bigIntsOf(raw, signed)];
  const values = (type.kind === 'int64' ? as64Bits : isNarrow ? asInts : asDoubles)(raw, signed);
  if (typeof values !== 'number') return values;
  const value = bigIntsOf(raw, signed)[values];
  const wider = value >= 2n ** 63n ? 'decimal(20,0)' : 'int64';
  const problem = isNarrow ? "is outside the file's own statistics" : `does not fit the type ${typeName(type)}`;
  throw site.unfit(`${value.toString()} ${problem}. Declare the column as '${wider}'.`);
}

/** Two's complement of any length. Those that a double holds exactly come as numbers. */
function eachUnscaled(raw: Raw, bigEndian: boolean, take: (value: number | bigint, at: number) => void): void {
  const { count, bytes, starts, ends } = spansOf(raw);
  const step = bigEndian ? 1 : -1;
  for (let i = 0; i < count; i++) {
    const [first, past] = bigEndian ? [starts[i], ends[i]] : [ends[i] - 1, starts[i] - 1];
    let small = first !== past && bytes[first] >= 0x80 ? -1 : 0;
    let at = first;
    for (; at !== past && Math.abs(small) < 2 ** 45; at += step) small = small * 256 + bytes[at];
    if (at === past) {
      take(small, i);
      continue;
    }
    let large = BigInt(small);
    for (; at !== past; at += step) large = (large << 8n) + BigInt(bytes[at]);
    take(large, i);
  }
}

/** Decimals without their point, or as text if `type` is a string. */
export function decimalsOf(raw: Raw, { scale, bigEndian }: StoredDecimal, type: DataType, site: Site): Lane {
  if (
    type.kind === 'decimal' &&
    !isHeldAsBigInt(type) &&
    !bigEndian &&
    scale >= 0 &&
    'width' in raw &&
    raw.width <= 8
  ) {
    const values = raw.width === 8 ? asDoubles(raw, true) : new Float64Array(smallWholes(raw, true));
    if (typeof values !== 'number') return values;
  }
  const isSmall = type.kind === 'decimal' && !isHeldAsBigInt(type);
  const values = isSmall ? new Float64Array(raw.count) : new Array<unknown>(raw.count);
  eachUnscaled(raw, bigEndian, (unscaled, at) => {
    const value = scale < 0 ? BigInt(unscaled) * powerOfTen(-scale) : unscaled;
    if (!isSmall) values[at] = type.kind === 'decimal' ? BigInt(value) : decimalText(value, Math.max(scale, 0));
    else if (!Number.isSafeInteger((values[at] = Number(value)))) {
      throw site.unfit(`${decimalText(value, Math.max(scale, 0))} has more digits than the type ${typeName(type)}.`);
    }
  });
  return values;
}

/** 16-bit floats, which 32 bits hold exactly. */
export function halvesOf({ bytes, count }: Packed): Float32Array {
  const view = dataViewOf(bytes);
  return new Float32Array(count).map((_, at) => {
    const half = view.getUint16(2 * at, true);
    const [exponent, fraction] = [(half >> 10) & 31, (half & 1023) / 1024];
    const size =
      exponent === 31
        ? fraction
          ? NaN
          : Infinity
        : exponent
          ? (1 + fraction) * 2 ** (exponent - 15)
          : fraction * 2 ** -14;
    return half >> 15 ? -size : size;
  });
}
