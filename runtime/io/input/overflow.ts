import { unreadable } from './failures.ts';
import { loadNode, type NodeModules } from './node.ts';

/** Room outside the process's memory for the bytes of a long stream. */
export interface Overflow {
  append(bytes: Uint8Array): void;
  /** Fills `target` with the bytes from `start` on, all of which have been appended. */
  read(start: number, target: Uint8Array): Promise<void> | void;
}

const openFiles = new FinalizationRegistry<() => void>((close) => close());

/** The file loses its name at once, so the system frees it however the process ends. */
function temporaryFile({ fs, os, paths }: NodeModules, name: string): Overflow {
  const attempt = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (cause) {
      const reason = `it cannot be kept in ${os.tmpdir()} (${(cause as Error).message}). Set TMPDIR to a folder with room`;
      throw unreadable(name, reason, cause);
    }
  };
  const path = paths.join(os.tmpdir(), `fuseframe-${crypto.randomUUID()}`);
  const descriptor = attempt(() => fs.openSync(path, 'ax+', 0o600));
  attempt(() => fs.unlinkSync(path));
  const file: Overflow = {
    append: (bytes) => attempt(() => fs.writeFileSync(descriptor, bytes)),
    read(start, target) {
      for (let at = 0; at < target.length;) {
        at += attempt(() => fs.readSync(descriptor, target, at, Math.min(target.length - at, 2 ** 30), start + at));
      }
    },
  };
  // Bound, since a closure made here would keep `file` alive.
  openFiles.register(file, fs.closeSync.bind(fs, descriptor));
  return file;
}

/** A browser moves large blobs to its disk. */
function blobs(): Overflow {
  const pieces: Blob[] = [];
  const ends: number[] = [];
  return {
    append(bytes) {
      pieces.push(new Blob([bytes as BlobPart]));
      ends.push((ends.at(-1) ?? 0) + bytes.length);
    },
    async read(start, target) {
      const first = ends.findIndex((end) => end > start);
      const last = ends.findIndex((end) => end >= start + target.length);
      const from = start - (ends[first] - pieces[first].size);
      const range = new Blob(pieces.slice(first, last + 1)).slice(from, from + target.length);
      target.set(new Uint8Array(await range.arrayBuffer()));
    },
  };
}

/** `name` is that of the stream, for messages. */
export async function openOverflow(name: string): Promise<Overflow> {
  const node = await loadNode();
  return node ? temporaryFile(node, name) : blobs();
}
