import { findFunction } from '../functions/catalog.ts';
import type { FunctionDefinition } from '../functions/definition.ts';
import type { BatchFunction, TableFunction, UserDefined, UserFunction } from '../ir/user-function.ts';
import { aggregateDefinition } from '../udf/aggregates/definition.ts';
import type { Place } from './place.ts';
import type { SqlFunction, SqlTable } from './sql-functions.ts';
import type { CallSyntax } from './syntax.ts';

/** A function whose module failed to load. */
export interface Unloaded {
  readonly kind: 'unloaded';
  readonly error: Error;
}

export type SessionFunction = UserDefined | SqlFunction | SqlTable | Unloaded;

export type Callable = FunctionDefinition | UserFunction | BatchFunction | TableFunction | SqlFunction | SqlTable;

/** What a call calls: the user's function that it carries, one that is registered under its name, or a built-in. */
export function lookUp(
  { name, own, calledAs }: CallSyntax,
  { functions }: Pick<Place, 'functions'>,
): Callable | undefined {
  const user = own ?? (calledAs === undefined ? undefined : functions?.get(calledAs));
  if (!user) return findFunction(name);
  if (user.kind === 'unloaded') throw user.error;
  return user.kind === 'userAggregate' || user.kind === 'groupFunction' ? aggregateDefinition(user) : user;
}
