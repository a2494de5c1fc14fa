import type { Direction, RowParser } from '../cells/direct.ts';
import * as helpers from './helpers.ts';

type Compiled = (...args: [...Parameters<RowParser>, directions: readonly Direction[], capacity: number]) => number;

const MOST_KEPT = 64;
/** A parser's first calls are for this few rows each. */
const [SHORT_CALLS, SHORT_ROWS] = [40, 4];

const loaded = new Map<string, Compiled | undefined>();
const warm = new WeakSet<Compiled>();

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
  if (!parse) return undefined;
  return (cells, start, end, firstLine) => {
    const lineOfZero = firstLine - cells.rows;
    let at = start;
    // If its loop got hot within its first call, V8 would optimise it having seen nothing of the code around it.
    for (let call = warm.has(parse) ? SHORT_CALLS : 0; call < SHORT_CALLS; call++)
      at = parse(
        cells,
        at,
        end,
        lineOfZero + cells.rows,
        directions,
        Math.min(cells.rows + SHORT_ROWS, cells.capacity),
      );
    warm.add(parse);
    return parse(cells, at, end, lineOfZero + cells.rows, directions, cells.capacity);
  };
}
