import { allocateFresh } from '../allocator.ts';
import type { Loop } from '../query.ts';
import { Workspace } from '../jit/workspace.ts';
import { withCache } from './cached.ts';
import { drive, driveStreams } from './drive.ts';
import { type BuiltQuery, checkedCall, type Runner } from './query.ts';

/** A built query with cached inputs. */
export interface CachingQuery extends BuiltQuery {
  /** A second copy of each loop, by the first's name. It stands in for the copies that the JIT makes with eval. */
  readonly spares: Readonly<Record<string, Loop>>;
}

/** The function that a generated module exports for a query with cached inputs. */
export function cachingQuery(query: CachingQuery): Runner {
  // A workspace holds its inputs' arrays, so it must die with the one that it is kept for.
  const workspaces = new WeakMap<object, Workspace>();
  const run: Runner = (inputs, params) => {
    const call = checkedCall(query, inputs, params);
    const cached = Object.values(call.inputs).find((input) => 'layouts' in input) as object;
    if (!call.inMemory) return driveStreams(query.start(call, allocateFresh));
    const workspace = workspaces.get(cached) ?? new Workspace((name) => query.spares[name]);
    workspaces.delete(cached);
    const rows = drive(query.start(call, workspace.allocate), workspace.bind);
    workspace.endRun();
    workspaces.set(cached, workspace);
    return rows;
  };
  return withCache(run, query);
}
