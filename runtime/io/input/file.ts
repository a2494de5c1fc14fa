import type { BigIntStats } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { CHUNK_SIZE, cut, type FileBytes } from './chunks.ts';
import { changedFile, failure } from './failures.ts';
import type { NodeModules } from './node.ts';
import { spooled } from './spool.ts';
import { sameVersion } from './stored.ts';

const READ_SIZE = 4 * CHUNK_SIZE;

/** Reads one block ahead, so that the disk and the parser work at the same time. */
async function* readBlocks(
  file: FileHandle,
  version: BigIntStats,
  checkVersion: () => void,
): AsyncGenerator<Uint8Array> {
  const size = Math.min(READ_SIZE, Number(version.size) || READ_SIZE);
  const buffers = [new Uint8Array(size), new Uint8Array(size)];
  const read = async (buffer: Uint8Array): Promise<Uint8Array> => {
    const { bytesRead } = await file.read(buffer, 0, size, null);
    checkVersion();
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

async function readRange(file: FileHandle, start: number, end: number): Promise<Uint8Array> {
  const bytes = new Uint8Array(end - start);
  for (let filled = 0; filled < bytes.length;) {
    const { bytesRead } = await file.read(bytes, filled, Math.min(bytes.length - filled, 2 ** 30), start + filled);
    if (bytesRead === 0) return bytes.subarray(0, filled);
    filled += bytesRead;
  }
  return bytes;
}

/** A file that is open only while it is being read, and is refused once it is no longer this `version`. */
export function fileBytes({ fs, paths }: NodeModules, name: string, version: BigIntStats): FileBytes {
  const path = paths.resolve(name);
  if (!version.isFile()) return spooled(name, () => fs.createReadStream(path));
  const size = Number(version.size);
  const refuse = (error: unknown): never => {
    throw failure(name, error);
  };
  const open = (): Promise<FileHandle> => fs.promises.open(path).catch(refuse);
  // Waiting for the answer would cost each block a turn of the event loop, during which nothing is read ahead.
  const checkVersion = ({ fd }: FileHandle): void => {
    if (!sameVersion(fs.fstatSync(fd, { bigint: true }), version)) throw changedFile(name);
  };
  const read = async (start: number, end: number): Promise<Uint8Array> => {
    const file = await open();
    return readRange(file, start, end)
      .finally(() => checkVersion(file))
      .catch(refuse)
      .finally(() => file.close());
  };
  const place = { path, version: { size: version.size, mtimeNs: version.mtimeNs, ino: version.ino } };
  return {
    name,
    size,
    stored: { place, origin: 0, chunkSize: CHUNK_SIZE },
    random: () => Promise.resolve({ size, read }),
    async *chunks() {
      const file = await open();
      try {
        yield* readBlocks(file, version, () => checkVersion(file));
      } catch (error) {
        refuse(error);
      } finally {
        await file.close();
      }
    },
  };
}
