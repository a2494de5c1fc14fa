// Random tables of every type, as held values.
import fc from 'fast-check';
import { frameOf } from '../../../../compiler/builder/frame.ts';
import { compactColumn } from '../../../../runtime/columns/compact.ts';
import { tableSource } from '../../../../runtime/columns/memory-sources.ts';
import { blankLane } from '../../../../runtime/columns/vector.ts';
import { arrayType, decimalType, intervalType, mapType, structType, types } from '../../../../runtime/types.ts';
import { exactValue } from './exact.js';

const signed = (bits) => fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 });
const upTo = (most) => fc.oneof(fc.bigInt(-most, most), fc.constantFrom(-most, most, 0n), fc.bigInt(-9n, 9n));
const safe = upTo(2n ** 53n - 1n).map(Number);
const special = fc.constantFrom(NaN, Infinity, -Infinity, -0, 0);

// The JavaScript clients of DuckDB and Arrow drop a byte-order mark at the start of a string.
const text = fc.string({ unit: 'binary', maxLength: 50, size: 'max' }).filter((each) => !each.startsWith('\ufeff'));

const VALUES = {
  null: () => fc.constant(null),
  boolean: fc.boolean,
  tinyint: () => signed(8),
  smallint: () => signed(16),
  int: () => fc.oneof(signed(32), signed(3)),
  long: () => safe,
  int64: () => fc.oneof(upTo(2n ** 63n - 1n), fc.constant(-(2n ** 63n))),
  float: () => fc.oneof(fc.float(), special),
  double: () => fc.oneof(fc.double(), special),
  decimal: ({ precision }) => upTo(10n ** BigInt(precision) - 1n).map(precision > 15 ? BigInt : Number),
  string: () => fc.oneof(text, fc.string(), fc.constantFrom('', 'a', 'é\ufeff', '😀')),
  binary: () => fc.uint8Array().map((bytes) => String.fromCharCode(...bytes)),
  date: () => fc.integer({ min: -1e6, max: 3e6 }),
  timestamp: () =>
    fc.oneof(
      safe,
      fc.integer({ min: -6e13, max: 2.6e14 }).map((millis) => millis * 1000),
    ),
  yearMonthInterval: () => signed(32),
  dayTimeInterval: () => safe,
  array: (type) => fc.array(valueOf(type.element, type.containsNull), { maxLength: 4 }),
  map: (type) =>
    fc
      .uniqueArray(fc.tuple(valueOf(type.key, false), valueOf(type.value, type.valueContainsNull)), {
        maxLength: 3,
        selector: ([key]) => String(key),
      })
      .map((entries) => new Map(entries)),
  struct: ({ fields }) => fc.tuple(...fields.map(({ type, nullable }) => valueOf(type, nullable))),
};

function valueOf(type, nullable) {
  const value = VALUES[type.kind](type);
  return nullable ? fc.option(value, { freq: 4 }) : value;
}

const decimal = fc
  .tuple(fc.integer({ min: 1, max: 38 }), fc.nat(38))
  .map(([digits, scale]) => decimalType(digits, scale % (digits + 1)));
const intervals = [['year', 'month'], ['month'], ['day', 'second'], ['second']].map((units) => intervalType(...units));
const simple = Object.values(types).filter(({ kind }) => kind !== 'unknown');
const key = fc.oneof(fc.constantFrom(types.string, types.int, types.int64, types.date, types.binary), decimal);

function fieldOf(depth) {
  const flat = fc.oneof(
    { arbitrary: fc.constantFrom(...simple, ...intervals), weight: 5 },
    { arbitrary: decimal, weight: 1 },
  );
  const part = depth > 0 && fieldOf(depth - 1);
  const type = part
    ? fc.oneof(
        flat,
        flat,
        flat,
        part.map(({ type: element, nullable }) => arrayType(element, nullable)),
        fc.tuple(key, part).map(([keys, { type: value, nullable }]) => mapType(keys, value, nullable)),
        fieldsOf(part, 3).map(structType),
      )
    : flat;
  return fc
    .tuple(type, fc.boolean())
    .map(([own, nullable]) => ({ type: own, nullable: nullable || own.kind === 'null' }));
}

const NAMES = ['a', 'b.c', 'é 😀', 'list', 'element', 'key'];

function fieldsOf(field, most) {
  return fc
    .tuple(fc.array(field, { minLength: 1, maxLength: most }), fc.nat(5))
    .map(([fields, first]) => fields.map((each, at) => ({ name: NAMES[(first + at) % NAMES.length], ...each })));
}

/** `copies` repeats the rows, so that dictionaries and runs come into play. */
export const tables = fieldsOf(fieldOf(3), 5).chain((fields) =>
  fc
    .record({
      rows: fc.array(VALUES.struct({ fields }), { maxLength: 20 }),
      copies: fc.constantFrom(1, 1, 3, 9),
      isCompact: fc.boolean(),
    })
    .map(({ rows, copies, isCompact }) => ({
      fields,
      isCompact,
      rows: rows.flatMap((row) => new Array(copies).fill(row)),
    })),
);

export function frameOfTable({ fields, rows, isCompact }) {
  const columns = fields.map(({ type, nullable }, at) => {
    const values = blankLane(type, 'plain', rows.length);
    rows.forEach((row, index) => row[at] !== null && (values[index] = row[at]));
    const column = {
      encoding: 'plain',
      values,
      nulls: nullable ? Uint8Array.from(rows, (row) => row[at] === null) : undefined,
    };
    return isCompact ? compactColumn(column, type) : column;
  });
  return frameOf(tableSource({ fields, columns, length: rows.length }, 'random'));
}

export const rowsOfTable = ({ fields, rows }) => rows.map((row) => exactValue(row, structType(fields)));
