import { CELL, type GenerateParser, type ParserText } from '../cells/direct.ts';
import type { TextFile } from '../cells/format.ts';
import { loadParser } from '../csv/load-parser.ts';
import { CsvTokenizer } from '../csv/tokenizer.ts';
import type { Stored } from '../input/stored.ts';

/** An opened CSV file, as data that can be sent to a worker. */
export interface PortableFile extends Pick<TextFile, 'options' | 'names'>, NonNullable<TextFile['syntax']> {
  readonly name: string;
  readonly size: number;
}

/** Undefined for a file that can be read only from its start. */
export function portable({ body, options, names, syntax }: TextFile): [PortableFile, Stored] | undefined {
  const { name, size, stored } = body;
  if (!syntax || !stored || !size) return undefined;
  return [{ ...syntax, name, size, names, options: { ...options, onWarning: undefined, schema: undefined } }, stored];
}

/** The file again, with no chunks of its own. It has no compiler, but uses the parser that it was last sent if that fits. */
export function restored(from: PortableFile, sent: () => ParserText | undefined): TextFile {
  const { name, size, options, names, dialect, required } = from;
  const generate: GenerateParser = (_, wanted) => {
    const text = sent();
    if (!text?.shapes.every(({ kind }, at) => kind === 'cell' || kind === wanted[at].kind)) return undefined;
    const directions = wanted.map((direction, at) => (text.shapes[at].kind === 'cell' ? CELL : direction));
    const parse = loadParser(text.code, directions);
    return parse && { parse, directions, text };
  };
  const file: TextFile = {
    body: { name, size, firstLine: 0, chunks: () => [] },
    options,
    names,
    typed: false,
    tokenizer: (problems) => new CsvTokenizer(file, dialect, required, problems, generate),
    jsValue: (cells, cell) => cells.text(cell),
  };
  return file;
}
