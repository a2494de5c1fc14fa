import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, test } from 'vitest';

const bundle = (contents, options) =>
  build({
    stdin: { contents, resolveDir: '.' },
    bundle: true,
    platform: 'browser',
    write: false,
    logLevel: 'silent',
    ...options,
  });

test('fuseframe/io loads the libraries of Parquet and Arrow only on demand', async () => {
  const { metafile } = await bundle(`export * from './compiler/io.ts';`, { format: 'esm', metafile: true });
  const loaded = new Set(['<stdin>']);
  for (const path of loaded) {
    for (const each of metafile.inputs[path]?.imports ?? [])
      if (each.kind === 'import-statement') loaded.add(each.path);
  }
  const libraries = (paths) => [...paths].filter((path) => /hyparquet|hysnappy|flechette/.test(path));
  expect(libraries(Object.keys(metafile.inputs))).not.toEqual([]);
  expect(libraries(loaded)).toEqual([]);
});

test('both formats work with the globals of a browser alone', async () => {
  const program = `
    import { fromRows } from './compiler/index.ts';
    import { readArrow, readParquet, writeArrow, writeParquet } from './compiler/io.ts';
    const frame = fromRows([{ a: 1, b: 'é' }]);
    const parquet = async (compression) => readParquet(new Blob([await writeParquet(frame, null, { compression })]));
    const frames = [parquet('snappy'), parquet('gzip'), writeArrow(frame).then(readArrow)];
    globalThis.result = Promise.all(frames.map(async (each) => (await each).collect())).then(JSON.stringify);`;
  const { outputFiles } = await bundle(program, { format: 'iife' });
  const names =
    'TextDecoder TextEncoder Blob URL Response ReadableStream WritableStream CompressionStream atob btoa setTimeout performance console Uint8Array';
  const globals = Object.fromEntries(names.split(' ').map((name) => [name, globalThis[name]]));
  runInNewContext(outputFiles[0].text, globals);
  expect(JSON.parse(await globals.result)).toEqual(new Array(3).fill([{ a: 1, b: 'é' }]));
});
