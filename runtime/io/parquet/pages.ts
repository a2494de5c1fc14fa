import { CompressionCodecs } from 'hyparquet/src/constants.js';
import { FuseframeError } from '../../errors.ts';
import { type Decompress, decompressorOf, loadZlib } from '../columnar/codecs.ts';
import { dataViewOf, type Raw } from '../columnar/raw.ts';
import { type NamedFile, ReadAhead } from '../columnar/read-ahead.ts';
import { check } from '../columnar/site.ts';
import { decodeValues } from './encodings.ts';
import type { Chunk } from './footer.ts';
import { bitWidth, decodeHybrid, isAll } from './hybrid.ts';
import type { ParquetLeaf } from './schema.ts';
import { ENCODING, isDictionary, PAGE, readStruct, type Struct } from './thrift.ts';

/** The bytes of a column that are read at once: a page as most writers make them, and its header. */
const BLOCK = 2 ** 20 + 2 ** 16;

/** A header may hold statistics, and so values of any length. */
const LONGEST_HEADER = 2 ** 26;

export interface DataPage {
  readonly kind: 'data';
  /** With nulls and empty lists. */
  readonly count: number;
  /** Absent where every entry starts a row. */
  readonly repetitions: Int32Array | undefined;
  /** Absent where every entry has a value. */
  readonly definitions: Int32Array | undefined;
  /** Those that are not null, or their indexes in the dictionary. */
  readonly values: Raw | Int32Array;
}

export type Page = DataPage | { readonly kind: 'dictionary'; readonly values: Raw };

async function readHeader(input: ReadAhead): Promise<Struct> {
  for (let length = 256; ; length *= 16) {
    const bytes = await input.peek(length);
    try {
      const [header, used] = readStruct(bytes);
      input.skip(used);
      return header;
    } catch (error) {
      if (bytes.length >= Math.min(input.remaining, LONGEST_HEADER)) throw error;
    }
  }
}

/** The three parts of a data page, each still encoded. */
interface Sections {
  readonly count: number;
  readonly encoding: number;
  readonly levels: readonly Uint8Array[];
  readonly values: Uint8Array;
}

function sectionsV1(header: Struct, body: Uint8Array, { repeated, defined }: ParquetLeaf): Sections {
  let rest = body;
  const levels = [repeated, defined].map((most, at) => {
    if (most === 0) return rest.subarray(0, 0);
    check(header.number(4 - at) === ENCODING.rle, 'its levels are not in the RLE encoding');
    const end = 4 + dataViewOf(rest).getUint32(0, true);
    const bytes = rest.subarray(4, end);
    rest = rest.subarray(end);
    return bytes;
  });
  return { count: header.count(1), encoding: header.count(2), levels, values: rest };
}

function sectionsV2(header: Struct, body: Uint8Array, size: number, decompress: Decompress): Sections {
  const [first, end] = [header.count(6), header.count(6) + header.count(5)];
  const values = header.boolean(7) === false ? body.subarray(end) : decompress(body.subarray(end), size - end);
  return {
    count: header.count(1),
    encoding: header.count(4),
    levels: [body.subarray(0, first), body.subarray(first, end)],
    values,
  };
}

function countOf(levels: Int32Array, level: number): number {
  let count = 0;
  for (let i = 0; i < levels.length; i++) count += Number(levels[i] === level);
  return count;
}

function dataPage({ count, encoding, levels, values }: Sections, leaf: ParquetLeaf, entries: number): DataPage {
  const decode = (bytes: Uint8Array, most: number, usual: number): Int32Array | undefined =>
    most === 0 || isAll(bytes, bitWidth(most), count, usual)
      ? undefined
      : decodeHybrid(bytes, bitWidth(most), count, most);
  const repetitions = decode(levels[0], leaf.repeated, 0);
  const definitions = decode(levels[1], leaf.defined, leaf.defined);
  const present = definitions ? countOf(definitions, leaf.defined) : count;
  const decoded =
    isDictionary(encoding) && present > 0
      ? decodeHybrid(values.subarray(1), dataViewOf(values).getUint8(0), present, entries - 1)
      : decodeValues(values, encoding, present, leaf);
  return { kind: 'data', count, repetitions, definitions, values: decoded };
}

/** The pages of a chunk, each read when it is asked for. */
export async function* pagesOf(file: NamedFile, chunk: Chunk, leaf: ParquetLeaf): AsyncGenerator<Page, void> {
  const codec = CompressionCodecs.at(chunk.codec);
  if (!codec || codec === 'LZO') {
    throw new FuseframeError(
      'UNSUPPORTED',
      `${file.name} is compressed with ${codec ?? 'an unknown codec'}, which is not supported.`,
    );
  }
  const [decompress, zlib] = [await decompressorOf(codec), await loadZlib()];
  const input = new ReadAhead(file, chunk.start, chunk.start + chunk.size, BLOCK);
  for (let left = chunk.count, entries = 0; left > 0;) {
    const header = await readHeader(input);
    const body = await input.take(header.count(3));
    input.prefetch();
    const [type, size, checksum] = [header.count(1), header.count(2), header.number(4)];
    check(checksum === undefined || !zlib?.crc32 || (zlib.crc32(body) | 0) === checksum, 'a page fails its checksum');
    if (type === PAGE.dictionary) {
      entries = header.required(7).count(1);
      yield { kind: 'dictionary', values: decodeValues(decompress(body, size), ENCODING.plain, entries, leaf) };
    } else if (type === PAGE.data || type === PAGE.dataV2) {
      const sections =
        type === PAGE.data
          ? sectionsV1(header.required(5), decompress(body, size), leaf)
          : sectionsV2(header.required(8), body, size, decompress);
      check((left -= sections.count) >= 0, 'there are more values than stated');
      yield dataPage(sections, leaf, entries);
    }
  }
}
