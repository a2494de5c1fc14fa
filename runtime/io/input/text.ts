import { describeValue, FuseframeError } from '../../errors.ts';
import { CR, LF } from '../ascii.ts';
import type { TextOptions } from '../options.ts';
import { type ByteSource, readHead, skipBytes } from './chunks.ts';

/** Text as UTF-8 bytes, whatever it was saved as. */
export interface TextSource extends ByteSource {
  /** The line of the file on which it starts. */
  readonly firstLine: number;
}

// Patterns over the first bytes of a file, in hexadecimal.
const MARKS: readonly (readonly [mark: RegExp, encoding: string])[] = [
  [/^(efbbbf)+/, 'utf-8'],
  [/^fffe/, 'utf-16le'],
  [/^feff/, 'utf-16be'],
];
const UNMARKED: readonly (readonly [start: RegExp, encoding: string])[] = [
  [/^((?!00)..00){2}/, 'utf-16le'],
  [/^(00(?!00)..){2}/, 'utf-16be'],
];
const FOREIGN: readonly (readonly [start: RegExp, what: string])[] = [
  [/^(28b52ffd|425a683.314159|fd377a585a|04224d18)/, 'compressed, but not with gzip. Decompress it first'],
  [/^504b0304/, 'a zip archive or an Excel workbook. Extract it, or save it as CSV'],
  [/^d0cf11e0/, 'an Excel workbook. Save it as CSV'],
  [/^5041523115/, 'a Parquet file'],
  [/^4152524f573100/, 'an Arrow file'],
  [/^(fffe0000|0000feff)/, 'UTF-32 text. Save it as UTF-8'],
];

function encodingNamed(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    const message = `The encoding ${describeValue(label)} is unknown. Use a label such as 'windows-1252' or 'gbk'.`;
    throw new FuseframeError('INVALID_ARGUMENT', message, { cause });
  }
}

function transcode(source: ByteSource, encoding: string): ByteSource {
  if (encoding === 'utf-8') return source;
  return {
    name: source.name,
    async *chunks() {
      const decoder = new TextDecoder(encoding, { fatal: true });
      const encoder = new TextEncoder();
      const convert = (chunk?: Uint8Array): Uint8Array => {
        try {
          return encoder.encode(decoder.decode(chunk, { stream: chunk !== undefined }));
        } catch (cause) {
          const message = `${source.name} is not valid ${encoding} text. Check the encoding option.`;
          throw new FuseframeError('MALFORMED_FILE', message, { cause });
        }
      };
      for await (const chunk of source.chunks()) yield convert(chunk);
      yield convert();
    },
  };
}

/** The number of bytes in the first `count` lines. */
export async function lengthOfLines(source: ByteSource, count: number): Promise<number> {
  if (count === 0) return 0;
  let length = 0;
  let lines = 0;
  let previous = 0;
  for await (const chunk of source.chunks()) {
    for (const byte of chunk) {
      if (byte !== LF || previous !== CR) {
        if (lines === count) return length;
        if (byte === LF || byte === CR) lines++;
      }
      previous = byte;
      length++;
    }
  }
  return length;
}

export async function skipLines(text: TextSource, count: number): Promise<TextSource> {
  return { ...skipBytes(text, await lengthOfLines(text, count)), firstLine: text.firstLine + count };
}

export async function openText(source: ByteSource, options: TextOptions): Promise<TextSource> {
  const named = options.encoding === undefined ? undefined : encodingNamed(options.encoding);
  const start = Array.from(await readHead(source, 8), (byte) => byte.toString(16).padStart(2, '0')).join('');
  const [foreign, marked, unmarked] = [FOREIGN, MARKS, UNMARKED].map((list) => list.find(([p]) => p.test(start)));
  if (foreign) throw new FuseframeError('UNREADABLE_FILE', `Cannot read ${source.name}: it is ${foreign[1]}.`);
  const markLength = (marked?.[0].exec(start)?.[0].length ?? 0) / 2;
  const text = transcode(skipBytes(source, markLength), marked?.[1] ?? named ?? unmarked?.[1] ?? 'utf-8');
  return skipLines({ ...text, firstLine: 1 }, options.skipLines ?? 0);
}
