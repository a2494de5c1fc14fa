import type { MinMaxType } from 'hyparquet/src/types.js';
import { gather } from '../../../columns/gather.ts';
import type { Lane } from '../../../columns/vector.ts';
import { isHeldAsString } from '../../../types.ts';
import { compareStrings } from '../../../values/compare.ts';
import { encodeStrings, packBits, toInt128, toInt64, usedStrings } from '../../columnar/encode.ts';
import { bytesOf } from '../../columnar/raw.ts';
import type { Leaf } from './schema.ts';
import type { Shredded } from './shred.ts';

/** The largest dictionary, in entries and in characters. Past them, it saves little and costs each reader. */
const [MOST_ENTRIES, MOST_CHARACTERS] = [2 ** 16, 2 ** 20];

/** Values in the plain encoding. */
export function plainBytes(values: Lane, { type, element, path }: Leaf, hasLength = true): Uint8Array {
  switch (element.type) {
    case 'BOOLEAN':
      return packBits(values as Uint8Array);
    case 'INT32':
      return bytesOf(values instanceof Int32Array ? values : new Int32Array(values as Float64Array));
    case 'INT64':
      return bytesOf(toInt64(values, type));
    case 'BYTE_ARRAY':
      return encodeStrings(values as string[], { column: path[0], isText: type.kind === 'string', hasLength }).bytes;
    case 'FIXED_LEN_BYTE_ARRAY': {
      const [wide, width] = [bytesOf(toInt128(values)), element.type_length as number];
      const bytes = new Uint8Array(values.length * width);
      for (let i = 0, to = 0; i < values.length; i++)
        for (let at = width - 1; at >= 0; at--) bytes[to++] = wide[i * 16 + at];
      return bytes;
    }
    default:
      return bytesOf(values as Float64Array);
  }
}

/** Distinct values, and each value's index among them. */
export interface Coded {
  readonly entries: Lane;
  readonly codes: Int32Array;
}

function codeStrings(strings: readonly string[], most: number): Coded | undefined {
  const found = new Map<string, number>();
  const codes = new Int32Array(strings.length);
  for (let i = 0; i < strings.length; i++) {
    let code = found.get(strings[i]);
    if (code === undefined) {
      // Strings that are all different so far will hardly repeat enough from here on.
      if (found.size === most || (found.size === i && i === 4096)) return undefined;
      found.set(strings[i], (code = found.size));
    }
    codes[i] = code;
  }
  return { entries: [...found.keys()], codes };
}

/** Whole numbers within a small range, where a table finds each one's code. */
function codeWholes(values: Int32Array | Float64Array, most: number): Coded | undefined {
  const { least, greatest } = extremes(values);
  const [base, range] = [values[least], values[greatest] - values[least] + 1];
  if (range > 4 * MOST_ENTRIES) return undefined;
  const [table, firsts, codes] = [new Int32Array(range).fill(-1), new Int32Array(most), new Int32Array(values.length)];
  let size = 0;
  for (let i = 0; i < values.length; i++) {
    const slot = (values[i] - base) | 0;
    if (table[slot] < 0) {
      if (size === most) return undefined;
      firsts[(table[slot] = size++)] = i;
    }
    codes[i] = table[slot];
  }
  return { entries: gather(values, firsts.subarray(0, size)), codes };
}

/** A chunk's values with a dictionary, if that is worth it, and otherwise plain. */
export function chooseEncoding(
  { values, dictionary }: Shredded,
  { type, element }: Leaf,
): Coded | { readonly entries: Lane; readonly codes?: undefined } {
  const most = Math.min(MOST_ENTRIES, values.length >> 1);
  let coded: Coded | undefined;
  if (dictionary) {
    const { strings, codes } = usedStrings(values as Int32Array, dictionary);
    coded = { entries: strings, codes };
  } else if (isHeldAsString(type)) coded = codeStrings(values as string[], most);
  else if (
    most > 0 &&
    element.type?.startsWith('INT') &&
    (values instanceof Int32Array || values instanceof Float64Array)
  ) {
    coded = codeWholes(values, most);
  }
  const isSmall = coded && most > 0 && coded.entries.length <= most && charactersIn(coded.entries) <= MOST_CHARACTERS;
  return coded && isSmall
    ? coded
    : { entries: dictionary ? gather(dictionary as string[], values as Int32Array) : values };
}

export function charactersIn(values: Lane): number {
  return typeof values[0] === 'string' ? (values as string[]).reduce((sum, text) => sum + text.length, 0) : 0;
}

/** The positions of the least and the greatest of one or more numbers, and how many are NaN. */
function extremes(values: ArrayLike<number | bigint>): { least: number; greatest: number; nans: number } {
  let [least, greatest, nans] = [0, 0, 0];
  for (let i = 0, min = values[0], max = min; i < values.length; i++) {
    const value = values[i];
    if (value < min) [min, least] = [value, i];
    else if (value > max) [max, greatest] = [value, i];
    else if (value !== value) nans++;
  }
  return { least, greatest, nans };
}

export interface Bounds {
  readonly min_value?: MinMaxType;
  readonly max_value?: MinMaxType;
  readonly nan_count?: bigint;
}

/** A chunk's statistics, as hyparquet-writer takes them. */
export function boundsOf(values: Lane, leaf: Leaf): Bounds {
  if (values.length === 0) return {};
  if (isHeldAsString(leaf.type)) {
    let [min, max] = [values[0], values[0]] as string[];
    for (const text of values as string[]) {
      if (compareStrings(text, min) < 0) min = text;
      else if (compareStrings(text, max) > 0) max = text;
    }
    return { min_value: plainBytes([min], leaf, false), max_value: plainBytes([max], leaf, false) };
  }
  const { least, greatest, nans } = extremes(values as Float64Array);
  const [min, max] = [values[least], values[greatest]] as number[];
  if (leaf.type.kind === 'float' || leaf.type.kind === 'double') {
    // Readers that order NaN last would skip it, if there were bounds that leave it out. Zero stands for both signs.
    return { nan_count: BigInt(nans), ...(nans === 0 && { min_value: min === 0 ? -0 : min, max_value: max + 0 }) };
  }
  const isWide = leaf.element.type === 'INT64';
  const [min_value, max_value] = isWide
    ? toInt64([min, max], leaf.type)
    : leaf.type.kind === 'decimal'
      ? [min, max].map(BigInt)
      : [min, max];
  return { min_value, max_value };
}
