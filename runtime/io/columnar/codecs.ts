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

/** The library's zstd decoder allocates whatever a frame's header says. The bound on the window is that of zstd's own. */
function isModestFrame(input: Uint8Array, length: number): boolean {
  const flags = input[4];
  const isOneSegment = (flags >> 5) & 1;
  const at = 6 - isOneSegment + [0, 1, 2, 4][flags & 3];
  const stated = input.subarray(at, at + [isOneSegment, 2, 4, 8][flags >> 6]);
  const size = stated.reduceRight((sum, byte) => sum * 256 + byte, 0);
  return input[0] === 0x28 && size <= length && (isOneSegment === 1 || 10 + (input[5] >> 3) <= 27);
}

async function find(codec: Codec): Promise<Decompress> {
  const own = OWN[codec];
  if (own) return own;
  if (codec === 'SNAPPY') {
    const decompress = (await import('hysnappy')).snappyUncompressor();
    return (input, length) => (snappyLength(input) === length ? decompress(input, length) : new Uint8Array(0));
  }
  // Node's decoders are faster, and its gzip verifies the checksum.
  const zlib = await loadZlib();
  const native =
    zlib?.[codec === 'GZIP' ? 'gunzipSync' : codec === 'BROTLI' ? 'brotliDecompressSync' : 'zstdDecompressSync'];
  if (native) return (input, length) => bytesOf(native(input, { maxOutputLength: length, chunkSize: length + 64 }));
  const decompress = (await import('hyparquet-compressors')).compressors[codec as 'GZIP'] as Decompress;
  return (input, length) =>
    codec !== 'ZSTD' || isModestFrame(input, length) ? decompress(input, length) : new Uint8Array(0);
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
