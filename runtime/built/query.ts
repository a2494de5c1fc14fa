import { allocateFresh, type Allocator } from '../allocator.ts';
import type { QueryRun } from '../query.ts';
import { drive, driveStreams } from './drive.ts';
import { expected, type Opened, type Opener, takeNamed } from './inputs.ts';

type Named<Value = unknown> = Readonly<Record<string, Value>>;

/** One call of a query, with its arguments checked. */
export interface QueryCall {
  readonly inputs: Named<Opened>;
  /** The parameters as generated code holds them. */
  readonly held: Named;
  /** The parameters as user functions see them. */
  readonly params: Named;
  readonly inMemory: boolean;
}

/** What a query takes. */
export interface Signature {
  readonly name: string;
  readonly inputs: Named<Opener>;
  /** For each parameter, what checks its value and gives the held form. */
  readonly params: Named<(value: unknown) => unknown>;
}

/** What a generated module says of a query. */
export interface BuiltQuery extends Signature {
  readonly start: (call: QueryCall, allocate: Allocator) => QueryRun<unknown>;
}

export type Runner = (inputs: unknown, params?: unknown) => unknown;

export function checkedCall(signature: Signature, givenInputs: unknown, givenParams: unknown = {}): QueryCall {
  const inputs = takeNamed(signature.inputs, givenInputs, `the inputs of ${signature.name}`);
  const held = takeNamed(signature.params, givenParams, `the parameters of ${signature.name}`);
  const params = Object.fromEntries(Object.keys(held).map((name) => [name, (givenParams as Named)[name] ?? null]));
  return { inputs, held, params, inMemory: Object.values(inputs).every((input) => input.inMemory) };
}

/** A parameter that stands for a limit or an offset. */
export function rowCountOf(value: number, name: string): number {
  if (value >= 0) return value;
  throw expected('a number of rows', `the parameter ${name}`, value);
}

/** The function that a generated module exports for a query. */
export function builtQuery(query: BuiltQuery): Runner {
  return (inputs, params) => {
    const call = checkedCall(query, inputs, params);
    return (call.inMemory ? drive : driveStreams)(query.start(call, allocateFresh));
  };
}
