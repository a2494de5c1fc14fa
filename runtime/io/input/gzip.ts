import { FuseframeError } from '../../errors.ts';
import { type ByteSource, CHUNK_SIZE, type FileBytes, readHead } from './chunks.ts';
import { loadNode, type NodeModules } from './node.ts';
import { spooled } from './spool.ts';

/** A browser inflates all that it is given at once, to as much as a thousand times its size. */
const FEED_SIZE = 32 * 1024;

/** Node has `DecompressionStream` too, but that takes in thousands of chunks before it pushes back. */
async function* inflateInNode(source: ByteSource, { zlib }: NodeModules): AsyncGenerator<Uint8Array> {
  const gunzip = zlib.createGunzip({ chunkSize: CHUNK_SIZE });
  const feed = async (): Promise<void> => {
    for await (const chunk of source.chunks()) {
      await new Promise((resolve) => {
        gunzip.once('close', resolve).write(chunk, () => resolve(gunzip.off('close', resolve)));
      });
      if (gunzip.destroyed) return;
    }
    gunzip.end();
  };
  feed().catch((error: unknown) => gunzip.destroy(error as Error));
  yield* gunzip as AsyncIterable<Uint8Array>;
}

async function* slices(source: ByteSource): AsyncGenerator<Uint8Array<ArrayBuffer>, undefined> {
  for await (const chunk of source.chunks()) {
    for (let at = 0; at < chunk.length; at += FEED_SIZE) yield new Uint8Array(chunk.subarray(at, at + FEED_SIZE));
  }
}

async function* inflateInBrowser(source: ByteSource): AsyncGenerator<Uint8Array> {
  const input = slices(source);
  const compressed = new ReadableStream<BufferSource>({
    async pull(controller) {
      const { done, value } = await input.next();
      if (done) controller.close();
      else controller.enqueue(value);
    },
    async cancel() {
      await input.return(undefined);
    },
  });
  const reader = compressed.pipeThrough(new DecompressionStream('gzip')).getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

async function* inflate(source: ByteSource): AsyncGenerator<Uint8Array> {
  const node = await loadNode();
  try {
    yield* node ? inflateInNode(source, node) : inflateInBrowser(source);
  } catch (cause) {
    if (cause instanceof FuseframeError) throw cause;
    const message = `${source.name} is damaged or cut short: its gzip data cannot be read (${(cause as Error).message}).`;
    throw new FuseframeError('MALFORMED_FILE', message, { cause });
  }
}

/** The contents of a file, whether or not it is compressed with gzip. Its first bytes tell, and not its name. */
export async function decompressed(file: FileBytes): Promise<FileBytes> {
  const [first, second] = await readHead(file, 2);
  if (first !== 0x1f || second !== 0x8b) return file;
  const chunks = (): AsyncGenerator<Uint8Array> => inflate(file);
  const spool = spooled(file.name, chunks);
  return { name: file.name, chunks, random: () => spool.random() };
}
