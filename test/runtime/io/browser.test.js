import { fileURLToPath } from 'node:url';
import { createContext, runInContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { lines, streamOf, utf8 } from './reading.js';

const path = (relative) => fileURLToPath(new URL(`../../../${relative}`, import.meta.url));

/** The readers bundled for a browser, and run with only the globals of one whose policy bans `eval`. */
function loadReaders() {
  const contents = `export * from './runtime/io/index.ts'; export * from './compiler/jit/csv-parser.ts';`;
  const options = { bundle: true, write: false, platform: 'browser', globalName: 'io', logLevel: 'silent' };
  const [{ text }] = buildSync({ ...options, stdin: { contents, resolveDir: path('') } }).outputFiles;
  const web = {
    Blob,
    DecompressionStream,
    ReadableStream,
    Response,
    TextDecoder,
    TextEncoder,
    URL,
    Uint8Array,
    ArrayBuffer,
  };
  return runInContext(`${text}; io`, createContext(web, { codeGeneration: { strings: false } }));
}

const io = loadReaders();

async function sumOf(input) {
  const source = await io.openCsv(input, {}, io.generateParser);
  let sum = 0;
  for await (const { start, end, columns } of source.scan([0])) {
    for (let row = start; row < end; row++) sum += columns[0].values[row];
  }
  return sum;
}

test('gzip is read without Node and without eval, however it is cut', async () => {
  const bytes = gzipSync(`n,k\n${lines(1000, (at) => `${at},k`)}`);
  for (const input of [new Blob([bytes]), streamOf(bytes, [1, 7, 300])]) expect(await sumOf(input)).toBe(499_500);
  await expect(sumOf(bytes.subarray(0, -9))).rejects.toThrow('damaged or cut short');
});

test('a long stream is kept in blobs', async () => {
  const text = `n,k\n${lines(9000, (at) => `${at},${'k'.repeat(2000)}`)}`;
  expect(await sumOf(streamOf(utf8(text), [300_007]))).toBe(40_495_500);
});

test('a path is refused', async () => {
  await expect(sumOf('data/*.csv')).rejects.toThrow('paths are opened only in Node');
});
