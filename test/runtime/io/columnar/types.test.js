import { mkdirSync } from 'node:fs';
import { createSession, fromColumns, fromRows } from 'fuseframe';
import { fromArrow, readArrow, readParquet, toArrow, writeArrow, writeParquet } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { duckdb } from './duckdb.js';
import { exactRows, scratch, typesOf } from './exact.js';
import { withFooter } from './footers.js';

const pathOf = scratch();
const sql = (text) => createSession().sql(text);

async function fromDuckdb(select) {
  await duckdb.run(`copy (select ${select}) to '${pathOf('duck.parquet')}'`);
  return pathOf('duck.parquet');
}

describe.each([
  ['Parquet', async (frame, options) => readParquet(await writeParquet(frame), options)],
  ['Arrow IPC', async (frame, options) => readArrow(await writeArrow(frame), options)],
  ['an Arrow table', async (frame, options) => fromArrow(await toArrow(frame), options)],
])('%s', (_, through) => {
  const as = async (value, type) =>
    (await (await through(sql(`select ${value} as x`), { schema: { x: type } })).collect({ decimals: 'string' }))[0].x;

  test.each([
    ['5', 'long', 5],
    ['5', 'int64', 5n],
    ['5L', 'tinyint', 5],
    ['5L', 'double', 5],
    ['5L', 'decimal(20,2)', '5.00'],
    ['5.50', 'decimal(3,1)', '5.5'],
    ['5.5d', 'decimal(3,1)', '5.5'],
    ['5d', 'int', 5],
    ['0.5d', 'float', 0.5],
    ["binary('é')", 'string', 'é'],
    ["'é'", 'binary', Uint8Array.of(0xc3, 0xa9)],
    ["date '2024-02-29'", 'timestamp', new Date('2024-02-29')],
    ["timestamp '2024-02-29'", 'date', '2024-02-29'],
    ['timestamp_micros(7)', 'int64', 7n],
    ['null', 'array<int>?', null],
    ["array(named_struct('a', 1, 'b', 'x'))", 'array<struct<c:int?,a:int64>>', [{ c: null, a: 1n }]],
  ])('%s reads as a declared %s', async (value, type, expected) => {
    expect(await as(value, type)).toEqual(expected);
  });

  test.each([
    ['300', 'tinyint', /column "x": 300 does not fit the type tinyint/],
    ['9007199254740993', 'long', /9007199254740993 does not fit the type long. Declare the column as 'int64'/],
    ['9007199254740993', 'double', /9007199254740993 does not fit/],
    ['5.55', 'decimal(3,1)', /5.55 does not fit/],
    ['0.1d', 'float', /0.1 does not fit/],
    ["double('nan')", 'int', /NaN does not fit/],
    ["timestamp '2024-02-29 01:00'", 'date', /does not fit the type date/],
    ["x'ff'", 'string', /is not UTF-8/],
    ['int(null)', 'int', /there is a null/],
    ['array(1, null)', 'array<int>', /there is a null/],
    ['5', 'string', /column "x" is int, and cannot be read as string/],
    ["named_struct('a', 1)", 'struct<b:int>', /cannot be read as struct<b:int>/],
  ])('%s is refused as a declared %s', async (value, type, message) => {
    await expect(as(value, type)).rejects.toThrow(message);
  });

  test('a schema picks and orders columns, whatever their case', async () => {
    const frame = sql("select 1 as A, 2 as b, '\ufeffc' as c");
    expect(await (await through(frame, { schema: 'c string, a int' })).collect()).toEqual([{ c: '\ufeffc', a: 1 }]);
    await expect(through(frame, { schema: 'd int?' })).rejects.toThrow(
      'has no column "d". Its columns are "A", "b", "c".',
    );
    await expect(through(frame, { mode: 'permissive' })).rejects.toThrow('There is no option "mode"');
  });

  test('what cannot be stored is refused', async () => {
    await expect(through(fromColumns({ s: ['\ud83d'] }))).rejects.toThrow(/column "s".*half of a surrogate pair/);
    await expect(through(fromRows([{ a: new Set() }]))).rejects.toThrow(
      /cannot hold column "a", whose type is not known/,
    );
    await expect(through(sql('select 1 as a, 2 as a'))).rejects.toThrow('two columns named "a"');
  });

  test('many rows keep their values across pages, batches and dictionaries', async () => {
    const frame = sql(
      `select id, nullif(id % 7, 3) as few, string(id % 1000) as word, repeat('é', id % 3) || id as text,
       if(id % 5 = 0, null, array_repeat(id, int(id % 3))) as list from range(70000)`,
    );
    const text = (rows) => rows.map((row) => row.map(String).join(' ')).join('\n');
    expect(text(await exactRows(await through(frame))) === text(await exactRows(frame))).toBe(true);
  });
});

test('nanoseconds are cut with one warning, or read whole as counts', async () => {
  const path = await fromDuckdb('unnest([make_timestamp_ns(-1), make_timestamp_ns(1999)]) as t');
  const warnings = [];
  const frame = await readParquet(path, { onWarning: (message) => warnings.push(message) });
  for (let run = 0; run < 2; run++) expect(await exactRows(frame)).toEqual([[-1n], [1n]]);
  expect(warnings).toEqual([expect.stringContaining('duck.parquet, column "t": nanoseconds are cut')]);
  expect(await (await readParquet(path, { schema: 't int64' })).collect()).toEqual([{ t: -1n }, { t: 1999n }]);
});

test('an infinite timestamp is an error only for a query that reads it', async () => {
  const frame = await readParquet(await fromDuckdb("'infinity'::timestamp as t, 1 as n"));
  await expect(frame.collect()).rejects.toThrow(/column "t": \d+ seconds is more than a timestamp holds/);
  expect(await frame.select('n').collect()).toEqual([{ n: 1 }]);
});

test('64-bit numbers without statistics are read to find their type', async () => {
  const frame = fromColumns({ a: [1n, -(2n ** 53n) + 1n], b: [1n, 2n ** 53n] }, 'a int64, b int64');
  const bare = withFooter(await writeParquet(frame), (footer, chunks) => {
    delete footer.field_5;
    for (const chunk of chunks) delete chunk.field_12;
  });
  const read = await readParquet(bare);
  expect(typesOf(read)).toEqual({ a: 'long', b: 'int64' });
  expect(await exactRows(read)).toEqual(await exactRows(frame));
});

describe('the layouts of older writers', () => {
  const [REQUIRED, OPTIONAL, REPEATED, MAP_KEY_VALUE, LIST] = [0, 1, 2, 2, 3];
  const group = (name, repetition, children, annotation) => ({
    field_3: repetition,
    field_4: name,
    field_5: children,
    field_6: annotation,
  });
  const int = (name, repetition) => ({ field_1: 1, field_3: repetition, field_4: name });
  const list = (...elements) => [group('x', OPTIONAL, 1, LIST), ...elements];
  const [numbers, records] = [
    [[1, 2], [], null],
    [[{ a: 1 }, { a: 2 }], [], null],
  ];

  // Each has the levels of the standard layout of its type, so only the schema differs.
  test.each([
    ['a repeated leaf in a list', 'array<int>?', numbers, list(int('array', REPEATED))],
    ['a bare repeated leaf', 'array<int>', numbers.slice(0, 2), [int('x', REPEATED)]],
    [
      'a bare repeated group',
      'array<struct<a:int>>',
      records.slice(0, 2),
      [group('x', REPEATED, 1), int('a', REQUIRED)],
    ],
    ["Avro's group", 'array<struct<a:int>>?', records, list(group('array', REPEATED, 1), int('a', REQUIRED))],
    ["Thrift's group", 'array<struct<a:int>>?', records, list(group('x_tuple', REPEATED, 1), int('a', REQUIRED))],
    ["Hive's bag", 'array<int>?', numbers, list(group('bag', REPEATED, 1), int('array_element', REQUIRED))],
    [
      'a group of two fields',
      'array<struct<a:int,b:int>>?',
      [[{ a: 1, b: 2 }]],
      list(group('element', REPEATED, 2), int('a', REQUIRED), int('b', REQUIRED)),
    ],
    [
      'a list of lists',
      'array<array<int>>?',
      [[[1], [], [2, 3]], []],
      list(group('array', REPEATED, 1, LIST), int('array', REPEATED)),
    ],
    [
      'a map with other names',
      'map<int,int>',
      [new Map([[1, 2]])],
      [group('x', REQUIRED, 1, MAP_KEY_VALUE), group('map', REPEATED, 2), int('k', REQUIRED), int('v', REQUIRED)],
    ],
  ])('%s', async (_, type, values, elements) => {
    const file = await writeParquet(fromColumns({ x: values }, { x: type }));
    const frame = await readParquet(withFooter(file, ({ field_2: schema }) => schema.splice(1, Infinity, ...elements)));
    expect(await frame.collect()).toEqual(values.map((x) => ({ x })));
  });

  test('a map that has a key twice is refused', async () => {
    const file = await writeParquet(
      fromColumns(
        {
          x: [
            [
              { k: 1, v: 2 },
              { k: 1, v: 3 },
            ],
          ],
        },
        { x: 'array<struct<k:int,v:int>>' },
      ),
    );
    const elements = [
      group('x', REQUIRED, 1, 1),
      group('key_value', REPEATED, 2),
      int('key', REQUIRED),
      int('value', REQUIRED),
    ];
    const frame = await readParquet(withFooter(file, ({ field_2: schema }) => schema.splice(1, Infinity, ...elements)));
    await expect(frame.collect()).rejects.toThrow(/column "x": A map cannot have the same key twice/);
  });
});

describe.each([
  ['parquet', readParquet, writeParquet],
  ['arrow', readArrow, writeArrow],
])('a folder of .%s files', (ending, read, write) => {
  test('may gain columns and wider types over time', async () => {
    const folder = pathOf(`grown-${ending}`);
    mkdirSync(folder);
    await write(sql("select 1 as n, 'a' as s from range(2)"), `${folder}/1.${ending}`);
    await write(sql("select 'b' as s, 5000000000 as n, 'new' as extra"), `${folder}/2.${ending}`);
    const rows = [...new Array(2).fill({ n: 1, s: 'a', extra: null }), { n: 5e9, s: 'b', extra: 'new' }];
    for (const schema of [undefined, 'n long, s string, extra string?'])
      expect(await (await read(folder, { schema })).collect()).toEqual(rows);
  });

  test('comes back from partitionBy', async () => {
    const frame = sql("select id, string(id % 2) || 'x' as word, id % 3 as part from range(30)");
    await write(frame, pathOf(`parts-${ending}`), { partitionBy: 'part' });
    expect(await (await read(pathOf(`parts-${ending}`))).orderBy('id').collect()).toEqual(await frame.collect());
  });
});
