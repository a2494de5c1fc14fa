import { fromColumns, fromRows } from 'fuseframe';
import { readCsv, writeCsv, writeJson, writeText } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { quiet, sql, textOf } from './writing.js';

const csv = (frame, options) => textOf(writeCsv, frame, options);

describe.each([
  ['0', '0'],
  ['-2147483648', '-2147483648'],
  ['1000000000', '1000000000'],
  ['-9007199254740991', '-9007199254740991'],
  ['-9223372036854775807', '-9223372036854775807'],
  ['-0.05', '-0.05'],
  ['0.000000000000001', '0.000000000000001'],
  ['9999999999999.99', '9999999999999.99'],
  ['-12345678901234567890.1234567890', '-12345678901234567890.1234567890'],
  ['100D', '100.0'],
  ['-19.99D', '-19.99'],
  ['0.1D + 0.2D', '0.30000000000000004'],
  ['-0D', '-0.0'],
  ['1e21', '1.0E21'],
  ['4.9e-324', '4.9E-324'],
  ['float(0.1)', '0.1'],
  ['true', 'true'],
  ["double('nan')", 'NaN', '"NaN"'],
  ["float('-inf')", '-Infinity', '"-Infinity"'],
  ["DATE '0001-02-03'", '0001-02-03', '"0001-02-03"'],
  ["DATE '+12345-02-03'", '+12345-02-03', '"+12345-02-03"'],
  ["TIMESTAMP '1969-12-31 23:59:59.999999'", '1969-12-31T23:59:59.999999Z', '"1969-12-31T23:59:59.999999Z"'],
  ["TIMESTAMP '2024-02-29 01:02:03'", '2024-02-29T01:02:03.000Z', '"2024-02-29T01:02:03.000Z"'],
  ["X'F800'", '+AA=', '"+AA="'],
  ["'é€😀\"'", '"é€😀"""', '"é€😀\\""'],
  ['NULL', '', 'null'],
  ["''", '""', '""'],
  ["'NA'", '"NA"', '"NA"'],
  ["' a'", '" a"', '" a"'],
  ['array(1.50, NULL)', '"[1.50,null]"', '[1.50,null]'],
  ["named_struct('m', map(1, -0D))", '"{""m"":{""1"":-0.0}}"', '{"m":{"1":-0.0}}'],
])('%s', (expression, inCsv, inJson = inCsv) => {
  test('is written exactly', async () => {
    const frame = sql(`SELECT 1 AS k, ${expression} AS v`);
    expect(await csv(frame)).toBe(`k,v\n1,${inCsv}\n`);
    expect(await textOf(writeJson, frame, { lines: true })).toBe(`{"k":1,"v":${inJson}}\n`);
  });
});

test('the options of CSV', async () => {
  const frame = fromRows([{ 'a;b': 1.5, s: null, t: 'x.y,z', u: '?' }]);
  expect(await csv(frame, { decimal: ',', bom: true, newline: '\r\n' })).toBe('\ufeff"a;b";s;t;u\r\n1,5;;x.y,z;?\r\n');
  expect(await csv(frame, { delimiter: '\t', header: false, nullValue: '?' })).toBe('1.5\t?\tx.y,z\t"?"\n');
});

test('a frame with no rows', async () => {
  const frame = sql('SELECT id FROM range(0)');
  expect(await csv(frame)).toBe('id\n');
  expect(JSON.parse(await textOf(writeJson, frame))).toEqual([]);
  expect(await textOf(writeJson, frame, { lines: true })).toBe('');
  expect(await textOf(writeText, frame)).toBe('');
});

test('lines of text are written as they are', async () => {
  expect(await textOf(writeText, fromColumns({ line: ['=a,"b"', null, ' é'] }))).toBe('=a,"b"\n\n é\n');
});

test.each([
  ['one column', { s: [null, '', 'NA', 'a;b', null] }],
  ['two columns', { s: ['', null, 'NULL'], t: [null, null, 'x'] }],
  ['a header with a semicolon', { a: ['x', null], 'b;c': [null, 'y;z'] }],
  ['a long file', { s: [...Array.from({ length: 60_000 }, (_, at) => `row ${at}`), null] }],
])('null, the empty string and NA come back distinct from %s', async (_, columns) => {
  const frame = fromColumns(columns);
  const warnings = [];
  const read = await readCsv(await writeCsv(frame), { onWarning: (message) => warnings.push(message) });
  expect([await read.toColumns(), warnings]).toEqual([columns, []]);
});

describe('the formula guard', () => {
  const FORMULAS = ['=1+1', '+A1', '-2+3', '@SUM(A1)', "-1+cmd|' /C calc'!A0", '\t=1', ' =A1', '\r=1', '＝A1', '=""'];
  const PLAIN = ['-5', '-', '+', '=', '--', '+/-', '-1.5e3', '-1,200.50', '-$5', '-12%', '-3 °C', 'a=b', "'=1", '\tx'];
  const PHONES = ['+1 (555) 010-0199', '+49-30-123456', '+44 20 7946 0958 ext. 12', '-05:30'];

  async function written(texts, options) {
    const chunks = [];
    const warnings = [];
    const stream = new WritableStream({ write: (chunk) => void chunks.push(chunk) });
    const onWarning = (message) => warnings.push(message);
    const { guardedCells } = await writeCsv(fromColumns({ s: texts }), stream, { ...options, onWarning });
    const { s } = await (await readCsv(new Blob(chunks), { schema: 's string' })).toColumns();
    return { s, guardedCells, warnings };
  }

  test('marks what a spreadsheet would run, and says how many', async () => {
    expect(await written([...FORMULAS, ...PLAIN, ...PHONES])).toEqual({
      s: [...FORMULAS.map((text) => `'${text}`), ...PLAIN, ...PHONES],
      guardedCells: FORMULAS.length,
      warnings: [expect.stringMatching(/10 cells.*"=1\+1".*raw/)],
    });
  });

  test('is off with raw', async () => {
    expect(await written(FORMULAS, { raw: true })).toEqual({ s: FORMULAS, guardedCells: 0, warnings: [] });
  });

  test('covers names, dictionaries and values of unknown type, but no number', async () => {
    const frame = await fromColumns({ '=A1': ['=B1', '=B1'], any: ['@x()', -1], n: [-Infinity, -1] }).cache();
    expect(await csv(frame, quiet)).toBe("'=A1,any,n\n'=B1,'@x(),-Infinity\n'=B1,-1,-1.0\n");
  });
});

test.each([
  [() => writeCsv([{ a: 1 }]), /writeCsv\(\) takes a frame/],
  [() => writeCsv(sql('SELECT 1'), { header: false }), /or null, and then its options/],
  [() => writeCsv(sql('SELECT 1'), null, { headers: false }), /no option "headers"/],
  [() => writeCsv(sql('SELECT 1'), null, { delimiter: '.' }), /delimiter must be/],
  [() => writeCsv(sql('SELECT 1'), null, { delimiter: ',', decimal: ',' }), /decimal mark/],
  [() => writeJson(sql('SELECT 1 AS a, 2 AS a')), /named "a"/],
  [() => writeText(sql('SELECT 1, 2')), /one column, but there are 2/],
])('%s is refused', async (write, message) => {
  await expect(write()).rejects.toMatchObject({ name: 'FuseframeError', message: expect.stringMatching(message) });
});
