import type { Table } from '../../columns/memory-sources.ts';
import type { Field } from '../../types.ts';
import type { FileWriter, OutputFormat } from './format.ts';
import type { Output } from './sink.ts';
import { gzipped, writingBehind } from './streams.ts';

/** What has been written so far, to one file or to all the parts of a folder. */
export interface Tally {
  rows: number;
  bytes: number;
}

/** How the files of one output are written. */
export interface Writing {
  readonly format: OutputFormat;
  readonly gzip: boolean;
  readonly tally: Tally;
}

/** A file that takes rows. `end` makes it final. */
export interface OpenFile extends FileWriter {
  abort(reason: unknown): Promise<void>;
}

export async function openFile(
  fields: readonly Field[],
  target: Output,
  { format, gzip, tally }: Writing,
): Promise<OpenFile> {
  const write = (piece: Uint8Array): Promise<void> => {
    tally.bytes += piece.length;
    return target.write(piece);
  };
  const output = writingBehind(gzip ? gzipped({ ...target, write }) : { ...target, write });
  try {
    const writer = await format.open(fields, output);
    return {
      write(batch: Table) {
        tally.rows += batch.length;
        return writer.write(batch);
      },
      // A compressor keeps its own buffers.
      release: gzip ? undefined : writer.release?.bind(writer),
      async end() {
        await writer.end();
        await output.close();
      },
      abort: (reason) => output.abort(reason),
    };
  } catch (error) {
    await output.abort(error);
    throw error;
  }
}
