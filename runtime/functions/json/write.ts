import { type DataType, isInterval, isNested, partsOf } from '../../types.ts';
import { decimalJavaText } from '../../values/decimal.ts';
import { valueText } from '../../values/text.ts';
import { bytesToBase64 } from '../strings/binary-text.ts';
import { floatingJson, quoted } from './copy.ts';
import { timeWriter } from './fields.ts';
import type { Format } from './options.ts';

type Write = (value: never) => string;

/** Spark writes a key as Java would the value that it holds, so a date is a count of days. */
function keyText(key: unknown, type: DataType): string {
  if (key === null) return 'null';
  if (type.kind === 'decimal') return decimalJavaText(key as number, type.scale);
  if (type.kind === 'double' || type.kind === 'float') return valueText(key, type);
  if (!isNested(type)) return (key as string | number | bigint | boolean).toString();
  const parts = partsOf(type);
  return `[${(key as unknown[]).map((part, at) => keyText(part, parts[type.kind === 'array' ? 0 : at].type)).join()}]`;
}

function inOrder<Item>(items: Item[], nameOf: (item: Item) => string, { options }: Format): Item[] {
  return options.sortKeys ? items.sort((a, b) => Number(nameOf(a) > nameOf(b)) - Number(nameOf(a) < nameOf(b))) : items;
}

function orNull(type: DataType, format: Format): (value: unknown) => string {
  const write = jsonWriter(type, format);
  return (value) => (value === null ? 'null' : write(value as never));
}

/** Compiles a type for `to_json`. */
export function jsonWriter(type: DataType, format: Format): Write {
  switch (type.kind) {
    case 'struct': {
      const labels = type.fields.map(({ name }) => `${quoted(name)}:`);
      const writes = type.fields.map((field) => orNull(field.type, format));
      const keepsNulls = format.options.ignoreNullFields === false;
      const order = inOrder([...type.fields.keys()], (at) => type.fields[at].name, format);
      return (row: readonly unknown[]) => {
        let text = '';
        for (const at of order)
          if (row[at] !== null || keepsNulls) text += (text ? ',' : '') + labels[at] + writes[at](row[at]);
        return `{${text}}`;
      };
    }
    case 'array': {
      const write = orNull(type.element, format);
      return (items: readonly unknown[]) => `[${items.map(write).join()}]`;
    }
    case 'map': {
      const write = orNull(type.value, format);
      return (map: ReadonlyMap<unknown, unknown>) => {
        const entries = Array.from(map, ([key, value]) => [keyText(key, type.key), write(value)]);
        const members = inOrder(entries, ([key]) => key, format).map(([key, value]) => `${quoted(key)}:${value}`);
        return `{${members.join()}}`;
      };
    }
    case 'string':
      return (text: string) => quoted(text);
    case 'binary':
      return (bytes: string) => `"${bytesToBase64(bytes).replaceAll('\r\n', '')}"`;
    case 'float':
    case 'double':
      return (value: number) => floatingJson(value, valueText(value, type));
    case 'decimal':
      return (value: number | bigint) => decimalJavaText(value, type.scale);
    case 'date':
    case 'timestamp': {
      const write = timeWriter(type, format);
      return (time: number) => quoted(write(time));
    }
    default:
      return isInterval(type) ? (value: number): string => quoted(valueText(value, type)) : String;
  }
}
