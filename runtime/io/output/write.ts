import { describeValue, FuseframeError } from '../../errors.ts';
import { fileOutput } from './file.ts';
import type { Batches, OutputFormat } from './format.ts';
import { openFile, type Writing } from './open-file.ts';
import type { FileOutput, OutputOptions, Written } from './options.ts';
import { writeParts } from './parts.ts';
import { findPlace } from './place.ts';
import { failing, joinBytes, type Output } from './sink.ts';
import { memoryOutput, standardOutput, streamOutput, untilAborted } from './streams.ts';

async function writeFile({ fields, read }: Batches, output: Output, writing: Writing): Promise<void> {
  const file = await openFile(fields, output, writing);
  try {
    for await (const batch of read()) await file.write(batch);
    await file.end();
  } catch (error) {
    await file.abort(error);
    throw error;
  }
}

/** The output of what is no path, which for no target at all adds to `pieces`. */
function pathlessOutput(target: unknown, pieces: Uint8Array[]): (() => Output) | undefined {
  if (target === null || target === undefined) return () => memoryOutput(pieces);
  if (target instanceof WritableStream) return () => streamOutput(target as WritableStream<Uint8Array>);
  if ((target === '-' || target === '/dev/stdout') && 'process' in globalThis) return standardOutput;
  if ((typeof target === 'string' && target !== '') || target instanceof URL) return undefined;
  throw new FuseframeError(
    'INVALID_ARGUMENT',
    `A writer takes a path, a file: URL, a WritableStream or null, and then its options, but got ${describeValue(target)}.`,
  );
}

/** Writes rows in a format. Without a target, it returns the bytes. */
export async function writeBatches(
  batches: Batches,
  target: FileOutput | null | undefined,
  format: OutputFormat,
  { gzip, partitionBy, signal }: OutputOptions & { readonly signal?: AbortSignal | undefined },
): Promise<Written | Uint8Array> {
  const tally = { rows: 0, bytes: 0 };
  const pieces: Uint8Array[] = [];
  const output = pathlessOutput(target, pieces);
  let files: string[] = [];
  if (output) {
    if (partitionBy !== undefined) {
      throw new FuseframeError('INVALID_ARGUMENT', 'With partitionBy, the output must be the path of a folder.');
    }
    await writeFile(batches, untilAborted(output(), signal), { format, gzip: gzip ?? false, tally });
  } else {
    const path = target as string | URL;
    const place = await findPlace(path).catch(failing(String(path)));
    const writing = { format, gzip: gzip ?? /\.gz$/i.test(place.name), tally };
    if (partitionBy === undefined) await writeFile(batches, fileOutput(place), writing);
    files = partitionBy === undefined ? [place.name] : await writeParts(batches, place, [partitionBy].flat(), writing);
  }
  const report = format.report?.();
  return target ? { ...tally, files, ...report } : joinBytes(pieces);
}
