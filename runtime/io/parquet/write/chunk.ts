import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writePageHeader } from 'hyparquet-writer/src/datapage.js';
import { writeRleBitPackedHybrid } from 'hyparquet-writer/src/encoding.js';
import type { ColumnChunk, CompressionCodec, PageHeader } from './thrift-types.ts';
import { sliceLane } from '../../../columns/vector.ts';
import { bitWidth } from '../hybrid.ts';
import type { Leaf } from './schema.ts';
import type { Shredded } from './shred.ts';
import { boundsOf, charactersIn, chooseEncoding, plainBytes } from './values.ts';

/** What a page holds at most, unless one row has more. */
const [PAGE_ENTRIES, PAGE_BYTES] = [2 ** 15, 2 ** 20];

/** How pages are stored. */
export interface Packing {
  readonly codec: CompressionCodec;
  readonly compress: (bytes: Uint8Array) => Uint8Array | Promise<Uint8Array>;
  readonly checksum: ((bytes: Uint8Array) => number) | undefined;
}

interface Page {
  readonly header: Omit<PageHeader, 'uncompressed_page_size' | 'compressed_page_size'>;
  readonly bytes: Uint8Array;
}

/** Levels after their length. Without `levels`, all `count` of them are the greatest. */
function writeLevels(
  page: ByteWriter,
  levels: Uint8Array | readonly number[] | undefined,
  count: number,
  most: number,
): void {
  if (most === 0) return;
  const start = page.index;
  page.appendUint32(0);
  if (levels) writeRleBitPackedHybrid(page, levels as number[], bitWidth(most));
  else {
    page.appendVarInt(count * 2);
    page.appendUint8(most);
  }
  page.view.setUint32(start, page.index - start - 4, true);
}

/** Pages of the first version, which every reader takes. Each ends with a row. */
function* pagesOf(
  { count, repetitions, definitions }: Shredded,
  { entries, codes }: ReturnType<typeof chooseEncoding>,
  leaf: Leaf,
): Generator<Page> {
  if (codes) {
    const dictionary_page_header = { num_values: entries.length, encoding: 'PLAIN' } as const;
    yield { header: { type: 'DICTIONARY_PAGE', dictionary_page_header }, bytes: plainBytes(entries, leaf) };
  }
  const size = Math.max(
    1,
    Math.min(PAGE_ENTRIES, Math.floor((PAGE_BYTES * count) / (codes ? 0 : charactersIn(entries)))),
  );
  for (let start = 0, end: number, first = 0; start < count; start = end) {
    for (end = Math.min(count, start + size); repetitions && repetitions[end] > 0;) end++;
    const levels = definitions?.slice(start, end);
    let past = first + (levels ? 0 : end - start);
    for (let i = 0; levels && i < levels.length; i++) past += Number(levels[i] === leaf.defined);
    const page = new ByteWriter();
    writeLevels(page, repetitions?.slice(start, end), end - start, leaf.repeated);
    writeLevels(page, levels, end - start, leaf.defined);
    if (codes) {
      const width = Math.max(1, bitWidth(entries.length - 1));
      page.appendUint8(width);
      writeRleBitPackedHybrid(page, codes.subarray(first, past), width);
    } else page.appendBytes(plainBytes(sliceLane(entries, first, past), leaf));
    first = past;
    const data_page_header = {
      num_values: end - start,
      encoding: codes ? 'RLE_DICTIONARY' : 'PLAIN',
      definition_level_encoding: 'RLE',
      repetition_level_encoding: 'RLE',
    } as const;
    yield { header: { type: 'DATA_PAGE', data_page_header }, bytes: page.getBytes() };
  }
}

/** The bytes of one leaf in one row group, which start at `offset` in the file, and what the footer says of them. */
export async function encodeChunk(
  shredded: Shredded,
  leaf: Leaf,
  offset: number,
  { codec, compress, checksum }: Packing,
): Promise<[Uint8Array, ColumnChunk]> {
  const encoded = chooseEncoding(shredded, leaf);
  const output = new ByteWriter();
  let [saved, dataStart, dataPages] = [0, 0, 0];
  for (const { header, bytes } of pagesOf(shredded, encoded, leaf)) {
    const body = await compress(bytes);
    const crc = checksum && checksum(body) | 0;
    writePageHeader(output, {
      ...header,
      uncompressed_page_size: bytes.length,
      compressed_page_size: body.length,
      crc,
    });
    output.appendBytes(body);
    saved += bytes.length - body.length;
    if (header.type === 'DICTIONARY_PAGE') dataStart = output.offset;
    else dataPages++;
  }
  const encoding = encoded.codes ? 'RLE_DICTIONARY' : 'PLAIN';
  const meta_data: ColumnChunk['meta_data'] = {
    type: leaf.element.type as NonNullable<Leaf['element']['type']>,
    encodings: [...new Set(['PLAIN', 'RLE', encoding] as const)],
    path_in_schema: [...leaf.path],
    codec,
    num_values: BigInt(shredded.count),
    total_uncompressed_size: BigInt(output.offset + saved),
    total_compressed_size: BigInt(output.offset),
    data_page_offset: BigInt(offset + dataStart),
    dictionary_page_offset: encoded.codes && BigInt(offset),
    statistics: { null_count: BigInt(shredded.count - shredded.values.length), ...boundsOf(encoded.entries, leaf) },
    encoding_stats: [
      ...(encoded.codes ? [{ page_type: 'DICTIONARY_PAGE', encoding: 'PLAIN', count: 1 } as const] : []),
      { page_type: 'DATA_PAGE', encoding, count: dataPages },
    ],
  };
  return [output.getBytes(), { file_offset: 0n, meta_data }];
}
