import { tableToIPC } from '@uwdata/flechette';
import * as apache from 'apache-arrow';
import fc from 'fast-check';
import { fromColumns } from 'fuseframe';
import { fromArrow, readArrow, readParquet, toArrow, writeArrow, writeParquet } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { forAll, TIMEOUT } from '../../../property/settings.js';
import { chunkSizes, streamOf } from '../reading.js';
import { apacheRows } from './apache.js';
import { duckRows } from './duckdb.js';
import { exactRows, scratch } from './exact.js';
import { frameOfTable, rowsOfTable, tables } from './tables.js';

const pathOf = scratch();
const onWarning = (message) => expect.fail(message);

async function expectTable(frame, table, rows = rowsOfTable(table)) {
  expect(frame.schema.fields).toEqual(table.fields);
  expect(await exactRows(frame)).toEqual(rows);
}

test('any table comes back from Parquet, and DuckDB reads the same', { timeout: TIMEOUT }, () => {
  const options = fc.record({
    compression: fc.constantFrom('snappy', 'gzip', 'none'),
    rowGroupSize: fc.constantFrom(undefined, 7, 50),
  });
  return forAll(fc.tuple(tables, options), 40, async ([table, given]) => {
    const path = pathOf('random.parquet');
    await writeParquet(frameOfTable(table), path, given);
    await expectTable(await readParquet(path, { onWarning }), table);
    expect(await duckRows(`from '${path}'`)).toEqual(rowsOfTable(table));
  });
});

test('any table comes back from Arrow IPC, and apache-arrow reads the same', { timeout: TIMEOUT }, () =>
  forAll(fc.tuple(tables, fc.constantFrom('file', 'stream')), 40, async ([table, format]) => {
    const bytes = await writeArrow(frameOfTable(table), null, { format });
    await expectTable(await readArrow(bytes, { onWarning }), table);
    expect(apacheRows(apache.tableFromIPC(bytes))).toEqual(rowsOfTable(table));
  }),
);

test.for([
  ['Parquet', writeParquet, readParquet, { rowGroupSize: 7 }],
  ['an Arrow file', writeArrow, readArrow, { format: 'file' }],
  ['an Arrow stream', writeArrow, readArrow, { format: 'stream' }],
])('any table comes back from %s that is cut into chunks anywhere', { timeout: TIMEOUT }, ([, write, read, options]) =>
  forAll(fc.tuple(tables, chunkSizes, fc.boolean()), 15, async ([table, sizes, gzip]) => {
    const bytes = await write(frameOfTable(table), null, { ...options, gzip });
    await expectTable(await read(streamOf(bytes, sizes), { onWarning }), table);
  }),
);

test('any table comes back from toArrow, also sliced and joined by apache-arrow', { timeout: TIMEOUT }, () =>
  forAll(fc.tuple(tables, fc.nat(20)), 40, async ([table, cut]) => {
    const ours = await toArrow(frameOfTable(table), { dictionaries: cut % 2 === 0 });
    await expectTable(fromArrow(ours, { onWarning }), table);
    const bytes = tableToIPC(ours, { format: 'stream' });
    await expectTable(await readArrow(bytes, { onWarning }), table);
    const [theirs, rows] = [apache.tableFromIPC(bytes), rowsOfTable(table)];
    expect(apacheRows(theirs)).toEqual(rows);
    const turned = theirs.slice(cut).concat(theirs.slice(0, cut));
    await expectTable(fromArrow(turned, { onWarning }), table, [...rows.slice(cut), ...rows.slice(0, cut)]);
  }),
);

test.each([3, 13, 40, 70_000])('distinct strings of about %d bytes come back, whatever is in them', async (length) => {
  const odd = ['', '"', '\\', '\n', '\0', 'é', '😀', '\ufeff'];
  const count = Math.min(4000, Math.ceil(300_000 / length));
  const text = Array.from({ length: count }, (_, at) => odd[at % 8] + at.toString(36).padEnd(length, '.'));
  const read = await readParquet(await writeParquet(fromColumns({ text }), null));
  expect((await read.toColumns()).text).toEqual(text);
});
