import { describeValue, FuseframeError } from '../../errors.ts';
import { type ByteSource, CHUNK_SIZE, cut } from './chunks.ts';
import { openFile } from './file.ts';

/** A path or a `file:` URL (in Node), or the contents of a file. */
export type FileInput = string | URL | Uint8Array | Blob | ReadableStream<Uint8Array>;

function blobSource(blob: Blob): ByteSource {
  return {
    name: 'name' in blob && typeof blob.name === 'string' ? blob.name : '<blob>',
    async *chunks() {
      for (let at = 0; at < blob.size; at += CHUNK_SIZE) {
        yield new Uint8Array(await blob.slice(at, at + CHUNK_SIZE).arrayBuffer());
      }
    },
  };
}

/** A stream can be read only once, so what it has given is kept for later scans. */
function streamSource(stream: ReadableStream<unknown>): ByteSource {
  if (stream.locked) {
    throw new FuseframeError('INVALID_ARGUMENT', 'The stream is already being read. A stream can be passed only once.');
  }
  const reader = stream.getReader();
  const kept: Promise<Uint8Array | undefined>[] = [];
  const pull = async (): Promise<Uint8Array | undefined> => {
    const { done, value } = await reader.read().catch((cause: unknown) => {
      throw new FuseframeError('UNREADABLE_FILE', `Cannot read the stream: ${String(cause)}`, { cause });
    });
    if (done) return undefined;
    // Copied, since the producer may fill the same buffer again.
    if (value instanceof Uint8Array) return new Uint8Array(value);
    throw new FuseframeError('INVALID_ARGUMENT', `A stream must give Uint8Array chunks, not ${describeValue(value)}.`);
  };
  return {
    name: '<stream>',
    async *chunks() {
      for (let at = 0; ; at++) {
        const chunk = await (kept[at] ??= pull());
        if (!chunk) return;
        yield* cut(chunk);
      }
    },
  };
}

export async function openBytes(input: FileInput): Promise<ByteSource> {
  if (typeof input === 'string' || input instanceof URL) return openFile(input);
  if (input instanceof Uint8Array) return { name: '<bytes>', chunks: () => cut(input) };
  if (input instanceof Blob) return blobSource(input);
  if (input instanceof ReadableStream) return streamSource(input);
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `Expected a path, a file: URL, a Uint8Array, a Blob or a ReadableStream, but got ${describeValue(input)}.`,
  );
}
