import type { Source } from '../../runtime/columns/source.ts';
import { defaultThreads, isForced } from '../../runtime/workers/settings.ts';
import { whyNoWorkers } from '../../runtime/workers/spawn.ts';
import { LEAST_HEAVY_ROWS } from '../codegen/stages/stages.ts';
import { nodesIn } from '../ir/plan-tools.ts';
import type { Plan } from '../ir/plan.ts';
import { rowsIn } from './samples.ts';

/** Whether a plan reads enough rows in memory for some stage of it to be split. */
export function isLarge(plan: Plan, sources: readonly Source[]): boolean {
  if (sources.some((source) => source.kind === 'columns' && source.inMemory && rowsIn(source) >= LEAST_HEAVY_ROWS))
    return true;
  return [...nodesIn(plan)].some((node) => node.kind === 'range' && node.count >= LEAST_HEAVY_ROWS);
}

/** Whether to generate a plan's code for threads. */
export function wantsThreads(plan: Plan, sources: readonly Source[], threads: number | undefined): boolean {
  return (isForced() || isLarge(plan, sources)) && (threads ?? defaultThreads()) > 1 && whyNoWorkers() === undefined;
}
