import type { Allocator } from '../../runtime/allocator.ts';
import type { Source } from '../../runtime/columns/source.ts';
import type { StoredColumn } from '../../runtime/columns/vector.ts';
import { loaderOfText } from '../../runtime/jit/load.ts';
import type { Loader } from '../../runtime/jit/workspace.ts';
import type { Query, QueryRun } from '../../runtime/query.ts';
import { splitsOf, type Stage } from '../../runtime/workers/stages/stage.ts';
import { generateModule } from '../codegen/generate.ts';
import type { OutputKind } from '../codegen/output.ts';
import { textOf } from '../codegen/print.ts';
import { generateSplittable } from '../codegen/stages/stages.ts';
import type { Plan } from '../ir/plan.ts';
import type { Fingerprint } from './fingerprint.ts';

/** What a query hands over, by kind of output. */
export interface Results {
  rows: Record<string, unknown>[];
  /** With decimals as text. */
  exactRows: Record<string, unknown>[];
  columns: { readonly length: number; readonly columns: readonly StoredColumn[] };
  rowBatches: Results['rows'];
  exactRowBatches: Results['rows'];
  /** The next rows, valid until more are asked for. */
  batches: Results['columns'];
}

/** A binding whose function is known by its position among a fingerprint's. */
interface PlacedBinding {
  readonly at: number;
  readonly capture: string | undefined;
}

/** What a query that was generated for threads needs besides its code. */
export interface Splitting {
  readonly text: string;
  readonly stages: readonly Stage[];
  /** Whether workers read or fill tables of the main thread's. */
  readonly sharesTables: boolean;
  /** The positions of its sources among a fingerprint's. */
  readonly sources: readonly number[];
  readonly bindings: readonly PlacedBinding[];
}

/** The code for every plan with one fingerprint. It holds none of their data or functions. */
export interface CompiledQuery<Result = unknown> {
  readonly load: Loader;
  /** Present if threads can share some of its steps. */
  readonly splitting?: Splitting | undefined;
  start(inputs: Fingerprint, allocate: Allocator, clock?: () => number): QueryRun<Result>;
}

function starter<Result>(
  query: Query<Result>,
  sources: readonly number[],
  bindings: readonly PlacedBinding[],
): CompiledQuery<Result>['start'] {
  return (inputs, allocate, clock) =>
    query({
      sources: sources.map((at): Source => inputs.sources[at]),
      bindings: bindings.map(({ at, capture }) =>
        capture === undefined ? inputs.functions[at].fn : inputs.functions[at].capture.get(capture),
      ),
      allocate,
      clock,
    });
}

export function compile<Kind extends OutputKind>(
  plan: Plan,
  output: Kind,
  inputs: Fingerprint,
  timeZone?: string,
  isSplit = false,
): CompiledQuery<Results[Kind]> {
  const splittable = isSplit ? generateSplittable(plan, output, timeZone) : undefined;
  const module = splittable ?? generateModule(plan, output, timeZone);
  const text = textOf(module);
  const load = loaderOfText(text);
  const sources = module.sources.map((source) => inputs.sources.indexOf(source));
  const bindings = module.bindings.map(({ fn, capture }) => ({ at: inputs.functions.indexOf(fn), capture }));
  const stages = splittable?.notes.flatMap(({ stage }) => (typeof stage === 'string' ? [] : stage)) ?? [];
  const sharesTables = stages
    .flatMap(splitsOf)
    .some(({ inputs, sink }) => inputs.length > 0 || ('isPooled' in sink && sink.isPooled));
  const splitting = stages.length > 0 ? { text, stages, sharesTables, sources, bindings } : undefined;
  return { load, splitting, start: starter(load('query') as Query<Results[Kind]>, sources, bindings) };
}
