import QuickLRU from 'quick-lru';
import { BATCH_SIZE, type Source } from '../../runtime/columns/source.ts';
import type { CompiledQuery } from './compile.ts';
import { keepSpecimens } from './specimens.ts';
import { Workspace } from './workspace.ts';

/** A workspace holds its sources' arrays, so it is reachable only through all of them, and dies with any. */
interface Shelf {
  readonly next: WeakMap<Source, Shelf>;
  kept?: QuickLRU<CompiledQuery, Workspace>;
}

const root: Shelf = { next: new WeakMap() };

/** Runs `use` with the workspace of this query and these sources, which no other run has meanwhile. */
export function withWorkspace<Result>(
  compiled: CompiledQuery,
  sources: readonly Source[],
  use: (workspace: Workspace) => Result,
): Result {
  const shelf = sources.reduce(({ next }, source) => {
    const found = next.get(source) ?? { next: new WeakMap() };
    next.set(source, found);
    return found;
  }, root);
  const workspace = shelf.kept?.get(compiled) ?? new Workspace(compiled.load);
  shelf.kept?.delete(compiled);
  keepSpecimens();
  const result = use(workspace);
  if (workspace.rows <= BATCH_SIZE) return result;
  workspace.endRun();
  (shelf.kept ??= new QuickLRU({ maxSize: 8 })).set(compiled, workspace);
  return result;
}
