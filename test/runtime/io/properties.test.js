import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { readCsv, readText } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { forAll } from '../../property/settings.js';
import { chunkSizes, csv, csvByFixedLoops, json, lines, rowsOf, streamOf, utf8, withoutNullFields } from './reading.js';

const check = (runs, ...property) => {
  const predicate = property.pop();
  return forAll(fc.tuple(...property), runs, (values) => predicate(...values));
};
const textOf = (units, maxLength) => fc.string({ unit: fc.constantFrom(...units), maxLength });

const text = textOf([...'ab ,;|\t"\\\r\n\0é中😀\ufeff'], 20).map((rest) => `w${rest}`);
const instant = fc.date({ min: new Date('1700-01-01'), max: new Date('2250-01-01'), noInvalidDate: true });

/** For each type, values with how they are written and how they are stored. */
const CELLS = {
  int: fc.integer().map((value) => [String(value), value]),
  long: fc.maxSafeInteger().map((value) => [String(value), value]),
  int64: fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map((value) => [String(value), value]),
  double: fc.double().map((value) => [Object.is(value, -0) ? '-0' : String(value), value]),
  boolean: fc.boolean().map((value) => [String(value), value]),
  string: fc.oneof(text, fc.constantFrom('', 'w', 'NA')).map((value) => [value, value]),
  date: instant.map((date) => [date.toISOString().slice(0, 10), Math.floor(date / 86_400_000)]),
  timestamp: instant.map((date) => [date.toISOString(), date * 1000]),
};

const table = fc
  .array(fc.constantFrom(...Object.keys(CELLS)), { minLength: 1, maxLength: 5 })
  .chain((types) =>
    fc.tuple(fc.constant(types), fc.array(fc.tuple(...types.map((type) => fc.option(CELLS[type]))), { maxLength: 25 })),
  )
  .map(([types, cells]) => ({
    schema: Object.fromEntries(types.map((type, at) => [`c${at}`, `${type}?`])),
    cells,
    rows: cells.map((row) => row.map((cell) => cell && cell[1])),
  }));

test('any table survives CSV, however it is cut, encoded and compressed', async () => {
  const style = fc.record({
    delimiter: fc.constantFrom(',', '\t', '|'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    quoteAll: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
    escape: fc.constantFrom('"', '\\'),
    gzip: fc.boolean(),
    read: fc.constantFrom(csv, csvByFixedLoops),
  });
  await check(400, table, style, chunkSizes, async ({ schema, cells, rows }, style, sizes) => {
    const { delimiter, lineEnd, quoteAll, encoding, escape, gzip, read } = style;
    const escaped = (value) => value.replace(escape === '"' ? /"/g : /["\\]/g, `${escape}$&`);
    const write = (value) => (quoteAll || /^$|[",\t|\r\n]/.test(value) ? `"${escaped(value)}"` : value);
    const records = [Object.keys(schema), ...cells.map((row) => row.map((cell) => (cell ? write(cell[0]) : '')))];
    const bytes = Buffer.from(`\ufeff${records.map((row) => row.join(delimiter) + lineEnd).join('')}`, encoding);
    const input = streamOf(gzip ? gzipSync(bytes) : bytes, sizes);
    expect((await read(input, { schema, delimiter, escape, keepEmptyRows: true })).rows).toEqual(rows);
  });
});

test('columns that are passed over may hold anything', async () => {
  const cell = fc.oneof(textOf([...'ab1'], 9), textOf([...'a,\t"\n\x0e\0é'], 6));
  const rows = fc.array(fc.array(cell, { minLength: 7, maxLength: 7 }), { minLength: 1, maxLength: 12 });
  const schema = Object.fromEntries([...'abcdefg'].map((name) => [name, 'string?']));
  const kept = fc.subarray([0, 1, 2, 3, 4, 5, 6], { minLength: 1, maxLength: 2 });
  await check(150, rows, kept, fc.constantFrom(',', '\t'), async (rows, columns, delimiter) => {
    const write = (text) => (/^"|[,\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);
    const written = lines(rows.length, (at) => rows[at].map(write).join(delimiter));
    const { source } = await csv(written, {
      schema,
      delimiter,
      header: false,
      trim: false,
      escape: '"',
      keepEmptyRows: true,
    });
    expect(await rowsOf(source, columns)).toEqual(rows.map((row) => columns.map((at) => row[at] || null)));
  });
});

test.each([
  ['7', '2147483647', 'long', 2 ** 31 - 1],
  ['7', '2147483648', 'long', 2 ** 31],
  ['7', '-2147483649', 'long', -(2 ** 31) - 1],
  ['7', '07', 'string', '07'],
  ['7', '-0', 'double', -0],
  ['7', '-', 'string', '-'],
  ['5000000000', '9007199254740991', 'long', 2 ** 53 - 1],
  ['5000000000', '9007199254740993', 'int64', 2n ** 53n + 1n],
  ['1.5', '9007199254740993', 'string', '9007199254740993'],
  ['1.5', '01.5', 'string', '01.5'],
  ['1.5', '1.5.5', 'string', '1.5.5'],
  ['1.5', `0.${'0'.repeat(290)}1`, 'double', 1e-291],
  ['1.5', `0.${'0'.repeat(400)}1`, 'string', `0.${'0'.repeat(400)}1`],
])('a column that has settled on %s is checked for %s', async (usual, last, type, value) => {
  const { types, rows } = await csv(streamOf(`a,b\n${lines(60, () => `${usual},k`)}${last},k\n1,k\n`, [40]));
  expect([types[0], rows[60][0]]).toEqual([type, value]);
});

test('a file is held as columns with its nulls and its repeated strings', async () => {
  const row = (at) => ({ n: at % 9 === 0 ? null : at, kind: at % 4 === 0 ? null : `k${at >> 9}`, text: `t${at}` });
  const written = `n,kind,text\n${lines(20_000, (at) => Object.values(row(at)).join())}`;
  const held = (await (await readCsv(utf8(written))).cache()).collectSync();
  expect(held.map(JSON.stringify).join()).toBe(
    Array.from({ length: 20_000 }, (_, at) => JSON.stringify(row(at))).join(),
  );
});

test('any JSON records read as JSON.parse reads them, however they are cut', async () => {
  const value = fc.oneof(fc.integer(), fc.double({ min: -1e15, max: 1e15 }), text, fc.jsonValue({ maxDepth: 2 }));
  const small = (_, item) => (typeof item === 'number' && Math.abs(item) > 1e15 ? 0 : item);
  const records = fc.array(fc.dictionary(fc.constantFrom('a', 'é"', '__proto__', 'constructor'), value));
  await check(400, records, fc.constantFrom('lines', 0, 2), chunkSizes, async (records, layout, sizes) => {
    const expected = JSON.parse(JSON.stringify(records, small));
    const written =
      layout === 'lines' && expected.length > 0
        ? expected.map((record) => JSON.stringify(record)).join('\r\n')
        : JSON.stringify(expected, null, Number(layout));
    const { names, rows } = await json(streamOf(sizes[0] % 2 ? gzipSync(written) : written, sizes));
    expect(names).toEqual([...new Set(expected.flatMap(Object.keys))]);
    const cells = expected.map((row) => names.map((name) => (Object.hasOwn(row, name) ? row[name] : null)));
    expect(withoutNullFields(rows)).toEqual(withoutNullFields(cells));
  });
});

test('decimals are rounded as Number rounds them', async () => {
  const digits = (minLength, maxLength) => fc.string({ unit: fc.constantFrom(...'01234567899'), minLength, maxLength });
  const decimal = fc.tuple(digits(1, 17), digits(1, 24)).map(([whole, part]) => `${BigInt(whole)}.${part}`);
  const printed = fc.tuple(fc.double({ min: 1e-5, max: 1e14, noNaN: true }), fc.integer({ min: 16, max: 20 }));
  // Halfway between two doubles, and just to each side.
  const tie = fc.tuple(fc.bigInt({ min: 2n ** 52n, max: 2n ** 53n }), fc.constantFrom('5', '50', '499', '501'));
  const number = fc.oneof(
    decimal,
    printed.map(([value, precision]) => value.toPrecision(precision)),
    printed.map(([value, precision]) => value.toExponential(precision - 2)),
    fc.tuple(fc.nat(99_999), fc.integer({ min: -40, max: 40 })).map(([part, power]) => `-7.${part}E${power}`),
    tie.map(([whole, part]) => `${whole}.${part}`),
  );
  const texts = fc.sample(number, { seed: 7, numRuns: 60_000 });
  const { rows } = await csv(`x\n${texts.join('\n')}`, { schema: { x: 'double' } });
  expect(texts.filter((written, at) => rows[at][0] !== Number(written))).toEqual([]);
});

test('a date or a time with one character changed is read alike by bytes and as text', async () => {
  const change = fc.tuple(
    instant,
    fc.constantFrom(10, 16, 19, 24, 25),
    fc.nat(24),
    fc.constantFrom(...'01236899:-/.T Z+é'),
  );
  const texts = fc.sample(change, { seed: 7, numRuns: 10_000 }).map(([date, length, at, character]) => {
    const whole = length === 25 ? `${date.toISOString().slice(0, 19)}-03:30` : date.toISOString().slice(0, length);
    return whole.slice(0, at) + character + whole.slice(at + 1);
  });
  // A space before a cell keeps it from the code that reads bytes.
  const written = `a,b,c,d\n${lines(texts.length, (at) => `${texts[at]}, ${texts[at]},${texts[at]}, ${texts[at]}`)}`;
  const schema = { a: 'timestamp', b: 'timestamp', c: 'date', d: 'date' };
  const { rows } = await csv(written, { schema, mode: 'permissive', trim: false });
  expect(texts.filter((_, at) => rows[at][0] !== rows[at][1] || rows[at][2] !== rows[at][3])).toEqual([]);
});

test('timestamps take their offset', async () => {
  const offset = fc.tuple(fc.constantFrom('+', '-'), fc.integer({ min: 10, max: 14 }), fc.constantFrom('00', '45'));
  const texts = fc
    .sample(fc.tuple(instant, offset), { seed: 7, numRuns: 2000 })
    .map(([date, [sign, hours, minutes]]) => date.toISOString().replace('Z', `${sign}${hours}:${minutes}`));
  const { rows } = await csv(
    `a,b\n${lines(texts.length, (at) => `${texts[at]},${texts[at].replace(/:(..)$/, '$1')}`)}`,
  );
  expect(rows).toEqual(texts.map((written) => new Array(2).fill(Date.parse(written) * 1000)));
});

test('any lines survive, however they are cut and compressed', async () => {
  const line = fc.tuple(textOf([...'a \t",\\\0é😀'], 30), fc.constantFrom('\n', '\r\n', '\r'));
  await check(150, fc.array(line), fc.boolean(), chunkSizes, async (pairs, gzip, sizes) => {
    const written = `first\n${pairs.flat().join('')}last`;
    const frame = await readText(streamOf(gzip ? gzipSync(written) : written, sizes));
    expect((await frame.collect()).map(({ value }) => value)).toEqual(written.split(/\r\n|\r|\n/));
  });
});
