import { readFileSync } from 'node:fs';
import { readParquet } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { duckdb, duckRows } from './duckdb.js';
import { exactRows, scratch, typesOf } from './exact.js';

const pathOf = scratch();

/** Each column as DuckDB computes it from the row's number `i`, and its type here. */
const COLUMNS = {
  b: ['i % 3 = 0', 'boolean'],
  i8: ['(i % 256 - 128)::tinyint', 'tinyint'],
  i16: ['(i * 7 - 32768)::smallint', 'smallint'],
  i32: ['(hash(i) % 4294967296)::bigint - 2147483648', 'long'],
  int: ['((hash(i) % 4294967296)::bigint - 2147483648)::int', 'int'],
  long: ['(i % 2 * 2 - 1) * (9007199254740991 - i)', 'long'],
  wide: ['(hash(i)::hugeint - 9223372036854775808)::bigint', 'int64'],
  u8: ['(i % 256)::utinyint', 'smallint'],
  u16: ['(65535 - i)::usmallint', 'int'],
  u32: ['(4294967295 - i * 1000000)::uinteger', 'long'],
  u64: ['hash(i)', 'decimal(20,0)'],
  u63: ['hash(i) >> 1', 'int64'],
  usmall: ['i::ubigint', 'long'],
  f: ["(['0.1', 'nan', '-inf', '-0', (i / 7)::text][i % 5 + 1])::float", 'float'],
  d: ["if(i % 100 = 0, 'nan'::double, i / 7)", 'double'],
  d4: ['((i - 1500) / 100)::decimal(4,2)', 'decimal(4,2)'],
  d9: ['(i * -3331.17)::decimal(9,2)', 'decimal(9,2)'],
  d15: ['(i * 333333333.333)::decimal(15,3)', 'decimal(15,3)'],
  d18: ['(i - 999999999999999999)::decimal(18,0)', 'decimal(18,0)'],
  d38: ["(['-', ''][i % 2 + 1] || repeat('9', i % 28) || '.0123456789')::decimal(38,10)", 'decimal(38,10)'],
  few: ["['', 'é', '😀', 'a long string that is no slice'][i % 4 + 1]", 'string'],
  many: ["repeat('ü', i % 150) || i", 'string'],
  blob: ["('\\xFF\\x00' || i)::blob", 'binary'],
  uuid: ['md5(i::text)::uuid', 'string'],
  kind: ["(['x', 'y'][i % 2 + 1])::enum('x', 'y')", 'string'],
  json: ['to_json({a: i})', 'string'],
  day: ["date '0001-01-01' + (i * 1200)::int", 'date'],
  ts: ['make_timestamp((i - 1500) * 5999999999999)', 'timestamp'],
  tz: ['make_timestamp(i * 1000001)::timestamptz', 'timestamp'],
  ms: ["(timestamp '0001-01-01' + to_milliseconds(i * 100000000007))::timestamp_ms", 'timestamp'],
  ns: ['make_timestamp_ns((i - 1500) * 999999999999000)', 'timestamp'],
  time: ["time '00:00' + to_microseconds(i * 25000250)", 'string'],
  span: ['to_months(i::int) + to_days(2) + to_milliseconds(i)', 'struct<months:long,days:long,milliseconds:long>'],
  list: ['[if(x % 3 = 1, null, x) for x in range(i % 5)]', 'array<long>'],
  lists: ["[[repeat('a', y) for y in range(x)] for x in range(i % 4)]", 'array<array<string>>'],
  map: ["map {'k': [i::int], 'l' || i: null}", 'map<string,array<int>>'],
  struct: [
    '{a: nullif(i % 3, 0), b: if(i % 2 = 0, {c: [{d: 1.5}, null]}, null)}',
    'struct<a:long,b:struct<c:array<struct<d:decimal(2,1)>>>>',
  ],
  none: ['null::int', 'int'],
};

const list = Object.entries(COLUMNS).map(([name, [sql]], at) => `if((i + ${at}) % 11 = 0, null, ${sql}) as "${name}"`);
await duckdb.run(`set timezone = 'UTC'; create table every as select ${list} from range(0, 3000, 7) t(i)`);
const expected = await duckRows('from every');

test.each([
  'compression snappy, dictionary_size_limit 1000',
  'compression zstd, parquet_version v2',
  'compression uncompressed, parquet_version v2, dictionary_size_limit 1',
])('reads every type that DuckDB writes with %s', async (options) => {
  const path = pathOf('every.parquet');
  await duckdb.run(`copy every to '${path}' (${options})`);
  const frame = await readParquet(path, { onWarning: (message) => expect.fail(message) });
  expect(typesOf(frame)).toEqual(Object.fromEntries(Object.entries(COLUMNS).map(([name, [, type]]) => [name, type])));
  expect(await exactRows(frame)).toEqual(expected);
});

test.each(['gzip', 'brotli', 'lz4'])('reads %s, also from a blob and a stream', async (codec) => {
  const path = pathOf(`${codec}.parquet`);
  await duckdb.run(`copy (select many, wide from every) to '${path}' (compression ${codec})`);
  const [rows, blob] = [await duckRows('select many, wide from every'), new Blob([readFileSync(path)])];
  for (const input of [path, blob, blob.stream()]) expect(await exactRows(await readParquet(input))).toEqual(rows);
});

test('reads a folder of partitions', async () => {
  const path = pathOf('parts');
  const query = 'select few, long, list, kind from every';
  await duckdb.run(`copy (${query}) to '${path}' (format parquet, partition_by kind)`);
  const frame = (await readParquet(path)).orderBy('long', 'few', 'list', 'kind');
  expect(await exactRows(frame)).toEqual(
    await duckRows(`${query} order by long nulls first, few nulls first, len(list) nulls first, kind nulls first`),
  );
});

test('reads a file with no rows', async () => {
  const path = pathOf('empty.parquet');
  await duckdb.run(`copy (select few, long, map from every limit 0) to '${path}'`);
  const frame = await readParquet(path);
  expect(typesOf(frame)).toEqual({ few: 'string', long: 'long', map: 'map<string,array<int>>' });
  expect(await frame.collect()).toEqual([]);
});
