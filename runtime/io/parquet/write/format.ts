import { ByteWriter } from 'hyparquet-writer/src/bytewriter.js';
import { writeMetadata } from 'hyparquet-writer/src/metadata.js';
import { snappyCompressor } from 'hysnappy';
import type { ColumnChunk, RowGroup } from './thrift-types.ts';
import type { Field } from '../../../types.ts';
import { binaryToJs } from '../../../values/binary.ts';
import { loadZlib } from '../../columnar/codecs.ts';
import type { ParquetWriteOptions } from '../../columnar/options.ts';
import { checkFields, inGroups } from '../../columnar/row-groups.ts';
import type { FileWriter, OutputFormat } from '../../output/format.ts';
import { type ByteSink, joinBytes } from '../../output/sink.ts';
import { notesOf } from '../notes.ts';
import { encodeChunk, type Packing } from './chunk.ts';
import { schemaOf } from './schema.ts';
import { shred } from './shred.ts';

const ROW_GROUP_SIZE = 2 ** 17;

/** The bytes to which the bounds of strings are cut. */
const LONGEST_BOUND = 64;

/** In the form that the format prescribes. Spark distrusts the statistics of strings from a writer that has another. */
const WRITER = 'fuseframe version 0.1.0 (build release)';

async function gzip(bytes: Uint8Array): Promise<Uint8Array> {
  const stream = new Blob([bytes as Uint8Array<ArrayBuffer>]).stream().pipeThrough(new CompressionStream('gzip'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

function fileWriter(fields: readonly Field[], sink: ByteSink, packing: Packing): FileWriter {
  const { elements, leaves } = schemaOf(fields);
  const groups: RowGroup[] = [];
  const magic = binaryToJs('PAR1');
  let offset = magic.length;
  const write = (bytes: Uint8Array): Promise<void> =>
    sink.write(offset === magic.length ? joinBytes([magic, bytes]) : bytes);
  return {
    async write({ columns, length }) {
      const start = offset;
      const chunks: ColumnChunk[] = [];
      for (const [at, column] of columns.entries()) {
        for (const [index, shredded] of shred(column, fields[at], leaves[at]).entries()) {
          const [bytes, chunk] = await encodeChunk(shredded, leaves[at][index], offset, packing);
          await write(bytes);
          offset += bytes.length;
          chunks.push(chunk);
        }
      }
      groups.push({
        columns: chunks,
        num_rows: BigInt(length),
        total_byte_size: chunks.reduce((sum, { meta_data }) => sum + (meta_data?.total_uncompressed_size ?? 0n), 0n),
        file_offset: BigInt(start),
        total_compressed_size: BigInt(offset - start),
      });
    },
    async end() {
      const notes = await notesOf(fields);
      const footer = new ByteWriter();
      const metadata = {
        version: 1,
        schema: elements,
        num_rows: groups.reduce((sum, { num_rows }) => sum + num_rows, 0n),
        row_groups: groups,
        key_value_metadata: notes.length > 0 ? notes : undefined,
        created_by: WRITER,
        metadata_length: 0,
      };
      writeMetadata(footer, metadata, LONGEST_BOUND);
      footer.appendBytes(magic);
      await write(footer.getBytes());
    },
  };
}

export async function parquetFormat({
  compression = 'snappy',
  rowGroupSize = ROW_GROUP_SIZE,
}: ParquetWriteOptions): Promise<OutputFormat> {
  const codec = compression === 'none' ? 'UNCOMPRESSED' : compression === 'gzip' ? 'GZIP' : 'SNAPPY';
  const compress = codec === 'SNAPPY' ? snappyCompressor() : codec === 'GZIP' ? gzip : (bytes: Uint8Array) => bytes;
  const packing = { codec, compress, checksum: (await loadZlib())?.crc32 } as const;
  return {
    ending: '.parquet',
    storesTypes: true,
    open(fields, sink) {
      checkFields(fields, 'Parquet');
      return inGroups(fields, rowGroupSize, fileWriter(fields, sink, packing));
    },
  };
}
