import { createReadStream, existsSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { BATCH_SIZE } from '../../../runtime/columns/source.ts';
import { openCsv } from '../../../runtime/io/index.ts';
import { contentBytes } from '../../../runtime/io/input/bytes.ts';
import { tempFile } from '../../temp-folder.js';
import { fields, lines, rowsOf, streamOf, utf8 } from './reading.js';

const COUNT = 120_000;
const TEXT = `n,k\n${lines(COUNT, (at) => `${at},k${at % 3}`)}`;

async function checkedRows(scan) {
  let rows = 0;
  for await (const { start, end, columns } of scan) {
    expect(end - start).toBeLessThanOrEqual(BATCH_SIZE);
    // Lets an overlapping scan run while this batch is held.
    await new Promise(setImmediate);
    for (let row = start; row < end; row++, rows++) {
      const k = columns[1].dictionary[columns[1].values[row]];
      if (columns[0].values[row] !== rows || k !== `k${rows % 3}`) throw new Error(`Row ${rows} is wrong.`);
    }
  }
  return rows;
}

test.each([
  ['a path', () => tempFile('a b.csv', TEXT)],
  ['a URL', () => pathToFileURL(tempFile('é #.csv', TEXT))],
  ['the text of a URL', () => pathToFileURL(tempFile('a.csv', TEXT)).href],
  ['bytes', () => utf8(`x${TEXT}`).subarray(1)],
  ['a blob', () => new Blob([TEXT])],
  ['a stream', () => streamOf(TEXT, [70_001, 600_000])],
  ['a Node stream', () => createReadStream(tempFile('a.csv', TEXT))],
  ['a response', () => new Response(TEXT)],
  [
    'gzip in two members',
    () => tempFile('a', Buffer.concat([TEXT.slice(0, 99), TEXT.slice(99)].map((half) => gzipSync(half)))),
  ],
])('scans of %s repeat and overlap', async (_, input) => {
  for (const schema of [undefined, fields({ n: 'int', k: 'string' })]) {
    const source = await openCsv(input(), { schema });
    const scan = () => checkedRows(source.scan([0, 1]));
    expect([...(await Promise.all([scan(), scan()])), await scan()]).toEqual([COUNT, COUNT, COUNT]);
  }
});

test.runIf(existsSync('/proc/self/fd'))('a scan that stops early or fails closes the file', async () => {
  const path = tempFile('a.csv', TEXT);
  const source = await openCsv(path, { schema: fields({ n: 'int', k: 'int' }) });
  const before = readdirSync('/proc/self/fd').length;
  const scan = source.scan([0]);
  await scan.next();
  expect(readdirSync('/proc/self/fd')).toHaveLength(before + 1);
  await scan.return();
  await expect(rowsOf(source)).rejects.toThrow(`${path}, line 2, column "k"`);
  expect(readdirSync('/proc/self/fd')).toHaveLength(before);
});

test('with a schema, an endless stream is read only as far as it is scanned', async () => {
  const endless = new ReadableStream({ pull: (controller) => controller.enqueue(utf8('1\n'.repeat(5000))) });
  const scan = (await openCsv(endless, { schema: fields({ n: 'int' }), header: false })).scan([0]);
  expect((await scan.next()).value.columns[0].values[0]).toBe(1);
  await scan.return();
});

test('input that has changed is refused', async () => {
  const path = tempFile('a.csv', 'a,b\n1,2\n');
  const file = await openCsv(path);
  writeFileSync(path, 'b,a\n10,2\n');
  await expect(rowsOf(file)).rejects.toThrow('has changed');

  const bytes = utf8('a,b\n100,2\n');
  const memory = await openCsv(bytes);
  bytes.set(utf8('1.5'), 4);
  await expect(rowsOf(memory)).rejects.toThrow('has changed');
});

test('input that cannot be read says why', async () => {
  const folder = dirname(tempFile('a.csv', ''));
  const broken = new ReadableStream({ pull: (controller) => controller.error(new Error('cut off')) });
  for (const [input, message] of [
    [`${folder}/b.csv`, `Cannot read ${folder}/b.csv: there is no such file.`],
    ['a,b\n1,2', 'a string is a path'],
    [gzipSync('a,b\n1,2').subarray(0, -3), 'is damaged or cut short'],
    [broken, 'cut off'],
    [undefined, 'Expected a path'],
  ]) {
    const error = { name: 'FuseframeError', message: expect.stringContaining(message) };
    await expect(openCsv(input)).rejects.toMatchObject(error);
  }
  await expect(openCsv(utf8('a'), { encoding: 'ansi' })).rejects.toThrow('"ansi" is unknown');
});

test('a Buffer is read as plain bytes, from where it starts', async () => {
  const { read } = await contentBytes(Buffer.from([1, 2, 3, 4]).subarray(1)).random();
  expect(await read(0, 2)).toStrictEqual(Uint8Array.of(2, 3));
});
