import type { Source } from '../../../runtime/columns/source.ts';
import type { Plan } from '../../ir/plan.ts';

/** How Spark reads some files. The driver has settled its options and its schema. */
export interface Read {
  readonly format: string;
  readonly paths: readonly string[];
  readonly options: Readonly<Record<string, string>>;
  readonly schema?: string | undefined;
}

/**
 * How a stage gets its rows. It runs once for each `partition`. With `groups`, a last column marks the first row of each
 * group, and it runs for a few whole groups at a time. With `marked`, a last column is false for a row that only makes
 * sure that it runs.
 */
export type Feeding = 'partition' | 'groups' | 'marked';

/** One of the temporary views that a job's query reads. */
export type Step = { readonly view: string } & (
  | { readonly kind: 'read'; readonly read: Read }
  /** Rows that are computed here, and sent. */
  | { readonly kind: 'local'; readonly plan: Plan; readonly schema: string }
  | { readonly kind: 'shared'; readonly sql: string }
  /** A plan that Node runs over the rows of a query. */
  | {
      readonly kind: 'stage';
      readonly plan: Plan;
      readonly sql: string;
      readonly schema: string;
      readonly feeding: Feeding;
    }
);

/** What stands behind each source that lies on a cluster: files, or a query with a column for each field. */
export const remoteSources = new WeakMap<Source, Read | string>();
