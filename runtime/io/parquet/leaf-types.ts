import { ConvertedTypes, ParquetTypes } from 'hyparquet/src/constants.js';
import type { ConvertedType, ParquetType } from 'hyparquet/src/types.js';
import { check } from '../columnar/site.ts';
import type { Stored } from '../columnar/stored.ts';
import type { Struct } from './thrift.ts';

/** How a leaf's values are stored, and what they mean. */
export interface LeafType {
  readonly physical: ParquetType;
  /** In bytes; zero for `BYTE_ARRAY`. */
  readonly width: number;
  readonly stored: Stored;
}

const WIDTHS = { BOOLEAN: 1, INT32: 4, INT64: 8, INT96: 12, FLOAT: 4, DOUBLE: 8, BYTE_ARRAY: 0 } as const;

const BARE: Readonly<Record<ParquetType, Stored>> = {
  BOOLEAN: { kind: 'boolean' },
  INT32: { kind: 'whole', bits: 32, signed: true },
  INT64: { kind: 'whole', bits: 64, signed: true },
  INT96: { kind: 'int96' },
  FLOAT: { kind: 'float' },
  DOUBLE: { kind: 'double' },
  BYTE_ARRAY: { kind: 'bytes' },
  FIXED_LEN_BYTE_ARRAY: { kind: 'bytes' },
};

/** By the numbers of the `LogicalType` union. Those left out, such as BSON and the geometries, are read as they are stored. */
const LOGICAL: Readonly<Partial<Record<number, Stored>>> = {
  1: { kind: 'text' },
  4: { kind: 'text' },
  6: { kind: 'days' },
  11: { kind: 'null' },
  12: { kind: 'text' },
  14: { kind: 'uuid' },
  15: { kind: 'half' },
};

const CONVERTED: Readonly<Partial<Record<ConvertedType, Stored>>> = {
  UTF8: { kind: 'text' },
  ENUM: { kind: 'text' },
  JSON: { kind: 'text' },
  DATE: { kind: 'days' },
  TIME_MILLIS: { kind: 'timeOfDay', digits: 3 },
  TIME_MICROS: { kind: 'timeOfDay', digits: 6 },
  TIMESTAMP_MILLIS: { kind: 'timestamp', digits: 3 },
  TIMESTAMP_MICROS: { kind: 'timestamp', digits: 6 },
  INTERVAL: { kind: 'monthsDaysMillis' },
};

export function convertedType(element: Struct): ConvertedType | undefined {
  return ConvertedTypes[element.number(6) ?? -1];
}

function annotation(element: Struct, isBytes: boolean): Stored | undefined {
  const logical = element.struct(10);
  const decimal = (precision: number, scale = 0): Stored => ({ kind: 'decimal', precision, scale, bigEndian: isBytes });
  const [asDecimal, time, timestamp, whole] = [5, 7, 8, 10].map((id) => logical?.struct(id));
  if (asDecimal) return decimal(asDecimal.count(2), asDecimal.count(1));
  if (whole) return { kind: 'whole', bits: whole.count(1), signed: whole.boolean(2) ?? true };
  const unit = (time ?? timestamp)?.required(2).choice;
  if (unit !== undefined) return { kind: time ? 'timeOfDay' : 'timestamp', digits: unit * 3 };
  const known = logical && LOGICAL[logical.choice];
  const converted = convertedType(element);
  if (known || !converted) return known;
  if (converted === 'DECIMAL') return decimal(element.count(8), element.number(7));
  const bits = /^U?INT_(\d+)$/.exec(converted)?.[1];
  return bits ? { kind: 'whole', bits: Number(bits), signed: !converted.startsWith('U') } : CONVERTED[converted];
}

function suits(stored: Stored, physical: ParquetType, width: number): boolean {
  const isWhole = physical === 'INT32' || physical === 'INT64';
  const isFixed = physical === 'FIXED_LEN_BYTE_ARRAY';
  switch (stored.kind) {
    case 'whole':
      return isWhole && (width === 8 ? stored.bits === 64 : [8, 16, 32].includes(stored.bits));
    case 'decimal':
      return (
        (isWhole || stored.bigEndian) &&
        stored.precision > 0 &&
        stored.scale >= 0 &&
        stored.scale <= Math.min(stored.precision, 1000)
      );
    case 'timestamp':
    case 'timeOfDay':
      return (
        [3, 6, 9].includes(stored.digits) &&
        physical === (stored.kind === 'timeOfDay' && stored.digits === 3 ? 'INT32' : 'INT64')
      );
    case 'days':
      return physical === 'INT32';
    case 'text':
      return isFixed || physical === 'BYTE_ARRAY';
    case 'uuid':
    case 'half':
    case 'monthsDaysMillis':
      return isFixed && width === { uuid: 16, half: 2, monthsDaysMillis: 12 }[stored.kind];
    default:
      return true;
  }
}

export function leafTypeOf(element: Struct): LeafType {
  const physical = ParquetTypes.at(element.count(1));
  check(physical !== undefined, 'a column has an unknown type');
  const width = physical === 'FIXED_LEN_BYTE_ARRAY' ? element.count(2) : WIDTHS[physical];
  const stored = annotation(element, physical.endsWith('BYTE_ARRAY')) ?? BARE[physical];
  check(suits(stored, physical, width), `the type of ${JSON.stringify(element.text(4))} does not suit ${physical}`);
  return { physical, width, stored };
}
