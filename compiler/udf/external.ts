import type { DataType } from '../../runtime/types.ts';
import type { Expr } from '../ir/expression.ts';
import type { UserFunction } from '../ir/user-function.ts';

/** A function that another engine runs, such as a JVM class on Spark. */
export interface External {
  /** What that engine calls it. */
  readonly name: string;
  /** The type of its result. It throws `Pending` while it finds out. */
  resultFor(args: readonly DataType[]): DataType;
}

/** By the JavaScript function that stands in for each. */
export const externals = new WeakMap<object, External>();

/** Thrown by planning that can go on once something has loaded. */
export class Pending extends Error {
  readonly done: Promise<unknown>;

  constructor(what: string, done: Promise<unknown>) {
    super(what);
    this.done = done;
  }
}

export function externalType({ fn }: UserFunction, args: readonly Expr[]): DataType | undefined {
  return externals.get(fn)?.resultFor(args.map(({ type }) => type));
}
