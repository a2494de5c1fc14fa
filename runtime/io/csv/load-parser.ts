import type { Direction, RowParser } from '../cells/direct.ts';
import * as helpers from './helpers.ts';

type Compiled = (...args: [...Parameters<RowParser>, readonly Direction[]]) => number;

const MOST_KEPT = 64;

const loaded = new Map<string, Compiled | undefined>();

function evaluate(code: string): Compiled | undefined {
  const text = `'use strict';\nconst { ${Object.keys(helpers).join(', ')} } = arguments[0];\nreturn ${code};`;
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- this is the JIT's code, on any thread
    return (new Function(text) as (imports: typeof helpers) => Compiled)(helpers);
  } catch (error) {
    if (error instanceof EvalError) return undefined;
    throw error;
  }
}

/** The parser that some generated code is, for the directions that it was made for. Undefined where `eval` is banned. */
export function loadParser(code: string, directions: readonly Direction[]): RowParser | undefined {
  const parse = loaded.has(code) ? loaded.get(code) : evaluate(code);
  loaded.delete(code);
  if (loaded.set(code, parse).size > MOST_KEPT) loaded.delete([...loaded.keys()][0]);
  return parse && ((cells, start, end, firstLine) => parse(cells, start, end, firstLine, directions));
}
