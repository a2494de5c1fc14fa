import type { Loop, LoopBody } from './query.ts';

/** Readies a loop for a batch of `rows` rows. */
export type Binder = (loop: Loop, constants: unknown[], rows: number) => LoopBody;

const EMPTY_CALLS = 50;
const LARGE_BATCH = 1024;

const warm = new WeakSet<object>();

/**
 * The body to run a batch with. `code` stands for its function, which is called on no rows before its first large
 * batch. If a loop gets hot within its first call, V8 optimises it having seen nothing of the code around it, throws
 * that away, and can stay in a much slower form for good.
 */
export function warmed(code: object, body: LoopBody, rows: number): LoopBody {
  if (rows < LARGE_BATCH || warm.has(code)) return body;
  warm.add(code);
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

export const bindPlainly: Binder = (loop, constants, rows) => warmed(loop, bodyOf(loop, constants), rows);
