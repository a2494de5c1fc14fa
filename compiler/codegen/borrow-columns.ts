import { js, statements } from '../emit/template.ts';
import type { Expr } from '../ir/expression.ts';
import type { Plan } from '../ir/plan.ts';
import type { Keep } from './hold-rows.ts';

/**
 * For a store that is about to be sorted: if its rows are just some columns of a scan, it takes their arrays in place
 * of a copy, for as long as the source turns out to allow that.
 */
export function borrowingColumns(plan: Plan, exprs: readonly Expr[]): Keep | undefined {
  if (plan.kind !== 'scan' || plan.source.kind !== 'columns' || plan.predicates.length > 0) return undefined;
  const { source, columns } = plan;
  const positions = exprs.flatMap(
    (expr) => columns.find(({ column }) => expr.kind === 'attribute' && column.id === expr.id)?.position ?? [],
  );
  if (positions.length < exprs.length || positions.some((at) => source.layouts[at].encoding === 'transient'))
    return undefined;
  return (block, store, values) => {
    const { loop, program } = block;
    const vectors = loop.constant('columns', js`batch.columns`);
    const lanes = positions.flatMap((at) => [
      js`${vectors}[${at}].values`,
      ...(source.layouts[at].hasNulls ? [js`${vectors}[${at}].nulls`] : []),
    ]);
    const lasts = loop.constant('lasts', js`sources[${program.sourceIndex(source)}].inMemory`);
    loop.prologue.unshift(...statements`if (${lasts} && ${store.buffer}.borrow([${lanes}], start, end)) return;`);
    store.append(block, values);
  };
}
