import { extname } from 'node:path';
import { type DataFrame, FuseframeError } from '../compiler/index.ts';
import { readCsv, readJson } from '../compiler/io.ts';

const READERS = new Map<string, (path: string) => Promise<DataFrame>>([
  ...['.csv', '.tsv', '.tab', '.psv', '.txt'].map((ending) => [ending, readCsv] as const),
  ...['.json', '.jsonl', '.ndjson'].map((ending) => [ending, readJson] as const),
]);

const OTHER_FORMATS = new Map([
  ['.parquet', 'Parquet'],
  ['.arrow', 'Arrow'],
  ['.feather', 'Arrow'],
]);

/** A frame over a file, by the reader that its ending calls for. */
export async function openTable(path: string): Promise<DataFrame> {
  const ending = extname(path).toLowerCase();
  const read = READERS.get(ending);
  if (read) return read(path);
  const format = OTHER_FORMATS.get(ending);
  const problem = format
    ? `${path} is ${format}, which is not supported yet`
    : `The ending of ${path} does not tell its format`;
  throw new FuseframeError('UNSUPPORTED', `${problem}. A table's file ends in one of ${[...READERS.keys()].join(' ')}`);
}

/** The path for each name, from arguments of the form `name=path`. */
export function tablePaths(given: readonly string[]): Map<string, string> {
  const paths = new Map<string, string>();
  for (const text of given) {
    const found = /^([^=]+)=(.+)$/s.exec(text);
    if (!found) {
      throw new FuseframeError(
        'INVALID_ARGUMENT',
        `-t takes name=path, as in -t sales=sales.csv, but got ${JSON.stringify(text)}.`,
      );
    }
    const name = found[1].toLowerCase();
    if (paths.has(name))
      throw new FuseframeError('INVALID_ARGUMENT', `Two tables are named ${JSON.stringify(found[1])}.`);
    paths.set(name, found[2]);
  }
  return paths;
}
