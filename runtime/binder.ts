import type { Loop, LoopBody } from './query.ts';

/** Readies a loop for a batch of `rows` rows. */
export type Binder = (loop: Loop, constants: unknown[], rows: number) => LoopBody;

const EMPTY_CALLS = 32;
const LARGE_BATCH = 1024;

/**
 * The body to run a batch with, which is first called on no rows if the batch is large. A loop that gets hot within one
 * call is optimised alone, in a much slower form. V8 counts that as next to no use of the function around it, and so
 * would take tens of millions of rows to optimise the whole.
 */
export function warmed(body: LoopBody, rows: number): LoopBody {
  if (rows < LARGE_BATCH) return body;
  return (start, end, state, progress) => {
    for (let call = 0; call < EMPTY_CALLS; call++) body(start, start, state, progress);
    return body(start, end, state, progress);
  };
}

const lasting = new WeakMap<Loop, LoopBody>();

/**
 * A loop's body for some constants. V8 drops a function's optimised code at any full collection that finds no closure
 * of it, so a body that closes over nothing is kept.
 */
export function bodyOf(loop: Loop, constants: unknown[]): LoopBody {
  const body = lasting.get(loop) ?? loop(...(constants as never[]));
  if (constants.length === 0) lasting.set(loop, body);
  return body;
}

export const bindPlainly: Binder = (loop, constants, rows) => warmed(bodyOf(loop, constants), rows);
