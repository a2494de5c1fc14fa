import { allocateShared } from '../shared.ts';

/**
 * How the pieces of a stage go to its threads:
 * - `in turn`: each takes the first piece that is left;
 * - `fixed`: each has one range of pieces, so that its result is of rows that follow each other. The main thread may
 *   take the end of another's range, as a result of its own;
 * - `stealing`: the same, but one that has finished takes from the ends of the others' ranges;
 * - `all`: each goes over every piece.
 */
export type Dealing = 'in turn' | 'fixed' | 'stealing' | 'all';

/** What the threads of one stage see of each other. */
export interface Board {
  readonly dealing: Dealing;
  readonly threads: number;
  readonly pieces: number;
  /** The first piece that is dealt. The main thread ran those before it while it was alone. */
  from: number;
  /** The size of the main thread's range, as a share of a worker's. */
  readonly lead: number;
  /** Whether to stop, whether each thread has begun, and whether each piece is taken. */
  readonly flags: Int32Array;
}

export function newBoard(dealing: Dealing, threads: number, pieces: number, lead: number): Board {
  return { dealing, threads, pieces, from: 0, lead, flags: allocateShared(Int32Array, 1 + threads + pieces) };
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

function edgeOf({ threads, pieces, from, lead }: Board, thread: number): number {
  const share = thread === 0 ? 0 : (thread - 1 + lead) / (threads - 1 + lead);
  return Math.min(from + Math.ceil((pieces - from) * share), pieces);
}

/** Takes this share of what is left of a thread's range, from its end, unless that is less than `least` pieces. */
export function takeEnd(board: Board, owner: number, share: number, least: number): number[] {
  const left: number[] = [];
  const flag = (piece: number): number => 1 + board.threads + piece;
  for (let piece = edgeOf(board, owner + 1) - 1; piece >= edgeOf(board, owner); piece--)
    if (Atomics.load(board.flags, flag(piece)) === 0) left.push(piece);
  const wanted = left.slice(0, Math.floor(left.length * share));
  const lost =
    wanted.length < least ? 0 : wanted.findIndex((piece) => Atomics.exchange(board.flags, flag(piece), 1) === 1);
  return wanted.slice(0, lost < 0 ? undefined : lost).reverse();
}

/** The pieces of one thread. Each is taken as it is asked for. */
export function* piecesOf(board: Board, thread: number): Generator<number, void> {
  const { dealing, threads, pieces, flags } = board;
  const edge = (at: number): number => edgeOf(board, at);
  const takes = (piece: number): boolean =>
    !isStopped(board) && (dealing === 'all' || Atomics.exchange(flags, 1 + threads + piece, 1) === 0);
  const [first, end] =
    dealing === 'fixed' || dealing === 'stealing' ? [edge(thread), edge(thread + 1)] : [board.from, pieces];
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
