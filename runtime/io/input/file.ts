import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { describeValue, FuseframeError } from '../../errors.ts';
import { type ByteSource, CHUNK_SIZE, cut } from './chunks.ts';

const READ_SIZE = 4 * CHUNK_SIZE;

const REASONS: Readonly<Record<string, string | undefined>> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EACCES: 'permission is denied',
};

function unreadable(name: string, reason: string, cause?: unknown): FuseframeError {
  return new FuseframeError('UNREADABLE_FILE', `Cannot read ${name}: ${reason}.`, cause ? { cause } : undefined);
}

function failure(name: string, cause: unknown): FuseframeError {
  if (cause instanceof FuseframeError) return cause;
  const { code = '', message, path } = cause as NodeJS.ErrnoException;
  const where = path === undefined || path === name ? '' : ` (looked for ${path})`;
  const reason = REASONS[code];
  return unreadable(name, reason ? reason + where : message, cause);
}

export function changedFile(name: string): FuseframeError {
  return unreadable(name, 'it has changed since it was opened. Read it again to get a frame of its new contents');
}

function sameVersion(a: BigIntStats, b: BigIntStats): boolean {
  return a.size === b.size && a.mtimeNs === b.mtimeNs && a.ino === b.ino;
}

/** Reads one block ahead, so that the disk and the parser work at the same time. */
async function* readBlocks(file: FileHandle, name: string, version: BigIntStats): AsyncGenerator<Uint8Array> {
  const size = Math.min(READ_SIZE, Number(version.size) || READ_SIZE);
  const buffers = [new Uint8Array(size), new Uint8Array(size)];
  const read = async (buffer: Uint8Array): Promise<Uint8Array> => {
    const { bytesRead } = await file.read(buffer, 0, size, null);
    if (!sameVersion(await file.stat({ bigint: true }), version)) throw changedFile(name);
    return buffer.subarray(0, bytesRead);
  };
  let block = await read(buffers[0]);
  for (let turn = 1; block.length > 0; turn ^= 1) {
    const next = read(buffers[turn]);
    const settled = next.catch(() => undefined);
    try {
      yield* cut(block);
    } finally {
      await settled;
    }
    block = await next;
  }
}

function checkPath(text: string): void {
  if (/^(?!file:)[a-z][a-z\d+.-]+:\/\//i.test(text)) {
    throw unreadable(text, 'only file: URLs are opened. Fetch it, and pass the body of the response');
  }
  if (text.includes('\n')) {
    throw unreadable(describeValue(text), 'a string is a path. To read the text itself, pass new Blob([text])');
  }
}

interface NodeModules {
  readonly fs: typeof import('node:fs/promises');
  readonly paths: typeof import('node:path');
  readonly urls: typeof import('node:url');
}

/** Bundlers for the browser leave a dynamic import alone when it is in a `try`, or is marked as these are. */
async function loadNode(name: string): Promise<NodeModules> {
  try {
    return {
      fs: await import(/* webpackIgnore: true */ 'node:fs/promises'),
      paths: await import(/* webpackIgnore: true */ 'node:path'),
      urls: await import(/* webpackIgnore: true */ 'node:url'),
    };
  } catch (cause) {
    throw unreadable(name, 'paths are opened only in Node. Pass a Blob, a Uint8Array or a ReadableStream', cause);
  }
}

export async function openFile(input: string | URL): Promise<ByteSource> {
  let name = String(input);
  checkPath(name);
  const { fs, paths, urls } = await loadNode(name);
  try {
    if (input instanceof URL || name.startsWith('file://')) name = urls.fileURLToPath(input);
    const path = paths.resolve(name);
    const version = await fs.stat(path, { bigint: true });
    if (version.isDirectory()) throw unreadable(name, 'it is a folder');
    if (!version.isFile()) throw unreadable(name, 'it is a pipe or a device. Pass its contents as a ReadableStream');
    return {
      name,
      async *chunks() {
        let file: FileHandle | undefined;
        try {
          file = await fs.open(path);
          yield* readBlocks(file, name, version);
        } catch (error) {
          throw failure(name, error);
        } finally {
          await file?.close();
        }
      },
    };
  } catch (error) {
    throw failure(name, error);
  }
}
