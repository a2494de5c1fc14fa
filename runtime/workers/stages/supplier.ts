import { isForced } from '../settings.ts';
import { type Board, hasBegun, piecesOf } from './board.ts';
import type { Piece } from './pieces.ts';
import { awaitRoom, backlog, close, hasRoom, type Kept, type Ring, write } from './ring.ts';

/** Where the main thread could run a piece itself, a longer queue would only leave it waiting at the end. */
const SHORT_QUEUE = 3;

/** Copying a piece for a worker pays while it takes less than this share of the time that running it does. */
const MOST_COPYING = 0.7;
const LEAST_TIMINGS = 32;

/** The least times seen for a row, which neither a cold start nor a busy machine can inflate for long. */
export class Timings {
  #copy = Infinity;
  #run = Infinity;
  #copies = 0;

  /** In milliseconds. */
  get perRow(): number {
    return this.#run;
  }

  get isCopyingFutile(): boolean {
    return this.#copies >= LEAST_TIMINGS && this.#copy > this.#run * MOST_COPYING && !isForced();
  }

  forgetCopies(): void {
    [this.#copy, this.#copies] = [Infinity, 0];
  }

  copied({ start, end }: Piece, since: number): void {
    this.#copies++;
    this.#copy = Math.min(this.#copy, (performance.now() - since) / (end - start));
  }

  ran({ start, end }: Piece, since: number): void {
    this.#run = Math.min(this.#run, (performance.now() - since) / (end - start));
  }
}

/** Takes pieces on behalf of one worker, and copies them to its ring. */
export class Supplier {
  isClosed = false;
  readonly #ring: Ring;
  readonly #kept: Kept;
  readonly #board: Board;
  readonly #thread: number;
  readonly #numbers: Generator<number, void>;

  constructor(ring: Ring, board: Board, thread: number, kept: Kept) {
    this.#kept = kept;
    this.#ring = ring;
    this.#board = board;
    this.#thread = thread;
    this.#numbers = piecesOf(board, thread);
  }

  topUp(pieces: readonly Piece[], timings: Timings): void {
    const [ring, { dealing }] = [this.#ring, this.#board];
    const isOptional = dealing === 'in turn' || dealing === 'stealing';
    if (!hasBegun(this.#board, this.#thread)) return;
    // A worker that keeps up must not keep this thread from its own pieces.
    for (let left = SHORT_QUEUE; left > 0 && !this.isClosed; left--) {
      if (isOptional ? backlog(ring) >= SHORT_QUEUE : !hasRoom(ring)) return;
      const next = isOptional && timings.isCopyingFutile ? undefined : this.#numbers.next().value;
      if (next === undefined) {
        this.close();
        return;
      }
      const since = performance.now();
      const isOnce = this.#kept.some((kept) => kept?.has[next] === 0);
      write(ring, next, pieces[next], this.#kept);
      if (!isOnce) timings.copied(pieces[next], since);
    }
  }

  /** Returns whether the worker is ready for more. */
  isWaiting(milliseconds: number): boolean {
    return hasBegun(this.#board, this.#thread) && awaitRoom(this.#ring, milliseconds);
  }

  close(): void {
    if (!this.isClosed) close(this.#ring);
    this.isClosed = true;
  }
}
