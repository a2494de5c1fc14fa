import type { Pausing } from '../../../runtime/abort.ts';
import type { StoredColumn } from '../../../runtime/columns/vector.ts';
import type { Attribute } from '../../ir/expression.ts';
import type { Plan } from '../../ir/plan.ts';

/** A way for some columns to reach a cached table other than through the query's loop. */
export interface Detour {
  /** The plan to run instead. */
  readonly plan: Plan;
  /** Where the columns are in the result. */
  readonly places: readonly number[];
  /** What the plan must give in their stead. */
  readonly extra: readonly Attribute[];
  /** Makes the columns of those, in the layouts that are best to keep. */
  finish(extra: readonly StoredColumn[]): Pausing<readonly StoredColumn[]>;
}
