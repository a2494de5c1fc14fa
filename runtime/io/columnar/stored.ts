import {
  type DataType,
  decimalType,
  INTERVAL_UNITS,
  intervalType,
  isInterval,
  MAX_PRECISION,
  type NestedType,
  structType,
  types,
  withParts,
} from '../../types.ts';

// The types of Parquet and Arrow in terms common to both, and the types that hold their values here.

export interface StoredWhole {
  readonly kind: 'whole';
  readonly bits: number;
  readonly signed: boolean;
}

export interface StoredDecimal {
  readonly kind: 'decimal';
  readonly precision: number;
  readonly scale: number;
  readonly bigEndian: boolean;
}

/** A count of seconds with this many decimal places. */
export interface StoredTime {
  readonly kind: 'timestamp' | 'duration' | 'timeOfDay';
  readonly digits: number;
}

const counts = (...names: readonly (readonly [string, DataType])[]): DataType =>
  structType(names.map(([name, type]) => ({ name, type, nullable: false })));

const DAY_TO_SECOND = intervalType('day', 'second');

const FIXED_TYPES = {
  null: types.null,
  boolean: types.boolean,
  half: types.float,
  float: types.float,
  double: types.double,
  text: types.string,
  bytes: types.binary,
  uuid: types.string,
  days: types.date,
  dateMillis: types.date,
  int96: types.timestamp,
  timestamp: types.timestamp,
  timeOfDay: types.string,
  duration: DAY_TO_SECOND,
  months: intervalType('year', 'month'),
  daysMillis: DAY_TO_SECOND,
  monthsDaysMillis: counts(['months', types.long], ['days', types.long], ['milliseconds', types.long]),
  monthsDaysNanos: counts(['months', types.int], ['days', types.int], ['nanoseconds', types.int64]),
} as const;

/** What the bytes of a value mean. */
export type Stored =
  StoredWhole | StoredDecimal | StoredTime | { readonly kind: Exclude<keyof typeof FIXED_TYPES, StoredTime['kind']> };

export interface LeafPart {
  readonly kind: 'leaf';
  readonly name: string;
  readonly nullable: boolean;
  readonly stored: Stored;
  /** The type that the writer noted, where the format has one type for several of ours. */
  readonly noted?: DataType | undefined;
}

export interface GroupPart<Child> {
  readonly kind: 'array' | 'map' | 'struct';
  readonly name: string;
  readonly nullable: boolean;
  /** As `partsOf` orders them. */
  readonly children: readonly Child[];
}

/** A column of a file, or a part of a nested one. */
export type Part = LeafPart | GroupPart<Part>;

/** How deep the types of a file may nest. */
export const MOST_DEPTH = 200;

const UNSIGNED_64 = decimalType(20, 0);

/** The narrowest that holds some 64-bit whole numbers. */
export type Size = 'narrow' | 'long' | 'int64' | 'unsigned';

export function leavesOf<P extends Part>(part: P): Extract<P, LeafPart>[] {
  return (part.kind === 'leaf' ? [part] : part.children.flatMap(leavesOf)) as Extract<P, LeafPart>[];
}

export function isText<P extends Part>(part: P | undefined): part is P & LeafPart {
  return part?.kind === 'leaf' && part.stored.kind === 'text';
}

/** Whether the type of a leaf depends on its values. */
export function needsSize({ stored, noted }: LeafPart): boolean {
  return stored.kind === 'whole' && stored.bits === 64 && !noted;
}

function wholeType({ bits, signed }: StoredWhole, wanted: DataType | undefined, size: Size | undefined): DataType {
  if (wanted?.kind === 'long' || wanted?.kind === 'int64') return wanted;
  if (bits < 64) return [types.tinyint, types.smallint, types.int, types.long][Math.log2(bits / 8) + (signed ? 0 : 1)];
  if (size === 'narrow' || size === 'long' || (wanted && wanted.kind !== 'decimal')) return types.long;
  return signed || size === 'int64' ? types.int64 : UNSIGNED_64;
}

/** A decimal of more digits than ours have is its exact text. */
function decimalTypeOf({ precision, scale }: StoredDecimal): DataType {
  const digits = Math.max(precision, scale, precision - scale);
  return digits > MAX_PRECISION ? types.string : decimalType(digits, Math.max(scale, 0));
}

/** The type that stored values decode to in one step: `wanted` if they can, and otherwise their own. */
export function directType(stored: Stored, wanted?: DataType, size?: Size): DataType {
  if (stored.kind === 'whole') return wholeType(stored, wanted, size);
  if (stored.kind === 'decimal') return decimalTypeOf(stored);
  if ('digits' in stored && (wanted?.kind === 'long' || wanted?.kind === 'int64')) return wanted;
  const isBytes = stored.kind === 'text' || stored.kind === 'bytes' || stored.kind === 'uuid';
  if (isBytes && (wanted?.kind === 'string' || wanted?.kind === 'binary')) return wanted;
  const type = FIXED_TYPES[stored.kind];
  return isInterval(type) && wanted?.kind === type.kind ? wanted : type;
}

/** The type of a part when none is declared. */
export function ownType(part: Part, sizes: ReadonlyMap<Part, Size>): DataType {
  if (part.kind === 'leaf') return directType(part.stored, part.noted, sizes.get(part));
  const fields = part.children.map((child) => ({
    name: child.name,
    type: ownType(child, sizes),
    nullable: child.nullable,
  }));
  return withParts({ kind: part.kind } as NestedType, fields);
}

/** A type as `typeName` spells it, if it is one that a writer notes. */
export function notedType(name: unknown): DataType | undefined {
  if (name === 'long' || name === 'int64') return types[name];
  const words = typeof name === 'string' && name.startsWith('interval ') ? name.split(' ') : [];
  const units = INTERVAL_UNITS.filter((unit) => words.includes(unit));
  return units.length > 0 ? intervalType(...units) : undefined;
}
