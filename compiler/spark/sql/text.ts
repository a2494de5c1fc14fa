import { isPacked, wireFields } from '../../../runtime/spark/wire.ts';
import { type DataType, sparkTypeName } from '../../../runtime/types.ts';
import { binaryHex } from '../../../runtime/values/binary.ts';
import { decimalText } from '../../../runtime/values/decimal.ts';
import type { Attribute, Literal } from '../../ir/expression.ts';

// Names, types and constants in Spark SQL. A user's text enters a query only through these.

export function quotedName(name: string): string {
  return `\`${name.replaceAll('`', '``')}\``;
}

export function quotedText(text: string): string {
  return `'${text.replace(/['\\]/g, '\\$&')}'`;
}

/** A column's name, which its id makes distinct. */
export function columnName({ name, id }: Attribute): string {
  return quotedName(`${name.replace(/\W/g, '_').slice(0, 40)}_${id}`);
}

/** A list for SELECT, which cannot be empty. */
export function listOf(items: readonly string[]): string {
  return items.join(', ') || 'true AS `row`';
}

/** A JavaScript value of no declared type lies in Spark as binary. */
export function sqlType(type: DataType): string {
  if (isPacked(type)) return 'binary';
  if (type.kind === 'array') return `array<${sqlType(type.element)}>`;
  if (type.kind === 'map') return `map<${sqlType(type.key)}, ${sqlType(type.value)}>`;
  if (type.kind !== 'struct') return sparkTypeName(type);
  return `struct<${type.fields.map((field) => `${quotedName(field.name)}: ${sqlType(field.type)}`).join(', ')} >`;
}

export function cast(sql: string, type: DataType): string {
  return type.kind === 'null' ? 'NULL' : `CAST(${sql} AS ${sqlType(type)})`;
}

export function sqlLiteral({ value, type }: Literal): string {
  if (value === null) return cast('NULL', type);
  const text = Object.is(value, -0) ? '-0.0' : String(value);
  switch (type.kind) {
    case 'string':
      return quotedText(text);
    case 'binary':
      return `X'${binaryHex(text)}'`;
    case 'boolean':
    case 'int':
      return String(value);
    case 'double':
      return Number.isFinite(value) && value !== 0 ? `${text}D` : cast(`'${text}'`, type);
    case 'decimal':
      return cast(`'${decimalText(value as number, type.scale)}'`, type);
    case 'date':
      return `date_from_unix_date(${String(value)})`;
    case 'timestamp':
      return `timestamp_micros(${BigInt(value)}L)`;
    case 'yearMonthInterval':
      return cast(`INTERVAL ${String(value)} MONTHS`, type);
    case 'dayTimeInterval':
      return cast(`INTERVAL ${BigInt(value)} MICROSECONDS`, type);
    default:
      return cast(`'${text}'`, type);
  }
}

/** The items that select columns as they go to Node. */
export function toWire(columns: readonly Attribute[]): string[] {
  return wireFields(columns).map(({ name, type }, at) => {
    const column = columns.at(at);
    const sql = column && column.type.kind !== 'null' ? columnName(column) : 'NULL';
    const months = column?.type.kind === 'yearMonthInterval' ? `CAST(${sql} AS INTERVAL MONTH)` : sql;
    return `${cast(months, type)} AS ${quotedName(name)}`;
  });
}

/** The items that select columns as they come from Node. */
export function fromWire(columns: readonly Attribute[]): string[] {
  const fields = wireFields(columns);
  return columns.map((column, at) => {
    const sql = quotedName(fields[at].name);
    const months = column.type.kind === 'yearMonthInterval' ? `make_ym_interval(0, ${sql})` : sql;
    return `${cast(months, column.type)} AS ${columnName(column)}`;
  });
}

/** The schema of those. */
export function wireSchema(columns: readonly Attribute[]): string {
  return wireFields(columns)
    .map(({ name, type }) => `${quotedName(name)}: ${sqlType(type)}`)
    .join(', ');
}
