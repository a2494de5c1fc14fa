import { F } from 'fuseframe';
import { readCsv, readJson, readText } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { openCsv } from '../../../runtime/io/index.ts';
import { findParts } from '../../../runtime/io/parts/find.ts';
import { alwaysGenerate, csv, fields, json, lines, streamOf, utf8 } from './reading.js';

/** Some text, and then a block of it for ever. */
function endless(start, block) {
  const bytes = utf8(block.repeat(2 ** 20 / block.length));
  return new ReadableStream({
    start: (controller) => controller.enqueue(utf8(start)),
    pull: (controller) => controller.enqueue(bytes),
  });
}

test.each([1, 4])('a scan forgets strings that came %i times, and queries do not notice', async (times) => {
  const long = (at) => `${Math.floor(at / times)}`.padEnd(1500, '.');
  const keyOf = (at) => (at % 11 === 5 ? null : at < 17_000 || at % 13 === 0 ? `k${at % 7}` : long(at));
  const keys = Array.from({ length: 17_000 + 10_000 * times }, (_, at) => keyOf(at));
  const bytes = utf8(`k,n\n${lines(keys.length, (at) => `${keys[at] ?? ''},${at}`)}`);
  const dictionaries = new Set();
  const source = await openCsv(bytes, { schema: fields({ k: 'string?', n: 'int' }) }, alwaysGenerate);
  for await (const { columns } of source.scan([0])) dictionaries.add(columns[0].dictionary);
  expect(dictionaries.size).toBeGreaterThan(1);

  const frame = await readCsv(bytes, { schema: 'k string?, n int' });
  const count = (key) => keys.filter((each) => each === key).length;
  const groups = frame.groupBy('k').agg(() => ({ rows: F.count() }));
  const repeated = await groups.where((c) => c.rows.gt(times)).collect();
  expect(new Map(repeated.map(({ k, rows }) => [k, rows]))).toEqual(
    new Map([null, ...'0123456'].map((digit) => digit && `k${digit}`).map((key) => [key, count(key)])),
  );
  expect(await frame.where((c) => F.upper(c.k).eq('K3')).count()).toBe(count('k3'));
  expect(await frame.join(frame.select('k').limit(2), { on: 'k' }).count()).toBe(count('k0') + count('k1'));
  const best = frame.orderBy((c) => c.n.desc()).limit(3);
  expect((await best.collect()).map(({ k }) => k)).toEqual(keys.slice(-3).reverse());
  const { k: held } = await (await frame.cache()).toColumns();
  expect(held.findIndex((key, at) => key !== keys[at])).toBe(-1);
});

test('a stream too long for memory is read again, in order and by range', async () => {
  const bytes = Uint8Array.from({ length: 251 }, (_, at) => at);
  const whole = Buffer.alloc(17 * 2 ** 20, bytes);
  const [{ file }] = await findParts(streamOf(whole, [700_001]));
  const pass = async () => {
    const chunks = [];
    for await (const chunk of file.chunks()) chunks.push(Buffer.from(chunk));
    return Buffer.concat(chunks).equals(whole);
  };
  expect([...(await Promise.all([pass(), pass()])), await pass()]).toEqual([true, true, true]);
  const { size, read } = await file.random();
  for (const [start, end] of [
    [5, 800_000],
    [15 * 2 ** 20, size - 1],
    [size - 9, size],
  ]) {
    expect(whole.subarray(start, end).equals(await read(start, end))).toBe(true);
  }
});

test('a limit stops the scan, and inferRows the inference', async () => {
  for (const frame of [
    await readCsv(endless('value,n\n', 'abc,123\n'), { inferRows: 100 }),
    await readJson(endless('', '{"value":"abc"}\n'), { inferRows: 100 }),
    await readText(endless('', 'abc\n')),
  ]) {
    expect(await frame.select('value').limit(2).collect()).toEqual([{ value: 'abc' }, { value: 'abc' }]);
  }
});

test.each([
  [csv, 'a,b\n1,x\n00501,y\n', 'line 3, column "a": expected long, but found "00501"'],
  [csv, 'a,b\n1.5,x\n9007199254740993,y\n', 'expected double'],
  [csv, 'a,b\n2024-01-31,x\n01/02/2024,y\n', 'expected date'],
  [json, '{"a":"x"}\n{"a":1}', 'expected string'],
  [json, '{"a":1}\n{"a":1}\n{"a":2,"b":1}', 'line 3: the key "b"'],
  [json, '{"a":{"b":1}}\n{"a":{"c":1}}', 'expected struct<b:long>'],
])('what the first rows did not show is refused, never lost: %#', async (read, text, message) => {
  const error = await read(text, { inferRows: 1 }).catch((each) => each);
  expect(error.message).toContain(message);
  expect(error.message).toContain('inferRows');
});

test('after the first rows, any column may have nulls, and an empty one anything', async () => {
  const { types, rows } = await csv('a,b,c\n1,,x\n,7,y\n9999999999,,\n', { inferRows: 1 });
  expect([types, rows]).toEqual([
    ['long?', 'string?', 'string?'],
    [
      [1, null, 'x'],
      [null, '7', 'y'],
      [9999999999, null, null],
    ],
  ]);
});

test.each([
  ['a field', readCsv, `a,b\n${'1,x\n'.repeat(30)}2,"`, 'x', /line 32: .* limit of 64 MiB/],
  ['a first row', readCsv, '"', 'x', /line 1: .* limit of 64 MiB/],
  ['a JSON string', readJson, '{"a":"', 'x', /line 1: .* limit of 64 MiB/],
  ['a list of fields', readCsv, '', 'x,', /line 1: .* limit of 100000 fields/],
  ['JSON nesting', readJson, '[{"a":', '[', /no more than 1000 levels/],
])('%s that never ends is refused', async (_, read, start, block, message) => {
  await expect(read(endless(start, block))).rejects.toThrow(message);
});
