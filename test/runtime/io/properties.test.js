import fc from 'fast-check';
import { expect, test } from 'vitest';
import { chunkSizes, csv, json, lines, streamOf, withoutNullFields } from './reading.js';

const check = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 20_260_131, numRuns });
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

test('any table survives CSV, however it is cut and encoded', async () => {
  const style = fc.record({
    delimiter: fc.constantFrom(',', '\t', '|'),
    lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
    quoteAll: fc.boolean(),
    encoding: fc.constantFrom('utf8', 'utf16le'),
  });
  await check(400, table, style, chunkSizes, async ({ schema, cells, rows }, style, sizes) => {
    const { delimiter, lineEnd, quoteAll, encoding } = style;
    const write = (value) => (quoteAll || /^$|[",\t|\r\n]/.test(value) ? `"${value.replaceAll('"', '""')}"` : value);
    const records = [Object.keys(schema), ...cells.map((row) => row.map((cell) => (cell ? write(cell[0]) : '')))];
    const bytes = Buffer.from(`\ufeff${records.map((row) => row.join(delimiter) + lineEnd).join('')}`, encoding);
    expect((await csv(streamOf(bytes, sizes), { schema, delimiter, keepEmptyRows: true })).rows).toEqual(rows);
  });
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
    const { names, rows } = await json(streamOf(written, sizes));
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
    tie.map(([whole, part]) => `${whole}.${part}`),
  );
  const texts = fc.sample(number, { seed: 7, numRuns: 60_000 });
  const { rows } = await csv(`x\n${texts.join('\n')}`, { schema: { x: 'double' } });
  expect(texts.filter((written, at) => rows[at][0] !== Number(written))).toEqual([]);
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

const NOISE = {
  csv: [...'",,;\t \r\n\n\n-.019ae', 'NA', 'true', '2024-01-02', '1/2/2024', 'T08:30', '1,234', 'é'],
  json: [...'{}[]":,\\ \r\n-.01e', '{"a":', '{"a":1}', '{"b":"é"}\n', '"b":', 'null', 'tru', '\\u00', '[{'],
};

test.each([
  ['csv', csv],
  ['json', json],
])('noise as %s gives one outcome however it is cut, and no error but ours', async (format, read) => {
  const outcome = (input, options) =>
    read(input, options).then(
      ({ names, types, rows, warnings }) => [names, types, rows, warnings.length],
      (error) => {
        expect(error).toMatchObject({ name: 'FuseframeError', code: 'MALFORMED_FILE' });
        return /line \d+(, column \S+)?/.exec(error.message)?.[0];
      },
    );
  const noise = fc.string({ unit: fc.constantFrom(...NOISE[format]), maxLength: 30, size: 'max' });
  const mode = fc.constantFrom('failfast', 'permissive', 'dropmalformed');
  await check(2500, noise, mode, chunkSizes, async (written, mode, sizes) => {
    expect(await outcome(streamOf(written, sizes), { mode })).toEqual(await outcome(written, { mode }));
  });
});
