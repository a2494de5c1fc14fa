import type { ColumnSource } from '../../columns/source.ts';
import { describeValue } from '../../errors.ts';
import type { Field } from '../../types.ts';
import type { FileBytes } from '../input/chunks.ts';
import { unreadable } from '../input/failures.ts';
import { decompressed } from '../input/gzip.ts';
import { counted } from '../messages.ts';
import { type JsonOptions, warn } from '../options.ts';
import { combine } from './combine.ts';
import { findParts, type Input } from './find.ts';
import type { Part } from './part.ts';
import { partitionColumns } from './partitions.ts';

type Schema = readonly Field[] | undefined;

/** What reading many files needs to know of their format. */
export interface Format {
  /** How its files' names end, without the dot. In a folder that has such files, those with other endings are left. */
  readonly endings: readonly string[];
  /**
   * A source for each of one or more files, which are no longer compressed; or undefined for one that is to be passed
   * over. The schema is the caller's, less the columns that the folders' names give.
   */
  open(files: readonly FileBytes[], schema: Schema): Promise<readonly (ColumnSource | undefined)[]>;
}

/** The `open` of a format whose files each tell their own types. */
export function eachFile(open: (file: FileBytes, schema: Schema) => Promise<ColumnSource>): Format['open'] {
  return async (files, schema) => {
    const sources: ColumnSource[] = [];
    for (const file of files) sources.push(await open(file, schema));
    return sources;
  };
}

/** The ending of a file's name in lower case, before any `.gz`. */
export function endingOf(name: string): string | undefined {
  return /\.([a-z][a-z\d]*)$/i.exec(name.replace(/\.gz(ip)?$/i, ''))?.[1].toLowerCase();
}

/** Leaves out what a folder holds beside its data, such as a README. */
function ofFormat(parts: readonly Part[], { endings }: Format, note: (message: string) => void): readonly Part[] {
  const fits = ({ file }: Part, otherwise: string): boolean => endings.includes(endingOf(file.name) ?? otherwise);
  if (!parts.some((part) => fits(part, ''))) return parts;
  const others = new Set(parts.filter((part) => part.isFound && !fits(part, endings[0])));
  if (others.size === 0) return parts;
  const [{ file }] = others;
  note(
    `left out ${counted(others.size, 'file')} with another ending, such as ${file.name}. A glob can say which to read.`,
  );
  return parts.filter((part) => !others.has(part));
}

/** Points out a column that one file spells in another case than an earlier one, since each half is null in the other. */
function noteRespelling(sources: readonly ColumnSource[], note: (message: string) => void): void {
  const firsts = new Map<string, { name: string; file: string }>();
  for (const { name: file, fields } of sources) {
    for (const { name } of fields) {
      const first = firsts.get(name.toLowerCase()) ?? { name, file };
      firsts.set(name.toLowerCase(), first);
      if (first.name === name || fields.some((field) => field.name === first.name)) continue;
      const both = `${describeValue(first.name)} in ${first.file} and ${describeValue(name)} in ${file}`;
      note(`${both} are read as two columns, since they differ in case.`);
      return;
    }
  }
}

/** Opens the files of an input as one source, with a column for each key of their `key=value` folders. */
export async function openParts(
  input: Input,
  format: Format,
  options: Pick<JsonOptions, 'schema' | 'onWarning'>,
): Promise<ColumnSource> {
  const { schema } = options;
  const found = await findParts(input);
  const listed = found.length === 1 ? found[0].file.name : counted(found.length, 'file');
  const name = typeof input === 'string' || input instanceof URL ? String(input) : listed;
  const note = (message: string): void => warn(options, `${name}: ${message}`);
  const parts = ofFormat(found, format, note);
  const partitions = partitionColumns(parts, schema);
  const inFiles = schema?.filter((field) => partitions.every((partition) => partition.field !== field));
  const files: FileBytes[] = [];
  for (const { file } of parts) files.push(await decompressed(file));
  const opened = files.length > 0 ? await format.open(files, inFiles) : [];
  const sources = opened.filter((source) => source !== undefined);
  if (sources.length === 0 && !schema) throw unreadable(name, 'it holds no data, so its columns are unknown');
  if (sources.length === 1 && partitions.length === 0) return sources[0];
  noteRespelling(sources, note);
  const kept = partitions.map(({ field, values }) => ({ field, values: values.filter((_, at) => opened[at]) }));
  return combine(name, sources, kept, schema);
}
