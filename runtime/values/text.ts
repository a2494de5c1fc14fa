import type { DataType } from '../types.ts';
import { binaryHex, decodeUtf8 } from './binary.ts';
import { dateText, timestampFromJs, timestampText } from './datetime.ts';
import { decimalJavaText, decimalText, type Unscaled } from './decimal.ts';
import { intervalText } from './interval.ts';
import { doubleText, floatText } from './number-text.ts';
import type { TimeZone } from './time-zone.ts';

const DEEPEST_UNKNOWN = 4;

function unknownText(value: unknown, zone: TimeZone | undefined, depth = 0): string {
  if (value === null || value === undefined) return 'NULL';
  if (typeof value !== 'object') return (value as number | symbol).toString();
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? 'Invalid Date' : timestampText(timestampFromJs(value), zone);
  if (depth === DEEPEST_UNKNOWN) return '...';
  const inner = (item: unknown): string => unknownText(item, zone, depth + 1);
  if (value instanceof Map) return `{${[...value].map((entry) => entry.map(inner).join(' -> ')).join(', ')}}`;
  if (Symbol.iterator in value) return `[${Array.from(value as Iterable<unknown>, inner).join(', ')}]`;
  return `{${Object.entries(value)
    .map(([key, item]) => `${key}: ${inner(item)}`)
    .join(', ')}}`;
}

/** A held value as Spark casts it to a string, or with `isShown` as its `show` prints it. The zone is UTC by default. */
export function valueText(value: unknown, type: DataType, isShown = false, zone?: TimeZone): string {
  if (value === null) return isShown ? 'NULL' : 'null';
  const inner = (part: unknown, partType: DataType): string => valueText(part, partType, isShown, zone);
  switch (type.kind) {
    case 'float':
      return floatText(value as number);
    case 'double':
      return doubleText(value as number);
    case 'decimal':
      return (isShown ? decimalText : decimalJavaText)(value as Unscaled, type.scale);
    case 'binary':
      return isShown ? `[${binaryHex(value as string, ' ')}]` : decodeUtf8(value as string);
    case 'date':
      return dateText(value as number);
    case 'timestamp':
      return timestampText(value as number, zone);
    case 'yearMonthInterval':
    case 'dayTimeInterval':
      return intervalText(value as number, type);
    case 'array':
      return `[${(value as unknown[]).map((item) => inner(item, type.element)).join(', ')}]`;
    case 'map': {
      const entry = ([key, item]: [unknown, unknown]): string =>
        `${inner(key, type.key)} -> ${inner(item, type.value)}`;
      return `{${Array.from(value as Map<unknown, unknown>, entry).join(', ')}}`;
    }
    case 'struct':
      return `{${type.fields.map((field, at) => inner((value as unknown[])[at], field.type)).join(', ')}}`;
    default:
      return unknownText(value, zone);
  }
}
