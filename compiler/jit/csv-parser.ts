import { generate } from 'astring';
import QuickLRU from 'quick-lru';
import type { Direction, GenerateParser, Punctuation, RowParser } from '../../runtime/io/cells/direct.ts';
import * as helpers from '../../runtime/io/csv/helpers.ts';
import { parserCode } from '../codegen/csv/parser.ts';

type Compiled = (...args: [...Parameters<RowParser>, readonly Direction[]]) => number;

/** Any other delimiter might be part of a number or a date. */
const DELIMITERS = new Set(Array.from(',;|\t', (delimiter) => delimiter.charCodeAt(0)));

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
export const generateParser: GenerateParser = (punctuation, directions) => {
  if (!DELIMITERS.has(punctuation.delimiter)) return undefined;
  const shapes = directions.map((each) => ('values' in each ? [each.kind, each.mark, each.nulls && '?'] : each.kind));
  const key = JSON.stringify([punctuation, shapes]);
  const parse = cache.has(key) ? cache.get(key) : compile(punctuation, directions);
  cache.set(key, parse);
  return parse && ((cells, start, end, firstLine): number => parse(cells, start, end, firstLine, directions));
};
