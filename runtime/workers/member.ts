import { FuseframeError } from '../errors.ts';
import {
  errorOf,
  type Port,
  POSTED,
  READY,
  REPLIES,
  type Reply,
  type Request,
  WITHDRAWN,
  type Worker,
} from './messages.ts';
import { isForced } from './settings.ts';
import { weighArraysIn } from './shared.ts';
import { giveUpOnWorkers, spawn } from './spawn.ts';
import type { Task } from './task.ts';
import { waitWhile } from './waiting.ts';

/** The milliseconds between two looks at whether a worker that is waited for still lives. */
const PATIENCE = 100;

/** A task that was posted to a worker. */
export interface Call<Output> {
  /** Blocks until the task is done. If the worker has not begun it, this thread runs it. */
  wait(): Output;
  /** The same without blocking, and leaving the task to the worker for as long as that lives. */
  result(): Promise<Output>;
  /** Takes the task back unless the worker has begun it, and returns whether it did. */
  withdraw(): boolean;
  /** Whether the worker is through with it, or dead. It blocks for up to so many milliseconds to see. */
  isDone(milliseconds?: number): boolean;
}

interface Pending {
  readonly state: Int32Array;
  outcome?: () => unknown;
  wake?: () => void;
}

let lastCall = 0;

/** One worker, as the pool sees it. */
export class Member {
  isDead = false;
  readonly worker: Worker;
  readonly #port: Port;
  readonly #signals: Int32Array;
  readonly #pending = new Map<number, Pending>();
  #lifeline: Port;
  #awaited = 0;

  constructor() {
    ({ worker: this.worker, port: this.#port, lifeline: this.#lifeline, signals: this.#signals } = spawn());
    this.#port.on('message', (reply: Reply) => this.#receive(reply)).unref();
    this.worker.on('error', (error) => this.#die(error)).on('exit', () => this.#die());
  }

  /** Whether it has started, and would take up a task at once. */
  get isReady(): boolean {
    return !this.isDead && Atomics.load(this.#signals, READY) === 1;
  }

  send(request: Request): void {
    this.#port.postMessage(request);
  }

  call<Input, Output>({ module, name, run }: Task<Input, Output>, input: Input): Call<Output> {
    const id = ++lastCall;
    const pending: Pending = { state: new Int32Array(new SharedArrayBuffer(4)) };
    this.send({ id, module, name, input, state: pending.state });
    this.#pending.set(id, pending);
    const withdraw = (): boolean => {
      const was = Atomics.compareExchange(pending.state, 0, POSTED, WITHDRAWN);
      if (was === POSTED) this.#settle(id);
      return was === POSTED || was === WITHDRAWN;
    };
    const outcome = (): Output => (withdraw() ? run(input) : (pending.outcome?.() as Output));
    return {
      withdraw: () => (this.isDead || !isForced()) && withdraw(),
      isDone: (milliseconds = 0) => this.#block(id, milliseconds),
      wait: () => {
        if (isForced() || !withdraw()) while (!this.#block(id, PATIENCE));
        return outcome();
      },
      result: async () => {
        if (this.#pending.has(id) && !this.isDead) {
          if (this.#awaited++ === 0) this.#hold('ref');
          await new Promise<void>((resolve) => (pending.wake = resolve));
          if (--this.#awaited === 0) this.#hold('unref');
        }
        return outcome();
      },
    };
  }

  /** Only a call that is awaited keeps the process alive. */
  #hold(how: 'ref' | 'unref'): void {
    this.#port[how]();
    this.worker[how]();
  }

  #settle(id: number, outcome?: () => unknown): void {
    const pending = this.#pending.get(id);
    if (!pending) return;
    this.#pending.delete(id);
    pending.outcome = outcome;
    pending.wake?.();
  }

  #receive(reply: Reply): void {
    if ('output' in reply) weighArraysIn(reply.output);
    this.#settle(reply.id, () => {
      if ('output' in reply) return reply.output;
      throw errorOf(reply);
    });
  }

  #drain(): void {
    const { receiveMessageOnPort } = process.getBuiltinModule('worker_threads');
    for (let next; (next = receiveMessageOnPort(this.#port));) this.#receive(next.message as Reply);
  }

  #block(id: number, milliseconds: number): boolean {
    const isOver = (): boolean => {
      this.#drain();
      return !this.#pending.has(id) || this.isDead;
    };
    const seen = Atomics.load(this.#signals, REPLIES);
    if (isOver()) return true;
    if (milliseconds > 0 && !waitWhile(this.#signals, REPLIES, seen, milliseconds)) this.#checkPulse();
    return isOver();
  }

  /** A thread that is blocked hears no event. But a port whose other end has gone can no longer be transferred. */
  #checkPulse(): void {
    try {
      process.getBuiltinModule('worker_threads').receiveMessageOnPort(this.#lifeline);
      this.#lifeline = structuredClone(this.#lifeline, { transfer: [this.#lifeline] });
    } catch {
      this.#die();
    }
  }

  #die(cause?: Error): void {
    if (this.isDead) return;
    if (!this.isReady) giveUpOnWorkers(`a worker failed to start${cause ? ` (${cause.message})` : ''}`);
    this.#drain();
    this.isDead = true;
    const message = `A worker thread stopped before it had done its part of the query${cause ? `: ${cause.message}` : ''}. Run the query again, or set threads to 1.`;
    for (const id of [...this.#pending.keys()]) {
      this.#settle(id, () => {
        throw new FuseframeError('WORKER_FAILED', message, cause && { cause });
      });
    }
  }
}
