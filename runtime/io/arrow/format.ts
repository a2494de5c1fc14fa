import { tableToIPC } from '@uwdata/flechette';
import type { Table } from '../../columns/memory-sources.ts';
import type { Field } from '../../types.ts';
import { binaryToJs } from '../../values/binary.ts';
import { dataViewOf } from '../columnar/raw.ts';
import { checkFields, inGroups } from '../columnar/row-groups.ts';
import type { FileWriter, OutputFormat } from '../output/format.ts';
import { type ByteSink, joinBytes } from '../output/sink.ts';
import { arrowTableOf } from './build.ts';
import { FlatTable } from './flatbuffer.ts';
import { MAGIC, PREFIX } from './headers.ts';

// flechette encodes only whole tables. Each batch is therefore encoded as a stream of its own, whose message is kept.

const BATCH_ROWS = 2 ** 16;

const END_MARK = Uint8Array.of(255, 255, 255, 255, 0, 0, 0, 0);

/** A message's place in a file. */
interface Block {
  readonly start: number;
  readonly headerSize: number;
  readonly bodySize: number;
}

const headerSize = (message: Uint8Array): number => PREFIX + dataViewOf(message).getInt32(4, true);

/**
 * The `Footer` table of File.fbs, and its length. A FlatBuffer's offsets are relative and point forwards, so the footer
 * can end with the schema's message as it is, and point into that.
 */
function footerOf(schemaMessage: Uint8Array, blocks: readonly Block[]): Uint8Array {
  const schema = schemaMessage.subarray(PREFIX);
  const [table, noBlocks, list] = [16, 36, 44];
  const schemaStart = list + 4 + 24 * blocks.length;
  const bytes = new Uint8Array(schemaStart + schema.length + 4);
  const view = dataViewOf(bytes);
  const point = (from: number, to: number): void => view.setInt32(from, to - from, true);
  point(0, table);
  // The sizes of this list and of the table, and where the table has its version, schema, dictionaries and batches.
  [12, 20, 16, 4, 8, 12].forEach((value, at) => view.setUint16(4 + 2 * at, value, true));
  view.setInt32(table, table - 4, true);
  const message = new FlatTable(schema);
  point(table + 4, schemaStart + (message.table(2) as FlatTable).position);
  point(table + 8, noBlocks);
  point(table + 12, list);
  view.setInt16(table + 16, message.number(0, 2), true);
  view.setInt32(list, blocks.length, true);
  blocks.forEach((block, index) => {
    [block.start, block.headerSize, block.bodySize].forEach((value, at) =>
      view.setBigInt64(list + 4 + 24 * index + 8 * at, BigInt(value), true),
    );
  });
  bytes.set(schema, schemaStart);
  view.setInt32(bytes.length - 4, bytes.length - 4, true);
  return bytes;
}

/** A stream without the mark of its end. Strings are spelt out, since not every reader takes a dictionary that grows. */
function encode(fields: readonly Field[], chunks: readonly Table[]): Uint8Array {
  return (tableToIPC(arrowTableOf(fields, chunks, false), { format: 'stream' }) as Uint8Array).subarray(0, -PREFIX);
}

export function schemaMessage(fields: readonly Field[]): Uint8Array {
  return encode(fields, []);
}

function fileWriter(fields: readonly Field[], sink: ByteSink, isFile: boolean): FileWriter {
  const schema = schemaMessage(fields);
  const head = joinBytes([binaryToJs(isFile ? `${MAGIC}\0\0` : ''), schema]);
  const blocks: Block[] = [];
  let offset = head.length;
  return {
    async write(batch) {
      const message = encode(fields, [batch]).subarray(schema.length);
      if (offset === head.length) await sink.write(head);
      if (isFile)
        blocks.push({ start: offset, headerSize: headerSize(message), bodySize: message.length - headerSize(message) });
      offset += message.length;
      await sink.write(message);
    },
    end: () =>
      sink.write(
        joinBytes([
          ...(offset === head.length ? [head] : []),
          END_MARK,
          ...(isFile ? [footerOf(schema, blocks), binaryToJs(MAGIC)] : []),
        ]),
      ),
  };
}

export function arrowFormat(form: 'file' | 'stream'): OutputFormat {
  return {
    ending: form === 'file' ? '.arrow' : '.arrows',
    storesTypes: true,
    open(fields, sink) {
      checkFields(fields, 'Arrow');
      return inGroups(fields, BATCH_ROWS, fileWriter(fields, sink, form === 'file'));
    },
  };
}
