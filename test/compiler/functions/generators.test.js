import { F, fromRows } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const carts = fromRows(
  [
    { id: 1, items: ['tea', 'jam'] },
    { id: 2, items: [] },
  ],
  'id int, items array<string>',
);

const valuesOf = (texts, column) =>
  fromRows(
    texts.map((text) => ({ text })),
    'text string?',
  )
    .select((c) => ({ value: column(c.text) }))
    .collectSync()
    .map(({ value }) => value);

describe('generators', () => {
  test('replace a column in withColumn', () => {
    expect(carts.withColumn('items', F.explodeOuter('items')).collectSync()).toEqual([
      { id: 1, items: 'tea' },
      { id: 1, items: 'jam' },
      { id: 2, items: null },
    ]);
  });

  test('run once for all the fields that are taken of one column', () => {
    const each = F.posexplode('items');
    expect(carts.select(() => ({ at: each.getField('pos'), item: each.getField('col') })).collectSync()).toEqual([
      { at: 0, item: 'tea' },
      { at: 1, item: 'jam' },
    ]);
  });

  test('are refused inside an expression', () => {
    expect(() => carts.select((c) => ({ item: F.upper(F.explode(c.items)) })).collectSync()).toThrow(/makes rows/);
  });

  test('stack pads its last row', () => {
    expect(valuesOf(['a'], (text) => F.stack(2, text, 1, text))).toEqual([
      { col0: 'a', col1: 1 },
      { col0: 'a', col1: null },
    ]);
  });

  test('parseUrlTuple agrees with parseUrl', () => {
    const urls = ['https://me@example.com:80/a?q=1&r=2#top', 'no url', '/a', null];
    expect(valuesOf(urls, (url) => F.parseUrlTuple(url, 'HOST', 'QUERY', 'QUERY:r'))).toEqual(
      valuesOf(urls, (url) =>
        F.struct({
          HOST: F.parseUrl(url, 'HOST'),
          QUERY: F.parseUrl(url, 'QUERY'),
          'QUERY:r': F.parseUrl(url, 'QUERY', 'r'),
        }),
      ),
    );
  });
});

describe('JSON', () => {
  test('jsonTuple names its fields after the keys', () => {
    expect(valuesOf(['{"a": [1, 2]}', '{'], (json) => F.jsonTuple(json, 'a', 'b'))).toEqual([
      { a: '[1,2]', b: null },
      { a: null, b: null },
    ]);
  });

  test('fromJson keeps every digit of an int64', () => {
    expect(valuesOf(['{"n": 9007199254740993}'], (json) => F.fromJson(json, { n: 'int64' }))).toEqual([
      { n: 2n ** 53n + 1n },
    ]);
  });

  test('options are an object, and an unknown one is refused', () => {
    const write = (options) => valuesOf([null], (text) => F.toJson(F.struct({ text }), options));
    expect(write({ ignoreNullFields: false })).toEqual(['{"text":null}']);
    expect(() => write({ pretty: true })).toThrow(/"pretty"/);
  });
});
