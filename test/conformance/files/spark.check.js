import { writeFileSync } from 'node:fs';
import { createSession, fromColumns } from 'fuseframe';
import { readParquet, writeParquet } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { exactRows, typesOf } from '../../runtime/io/columnar/exact.js';
import { frameOfTable, rowsOfTable } from '../../runtime/io/columnar/tables.js';
import { folder, randomTables, runPython, savedRows } from './python.js';

const [theirs, ours] = [folder('theirs'), folder('ours')];

const tables = randomTables(25);
for (const [at, table] of tables.entries()) {
  await writeParquet(frameOfTable(table), ours(`${at}.parquet`), { compression: ['snappy', 'gzip', 'none'][at % 3] });
}

/** Spark skips row groups by our statistics, so wrong ones would lose it rows. */
const filtered = fromColumns(
  {
    d: [1, NaN, -0, -5, 0, 2],
    s: ['\uffff', '😀', 'z'.repeat(99), 'a', null, null],
    p: ['-1', '1e20', '-2', '-1e20', 0, 5],
  },
  'd double, s string?, p decimal(30,2)',
);
const COUNTS = {
  'd > 100': 1,
  'd >= 0': 5,
  "s > '\uffff'": 1,
  [`s = '${'z'.repeat(99)}'`]: 1,
  's is null': 2,
  'p < -1.5': 2,
};
await writeParquet(filtered, ours('filtered.parquet'), { rowGroupSize: 2 });
writeFileSync(ours('filtered.json'), JSON.stringify(Object.keys(COUNTS)));

runPython('files_spark.py', theirs(), ours());

test.each(['default', 'legacy', 'version-2', 'lz4', 'lz4-raw'])("reads Spark's %s files", async (name) => {
  const frame = await readParquet(theirs(name), { onWarning: (message) => expect.fail(message) });
  expect(typesOf(frame)).toMatchObject({
    tiny: 'tinyint',
    long: 'long',
    wide: 'int64',
    span: 'interval day to second',
    dense: 'array<array<int>>',
    pairs: 'array<struct<a:long>>',
    map: 'map<string,array<struct<a:long,b:array<string>>>>',
    struct: 'struct<a:struct<b:long>,span:interval minute>',
  });
  expect(await exactRows(frame)).toEqual(savedRows(theirs('rows.json')));
});

test('warns of the legacy calendar, and of microseconds past 2254', async () => {
  const warnings = [];
  const session = createSession();
  session.createTempView('far', await readParquet(theirs('far'), { onWarning: (message) => warnings.push(message) }));
  expect(await session.sql('select d, string(t) as t, m from far').collect()).toEqual([
    { d: '1000-01-06', t: '9999-12-31 23:59:59.999', m: "INTERVAL '-1-2' YEAR TO MONTH" },
  ]);
  expect(warnings).toEqual([
    expect.stringMatching(/"d".*legacy calendar/),
    expect.stringMatching(/"t".*whole milliseconds/),
  ]);
});

test('Spark reads ours', () => {
  for (const [at, table] of tables.entries())
    expect(savedRows(ours(`${at}.parquet.json`)), `table ${at}`).toEqual(rowsOfTable(table));
  expect(savedRows(ours('filtered.json'))).toEqual(Object.values(COUNTS));
});
