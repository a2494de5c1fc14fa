import type { Pausing } from '../../../runtime/abort.ts';
import { compactColumn } from '../../../runtime/columns/compact.ts';
import type { Table } from '../../../runtime/columns/memory-sources.ts';
import { packedIfMany } from '../../../runtime/columns/string-collector.ts';
import type { StoredColumn } from '../../../runtime/columns/vector.ts';
import { executePausing } from '../../../runtime/execute.ts';
import { nodesIn } from '../../ir/plan-tools.ts';
import { type Plan, project } from '../../ir/plan.ts';
import type { JobOptions } from '../../jit/run.ts';
import { fieldsIn, runToTable } from '../actions/actions.ts';
import { passagesOf } from '../passages.ts';
import { byRowNumbers, noteCached } from './by-row-numbers.ts';
import type { Detour } from './detour.ts';
import { whileReading } from './while-reading.ts';

function detoursOf(given: Plan, options: JobOptions): Detour[] {
  const detours: Detour[] = [];
  for (const passage of passagesOf(given)) {
    const plan = detours.at(-1)?.plan ?? given;
    // A limit is held to what the query's own operators hold.
    const detour =
      byRowNumbers(plan, passage, options) ??
      (options.memoryLimit === undefined ? whileReading(plan, passage) : undefined);
    if (detour) detours.push(detour);
  }
  return detours;
}

/** Runs a plan, and gives its columns in the layouts that are best to keep. */
export async function cachedTable(given: Plan, options: JobOptions): Promise<Table> {
  const detours = detoursOf(given, options);
  const taken = new Set(detours.flatMap(({ places }) => places));
  const direct = [...given.output.keys()].filter((at) => !taken.has(at));
  const output = [...direct.map((at) => given.output[at]), ...detours.flatMap(({ extra }) => extra)];
  const last = detours.at(-1);
  const table = await runToTable(last ? project(last.plan, [], output) : given, options);

  const [fields, made] = [fieldsIn(given), [...table.columns]];
  // Strings that come from memory stay there, so packing them would only add to them.
  const readsFile = [...nodesIn(given)].some((node) => node.kind === 'scan' && !node.source.inMemory);
  const columns = new Array<StoredColumn>(fields.length);
  function* finish(): Pausing<void> {
    for (const [index, column] of made.splice(0, direct.length).entries()) {
      const { type } = fields[direct[index]];
      const compact = compactColumn(column, type);
      columns[direct[index]] = readsFile && type.kind === 'string' ? packedIfMany(compact) : compact;
      yield;
    }
    for (const detour of detours) {
      const finished = yield* detour.finish(made.splice(0, detour.extra.length));
      finished.forEach((column, at) => (columns[detour.places[at]] = column));
    }
  }
  await executePausing(finish(), options, options.signal);
  return noteCached({ fields, columns, length: table.length });
}
