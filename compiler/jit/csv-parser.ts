import { generate } from 'astring';
import QuickLRU from 'quick-lru';
import {
  CELL,
  type Direction,
  type GenerateParser,
  type Punctuation,
  type RowParser,
} from '../../runtime/io/cells/direct.ts';
import * as helpers from '../../runtime/io/csv/helpers.ts';
import { parserCode } from '../codegen/csv/parser.ts';

type Compiled = (...args: [...Parameters<RowParser>, readonly Direction[]]) => number;

/** Any other delimiter might be part of a number or a date. */
const DELIMITERS = new Set(Array.from(',;|\t', (delimiter) => delimiter.charCodeAt(0)));

/**
 * New code is ten times slower than the fixed loops until V8 has optimised it, which takes longer with each column that
 * it converts. So it converts one for each so many bytes of the input, up to a limit.
 */
const BYTES_FOR_COLUMN = 2 * 2 ** 20;
const MOST_CONVERTED = 16;

const cache = new QuickLRU<string, Compiled | undefined>({ maxSize: 32 });

function compile(punctuation: Punctuation, directions: readonly Direction[]): Compiled | undefined {
  const code = parserCode(punctuation, directions);
  if (!code) return undefined;
  const text = `'use strict';\nconst { ${Object.keys(helpers).join(', ')} } = arguments[0];\nreturn ${generate(code)};`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the JIT
    return (new Function(text) as (imports: typeof helpers) => Compiled)(helpers);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

/** The parser for some columns of a CSV file, compiled now or earlier. */
export const generateParser: GenerateParser = (punctuation, wanted, bytes = Infinity) => {
  let room = Math.min(MOST_CONVERTED, Math.floor(bytes / BYTES_FOR_COLUMN));
  if (room === 0 || !DELIMITERS.has(punctuation.delimiter)) return undefined;
  const directions = wanted.map((direction) => ('values' in direction && room-- <= 0 ? CELL : direction));
  const shapes = directions.map((each) => ('values' in each ? [each.kind, each.mark, each.nulls && '?'] : each.kind));
  const key = JSON.stringify([punctuation, shapes]);
  const parse = cache.has(key) ? cache.get(key) : compile(punctuation, directions);
  cache.set(key, parse);
  return (
    parse && { directions, parse: (cells, start, end, firstLine) => parse(cells, start, end, firstLine, directions) }
  );
};
