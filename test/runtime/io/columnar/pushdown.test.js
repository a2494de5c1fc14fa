import fc from 'fast-check';
import { createSession, F, fromColumns } from 'fuseframe';
import { readArrow, readParquet, writeArrow, writeParquet } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { DataFrame } from '../../../../compiler/builder/frame.ts';
import { literal } from '../../../../compiler/ir/expression.ts';
import { filter } from '../../../../compiler/ir/plan.ts';
import { openParquet } from '../../../../runtime/io/parquet/open.ts';
import { isNested, types } from '../../../../runtime/types.ts';
import { forAll, TIMEOUT } from '../../../property/settings.js';
import { duckdb, duckRows } from './duckdb.js';
import { exactRows, scratch } from './exact.js';
import { CountedBlob, withFooter } from './footers.js';
import { frameOfTable, tables } from './tables.js';

const pathOf = scratch();

function query(frame, sql) {
  const session = createSession();
  session.createTempView('t', frame);
  return session.sql(sql);
}

const ROWS = 200_000;
const id = Float64Array.from({ length: ROWS }, (_, at) => at);
const large = fromColumns({ id, a: id.map(Math.sqrt), b: id.map(Math.cbrt), c: id.map(Math.sin) });

describe.each([
  ['Parquet', readParquet, () => writeParquet(large, null, { compression: 'none', rowGroupSize: 20_000 })],
  ['Arrow', readArrow, () => writeArrow(large)],
])('%s', async (_, read, write) => {
  const bytes = await write();

  /** The answer, and the share of the file that was read for it. */
  async function run(action) {
    const blob = new CountedBlob([bytes]);
    const frame = await read(blob);
    expect(blob.bytesRead).toBeLessThan(100_000);
    blob.bytesRead = 0;
    return [await action(frame), Math.ceil((blob.bytesRead / bytes.length) * 100)];
  }

  test('reads only the columns that a query uses', async () => {
    const [rows, percent] = await run((frame) => frame.agg((c) => ({ sum: F.sum(c.id) })).collect());
    expect(rows).toEqual([{ sum: (ROWS * (ROWS - 1)) / 2 }]);
    expect(percent).toBeLessThanOrEqual(25);
    expect(await run((frame) => frame.count())).toEqual([ROWS, 0]);
  });

  test('stops at a limit', async () => {
    const [rows, percent] = await run((frame) => frame.select('id').limit(2).collect());
    expect(rows).toEqual([{ id: 0 }, { id: 1 }]);
    expect(percent).toBeLessThan(10);
  });
});

test('row groups that cannot match are not read', async () => {
  const blob = new CountedBlob([await writeParquet(large, null, { compression: 'none', rowGroupSize: 20_000 })]);
  expect(
    await query(await readParquet(blob), 'select * from t where id > 199000 or id in (5, 6)').collect(),
  ).toHaveLength(1001);
  expect(blob.bytesRead / blob.size).toBeLessThan(0.22);
});

/** The rows that a scan gives for a hint about the first column. */
async function rowsScanned(input, hint) {
  let rows = 0;
  for await (const { start, end } of (await openParquet(input)).scan([0], [{ column: 0, ...hint }]))
    rows += end - start;
  return rows;
}

const inPairs = (values, type) => writeParquet(fromColumns({ x: values }, { x: type }), null, { rowGroupSize: 2 });
const statisticsOf = (file, change) =>
  withFooter(file, (_, chunks) => chunks.forEach((chunk) => change(chunk.field_12)));

test('no group that may hold NaN is skipped for a test that NaN passes', async () => {
  const file = await inPairs([1, 2, 3, NaN, 7, 8], 'double');
  expect(await rowsScanned(file, { test: '>', value: 5 })).toBe(4);
  // As pyarrow writes them: bounds that leave out NaN, and no count of it.
  const bound = new Uint8Array(Float64Array.of(3).buffer);
  const silent = statisticsOf(file, (stats) =>
    Object.assign(stats, { field_5: stats.field_5 ?? bound, field_6: stats.field_6 ?? bound, field_9: undefined }),
  );
  expect(await query(await readParquet(silent), 'select x from t where x > 5').collect()).toEqual([
    { x: NaN },
    { x: 7 },
    { x: 8 },
  ]);
  expect(await rowsScanned(silent, { test: '<', value: 2 })).toBe(2);
  const nan = new Uint8Array(Float64Array.of(NaN).buffer);
  expect(
    await rowsScanned(
      statisticsOf(file, (stats) => (stats.field_6 = nan)),
      { test: '<', value: 2 },
    ),
  ).toBe(6);
});

test('null tests go by the counts of nulls, where there are any', async () => {
  const file = await inPairs([1, 2, null, 3, null, null], 'int?');
  const scanned = (bytes) => Promise.all(['is null', 'is not null'].map((name) => rowsScanned(bytes, { test: name })));
  expect(await scanned(file)).toEqual([4, 4]);
  expect(await scanned(statisticsOf(file, (stats) => delete stats.field_3))).toEqual([6, 6]);
});

test('legacy bounds are believed for signed numbers alone', async () => {
  const legacy = (file) =>
    statisticsOf(file, (stats) =>
      Object.assign(stats, { field_1: stats.field_5, field_2: stats.field_6, field_5: undefined, field_6: undefined }),
    );
  const strings = await inPairs(['a', 'b', 'c', 'é'], 'string');
  const hint = { test: 'in', values: ['é'] };
  expect(await rowsScanned(legacy(await inPairs([-2, -1, 1, 2], 'int')), { test: '>', value: 0 })).toBe(2);
  expect(await rowsScanned(strings, hint)).toBe(2);
  expect(await rowsScanned(legacy(strings), hint)).toBe(4);
  expect(
    await rowsScanned(
      withFooter(strings, (footer) => delete footer.field_7),
      hint,
    ),
  ).toBe(4);
});

test('bounds that are cut short lose no string', async () => {
  const long = `${'é'.repeat(100)}z`;
  const file = await inPairs(['a', 'b', long, long], 'string');
  const cut = (length) =>
    statisticsOf(file, (stats) =>
      Object.assign(stats, {
        field_5: stats.field_5.subarray(0, length),
        field_6: stats.field_6.subarray(0, length),
        field_7: false,
      }),
    );
  for (const bytes of [file, cut(4), cut(3)]) expect(await rowsScanned(bytes, { test: 'in', values: [long] })).toBe(2);
});

test("DuckDB's statistics are read in the order of their types", async () => {
  const path = pathOf('orders.parquet');
  const pick = (first, second) => `if(i < 2048, ${first}, ${second})`;
  const columns = [
    pick('1', '4000000000') + '::uinteger',
    pick('1', '18446744073709551615') + '::ubigint',
    pick("'\uffff'", "'😀'"),
    pick('-1', '1') + '::decimal(30,0)',
  ];
  const bounds = [5, 5n, '\uffff', 0n];
  for (const [at, column] of columns.entries()) {
    await duckdb.run(`copy (select ${column} from range(2050) t(i)) to '${path}' (row_group_size 2048)`);
    expect(await rowsScanned(path, { test: '>', value: bounds[at] }), column).toBe(2);
  }
});

test("DuckDB's filters lose no row to our statistics", async () => {
  const path = pathOf('ours.parquet');
  const frame = fromColumns(
    { d: [1, NaN, -0, -5], s: ['\uffff', '😀', 'z'.repeat(99), 'a'], p: ['-1', '1e20', '-2', '-1e20'] },
    'd double, s string, p decimal(30,2)',
  );
  await writeParquet(frame, path, { rowGroupSize: 2 });
  const counts = { 'd > 100': 1n, 'd >= 0': 3n, "s > '\uffff'": 1n, "s = repeat('z', 99)": 1n, 'p < -1.5': 2n };
  for (const [where, count] of Object.entries(counts))
    expect(await duckRows(`select count(*) from '${path}' where ${where}`)).toEqual([[count]]);
});

/** A frame's rows whose only column compares so with a constant, which may be any held value. */
function compared({ recipe: plan }, name, constant) {
  const call = {
    kind: 'call',
    name,
    args: [plan.output[0], constant],
    type: types.boolean,
    nullable: true,
    throws: false,
  };
  return new DataFrame(filter(plan, [call]));
}

test('a scan gives every row that passes a hint', { timeout: TIMEOUT }, () => {
  const flat = tables.filter(({ fields, rows }) => rows.length > 0 && !isNested(fields[0].type));
  return forAll(
    fc.tuple(flat, fc.nat(), fc.constantFrom('<', '<=', '>', '>=', '=', '!=')),
    40,
    async ([table, pick, operator]) => {
      const frame = frameOfTable({ ...table, fields: [{ ...table.fields[0], name: 'x' }] });
      const read = await readParquet(await writeParquet(frame, null, { rowGroupSize: 2 }));
      const [{ type }] = table.fields;
      const constant = literal(table.rows[pick % table.rows.length][0], type);
      expect(await exactRows(compared(read, operator, constant))).toEqual(
        await exactRows(compared(frame, operator, constant)),
      );
    },
  );
});
