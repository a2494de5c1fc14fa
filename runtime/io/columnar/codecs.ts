import { loadNode } from '../input/node.ts';
import { decodeAnyLz4, decodeLz4Block, decodeLz4Frame } from './lz4.ts';
import { bytesOf } from './raw.ts';
import { check } from './site.ts';

export type Codec = 'UNCOMPRESSED' | 'SNAPPY' | 'GZIP' | 'BROTLI' | 'ZSTD' | 'LZ4' | 'LZ4_RAW' | 'LZ4_FRAME';

/** Gives the `length` bytes that were compressed. */
export type Decompress = (input: Uint8Array, length: number) => Uint8Array;

/** What Node has, of which `crc32` came in 20.15 and zstd in 22.15. */
type Zlib = Pick<typeof import('node:zlib'), 'gunzipSync' | 'brotliDecompressSync'> & {
  readonly crc32?: (bytes: Uint8Array) => number;
  readonly zstdDecompressSync?: (bytes: Uint8Array, options: object) => Uint8Array;
};

/** Undefined outside Node. */
export async function loadZlib(): Promise<Zlib | undefined> {
  return (await loadNode())?.zlib;
}

const OWN: Readonly<Partial<Record<Codec, Decompress>>> = {
  UNCOMPRESSED: (input) => input,
  LZ4: decodeAnyLz4,
  LZ4_RAW: decodeLz4Block,
  LZ4_FRAME: decodeLz4Frame,
};

/** The library's decoder fills the length it is given, whatever the data says of its own. */
function snappyLength(input: Uint8Array): number {
  let length = 0;
  for (let at = 0; at < 5; at++) {
    length += (input[at] & 127) * 128 ** at;
    if (input[at] < 128) break;
  }
  return length;
}

async function find(codec: Codec): Promise<Decompress> {
  const own = OWN[codec];
  if (own) return own;
  // Node's decoders are faster, and its gzip verifies the checksum.
  const zlib = codec === 'SNAPPY' ? undefined : await loadZlib();
  const native =
    codec === 'GZIP' ? zlib?.gunzipSync : codec === 'BROTLI' ? zlib?.brotliDecompressSync : zlib?.zstdDecompressSync;
  if (native) return (input, length) => bytesOf(native(input, { maxOutputLength: length, chunkSize: length + 64 }));
  const { compressors } = await import('hyparquet-compressors');
  const decompress = compressors[codec as 'GZIP'] as Decompress;
  if (codec !== 'SNAPPY') return decompress;
  return (input, length) => (snappyLength(input) === length ? decompress(input, length) : new Uint8Array(0));
}

const found = new Map<Codec, Promise<Decompress>>();

/** Loads a codec's decoder when a file first needs it. */
export async function decompressorOf(codec: Codec): Promise<Decompress> {
  if (!found.has(codec)) found.set(codec, find(codec));
  const decompress = await (found.get(codec) as Promise<Decompress>);
  return (input, length) => {
    // An empty page may have no compressed stream at all.
    const output = length === 0 ? new Uint8Array(0) : decompress(input, length);
    check(output.length === length, 'its data does not decompress to the stated size');
    return output;
  };
}
