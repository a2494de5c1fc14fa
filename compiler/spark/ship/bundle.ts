import { createHash } from 'node:crypto';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { FuseframeError } from '../../../runtime/errors.ts';

/** Lets shipped code, and the CommonJS that is bundled with it, reach Node's own modules. */
export const REQUIRE =
  'import { createRequire as $createRequire } from "node:module";\nconst $require = $createRequire(import.meta.url);';

/** A module with all that it imports. The bundler is WebAssembly, and so slow to start, but needs no native binary. */
export async function bundled(contents: string): Promise<string> {
  const esbuild = await import('esbuild-wasm');
  try {
    const { outputFiles } = await esbuild.build({
      stdin: { contents, resolveDir: process.cwd() },
      bundle: true,
      write: false,
      platform: 'node',
      format: 'esm',
      logLevel: 'silent',
      banner: { js: 'const require = (await import("node:module")).createRequire(import.meta.url);' },
    });
    return outputFiles[0].text;
  } catch (cause) {
    const message = `What a function imports could not be bundled for Spark's executors. ${(cause as Error).message}`;
    throw new FuseframeError('UNSUPPORTED', message, { cause });
  } finally {
    await esbuild.stop();
  }
}

/** Writes a file under a name that its content decides, so that an executor fetches and loads it once. */
export async function writeByHash(folder: string, content: string | Uint8Array, ending: string): Promise<string> {
  const path = join(folder, `fuseframe-${createHash('sha256').update(content).digest('hex').slice(0, 24)}${ending}`);
  // Spark may be serving an earlier copy.
  await writeFile(path, content, { flag: 'wx' }).catch((error: unknown) => {
    if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
  });
  return path;
}
