import fc from 'fast-check';
import { fromRows } from 'fuseframe';

const TRICKY = [
  '',
  ' ',
  'NA',
  'NULL',
  'null',
  '\\N',
  '"',
  '""',
  ',',
  ';',
  '\t',
  '|',
  '\n',
  '\r',
  '\r\n',
  '\ufeff',
  '\0',
];
const piece = fc.oneof(
  fc.constantFrom(...TRICKY, '=1', '-', '1', '2.5', 'true', 'Total', '\\', '😀'),
  fc.string({ unit: 'binary', maxLength: 3 }),
);
const text = fc.array(piece, { maxLength: 3 }).map((pieces) => pieces.join(''));

function decimal(precision, scale) {
  const most = 10n ** BigInt(precision) - 1n;
  const spell = (value) => {
    const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
    return (value < 0n ? '-' : '') + (scale === 0 ? digits : `${digits.slice(0, -scale)}.${digits.slice(-scale)}`);
  };
  return { ddl: `decimal(${precision},${scale})`, values: fc.bigInt(-most, most).map(spell) };
}

const instant = fc.date({ min: new Date('0001-01-01'), max: new Date('9999-12-31'), noInvalidDate: true });
const shortDouble = fc
  .tuple(fc.integer(), fc.integer({ min: 0, max: 8 }))
  .map(([whole, places]) => whole / 10 ** places);

const scalar = fc.oneof(
  fc.constantFrom(
    { ddl: 'boolean', values: fc.boolean() },
    { ddl: 'tinyint', values: fc.integer({ min: -128, max: 127 }) },
    { ddl: 'int', values: fc.integer() },
    { ddl: 'long', values: fc.maxSafeInteger() },
    { ddl: 'int64', values: fc.bigInt(-(2n ** 63n), 2n ** 63n - 1n) },
    { ddl: 'float', values: fc.float() },
    { ddl: 'double', values: fc.oneof(fc.double(), shortDouble, fc.constantFrom(-0, NaN, -Infinity)) },
    { ddl: 'date', values: instant.map((date) => date.toISOString().slice(0, 10)) },
    { ddl: 'timestamp', values: instant },
    { ddl: 'binary', values: fc.uint8Array({ maxLength: 5 }) },
  ),
  fc.constant({ ddl: 'string', values: text }),
  fc.integer({ min: 1, max: 38 }).chain((digits) => fc.nat(digits).map((scale) => decimal(digits, scale))),
);

const orNull = (values) => fc.option(values, { freq: 3 });

const { type } = fc.letrec((tie) => ({
  type: fc.oneof({ maxDepth: 2 }, { arbitrary: scalar, weight: 8 }, tie('array'), tie('map'), tie('struct')),
  array: tie('type').map(({ ddl, values }) => ({
    ddl: `array<${ddl}?>`,
    values: fc.array(orNull(values), { maxLength: 3 }),
  })),
  map: tie('type').map(({ ddl, values }) => ({
    ddl: `map<string, ${ddl}?>`,
    values: fc.array(fc.tuple(text, orNull(values)), { maxLength: 3 }).map((entries) => new Map(entries)),
  })),
  struct: fc.tuple(tie('type'), tie('type')).map(([a, b]) => ({
    ddl: `struct<a: ${a.ddl}?, b: ${b.ddl}?>`,
    values: fc.record({ a: orNull(a.values), b: orNull(b.values) }, { noNullPrototype: true }),
  })),
}));

const NAMES = ['a', 'two words', 'x;y', 'q"', '=é', 'c,d', 'l\nm'];

function tablesOf(types) {
  const columns = fc.uniqueArray(fc.tuple(fc.constantFrom(...NAMES), types), {
    minLength: 1,
    selector: ([name]) => name,
  });
  return columns.chain((list) => {
    const row = fc.record(Object.fromEntries(list.map(([name, { values }]) => [name, orNull(values)])), {
      noNullPrototype: true,
    });
    const schema = Object.fromEntries(list.map(([name, { ddl }]) => [name, `${ddl}?`]));
    return fc.array(row, { maxLength: 12 }).map((rows) => ({ schema, rows }));
  });
}

/** Random tables, as a schema and rows with decimals as text. */
export const tables = tablesOf(type);

/** A frame of a table, in either of the layouts that a writer meets. */
export function frameOf({ schema, rows }, isCached) {
  return isCached ? fromRows(rows, schema).cache() : fromRows(rows, schema);
}
