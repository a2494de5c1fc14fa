import type { ColumnSource, Source } from '../../runtime/columns/source.ts';
import type { QueryRun } from '../../runtime/query.ts';
import { useLargeSorts } from '../../runtime/sort/arrangement.ts';
import { LARGE_SORTS } from '../../runtime/sort/large/sort.ts';
import { type ThreadOptions, withThreads } from '../../runtime/workers/settings.ts';

// Generated code knows nothing of a run's threads or its signal. These put them around its sources and its steps.

/** A source whose scans are told the options of this run. */
export function controlledSource(source: Source, options: ThreadOptions): Source {
  if (source.inMemory || source.kind === 'rows') return source;
  const scan: ColumnSource['scan'] = (columns, hints) => source.scan(columns, hints, options);
  return Object.create(source, { scan: { value: scan } }) as Source;
}

/** A run whose steps between loops, such as sorts, can find its options. */
export function controlledRun<Result>(run: QueryRun<Result>, options: ThreadOptions): QueryRun<Result> {
  useLargeSorts(LARGE_SORTS);
  const steps = run.steps.map((step) => (typeof step === 'function' ? () => withThreads(options, step) : step));
  return { ...run, steps };
}
