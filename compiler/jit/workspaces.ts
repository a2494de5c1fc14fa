import QuickLRU from 'quick-lru';
import { allocateFresh } from '../../runtime/allocator.ts';
import { BATCH_SIZE, type Source } from '../../runtime/columns/source.ts';
import { Workspace } from '../../runtime/jit/workspace.ts';
import { allocateShared } from '../../runtime/workers/shared.ts';
import type { CompiledQuery } from './compile.ts';

/** A workspace holds its sources' arrays, so it is reachable only through all of them, and dies with any. */
interface Shelf {
  readonly next: WeakMap<Source, Shelf>;
  kept?: QuickLRU<CompiledQuery, Workspace>;
}

const root: Shelf = { next: new WeakMap() };

/** The workspace of this query and these sources, which no other run has until `keep` is called. A run that fails drops it. */
export function takeWorkspace(
  compiled: CompiledQuery,
  sources: readonly Source[],
): { workspace: Workspace; keep: () => void } {
  const shelf = sources.reduce(({ next }, source) => {
    const found = next.get(source) ?? { next: new WeakMap() };
    next.set(source, found);
    return found;
  }, root);
  const fresh = compiled.splitting?.sharesTables ? allocateShared : allocateFresh;
  const workspace = shelf.kept?.get(compiled) ?? new Workspace(compiled.load, fresh);
  shelf.kept?.delete(compiled);
  const keep = (): void => {
    if (workspace.rows <= BATCH_SIZE) return;
    workspace.endRun();
    (shelf.kept ??= new QuickLRU({ maxSize: 8 })).set(compiled, workspace);
  };
  return { workspace, keep };
}
