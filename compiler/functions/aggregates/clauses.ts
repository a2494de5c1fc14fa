import { FuseframeError } from '../../../runtime/errors.ts';
import type { SortKey } from '../../ir/expression.ts';
import type { Clauses } from '../definition.ts';

/** The key of a `WITHIN GROUP` that says what is aggregated. */
export function soleKey(name: string, { order, distinct }: Clauses): SortKey {
  if (order?.length === 1 && !distinct) return order[0];
  throw new FuseframeError('INVALID_QUERY', `${name} needs WITHIN GROUP (ORDER BY …) with one key, and no DISTINCT.`);
}
