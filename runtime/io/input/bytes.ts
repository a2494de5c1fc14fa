import { describeValue, FuseframeError } from '../../errors.ts';
import { CHUNK_SIZE, cut, type FileBytes } from './chunks.ts';
import { unreadable } from './failures.ts';
import { spooled } from './spool.ts';

/** The contents of a file. An async iterable may be a Node stream. */
export type Contents = Uint8Array | ArrayBuffer | Blob | Response | ReadableStream<Uint8Array> | AsyncIterable<unknown>;

/** A path, a glob or a `file:` URL, or `'-'` for standard input (all in Node); or the contents of a file. */
export type FileInput = string | URL | Contents;

function memoryBytes(bytes: Uint8Array): FileBytes {
  const size = bytes.length;
  const read = (start: number, end: number): Promise<Uint8Array> => Promise.resolve(bytes.subarray(start, end));
  const stored = { place: bytes, origin: 0, chunkSize: CHUNK_SIZE };
  return { name: '<bytes>', size, stored, chunks: () => cut(bytes), random: () => Promise.resolve({ size, read }) };
}

function blobBytes(blob: Blob): FileBytes {
  const { size } = blob;
  const name = 'name' in blob && typeof blob.name === 'string' ? blob.name : '<blob>';
  const read = async (start: number, end: number): Promise<Uint8Array> => {
    try {
      return new Uint8Array(await blob.slice(start, end).arrayBuffer());
    } catch (cause) {
      throw unreadable(name, 'it may have changed or been removed since it was chosen', cause);
    }
  };
  return {
    name,
    size,
    random: () => Promise.resolve({ size, read }),
    async *chunks() {
      for (let at = 0; at < size; at += CHUNK_SIZE) yield await read(at, at + CHUNK_SIZE);
    },
  };
}

const taken = new WeakSet<object>();

function take(stream: object, isBusy: boolean): void {
  if (isBusy || taken.has(stream)) {
    throw new FuseframeError('INVALID_ARGUMENT', 'The stream is already being read. A stream can be passed only once.');
  }
  taken.add(stream);
}

/** Not every browser can iterate over a stream. */
function streamBytes(stream: ReadableStream<unknown>, name = '<stream>'): FileBytes {
  take(stream, stream.locked);
  const reader = stream.getReader();
  return spooled(name, async function* () {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  });
}

function responseBytes({ ok, status, url, body }: Response): FileBytes {
  // A query may hold a token, which messages should not repeat.
  const name = url.replace(/[?#].*/s, '') || '<response>';
  if (!ok) throw unreadable(name, `the server answered with status ${status}`);
  return body ? streamBytes(body, name) : memoryBytes(new Uint8Array(0));
}

let standardInput: FileBytes | undefined;

/** One spool for the process, so that any number of frames can read it. */
export function stdinBytes(): FileBytes {
  return (standardInput ??= spooled('<stdin>', async function* () {
    const stdin: AsyncIterable<unknown> & Partial<Pick<NodeJS.ReadStream, 'ref' | 'unref'>> = process.stdin;
    for await (const chunk of stdin) {
      // A pipe that is still open must not keep the process alive once the query has read enough.
      stdin.unref?.();
      yield chunk;
      stdin.ref?.();
    }
  }));
}

export function contentBytes(input: Contents): FileBytes {
  // A Buffer's views are Buffers too, whose constructor is deprecated and whose `slice` does not copy.
  if (input instanceof Uint8Array) return memoryBytes(new Uint8Array(input.buffer, input.byteOffset, input.length));
  if (input instanceof ArrayBuffer) return memoryBytes(new Uint8Array(input));
  if (input instanceof Blob) return blobBytes(input);
  if (input instanceof ReadableStream) return streamBytes(input);
  if (Symbol.asyncIterator in Object(input)) {
    take(input, false);
    return spooled('<stream>', () => input as AsyncIterable<unknown>);
  }
  if (input instanceof Response) return responseBytes(input);
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `Expected a path, a file: URL, bytes, a Blob, a stream or a list of those, but got ${describeValue(input)}.`,
  );
}
