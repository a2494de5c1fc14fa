import { FuseframeError } from '../errors.ts';
import {
  type ArrayType,
  type DataType,
  type DecimalType,
  type IntervalType,
  type MapType,
  type StructType,
  type TypeKind,
  typeName,
} from '../types.ts';
import { invalidValue, isInt, isInt64, isList, isRecord, isTimestamp, ownField } from './accept.ts';
import { binaryFromJs, binaryToJs } from './binary.ts';
import { dateFromText, dateText, timestampFromJs, timestampToJs } from './datetime.ts';
import { decimalText, decimalToDouble, doubleToDecimal, parseDecimal, type Unscaled } from './decimal.ts';
import { intervalFromText, intervalText } from './interval.ts';
import { mapOf } from './nested.ts';

// Moves values of any type between the form users see and the form generated code holds.

/** Takes in a part of a nested value. */
type TakePart = (part: unknown, type: DataType, nullable: boolean, name: string) => unknown;

interface Conversion {
  /** Gives null or undefined for a value that does not fit. */
  readonly toHeld: (value: unknown, type: never, takePart: TakePart) => unknown;
  /** With `isExact`, a decimal is its text. */
  readonly toJs?: (held: never, type: never, isExact: boolean) => unknown;
}

function whole(bits: number): Conversion {
  return { toHeld: (value) => (isInt(value) && (value << (32 - bits)) >> (32 - bits) === value ? value | 0 : null) };
}

function unlessNaN(value: number): number | null {
  return Number.isNaN(value) ? null : value;
}

const decimal: Conversion = {
  toHeld(value, type: DecimalType) {
    if (typeof value === 'number') return doubleToDecimal(value, type);
    return typeof value === 'string' || typeof value === 'bigint' ? parseDecimal(String(value), type) : null;
  },
  toJs: (held: Unscaled, { scale }: DecimalType, isExact) => (isExact ? decimalText : decimalToDouble)(held, scale),
};

const interval: Conversion = {
  toHeld: (value, type: IntervalType) => (typeof value === 'string' ? unlessNaN(intervalFromText(value, type)) : null),
  toJs: intervalText,
};

const array: Conversion = {
  toHeld(value, { element, containsNull }: ArrayType, takePart) {
    if (!isList(value)) return null;
    return Array.from(value, (item) => takePart(item, element, containsNull, 'an element'));
  },
  toJs: (held: unknown[], { element }: ArrayType, isExact) => held.map((item) => heldToJs(item, element, isExact)),
};

const map: Conversion = {
  toHeld(value, type: MapType, takePart) {
    const entries =
      value instanceof Map ? [...(value as Map<unknown, unknown>)] : isRecord(value) && Object.entries(value);
    if (!entries) return null;
    return mapOf(
      entries.map(([key, item]) => [
        takePart(key, type.key, false, 'a key'),
        takePart(item, type.value, type.valueContainsNull, 'a value'),
      ]),
    );
  },
  toJs: (held: Map<unknown, unknown>, type: MapType, isExact) =>
    new Map(Array.from(held, ([key, item]) => [heldToJs(key, type.key, isExact), heldToJs(item, type.value, isExact)])),
};

const struct: Conversion = {
  toHeld(value, { fields }: StructType, takePart) {
    const parts = isRecord(value)
      ? fields.map(({ name }) => (name in Object.prototype ? ownField(value, name) : value[name]))
      : value;
    if (!Array.isArray(parts) || parts.length !== fields.length) return null;
    return fields.map(({ name, type, nullable }, at) => takePart(parts[at], type, nullable, `field "${name}"`));
  },
  toJs(held: unknown[], type: StructType, isExact) {
    const entries = type.fields.map((field, at) => [field.name, heldToJs(held[at], field.type, isExact)] as const);
    const object = Object.fromEntries(entries);
    if (Object.keys(object).length === entries.length) return object;
    throw new FuseframeError(
      'AMBIGUOUS_COLUMN',
      `An object cannot hold ${typeName(type)}, which has two fields of one name.`,
    );
  },
};

const CONVERSIONS: Readonly<Record<TypeKind, Conversion>> = {
  null: { toHeld: () => null },
  boolean: { toHeld: (value) => (typeof value === 'boolean' ? value : null), toJs: Boolean },
  tinyint: whole(8),
  smallint: whole(16),
  int: whole(32),
  // Adding zero turns -0 into 0.
  long: { toHeld: (value) => (Number.isSafeInteger(value) ? (value as number) + 0 : null) },
  int64: { toHeld: (value) => (isInt64(value) ? BigInt(value) : null) },
  float: { toHeld: (value) => (typeof value === 'number' ? Math.fround(value) : null) },
  double: { toHeld: (value) => (typeof value === 'number' ? value : null) },
  decimal,
  string: { toHeld: (value) => (typeof value === 'string' ? value : null) },
  binary: { toHeld: (value) => (value instanceof Uint8Array ? binaryFromJs(value) : null), toJs: binaryToJs },
  date: { toHeld: (value) => unlessNaN(dateFromText(value)), toJs: dateText },
  timestamp: { toHeld: (value) => (isTimestamp(value) ? timestampFromJs(value) : null), toJs: timestampToJs },
  yearMonthInterval: interval,
  dayTimeInterval: interval,
  array,
  map,
  struct,
  unknown: { toHeld: (value) => value },
};

/** A function that checks values that are not null against a type, and gives their held form. `place` says whose they are. */
export function intakeOf(type: DataType, place: string): (value: unknown, row?: number) => unknown {
  const { toHeld } = CONVERSIONS[type.kind];
  const intakes = new Map<string, ReturnType<typeof intakeOf>>();
  let currentRow: number | undefined;
  const takePart: TakePart = (part, partType, nullable, name) => {
    if (nullable && (part === null || part === undefined)) return null;
    let intake = intakes.get(name);
    if (!intake) intakes.set(name, (intake = intakeOf(partType, `${name} of ${place}`)));
    return intake(part, currentRow);
  };
  return (value, row) => {
    currentRow = row;
    const held = toHeld(value, type as never, takePart);
    if (held === null || held === undefined) throw invalidValue(value, typeName(type), place, row);
    return held;
  };
}

/** How held values of a type that are not null become what users see, unless they are that already. */
export function outputOf(type: DataType, isExact: boolean): ((held: never) => unknown) | undefined {
  const { toJs } = CONVERSIONS[type.kind];
  return toJs && ((held): unknown => toJs(held, type as never, isExact));
}

/** A held value or a null as users see it. With `isExact`, a decimal is its text. */
export function heldToJs(held: unknown, type: DataType, isExact = false): unknown {
  const { toJs } = CONVERSIONS[type.kind];
  return toJs && held !== null ? toJs(held as never, type as never, isExact) : held;
}
