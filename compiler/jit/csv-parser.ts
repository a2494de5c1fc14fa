import { generate } from 'astring';
import QuickLRU from 'quick-lru';
import { CELL, type GenerateParser, type Shape } from '../../runtime/io/cells/direct.ts';
import { loadParser } from '../../runtime/io/csv/load-parser.ts';
import { parserCode } from '../codegen/csv/parser.ts';

/** Any other delimiter might be part of a number or a date. */
const DELIMITERS = new Set(Array.from(',;|\t', (delimiter) => delimiter.charCodeAt(0)));

/**
 * New code is ten times slower than the fixed loops until V8 has optimised it, which takes longer with each column that
 * it converts. So it converts one for each so many bytes of the input, up to a limit.
 */
const BYTES_FOR_COLUMN = 2 * 2 ** 20;
const MOST_CONVERTED = 16;

const cache = new QuickLRU<string, string | undefined>({ maxSize: 32 });

/** The parser for some columns of a CSV file, compiled now or earlier. */
export const generateParser: GenerateParser = (punctuation, wanted, bytes = Infinity) => {
  let room = Math.min(MOST_CONVERTED, Math.floor(bytes / BYTES_FOR_COLUMN));
  if (room === 0 || !DELIMITERS.has(punctuation.delimiter)) return undefined;
  const directions = wanted.map((direction) => ('values' in direction && room-- <= 0 ? CELL : direction));
  const shapes = directions.map((each): Shape => {
    return 'values' in each
      ? { kind: each.kind, mark: each.mark, hasNulls: each.nulls !== undefined, hasValues: each.values !== undefined }
      : { kind: each.kind };
  });
  const key = JSON.stringify([punctuation, shapes]);
  if (!cache.has(key)) {
    const tree = parserCode(punctuation, directions);
    cache.set(key, tree && generate(tree));
  }
  const code = cache.get(key);
  if (code === undefined) return undefined;
  const parse = loadParser(code, directions);
  return parse && { parse, directions, text: { code, shapes } };
};
