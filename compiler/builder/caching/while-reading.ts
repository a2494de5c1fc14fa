import type { ColumnSource } from '../../../runtime/columns/source.ts';
import { StringCollector } from '../../../runtime/columns/string-collector.ts';
import type { StoredColumn, Vector } from '../../../runtime/columns/vector.ts';
import type { Plan } from '../../ir/plan.ts';
import { backendOf } from '../../jit/backends.ts';
import { keepsEveryRow, type Passage, replaceScan } from '../passages.ts';
import type { Detour } from './detour.ts';

/** Where all a file's rows are cached, packs its distinct strings as they are read, before the collector has to move them. */
export function whileReading(plan: Plan, passage: Passage): Detour | undefined {
  const { scan } = passage;
  const { source } = scan;
  if (source.kind !== 'columns' || source.inMemory || !keepsEveryRow(passage) || backendOf(plan)) return undefined;
  const passed = passage.columns.filter(
    ({ position }) => source.fields[position].type.kind === 'string' && source.layouts[position].encoding === 'plain',
  );
  if (passed.length === 0) return undefined;

  const collectors = new Map(passed.map(({ position }) => [position, new StringCollector()]));
  const collecting: ColumnSource['scan'] = async function* (wanted, hints, options) {
    const unread = [...collectors.keys()].filter((position) => !wanted.includes(position));
    for await (const batch of source.scan([...wanted, ...unread], hints, options, unread)) {
      for (const [position, collector] of collectors) collector.add(batch.columns[position] as Vector, batch);
      yield batch;
    }
  };
  return {
    plan: replaceScan(plan, passage, {
      ...scan,
      source: Object.create(source, { scan: { value: collecting } }) as ColumnSource,
    }),
    places: passed.map(({ at }) => at),
    extra: [],
    *finish() {
      const columns: StoredColumn[] = [];
      for (const { position } of passed) {
        columns.push((collectors.get(position) as StringCollector).column());
        yield;
      }
      return columns;
    },
  };
}
