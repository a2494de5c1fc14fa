import { describe, expect, test } from 'vitest';
import { csv, day, lines, micros, rowsOf } from './reading.js';

const cell = async (text, type, options) =>
  (await csv(`x|y\n${text}|0\n`, { schema: { x: type }, ...options })).rows[0][0];

test('columns match by name, or by position without a header', async () => {
  expect((await csv('a,B,c\n1,2,3\n', { schema: { c: 'int', b: 'string' } })).rows).toEqual([[3, '2']]);
  expect((await csv('1,x\n', { schema: { p: 'int', q: 'string' }, header: false })).rows).toEqual([[1, 'x']]);
  await expect(csv('a,b\n1,2\n', { schema: { a: 'int', z: 'int' } })).rejects.toMatchObject({
    code: 'UNKNOWN_COLUMN',
    message: expect.stringContaining('no column "z". Its columns are "a", "b"'),
  });
});

test.each([
  ['00501', 'int', 501],
  ['-0', 'int', 0],
  ['12.0', 'int', 12],
  ['1.5e3', 'long', 1500],
  ['-9223372036854775808', 'int64', -(2n ** 63n)],
  ['0.1', 'float', Math.fround(0.1)],
  ['yes', 'boolean', true],
  ['NA', 'double?', null],
  ['NA', 'string', 'NA'],
  ['12', 'unknown', '12'],
  ['2024-01-02 00:00:00', 'date', day('2024-01-02')],
  ['13/01/2024', 'date', day('2024-01-13')],
  ['2024-01-02T08:30:00.123456789Z', 'timestamp', micros('2024-01-02T08:30:00.123Z') + 456],
])('%s as %s', async (text, type, value) => {
  expect(await cell(text, type)).toBe(value);
});

test.each([
  ['2147483648', 'int', "'long'"],
  ['4294967297', 'int', "'long'"],
  ['9007199254740993', 'long', "'int64'"],
  ['9223372036854775808', 'int64', "'double'"],
  ['1.5', 'int', "'double'"],
  ['1e39', 'float', "'double'"],
  ['1,234', 'double', 'decimal'],
  ['01/02/2024', 'date', 'dateOrder'],
  ['2024-01-02 08:30', 'date', "'timestamp'"],
  ['', 'string', "'string?'"],
  ['NA', 'int', "'int?'"],
])('%j is no %s, and the message names %s', async (text, type, advice) => {
  const error = await cell(text, type).catch((caught) => caught);
  expect(error).toMatchObject({ name: 'FuseframeError', code: 'MALFORMED_FILE' });
  expect(error.message).toContain(`<bytes>, line 2, column "x": expected ${type}`);
  expect(error.message).toContain(advice);
});

test('with semicolons, a number that reads two ways is refused', async () => {
  const schema = { a: 'double' };
  await expect(csv('a;b\n1.000;x\n', { schema })).rejects.toThrow('Set decimal');
  expect((await csv('a;b\n1.000;x\n0,5;x\n', { schema })).rows).toEqual([[1000], [0.5]]);
  expect((await csv(`a;b\n${lines(20_000, () => '1;x')}0,5;x\n`, { schema })).rows.at(-1)).toEqual([0.5]);
});

test.each([
  ['a,b\n"x\ny",1\n2\n', 'line 4, column "b": expected 2 fields, but found 1 in "2"'],
  ['a,b\r\n1,2\r\n1,2,3\r\n', 'line 3, column 3: expected 2 fields, but found 3'],
  ['a,b\n1,"x"y\n', 'line 2, column "b": the quoted field "\\"x\\"y" has text after'],
  ['a,b\n1,2\n3,"x\n4,5\n', /line 3, column "b": the quoted field .* is never closed/],
  ['"a,b\n1,2\n', 'closing quote'],
])('%j is malformed', async (text, message) => {
  await expect(csv(text)).rejects.toThrow(message);
});

describe('modes', () => {
  const text = 'a,b,c\n1,2,p\nx,y,q\n3,z,r\n4\n5,6,s,extra\n7,8,t\n';
  const schema = { a: 'int', b: 'int', c: 'string' };

  test('permissive nulls what is bad', async () => {
    const { rows, types, warnings } = await csv(text, { schema, mode: 'permissive' });
    expect(types).toEqual(['int?', 'int?', 'string?']);
    expect(rows.map(String)).toEqual(['1,2,p', ',,q', '3,,r', '4,,', '5,6,s', '7,8,t']);
    expect(warnings).toEqual([expect.stringMatching(/3 bad values as null and .* 2 malformed rows/)]);
  });

  test('dropmalformed drops the same rows whichever columns are read', async () => {
    const { source, rows, warnings } = await csv(text, { schema, mode: 'dropmalformed' });
    expect(rows.map(String)).toEqual(['1,2,p', '7,8,t']);
    expect(await rowsOf(source, [2])).toEqual([['p'], ['t']]);
    expect(await rowsOf(source, [])).toEqual([[], []]);
    expect(warnings).toEqual(new Array(3).fill(expect.stringContaining('dropped 4 malformed rows')));
  });

  test('a dropped row takes no part in inference', async () => {
    const { types, warnings } = await csv('a,b\n1,2\nx\n3,4\n', { mode: 'dropmalformed' });
    expect(types).toEqual(['long', 'long']);
    expect(warnings).toEqual([expect.stringContaining('dropped 1 malformed row.')]);
  });

  test('a column that is not read is not converted', async () => {
    const { source } = await csv('a,b\n1,x\n', { schema: { a: 'int', b: 'int' }, mode: 'permissive' });
    for await (const batch of source.scan([0])) expect(batch.columns[1]).toBeUndefined();
  });
});

test('the first rows choose the layout of strings, and later ones still read', async () => {
  const row = (at) => [`k${at < 30_000 ? at % 7 : at}`, `own${at}`];
  const { source, rows } = await csv(`a,b\n${lines(40_000, row)}`, { schema: { a: 'string', b: 'string' } });
  expect(source.layouts.map(({ encoding }) => encoding)).toEqual(['transient', 'plain']);
  expect(rows).toEqual(Array.from({ length: 40_000 }, (_, at) => row(at)));
});
