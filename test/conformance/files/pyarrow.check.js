import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { tableFromIPC, tableToIPC } from '@uwdata/flechette';
import { fromArrow, readArrow, readParquet, toArrow, writeArrow, writeParquet } from 'fuseframe/io';
import { expect, test } from 'vitest';
import { exactRows, typesOf } from '../../runtime/io/columnar/exact.js';
import { frameOfTable, rowsOfTable } from '../../runtime/io/columnar/tables.js';
import { folder, randomTables, runPython, savedRows } from './python.js';

const theirs = folder('theirs');
runPython('files_pyarrow.py', 'write', theirs());
const named = (ending) => readdirSync(theirs()).filter((name) => name.endsWith(ending) && !name.startsWith('pandas'));

/** The only value that changes its kind is a decimal too long for ours. */
const onWarning = (message) => expect(message).toMatch(/"decimal76": decimals of more than 38 digits/);

test.each(named('.parquet'))("reads pyarrow's %s", async (name) => {
  const frame = await readParquet(theirs(name), { onWarning });
  expect(typesOf(frame)).toMatchObject({
    uint8: 'smallint',
    uint64: 'decimal(20,0)',
    half: 'float',
    list: 'array<int64>',
  });
  expect(await exactRows(frame)).toEqual(savedRows(theirs('parquet.json')));
});

test.each(named('.arrow'))("reads pyarrow's %s", async (name) => {
  const own = name.replace('.arrow', '.json');
  const rows = savedRows(theirs(readdirSync(theirs()).includes(own) ? own : 'arrow.json'));
  expect(await exactRows(await readArrow(theirs(name), { onWarning }))).toEqual(rows);
});

test("takes pyarrow's types from a table of flechette", async () => {
  const table = tableFromIPC(readFileSync(theirs('uncompressed.arrow')), { useBigInt: true });
  expect(await exactRows(fromArrow(table, { onWarning }))).toEqual(savedRows(theirs('arrow.json')));
});

test('pyarrow reads and validates ours', async () => {
  const ours = folder('ours');
  const tables = randomTables(60);
  for (const [at, table] of tables.entries()) {
    const frame = frameOfTable(table);
    await writeParquet(frame, ours(`${at}.parquet`), {
      compression: ['snappy', 'gzip', 'none'][at % 3],
      rowGroupSize: 50,
    });
    for (const ending of ['arrow', 'arrows']) await writeArrow(frame, ours(`${at}.${ending}`));
    writeFileSync(ours(`${at}.table`), tableToIPC(await toArrow(frame, { dictionaries: true }), { format: 'stream' }));
  }
  runPython('files_pyarrow.py', 'read', ours());
  for (const [at, table] of tables.entries()) {
    for (const ending of ['parquet', 'arrow', 'arrows', 'table']) {
      expect(savedRows(ours(`${at}.${ending}.json`)), `${at}.${ending}`).toEqual(rowsOfTable(table));
    }
  }
});

test('a frame of pandas comes back', async () => {
  const back = folder('back');
  const frame = await readArrow(theirs('pandas.arrow'));
  await writeArrow(frame, back('back.arrow'));
  await writeParquet(await readParquet(theirs('pandas.parquet')), back('back.parquet'));
  const held = fromArrow(tableFromIPC(await writeArrow(frame)));
  const coded = await toArrow(frame, { dictionaries: true });
  writeFileSync(back('back.arrows'), tableToIPC(await toArrow(held), { format: 'stream' }));
  writeFileSync(back('coded.arrows'), tableToIPC(coded, { format: 'stream' }));
  expect(() => runPython('files_pyarrow.py', 'compare', back())).not.toThrow();
});
