import { describeValue, FuseframeError } from '../../errors.ts';
import { type DataType, type Field, isNested, type TypeKind } from '../../types.ts';
import { timestampText } from '../../values/datetime.ts';
import { valueText } from '../../values/text.ts';

const NUMERIC: readonly TypeKind[] = ['tinyint', 'smallint', 'int', 'long', 'int64', 'float', 'double', 'decimal'];

/** Whether values of the type are written as numerals. */
export function isNumeral({ kind }: DataType): boolean {
  return NUMERIC.includes(kind);
}

/** ISO 8601, with microseconds where there are some. */
function isoText(timestamp: number): string {
  const [seconds, fraction = ''] = timestampText(timestamp).replace(' ', 'T').split('.');
  return `${seconds}.${fraction.padEnd(fraction.length > 3 ? 6 : 3, '0')}Z`;
}

function objectJson(members: readonly (readonly [name: string, json: string])[]): string {
  return `{${members.map(([name, json]) => `${JSON.stringify(name)}:${json}`).join(',')}}`;
}

/** A JavaScript value as it is, with what `JSON.stringify` would lose or refuse. */
function unknownJson(value: unknown, within: readonly unknown[] = []): string {
  if (typeof value === 'bigint') return value.toString();
  if (Object.is(value, -0)) return '-0.0';
  if (typeof value === 'number' && !Number.isFinite(value)) return JSON.stringify(String(value));
  if (value === undefined || typeof value === 'function' || typeof value === 'symbol') return 'null';
  if (typeof value !== 'object' || value === null || 'toJSON' in value) return JSON.stringify(value);
  if (within.includes(value))
    throw new FuseframeError('INVALID_VALUE', 'A value that contains itself cannot be written as JSON.');
  const inner = (item: unknown): string => unknownJson(item, [...within, value]);
  if (Symbol.iterator in value && !(value instanceof Map))
    return `[${Array.from(value as Iterable<unknown>, inner).join(',')}]`;
  const entries: [unknown, unknown][] =
    value instanceof Map ? [...(value as Map<unknown, unknown>)] : Object.entries(value);
  return objectJson(entries.map(([key, item]) => [String(key), inner(item)]));
}

/** A held value that is not null as text that loses nothing. Binary is base64, and what is nested is JSON. */
export function plainText(value: unknown, type: DataType): string {
  if (type.kind === 'timestamp') return isoText(value as number);
  if (type.kind === 'binary') return btoa(value as string);
  if (type.kind !== 'unknown' && !isNested(type)) return valueText(value, type, true);
  const json = valueJson(value, type);
  // JSON has null for an invalid Date or a function, which here would read as the word.
  if (json === 'null')
    throw new FuseframeError('INVALID_VALUE', `Cannot write ${describeValue(value)} as text. Make it null.`);
  return json.startsWith('"') ? (JSON.parse(json) as string) : json;
}

/** Held values as an object. */
function recordJson(values: readonly unknown[], fields: readonly Field[]): string {
  return objectJson(fields.map(({ name, type }, at) => [name, valueJson(values[at], type)]));
}

/** A held value as JSON, in which numbers have all their digits. As in Spark, NaN and the infinities are strings. */
export function valueJson(value: unknown, type: DataType): string {
  if (value === null) return 'null';
  switch (type.kind) {
    case 'unknown':
    case 'boolean':
      return unknownJson(value);
    case 'string':
      return JSON.stringify(value);
    case 'array':
      return `[${(value as unknown[]).map((item) => valueJson(item, type.element)).join(',')}]`;
    case 'map':
      return objectJson(
        Array.from(value as Map<unknown, unknown>, ([key, item]) => [
          plainText(key, type.key),
          valueJson(item, type.value),
        ]),
      );
    case 'struct':
      return recordJson(value as unknown[], type.fields);
    default: {
      const text = plainText(value, type);
      return isNumeral(type) && Number.isFinite(Number(value)) ? text : JSON.stringify(text);
    }
  }
}
