import { readCsv } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { csv, day, lines, micros, utf8 } from './reading.js';

async function column(cells, options, delimiter = ',') {
  const text = `id${delimiter}x\n${lines(cells.length, (at) => `r${at}${delimiter}${cells[at]}`)}`;
  const { rows, types, warnings, source } = await csv(text, options);
  return { type: types[1], values: rows.map((row) => row[1]), warnings, layout: source.layouts[1] };
}

test.each([
  [['1', '-2', ' 3 ', '"4"', '+5', '\u22126'], 'long', [1, -2, 3, 4, 5, -6]],
  [['2147483647', '-2147483648'], 'long', [2 ** 31 - 1, -(2 ** 31)]],
  [['2147483648', '-9007199254740991'], 'long', [2 ** 31, 1 - 2 ** 53]],
  [['1', '9007199254740993'], 'int64', [1n, 9007199254740993n]],
  [['9223372036854775807', '-9223372036854775808'], 'int64', [2n ** 63n - 1n, -(2n ** 63n)]],
  [['1', '2.5', '.5', '1e3', '-0'], 'double', [1, 2.5, 0.5, 1000, -0]],
  [['0.5', '100000000000000000000'], 'double', [0.5, 1e20]],
  [['1.5', 'NaN', '-inf', 'Infinity'], 'double', [1.5, NaN, -Infinity, Infinity]],
  [['1', 'NA', 'NULL', '', '""', ' '], 'long?', [1, null, null, null, null, null]],
  [['"1,234.5"', '"12,000"', '"1,23,456"'], 'double', [1234.5, 12000, 123456]],
  [['1\u00a0234', "5'000"], 'long', [1234, 5000]],
  [['1.234', '5.678'], 'double', [1.234, 5.678]],
  [['true', 'FALSE', ' True'], 'boolean', [true, false, true]],
  [['DE', 'NA', '', '""'], 'string?', ['DE', 'NA', null, '']],
  [['', ''], 'null?', [null, null]],
  [['2024-02-29', '2024/3/1'], 'date', [day('2024-02-29'), day('2024-03-01')]],
  [['31 Jan 2024', '"March 5, 2024"', '2-Sep-2024'], 'date', ['2024-01-31', '2024-03-05', '2024-09-02'].map(day)],
  [['01/02/2024', '13/02/2024'], 'date', [day('2024-02-01'), day('2024-02-13')]],
  [['01/02/2024', '2/13/2024'], 'date', [day('2024-01-02'), day('2024-02-13')]],
  [['1/31/2024 12:05 AM', '1/2/2024 1:00:00 PM'], 'timestamp', ['2024-01-31T00:05Z', '2024-01-02T13:00Z'].map(micros)],
  [
    ['2024-01-02', '2024-01-02 08:30', '2024-01-02T08:30:00.000001Z', '2024-01-02T08:30:00+0530'],
    'timestamp',
    [micros('2024-01-02'), micros('2024-01-02T08:30Z'), micros('2024-01-02T08:30Z') + 1, micros('2024-01-02T03:00Z')],
  ],
])('%j is %s', async (cells, type, values) => {
  expect(await column(cells)).toMatchObject({ type, values, warnings: [] });
});

test.each([
  [['00501', '10001']],
  [['+4930123456', '+4930123457']],
  [['1', '9223372036854775808']],
  [['0.5', '9007199254740993']],
  [['1e999', '1']],
  [['1e-999', '1']],
  [['NA', 'NULL']],
  [['inf', 'nan']],
  [['1', 'true']],
  [['2023-02-29', '2023-03-01']],
  [['13/01/2024', '01/13/2024']],
  [['01/02/24', '13/02/24']],
  [['2024-01-02T08:30:00.123456789Z']],
  [['555 123 456']],
  [['0x10', '1f', '1_000']],
])('%j stays text', async (cells) => {
  expect(await column(cells)).toMatchObject({ type: 'string', values: cells });
});

describe('an ambiguous column', () => {
  test.each([
    [['01/02/2024', '03/04/2024'], ',', { dateOrder: 'dmy' }, [day('2024-02-01'), day('2024-04-03')]],
    [['01.02.2024', '03.04.2024'], ',', { dateOrder: 'mdy' }, [day('2024-01-02'), day('2024-03-04')]],
    [['1.234', '5'], ';', { decimal: ',' }, [1234, 5]],
    [['1,234', '5'], ';', { decimal: ',' }, [1.234, 5]],
    [['1,234', '5'], '\t', { decimal: '.' }, [1234, 5]],
    [['1,10', '2,3'], '\t', { decimal: ',' }, [1.1, 2.3]],
  ])('%j with %j is text until %j', async (cells, delimiter, options, values) => {
    const open = await column(cells, {}, delimiter);
    expect(open.values).toEqual(cells);
    expect(open.warnings).toEqual([expect.stringContaining(`set ${Object.keys(options)[0]} to`)]);
    expect(open.warnings[0]).toContain(`line 2, column "x": the column is read as text, since "${cells[0]}"`);
    expect(await column(cells, options, delimiter)).toMatchObject({ values, warnings: [] });
  });

  test('follows the decimal mark that another column proves', async () => {
    expect((await csv('a;b\n1.234;0,5\n')).rows).toEqual([[1234, 0.5]]);
    expect((await csv('a;b\n1.234;0.5\n')).rows).toEqual([[1.234, 0.5]]);
    expect((await csv('a,b\n"1,234",0.5\n')).rows).toEqual([[1234, 0.5]]);
  });
});

test('the last row widens a column', async () => {
  const count = 100_000;
  const { types, rows, warnings } = await csv(`a,b,c,d\n${lines(count, (at) => `${at},${at},${at},${at}`)}0.5,x,,1\n`);
  expect(types).toEqual(['double', 'string', 'long?', 'long']);
  expect(rows.slice(-2)).toEqual([
    [count - 1, String(count - 1), count - 1, count - 1],
    [0.5, 'x', null, 1],
  ]);
  expect(warnings).toEqual([expect.stringContaining(`line ${count + 2}, column "b"`)]);
});

test('layouts come from the data', async () => {
  const encodingOf = async (cell) => (await column(Array.from({ length: 50 }, (_, at) => cell(at)))).layout.encoding;
  expect(await encodingOf((at) => at)).toBe('narrow');
  expect(await encodingOf((at) => 2 ** 31 - 48 + at)).toBe('plain');
  expect(await encodingOf((at) => `k${at % 5}`)).toBe('transient');
  expect(await encodingOf((at) => `k${at}`)).toBe('plain');
});

test('a string is one key, however it is quoted', async () => {
  const frame = await readCsv(utf8(`x\n${lines(4, () => 'a"b\n"a""b"\na""b\nc\n"c"')}`));
  expect((await frame.distinct().orderBy('x').collect()).map(({ x }) => x)).toEqual(['a""b', 'a"b', 'c']);
});

test('nullValues replaces the usual words, in every column', async () => {
  const { rows } = await csv('a,b,c\n-999,-,NA\n"-999",x,1\n2,y,2\n', { nullValues: ['-999', '-'] });
  expect(rows).toEqual([
    [null, null, 'NA'],
    [null, 'x', '1'],
    [2, 'y', '2'],
  ]);
});
