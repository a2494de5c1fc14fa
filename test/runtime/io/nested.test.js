import { createSession } from 'fuseframe';
import { readCsv, readJson } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { typeName } from '../../../runtime/types.ts';
import { lines, utf8 } from './reading.js';

const column = (values) => utf8(lines(values.length, (at) => `{"x":${values[at]}}`));
const valuesOf = async (frame) => (await frame.collect({ decimals: 'string' })).map(({ x }) => x);
const quoted = (text) => `"${text.replaceAll('"', '""')}"`;

test.each([
  [['[1,2]', '[]', 'null'], 'array<long>', [[1, 2], [], null]],
  [['[1.0]', '[null,2]'], 'array<double>', [[1], [null, 2]]],
  [['[1]', '[9007199254740993]'], 'array<int64>', [[1n], [9007199254740993n]]],
  [['[0.5,9007199254740993]'], 'array<unknown>', [[0.5, 9007199254740993n]]],
  [['[1,"a",[2]]'], 'array<unknown>', [[1, 'a', [2]]]],
  [['[]'], 'array<null>', [[]]],
  [
    ['{"a":1,"a":2}', '{"b":"\\u00e9"}'],
    'struct<a:long,b:string>',
    [
      { a: 2, b: null },
      { a: null, b: 'é' },
    ],
  ],
  [['{"a":[{"b":true}]}', '{"a":[]}'], 'struct<a:array<struct<b:boolean>>>', [{ a: [{ b: true }] }, { a: [] }]],
  [
    ['{"a":{"b":1},"c":1}', '{"a":[1],"c":2}'],
    'struct<a:unknown,c:long>',
    [
      { a: { b: 1 }, c: 1 },
      { a: [1], c: 2 },
    ],
  ],
  [['{}'], 'struct<>', [{}]],
  [['{"a":1}', '[1]'], 'unknown', [{ a: 1 }, [1]]],
  [['[1]', '2'], 'unknown', [[1], 2]],
])('%j is %s', async (written, type, values) => {
  const frame = await readJson(column(written));
  expect([typeName(frame.schema.fields[0].type), await valuesOf(frame)]).toEqual([type, values]);
});

test.each([100, 3000])('objects whose %i keys are data are maps', async (count) => {
  const frame = await readJson(
    column(Array.from({ length: count }, (_, at) => `{"9${at}":{"n":${at}},"1":{"m":0.5}}`)),
  );
  expect(typeName(frame.schema.fields[0].type)).toBe('map<string,struct<n:long,m:double>>');
  expect([...(await valuesOf(frame))[7]]).toEqual([
    ['97', { n: 7, m: null }],
    ['1', { n: null, m: 0.5 }],
  ]);
});

test('nesting is typed to 32 levels, read to 1,000, and refused past that', async () => {
  const nest = (depth) => `${'['.repeat(depth)}1${']'.repeat(depth)}`;
  const frame = await readJson(column([nest(1000)]));
  expect(typeName(frame.schema.fields[0].type)).toBe(`${'array<'.repeat(32)}unknown${'>'.repeat(32)}`);
  expect(JSON.stringify(await valuesOf(frame))).toBe(`[${nest(1000)}]`);
  await expect(readJson(column([nest(1_000_000)]))).rejects.toThrow('no more than 1000 levels');
});

test('SQL reaches into what was inferred', async () => {
  const session = createSession();
  session.createTempView(
    't',
    await readJson(column(['{"k":"a","ns":[1,2]}', '{"k":"b","ns":[5]}', '{"k":"a","ns":[4]}'])),
  );
  const sums = session.sql('SELECT x.k, sum(n) AS n FROM t LATERAL VIEW explode(x.ns) AS n GROUP BY 1 ORDER BY 1');
  expect(await sums.collect()).toEqual([
    { k: 'a', n: 7 },
    { k: 'b', n: 5 },
  ]);
});

test.each([
  ['decimal(30,10)', '12345678901234567890.0123456789', '12345678901234567890.0123456789'],
  ['decimal(5,2)', '"-1.5"', '-1.50'],
  ['int64', '"-9223372036854775808"', -(2n ** 63n)],
  ['double', '"-Infinity"', -Infinity],
  ['float', '0.1', Math.fround(0.1)],
  ['smallint', '-32768', -32768],
  ['boolean', 'false', false],
  ['binary', '"NULL"', Uint8Array.of(0x35, 0x42, 0xcb)],
  ['binary', '""', new Uint8Array(0)],
  ['date', '"+10000-01-01"', '+10000-01-01'],
  ['timestamp', '"-0001-01-01T00:00:00.000Z"', new Date('-000001-01-01T00:00Z')],
  ['interval year to month', `"INTERVAL '-1-2' YEAR TO MONTH"`, "INTERVAL '-1-2' YEAR TO MONTH"],
  ['interval day to second', '"1 02:03:04.5"', "INTERVAL '1 02:03:04.5' DAY TO SECOND"],
  ['struct<b:string,a:int?>', '{"b":{"raw": 1.50},"other":[1]}', { b: '{"raw": 1.50}', a: null }],
  ['map<date,unknown>', '{"2024-01-31":[1,"a"]}', new Map([['2024-01-31', [1, 'a']]])],
  ['map<array<int>,boolean>', '{"[1]":false,"[ 1]":true}', new Map([[[1], true]])],
])('%s is read from %s, alone and in an array, in JSON and in CSV', async (type, written, value) => {
  const text = written.startsWith('"') ? JSON.parse(written) : written;
  const schema = { x: type, y: `array<${type}?>` };
  for (const frame of [
    await readJson(utf8(`{"x":${written},"y":[${written},null]}`), { schema }),
    await readCsv(utf8(`x;y\n${quoted(text)};${quoted(`[${written},null]`)}\n`), { schema }),
  ]) {
    expect(await frame.collect({ decimals: 'string' })).toEqual([{ x: value, y: [value, null] }]);
  }
});

test.each([
  ['array<int>', '[1,"2"]', 'Expected int for an element, but found "2".'],
  ['array<int>', '[null]', "Declare it as 'int?'"],
  ['struct<a:int>', '{"a":1.5}', 'Expected int for field "a", but found 1.5.'],
  ['struct<a:int>', '{}', 'It has no field "a".'],
  ['struct<a:int>', '[1]', 'Expected struct<a:int> for the value'],
  ['map<int,int>', '{"a":1}', 'Expected int for a key, but found "a".'],
  ['binary', '"a b"', 'base64'],
  ['int', '"1"', 'It is a JSON string'],
])('as %s, %s is a bad value', async (type, written, advice) => {
  const read = (mode) => readJson(column([written]), { schema: { x: type }, mode, onWarning() {} }).then(valuesOf);
  const { message } = await read().catch((error) => error);
  expect(message).toContain(`line 1, column "x": expected ${type}`);
  expect(message).toContain(advice);
  expect([await read('permissive'), await read('dropmalformed')]).toEqual([[null], []]);
});

test.each(['[1', '[1] 2', '1,2'])('in CSV, %s is no array', async (text) => {
  const frame = await readCsv(utf8(`x\n${quoted(text)}\n`), { schema: 'x array<int>' });
  await expect(frame.collect()).rejects.toThrow('line 2, column "x": expected array<int>');
});
