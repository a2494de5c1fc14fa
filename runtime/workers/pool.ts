// The worker pool. Work is split by asking for a team, and giving each of its threads a share of one task:
//
//   export const sumTask: Task<Float64Array, number> = { module: 'sums/parallel', name: 'sumTask', run: sum };
//
//   const team = teamFor(runningThreads(), values.length >= LEAST_ROWS);
//   const sums = team ? team.runSync(sumTask, team.split(values.length).map(([from, to]) => values.subarray(from, to))) : …
//
// - A task (task.ts) is exported by a module of the runtime, which a worker loads on first use. It may evaluate generated
//   code that it is sent as text. `keptState(keyFor(owner), make)` is what a thread keeps from one task to the next.
// - Inputs and outputs are copied, but for arrays from `allocateShared` and `toShared` (shared.ts). A view of an ordinary
//   array is copied with its whole buffer.
// - `runSync` blocks and `run` is awaited. `start` posts one task, for work that is streamed. Each worker runs its tasks in
//   order, and serves every query of the process.
// - A worker takes some 50 ms to start, and nothing blocks on that: a share that its worker has not begun by the time it
//   is waited for is run by the waiting thread. So shares must not wait for each other, and are best made to take their
//   pieces from a shared counter.
// - A task's error is thrown where it is waited for. A worker that dies fails its task with WORKER_FAILED, and is replaced.
// - The options come from `runningThreads()` within a step of a query, and as the last argument of a source's `scan`.
// - Tests call `forceThreads(true)` (settings.ts), so that work of any size is split and the workers do run their shares.

import { type Call, Member } from './member.ts';
import { defaultThreads, isForced, type ThreadOptions } from './settings.ts';
import { giveUpOnWorkers, whyNoWorkers } from './spawn.ts';
import { dropState, type Task } from './task.ts';

export type { Call };

let members: Member[] = [];

/** The calling thread, which is number 0, and some workers. */
export class Team {
  readonly size: number;
  readonly #workers: readonly Member[];

  constructor(workers: readonly Member[]) {
    this.#workers = workers;
    this.size = workers.length + 1;
  }

  /** Whether every worker has started. */
  get isReady(): boolean {
    return this.#workers.every((worker) => worker.isReady);
  }

  /** An even range of `length` items for each thread. */
  split(length: number): [start: number, end: number][] {
    const edge = (thread: number): number => Math.floor((length * thread) / this.size);
    return Array.from({ length: this.size }, (_, thread) => [edge(thread), edge(thread + 1)]);
  }

  /** The worker that is the thread of this number, from 1 up. */
  workerAt(thread: number): Member {
    return this.#workers[thread - 1];
  }

  /** Posts a task to one of the workers. */
  start<Input, Output>(thread: number, task: Task<Input, Output>, input: Input): Call<Output> {
    return this.workerAt(thread).call(task, input);
  }

  /** Runs a task on up to `size` inputs, the first on this thread. Once all have ended, it throws the earliest share's error. */
  runSync<Input, Output>(task: Task<Input, Output>, inputs: readonly Input[]): Output[] {
    const calls = inputs.slice(1).map((input, at) => this.start(at + 1, task, input));
    try {
      return [task.run(inputs[0]), ...calls.map((call) => call.wait())];
    } catch (error) {
      for (const call of calls) abandon(call);
      throw error;
    }
  }

  /** The same, but the event loop turns while the workers finish. */
  async run<Input, Output>(task: Task<Input, Output>, inputs: readonly Input[]): Promise<Output[]> {
    const calls = inputs.slice(1).map((input, at) => this.start(at + 1, task, input));
    try {
      const outputs = [task.run(inputs[0])];
      for (const call of calls) outputs.push(call.withdraw() ? call.wait() : await call.result());
      return outputs;
    } catch (error) {
      await Promise.allSettled(calls.filter((call) => !call.withdraw()).map((call) => call.result()));
      throw error;
    }
  }
}

/** Sees that a task whose outcome is not wanted is no longer running. */
export function abandon(call: Call<unknown>): void {
  try {
    if (!call.withdraw()) call.wait();
  } catch {
    // An earlier error is being thrown.
  }
}

/** A team for work that is large enough to split, unless there can be only one thread. It starts the workers that it lacks. */
export function teamFor({ threads }: ThreadOptions, isLarge: boolean): Team | undefined {
  if (!isLarge && !isForced()) return undefined;
  const wanted = (threads ?? defaultThreads()) - 1;
  if (wanted === 0 || whyNoWorkers() !== undefined) return undefined;
  members = members.filter((member) => !member.isDead);
  try {
    while (members.length < wanted) members.push(new Member());
  } catch (error) {
    giveUpOnWorkers(`a worker failed to start (${(error as Error).message})`);
    return undefined;
  }
  return new Team(members.slice(0, wanted));
}

/** The workers that have been started. */
export function poolMembers(): readonly Member[] {
  return members;
}

let lastKey = 0;
let owners: FinalizationRegistry<number> | undefined;

/** A new key for `keptState`. What threads keep under it is dropped by `forget`, or else once `owner` is collected. */
export function keyFor(owner: object): number {
  (owners ??= new FinalizationRegistry(forget)).register(owner, ++lastKey);
  return lastKey;
}

export function forget(key: number): void {
  dropState(key);
  for (const member of members) if (!member.isDead) member.send({ forget: key });
}
