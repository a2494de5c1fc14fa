import { FuseframeError } from '../../runtime/errors.ts';
import type { Plan } from '../ir/plan.ts';
import { fingerprint } from './fingerprint.ts';

/** How a plan is to run elsewhere. */
export interface RemoteOptions {
  readonly optimize?: boolean | undefined;
  readonly timeZone?: string | undefined;
  readonly signal?: AbortSignal | undefined;
  /** Whether the result is read piece by piece, and so must not be held whole. */
  readonly isStreamed?: boolean;
}

/** Another engine, which runs any plan that has one of its sources or functions. */
export interface Backend {
  /** A plan with the same columns, which only reads the result from there. */
  delegate(plan: Plan, options: RemoteOptions): Plan;
  /** What it would run, or with `wantsCode` the JavaScript in that. */
  explain(plan: Plan, wantsCode: boolean, timeZone: string | undefined): string;
}

let owners: WeakMap<object, Backend> | undefined;

/** Gives a source, or the JavaScript function of a `UserFunction`, to a back end. */
export function assignTo<Part extends object>(backend: Backend, part: Part): Part {
  (owners ??= new WeakMap()).set(part, backend);
  return part;
}

export function backendOf(plan: Plan): Backend | undefined {
  if (!owners) return undefined;
  const { sources, functions } = fingerprint(plan);
  const [first, second] = new Set(
    [...sources, ...functions.map(({ fn }) => fn)].flatMap((part) => owners?.get(part) ?? []),
  ) as Set<Backend | undefined>;
  if (!second) return first;
  throw new FuseframeError('INVALID_QUERY', 'This query has frames of two connections. cache() those of one first.');
}
