import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { createSession, FuseframeError } from 'fuseframe';
import { readArrow, readParquet, writeArrow, writeParquet } from 'fuseframe/io';
import { describe, expect, test } from 'vitest';
import { forAll, TIMEOUT } from '../../../property/settings.js';
import { exactRows, scratch } from './exact.js';
import { withFooter } from './footers.js';

const pathOf = scratch();

const frame = createSession().sql(
  `select id, string(id % 3) as word, 'text ' || id as text, nullif(id, 5) / 7 as d, timestamp_seconds(id) as at,
   map(id, array(named_struct('a', id * 1.5, 'b', id > 9))) as nested from range(40)`,
);
const parquet = await writeParquet(frame, null, { rowGroupSize: 25 });
const [file, stream] = [await writeArrow(frame), await writeArrow(frame, null, { format: 'stream' })];
const uncompressed = await writeParquet(frame, null, { compression: 'none' });

const named = (bytes) => new File([bytes], 'data.bin');

describe.each([
  ['Parquet', readParquet, parquet, file, 'It is Arrow: use readArrow().'],
  ['an Arrow file', readArrow, file, parquet, 'It is Parquet: use readParquet().'],
  ['an Arrow stream', readArrow, stream, parquet, 'It is Parquet'],
])('%s', (_, read, bytes, other, otherAdvice) => {
  test.each([
    ['', 'It is empty.'],
    ['a,b\n1,2\n', 'use readCsv()'],
    ['[{"a": 1}]', 'use readJson()'],
    ['<!DOCTYPE html>', 'HTML'],
    ['version https://git-lfs.github.com/spec/v1\n', 'Git LFS'],
    [new Uint8Array(100), 'file.'],
    [other, otherAdvice],
  ])('tells another kind of file by its start (%#)', async (contents, advice) => {
    const opening = read(named(contents));
    await expect(opening).rejects.toThrow(/^data\.bin is not an? (Parquet|Arrow) file\./);
    await expect(opening).rejects.toThrow(advice);
  });

  test('reads from gzip', async () => {
    expect(await exactRows(await read(gzipSync(bytes)))).toEqual(await exactRows(frame));
  });

  test('is never taken for whole when it is cut short', async () => {
    for (let length = 8; length < bytes.length; length += length < 64 ? 1 : 8) {
      const said = [];
      await read(named(bytes.subarray(0, length)), { onWarning: (message) => said.push(message) }).catch((error) =>
        said.push(error.message),
      );
      expect(said).toEqual([expect.stringMatching(/^data\.bin.* cut short/)]);
    }
  });

  test('gives rows or our error, whatever bytes are changed', { timeout: TIMEOUT }, () => {
    const change = fc.tuple(fc.nat(bytes.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 127, 128, 255)));
    return forAll(fc.array(change, { minLength: 1, maxLength: 3 }), 80, async (changes) => {
      const damaged = bytes.slice();
      for (const [at, byte] of changes) damaged[at] = byte;
      const rows = async () => (await read(named(damaged), { onWarning: () => {} })).cache();
      await rows().catch((error) => {
        expect(error).toBeInstanceOf(FuseframeError);
        expect(error.message).toContain('data.bin');
      });
    });
  });
});

test('a changed value fails the checksum of its page', async () => {
  const damaged = uncompressed.slice();
  damaged[Buffer.from(damaged).indexOf('text 17')] = 0x6e;
  const read = await readParquet(named(damaged));
  await expect(read.collect()).rejects.toThrow(
    'data.bin is damaged in column "text" of row group 1: a page fails its checksum.',
  );
  expect(await read.select('id').collect()).toHaveLength(40);
});

test('LZO, encryption and data in other files are named', async () => {
  const rows = async (change) => (await readParquet(named(withFooter(parquet, change)))).collect();
  await expect(rows((_, [chunk]) => (chunk.field_4 = 3))).rejects.toThrow('data.bin is compressed with LZO');
  await expect(rows((footer) => (footer.field_4[0].field_1[0].field_8 = {}))).rejects.toThrow('has encrypted columns');
  await expect(rows((footer) => (footer.field_4[0].field_1[0].field_1 = 'a'))).rejects.toThrow('data in other files');
});

test('a file that changes after it was opened is refused', async () => {
  const path = pathOf('changing.parquet');
  writeFileSync(path, parquet);
  const read = await readParquet(path);
  writeFileSync(path, uncompressed);
  await expect(read.collect()).rejects.toThrow('it has changed since it was opened');
});
