import { type ErrorCode, FuseframeError } from '../errors.ts';

// What passes between the pool and a worker.

export type Port = import('node:worker_threads').MessagePort;
export type Worker = import('node:worker_threads').Worker;

/** What a worker starts with. */
export interface WorkerSetup {
  readonly port: Port;
  /** It carries nothing, and closes when the worker ends in any way. */
  readonly lifeline: Port;
  /** By `REPLIES` and `READY`. */
  readonly signals: Int32Array;
}

export const [REPLIES, READY] = [0, 1];

/** The states of a call. Whichever thread moves it on from `POSTED` has it. */
export const [POSTED, BEGUN, WITHDRAWN] = [0, 1, 2];

export type Request =
  | {
      readonly id: number;
      readonly module: string;
      readonly name: string;
      readonly input: unknown;
      readonly state: Int32Array;
    }
  | { readonly forget: number };

export interface Failure {
  readonly error: unknown;
  /** A copy of an error loses its class and its own fields. */
  readonly code?: ErrorCode;
}

export type Reply = { readonly id: number } & ({ readonly output: unknown } | Failure);

export function failureOf(error: unknown): Failure {
  return error instanceof FuseframeError ? { error, code: error.code } : { error };
}

export function errorOf({ error, code }: Failure): unknown {
  if (code === undefined) return error;
  const { message, cause } = error as Error;
  return new FuseframeError(code, message, cause === undefined ? undefined : { cause });
}
