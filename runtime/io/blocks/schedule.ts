import { type Call, type Team, teamFor } from '../../workers/pool.ts';
import { defaultThreads, isForced, type ThreadOptions } from '../../workers/settings.ts';
import { whyNoWorkers } from '../../workers/spawn.ts';
import type { Task } from '../../workers/task.ts';
import { partOf, type Stored } from '../input/stored.ts';
import { type Block, type Edge, type Guessed, LONGEST_LOOK_BACK } from './block.ts';

// Threads read blocks ahead, each from a guess at where its first record starts. An outcome counts only if the block
// before it ended just there. Any other block is read again in its turn, as one thread would, with its true lines.

/** A smaller file is read before a worker is of use. */
export const LEAST_BYTES = 8 * 2 ** 20;

const CHUNKS_IN_BLOCK = 4;
/** The blocks that a worker is given at a time, and those for each thread that may lie ahead of the one in turn. */
const POSTED = 4;
const AHEAD = 5;

/** Whether a file is worth reading in blocks. */
export function paysToSplit(size: number, { threads }: ThreadOptions): boolean {
  return (size >= LEAST_BYTES || isForced()) && (threads ?? defaultThreads()) > 1 && whyNoWorkers() === undefined;
}

/** What a pass does with a block ahead of its turn. */
export interface Work<Input, Output> {
  readonly task: Task<Input, Output>;
  /** Whether outcomes are likely to count, so that reading ahead pays. */
  isWorthGuessing(): boolean;
  input(block: Block, thread: number): Input;
  /** Hears of each outcome, in the order in which its thread made them, whether or not it will count. */
  receive?(output: Output): void;
  /** Hears of an input that no thread will use. */
  takeBack?(input: Input): void;
}

interface Ahead<Input, Output> {
  readonly block: Block;
  readonly thread: number;
  readonly input?: Input;
  call?: Call<Output> | undefined;
  output?: Output;
}

/** Whether a block was read from where the one before it ended. */
export function follows(guessed: Guessed | undefined, edge: Edge): guessed is Guessed {
  return guessed?.start.offset === edge.offset && guessed.start.retryAt === edge.retryAt;
}

class Schedule<Input, Output> {
  readonly #size: number;
  readonly #stored: Stored;
  readonly #work: Work<Input, Output>;
  readonly #options: ThreadOptions;
  readonly #queue: Ahead<Input, Output>[] = [];
  #team: Team | undefined;
  #cut = 0;

  constructor(size: number, stored: Stored, work: Work<Input, Output>, options: ThreadOptions) {
    this.#size = size;
    this.#stored = stored;
    this.#work = work;
    this.#options = options;
  }

  get isDone(): boolean {
    return this.#queue.length === 0 && this.#cut === this.#size;
  }

  /** The next block, and its outcome if it was read ahead. While a worker has it, this thread reads later ones. */
  async next(): Promise<[Block, Output | undefined]> {
    // A query that wants only the first rows starts no worker.
    if (this.#cut > 0 || isForced()) this.#post();
    const head = this.#queue.at(0);
    if (!head) return [this.#nextBlock(), undefined];
    while (head.call && !head.call.isDone()) {
      if (this.#withdraw(head) || !this.#readAhead()) break;
      this.#post();
    }
    if (head.call) this.#settle(head, await head.call.result());
    this.#queue.shift();
    return [head.block, head.output];
  }

  /** The blocks that workers have begun end by themselves. */
  stop(): void {
    for (const { call } of this.#queue.splice(0)) call?.withdraw();
  }

  #nextBlock(): Block {
    const { origin, chunkSize } = this.#stored;
    const cuts = [this.#cut];
    while (cuts.length <= CHUNKS_IN_BLOCK && this.#cut < this.#size) {
      this.#cut = Math.min(this.#cut + chunkSize - ((origin + this.#cut) % chunkSize), this.#size);
      cuts.push(this.#cut);
    }
    return { cuts, stored: this.#stored };
  }

  #hasRoom(): boolean {
    return (
      this.#cut < this.#size && this.#queue.length < AHEAD * (this.#team?.size ?? 1) && this.#work.isWorthGuessing()
    );
  }

  #post(): void {
    const team = (this.#team ??= teamFor(this.#options, true));
    if (!team) return;
    const loads = new Array<number>(team.size).fill(0);
    for (const { thread, call } of this.#queue) if (call && !call.isDone()) loads[thread]++;
    loads[0] = Infinity;
    while (this.#hasRoom()) {
      const thread = loads.indexOf(Math.min(...loads));
      if (loads[thread]++ >= POSTED) return;
      const block = this.#nextBlock();
      const { cuts, stored } = block;
      const sent = partOf(stored, Math.max(0, cuts[0] - LONGEST_LOOK_BACK), cuts[cuts.length - 1]);
      const input = this.#work.input({ cuts, stored: sent }, thread);
      this.#queue.push({ block, thread, input, call: team.start(thread, this.#work.task, input) });
    }
  }

  /** Reads a new block, or else the last that no worker has begun. Returns whether there was one. */
  #readAhead(): boolean {
    const queue = this.#queue;
    const ahead = this.#hasRoom()
      ? queue[queue.push({ block: this.#nextBlock(), thread: 0 }) - 1]
      : queue.findLast((each) => this.#withdraw(each));
    if (ahead) this.#settle(ahead, this.#work.task.run(this.#work.input(ahead.block, 0)));
    return ahead !== undefined;
  }

  #withdraw(ahead: Ahead<Input, Output>): boolean {
    if (!ahead.input || !ahead.call?.withdraw()) return false;
    ahead.call = undefined;
    this.#work.takeBack?.(ahead.input);
    return true;
  }

  #settle(ahead: Ahead<Input, Output>, output: Output): void {
    ahead.call = undefined;
    ahead.output = output;
    this.#work.receive?.(output);
  }
}

/** The blocks of a file in order, each with its outcome if it was read ahead. Memory is bounded by the team's size. */
export async function* inBlocks<Input, Output>(
  size: number,
  stored: Stored,
  work: Work<Input, Output>,
  options: ThreadOptions,
): AsyncGenerator<[Block, Output | undefined]> {
  const schedule = new Schedule(size, stored, work, options);
  try {
    while (!schedule.isDone) yield await schedule.next();
  } finally {
    schedule.stop();
  }
}
