import { defaultThreads } from '../../runtime/workers/settings.ts';
import { whyNoWorkers } from '../../runtime/workers/spawn.ts';
import type { Split } from '../../runtime/workers/stages/stage.ts';
import { generateSplittable, type SplittableModule, type StageNote } from '../codegen/stages/stages.ts';
import type { Plan } from '../ir/plan.ts';
import { rowsIn } from './samples.ts';
import { ship } from './shipping.ts';

function labelOf({ nodes, owner }: StageNote): string {
  const names = nodes.flatMap((node, at) =>
    node.kind === 'scan' ? `scan ${node.source.name}` : at > 0 && node.kind === 'project' ? [] : node.kind,
  );
  const isHeld = owner?.kind === 'join' && nodes.at(-1) === owner.right;
  return [...names, isHeld ? 'held side of a join' : (owner?.kind ?? 'result')].join(' > ');
}

function unshippedIn({ bindings }: Split, module: SplittableModule): string | undefined {
  for (const binding of bindings.map((at) => module.bindings[at])) {
    const shipped = ship(binding);
    if (typeof shipped === 'string') return `${binding.fn.name} cannot be shipped: ${shipped}`;
  }
  return undefined;
}

function describe({ nodes: [source], stage }: StageNote, module: SplittableModule, threads: number): string {
  const staying = (reason: string): string => `on the main thread, because ${reason}`;
  if (typeof stage === 'string') return staying(stage);
  const { byRange, byKey, leastRows, prefersKeys } = stage;
  const reasons = [byRange, byKey].map((split) => split && unshippedIn(split, module));
  const [hasRange, hasKey] = [byRange && !reasons[0], byKey && !reasons[1]];
  if (!hasRange && !hasKey) return staying(String(reasons[0] ?? reasons[1]));
  const rows = source.kind === 'scan' ? rowsIn(source.source) : source.kind === 'range' ? source.count : undefined;
  const least = `${leastRows.toLocaleString('en-US')} rows`;
  if (rows !== undefined && rows < leastRows) return staying(`it has fewer than ${least}`);
  const how = !hasKey
    ? source.kind === 'window'
      ? 'partition'
      : 'ranges of rows'
    : !hasRange || prefersKeys
      ? 'key'
      : 'ranges of rows, or by key if the groups are very many';
  return `split over ${threads} threads by ${how}${rows === undefined ? `, if it has ${least}` : ''}`;
}

/** A line on where each loop of an optimized plan runs, and why. */
export function describeThreads(plan: Plan, timeZone: string | undefined, threads = defaultThreads()): string[] {
  const reason = threads === 1 ? 'threads is 1' : whyNoWorkers();
  if (reason !== undefined) return [`All runs on the main thread, because ${reason}`];
  const module = generateSplittable(plan, 'rows', timeZone);
  return module.notes.flatMap((note) => {
    const [source] = note.nodes;
    const isOneRow = source.kind === 'aggregate' && source.keys.length === 0;
    return isOneRow ? [] : `${labelOf(note)}: ${describe(note, module, threads)}`;
  });
}
