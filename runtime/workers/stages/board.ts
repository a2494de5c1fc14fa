import { allocateShared } from '../shared.ts';

/**
 * How the pieces of a stage go to its threads:
 * - `in turn`: each takes the first piece that is left;
 * - `fixed`: each has one range of pieces, so that its result is of rows that follow each other;
 * - `stealing`: the same, but one that has finished takes from the ends of the others' ranges;
 * - `all`: each goes over every piece.
 */
export type Dealing = 'in turn' | 'fixed' | 'stealing' | 'all';

/** What the threads of one stage see of each other. */
export interface Board {
  readonly dealing: Dealing;
  readonly threads: number;
  readonly pieces: number;
  /** Whether to stop, whether each thread has begun, and whether each piece is taken. */
  readonly flags: Int32Array;
}

export function newBoard(dealing: Dealing, threads: number, pieces: number): Board {
  return { dealing, threads, pieces, flags: allocateShared(Int32Array, 1 + threads + pieces) };
}

export function stop({ flags }: Board): void {
  Atomics.store(flags, 0, 1);
}

export function isStopped({ flags }: Board): boolean {
  return Atomics.load(flags, 0) === 1;
}

export function begin({ flags }: Board, thread: number): void {
  Atomics.store(flags, 1 + thread, 1);
}

export function hasBegun({ flags }: Board, thread: number): boolean {
  return Atomics.load(flags, 1 + thread) === 1;
}

/** The pieces of one thread. Each is taken as it is asked for. */
export function* piecesOf(board: Board, thread: number): Generator<number, void> {
  const { dealing, threads, pieces, flags } = board;
  const edge = (at: number): number => Math.ceil((pieces * at) / threads);
  const takes = (piece: number): boolean =>
    !isStopped(board) && (dealing === 'all' || Atomics.exchange(flags, 1 + threads + piece, 1) === 0);
  const [first, end] = dealing === 'fixed' || dealing === 'stealing' ? [edge(thread), edge(thread + 1)] : [0, pieces];
  for (let piece = first; piece < end; piece++) if (takes(piece)) yield piece;
  if (dealing !== 'stealing') return;
  for (let step = 1; step < threads; step++) {
    const owner = (thread + step) % threads;
    const [from, to] = [edge(owner), edge(owner + 1)];
    const isAbsent = !hasBegun(board, owner);
    for (let at = from; at < to; at++) {
      const piece = isAbsent ? at : from + to - 1 - at;
      if (takes(piece)) yield piece;
    }
  }
}
