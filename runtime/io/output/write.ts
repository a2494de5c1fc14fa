import type { Table } from '../../columns/memory-sources.ts';
import { describeValue, FuseframeError } from '../../errors.ts';
import type { Field } from '../../types.ts';
import { fileOutput } from './file.ts';
import type { OutputFormat } from './format.ts';
import type { FileOutput, OutputOptions, Written } from './options.ts';
import { findPlace } from './place.ts';
import { failing, joinBytes, type Output } from './sink.ts';
import { gzipped, memoryOutput, standardOutput, streamOutput, writingBehind } from './streams.ts';

/** Rows that are yet to be made. */
export interface Batches {
  readonly fields: readonly Field[];
  readonly read: () => AsyncIterable<Table>;
}

/** Returns the numbers of rows and of bytes. */
async function writeFile(
  { fields, read }: Batches,
  target: Output,
  format: OutputFormat,
  gzip: boolean,
): Promise<Omit<Written, 'files'>> {
  let [rows, bytes] = [0, 0];
  const write = (piece: Uint8Array): Promise<void> => {
    bytes += piece.length;
    return target.write(piece);
  };
  const output = writingBehind(gzip ? gzipped({ ...target, write }) : { ...target, write });
  try {
    const writer = await format.open(fields, output);
    for await (const batch of read()) {
      rows += batch.length;
      await writer.write(batch);
    }
    await writer.end();
    await output.close();
  } catch (error) {
    await output.abort(error);
    throw error;
  }
  return { rows, bytes };
}

function isPath(target: unknown): target is string | URL {
  return (typeof target === 'string' && target !== '') || target instanceof URL;
}

function isStandardOutput(target: unknown): boolean {
  return (target === '-' || target === '/dev/stdout') && 'process' in globalThis;
}

/** Writes rows in a format. Without a target, it returns the bytes. */
export async function writeBatches(
  batches: Batches,
  target: FileOutput | null | undefined,
  format: OutputFormat,
  { gzip }: OutputOptions,
): Promise<Written | Uint8Array> {
  if (target === null || target === undefined) {
    const pieces: Uint8Array[] = [];
    await writeFile(batches, memoryOutput(pieces), format, gzip ?? false);
    return joinBytes(pieces);
  }
  if (target instanceof WritableStream || isStandardOutput(target)) {
    const output = target instanceof WritableStream ? streamOutput(target) : standardOutput();
    return { ...(await writeFile(batches, output, format, gzip ?? false)), files: [] };
  }
  if (!isPath(target)) {
    throw new FuseframeError(
      'INVALID_ARGUMENT',
      `A writer takes a path, a file: URL, a WritableStream or null, and then its options, but got ${describeValue(target)}.`,
    );
  }
  const place = await findPlace(target).catch(failing(String(target)));
  const written = await writeFile(batches, fileOutput(place), format, gzip ?? /\.gz$/i.test(place.name));
  return { ...written, files: [place.name] };
}
