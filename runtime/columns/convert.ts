import type { DataType, Field, TypeKind } from '../types.ts';
import { invalidValue, isDate, isInt, isInt64, isTimestamp } from '../values/accept.ts';
import { dateFromText, dateText, timestampFromJs, timestampToJs } from '../values/datetime.ts';
import { laneType, type StoredColumn } from './vector.ts';

interface Conversion {
  readonly fits: (value: unknown) => boolean;
  readonly toStored?: (value: never) => unknown;
  readonly toJs?: (stored: never) => unknown;
}

const isNumber = (value: unknown): boolean => typeof value === 'number';

const CONVERSIONS: Readonly<Record<TypeKind, Conversion>> = {
  null: { fits: () => false },
  boolean: { fits: (value) => typeof value === 'boolean', toJs: Boolean },
  int: { fits: isInt },
  long: { fits: Number.isSafeInteger, toStored: (value: number) => value + 0 },
  int64: { fits: isInt64, toStored: BigInt },
  float: { fits: isNumber },
  double: { fits: isNumber },
  string: { fits: (value) => typeof value === 'string' },
  date: { fits: isDate, toStored: dateFromText, toJs: dateText },
  timestamp: { fits: isTimestamp, toStored: timestampFromJs, toJs: timestampToJs },
  unknown: { fits: () => true },
};

/** Checks JavaScript values against a field and stores them in its plain layout. */
export function columnFromValues(input: ArrayLike<unknown>, { name, type, nullable }: Field): StoredColumn {
  const { fits, toStored } = CONVERSIONS[type.kind];
  const values = new (laneType(type, 'plain'))(input.length) as unknown[];
  if (Array.isArray(values)) values.fill('');
  let nulls: Uint8Array | undefined;
  for (let i = 0; i < input.length; i++) {
    const value = input[i];
    const missing = value === null || value === undefined;
    if (missing ? !nullable : !fits(value)) throw invalidValue(value, type.kind, `column ${JSON.stringify(name)}`, i);
    if (missing) (nulls ??= new Uint8Array(input.length))[i] = 1;
    else values[i] = toStored ? toStored(value as never) : value;
  }
  return { encoding: 'plain', values, nulls };
}

/** A stored column as the JavaScript values it hands out. */
export function columnToValues({ values, nulls, dictionary }: StoredColumn, type: DataType): unknown[] {
  const toJs = dictionary ? (code: number): string => dictionary[code] : CONVERSIONS[type.kind].toJs;
  const output = new Array<unknown>(values.length);
  for (let i = 0; i < values.length; i++) {
    output[i] = nulls?.[i] === 1 ? null : toJs ? toJs(values[i] as never) : values[i];
  }
  return output;
}
