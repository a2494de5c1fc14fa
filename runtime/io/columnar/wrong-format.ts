import type { FuseframeError } from '../../errors.ts';
import { binaryFromJs } from '../../values/binary.ts';
import { malformed } from '../messages.ts';

type FormatName = 'Parquet' | 'Arrow';

/** What a file may be instead, by how it starts. */
const LOOKS: readonly (readonly [start: RegExp, advice: string])[] = [
  [/^$/, 'It is empty.'],
  [/^PAR1/, 'It is Parquet: use readParquet().'],
  [/^PARE/, 'It is encrypted Parquet, which is not supported.'],
  [/^(ARROW1|\xff{4})/, 'It is Arrow: use readArrow().'],
  [/^FEA1/, 'It is Feather version 1. Save it again as version 2, which is Arrow.'],
  [/^PK.{2}(?<![ -~])/s, 'It is a ZIP archive, such as a workbook.'],
  [/^version https:\/\/git-lfs/, 'It is a Git LFS pointer. Fetch its contents with `git lfs pull`.'],
  [/^\s*</, 'It looks like HTML or XML, as a failed download may.'],
  [/^(\xef\xbb\xbf)?\s*[[{]/, 'It looks like JSON: use readJson().'],
  [/^([\t\n\r -\xff]+$|\xff\xfe|\xfe\xff)/, 'It looks like text: use readCsv().'],
];

/** The error for a file that starts with `head`, and is not of the format. */
export function wrongFormat(file: string, format: FormatName, head: Uint8Array): FuseframeError {
  const start = binaryFromJs(head.subarray(0, 64));
  const advice = LOOKS.find(([pattern]) => pattern.test(start))?.[1];
  return malformed(`${file} is not ${format === 'Arrow' ? 'an' : 'a'} ${format} file.${advice ? ` ${advice}` : ''}`);
}

/** The error for a file that starts as its format does, but does not end so. */
export function cutShort(file: string, format: FormatName): FuseframeError {
  return malformed(`${file} is cut short: it starts as ${format}, but its end is missing. Is it still being written?`);
}
