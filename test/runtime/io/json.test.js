import { expect, test } from 'vitest';
import { csv, day, json, lines, micros } from './reading.js';

test.each([
  '[{"a":1,"b":"x"},{"b":"y","a":2}]',
  '\ufeff[\r\n {\r\n  "a" : 1,\r\n  "b" : "x"\r\n } ,\r\n {"\\u0061":2,"b":"\\u0079"}\r\n]\r\n',
  '{"a":1,"b":"x"}\n \n{"a":0,"a":2,"b":"y"}',
  '{\n "a": 1, "b": "x"\n}{"a":2,"b":"y"}\r',
])('%j has two records', async (text) => {
  const { names, types, rows } = await json(text);
  expect([names, types, rows.map(String)]).toEqual([
    ['a', 'b'],
    ['long', 'string'],
    ['1,x', '2,y'],
  ]);
});

test.each([
  [['1', '9007199254740993'], 'int64', [1n, 9007199254740993n]],
  [['1', '99999999999999999999'], 'string', ['1', '99999999999999999999']],
  [['1', '1e2', '-0', 'NaN', '-Infinity'], 'double', [1, 100, -0, NaN, -Infinity]],
  [['true', 'null'], 'boolean?', [true, null]],
  [['"12"', '"2024-01-02"', '"NA"', '""'], 'string', ['12', '2024-01-02', 'NA', '']],
  [['"\\ud800"', '"\\ud801"', '"\\ud800"', '"\\ud801"'], 'string', ['\ud800', '\ud801', '\ud800', '\ud801']],
  [['1', '"1"', 'true'], 'unknown', [1, '1', true]],
  [['0.5', '9007199254740993'], 'unknown', [0.5, 9007199254740993n]],
  [['[1,{"k":[9007199254740993,"]\\""]}]', '{}'], 'unknown', [[1, { k: [9007199254740993n, ']"'] }], {}]],
  [['null'], 'null?', [null]],
])('%j is %s', async (values, type, expected) => {
  const { types, rows } = await json(lines(values.length, (at) => `{"x":${values[at]}}`));
  expect([types[0], rows.map(([x]) => x)]).toEqual([type, expected]);
});

test('keys may be odd, missing or late', async () => {
  const last = '{"__proto__":{"__proto__":9007199254740993},"constructor":2,"":3}';
  const { names, types, rows } = await json(`${lines(50_000, (at) => `{"a":${at}}`)}${last}`);
  expect(names).toEqual(['a', '__proto__', 'constructor', '']);
  expect(types).toEqual(['long?', 'struct?', 'long?', 'long?']);
  expect(rows[49_999]).toEqual([49_999, null, null, null]);
  expect(Object.entries(rows[50_000][1])).toEqual([['__proto__', 9007199254740993n]]);
});

test('a schema picks keys, and reads strings as dates', async () => {
  const schema = { d: 'date', t: 'timestamp', n: 'string', gone: 'int?' };
  const { rows } = await json('[{"skip":[1],"n":1.50,"d":"2024-01-02","t":"2024\\/01\\/02 08:30"}]', { schema });
  expect(rows).toEqual([[day('2024-01-02'), micros('2024-01-02T08:30Z'), '1.50', null]]);
  await expect(json('[{\n"n":\n"1"}]', { schema: { n: 'int' } })).rejects.toThrow(/line 3, column "n".*JSON string/);
  await expect(json('[{}]', { schema: { n: 'int' } })).rejects.toThrow("'int?'");
});

test.each([
  ['[{"a":1},\n {"a":01}]', 'line 2, column 8: expected "," or "}", but found "1}]"'],
  ['[{"a":1},]', 'no comma after the last item'],
  ['[{"a":1}', 'expected "]", but found the end of the file'],
  ['[{"a":"x', 'the end of the file'],
  ['[{"a":1}] x', 'nothing after the array'],
  ['[{"a":1},2]', 'expected an object, but found "2]"'],
  ['// note\n[]', 'no comments'],
  ["{'a':1}", 'a key in double quotes'],
  ['{"a":1\n{"a":2}\n', 'The record starts on line 1'],
  [`{"a":${'['.repeat(100_000)}`, '1000 levels'],
  [`{${lines(10_000, (at) => `"k${at}":1,`)}"last":1}`, 'more than 10000 keys'],
  [' \n', 'is empty'],
])('malformed text %# is refused', async (text, message) => {
  await expect(json(text)).rejects.toMatchObject({ code: 'MALFORMED_FILE', message: expect.stringContaining(message) });
});

test('a position counts along a line longer than a chunk', async () => {
  await expect(json(`[${'{"é":1},'.repeat(100_000)}?]`)).rejects.toThrow('line 1, column 800002:');
});

test('lenient modes pass over bad lines and items', async () => {
  const text = '{"a":1}\n{"a":2,"typo":\n{"a":3}\nnoise\n{"a":';
  expect(await json(text, { mode: 'dropmalformed' })).toMatchObject({
    names: ['a'],
    rows: [[1], [3]],
    warnings: [expect.stringContaining('dropped 3 malformed rows')],
  });
  expect((await json(text, { mode: 'permissive' })).rows).toEqual([[1], [null], [3], [null], [null]]);
  expect((await json('[{"a":1},null,[2],{"a":3}]', { mode: 'dropmalformed' })).rows).toEqual([[1], [3]]);
  await expect(json('[{"a":1},{"a"},{"a":3}]', { mode: 'dropmalformed' })).rejects.toThrow('expected ":"');
});

test('no records, and records with no keys', async () => {
  expect(await json('[ ]')).toMatchObject({ names: [], rows: [] });
  expect((await json('[{},{}]')).rows).toEqual([[], []]);
  expect((await json('', { schema: { a: 'int' } })).rows).toEqual([]);
});

test('an option of CSV is refused', async () => {
  await expect(json('[]', { delimiter: ';' })).rejects.toThrow('no option "delimiter"');
  await expect(csv('a', { delimiter: '||' })).rejects.toThrow('delimiter must be one ASCII character');
});

test('NaN and the infinities in quotes, as they are written, are doubles beside numbers and text otherwise', async () => {
  const text =
    '{"x":"NaN","s":"NaN","u":"NaN","v":["-Infinity",2]}\n' +
    '{"x":1.5,"s":"Infinity","u":"word","v":[]}\n' +
    '{"x":"Infinity","s":"NaN","u":1,"v":["NaN"]}\n';
  const rows = [
    [NaN, 'NaN', 'NaN', [-Infinity, 2]],
    [1.5, 'Infinity', 'word', []],
    [Infinity, 'NaN', 1, [NaN]],
  ];
  expect(await json(text)).toMatchObject({ types: ['double', 'string', 'unknown', 'array'], rows });
  expect((await json('{"x":1.5}\n{"x":"NaN"}\n', { inferRows: 1 })).rows).toEqual([[1.5], [NaN]]);
  await expect(json('{"x":1.5}\n{"x":"2.5"}\n', { inferRows: 1 })).rejects.toThrow('2.5');
});
