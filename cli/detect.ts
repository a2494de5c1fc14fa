import { readHead } from '../runtime/io/input/chunks.ts';
import { decompressed } from '../runtime/io/input/gzip.ts';
import type { Part } from '../runtime/io/parts/part.ts';
import { formatByEnding, type FormatName } from './formats.ts';

const HEAD_BYTES = 256;

/** Patterns over the first bytes, which no file of another format has, whatever its name says. */
const SIGNATURES: readonly (readonly [start: RegExp, format: FormatName])[] = [
  // eslint-disable-next-line no-control-regex -- a page's header follows, which no line of text starts with
  [/^PAR[1E]\x15/, 'parquet'],
  [/^(ARROW1\0|\xff{4})/, 'arrow'],
];

/** After any byte-order mark, and without the zero bytes of UTF-16. A header such as `[id],name` does not match. */
const JSON_START = /^[\xef\xbb\xbf\xfe\xff\s]*(\{\s*["}]|\[\s*([{[]|\]?\s*$))/;

/** A folder may hold a README beside its data, so the most common of the endings counts. */
function leadingPart(parts: readonly Part[]): { part: Part; named: FormatName | undefined } {
  const named = parts.map(({ file }) => formatByEnding(file.name)).map((name) => (name === 'text' ? undefined : name));
  const counts = new Map<FormatName, number>();
  for (const name of named) if (name) counts.set(name, (counts.get(name) ?? 0) + 1);
  const usual = [...counts].sort((a, b) => b[1] - a[1]).at(0)?.[0];
  return { part: parts.find(({ file }, at) => named[at] === usual && file.size !== 0) ?? parts[0], named: usual };
}

/** The format of some files, by their endings and their first bytes. What nothing tells is taken for CSV. */
export async function detectFormat(parts: readonly Part[]): Promise<FormatName> {
  const { part, named } = leadingPart(parts);
  const head = Buffer.from(await readHead(await decompressed(part.file), HEAD_BYTES)).toString('latin1');
  const signed = SIGNATURES.find(([start]) => start.test(head))?.[1];
  // The reader of CSV finds the delimiter itself, and a file named .tsv does not always have tabs.
  const byName = named === 'tsv' ? 'csv' : named;
  return signed ?? byName ?? (JSON_START.test(head.replaceAll('\0', '')) ? 'json' : 'csv');
}
