import { F, fromRows, type Statistic } from 'fuseframe';
import { kinds, sales, stock } from './data.ts';
import { type Plain, rows } from './expect.ts';

type N = number | null;
type S = string | null;

export const rolledUp = rows<{ category: S; total: number; level: number; id: number }>()(
  sales.rollup('category').agg((c) => ({ total: F.sum(c.qty), level: F.grouping(c.category), id: F.groupingId() })),
);
export const cubed = rows<{ cheap: boolean | null; count: number }>()(
  sales.cube((c) => ({ cheap: c.price.lt(10) })).count(),
);

export const pivoted = rows<{ category: string; tea: N; pie: N }>()(
  sales
    .groupBy('category')
    .pivot('product', ['tea', 'pie'])
    .agg((c) => ({ total: F.sum(c.qty) })),
);
export const pivotedTwice = rows<{ category: string; '2_most': N; '2_name': S }>()(
  sales
    .groupBy('category')
    .pivot((c) => c.qty, [2])
    .agg((c) => ({ most: F.max(c.price), name: F.min(c.product) })),
);
export const pivotedOpenly = rows<Plain<{ category: string } & Record<string, N>>>()(
  sales.groupBy('category').pivot('product').count(),
);

export const unpivoted = rows<{ product: string; measure: 'qty' | 'price'; amount: number }>()(
  sales.unpivot(['product'], ['qty', 'price'], 'measure', 'amount'),
);
export const unpivotedRest = rows<{ qty: number; field: 'product' | 'note'; text: S }>()(
  sales.select('qty', 'product', 'note').unpivot(['qty'], 'field', 'text'),
);

export const both = rows<{ product: string }>()(sales.select('product').intersect(stock.select('product')));
export const leftOver = rows<{ product: string }>()(
  sales.select('product').exceptAll(fromRows([{ product: null }], 'product string?')),
);
export const later = rows<{ qty: number }>()(sales.select('qty').offset(1).sample(1));

export const described = rows<{ summary: Statistic; qty: S }>()(sales.limit(1).describe('qty'));
rows<{ [name: string]: S; summary: Statistic }>()(sales.describe());

const gaps = kinds.select('ni', 'nbig', 'ns', 'nb');
export const numbersFilled = rows<{ ni: number; nbig: bigint; ns: S; nb: boolean | null }>()(gaps.fillNa(0));
export const eachFilled = rows<{ ni: N; nbig: bigint | null; ns: string; nb: boolean }>()(
  gaps.fillNa({ ns: '', nb: false }),
);
export const someFilled = rows<{ ni: N; nbig: bigint | null; ns: string; nb: boolean | null }>()(
  gaps.fillNa('', ['ns']),
);
export const complete = rows<{ ni: number; nbig: bigint; ns: string; nb: boolean }>()(gaps.dropNa());
export const partlyComplete = rows<{ product: string; note: string }>()(
  sales.select('product', 'note').dropNa({ subset: ['note'] }),
);
export const notEmpty = rows<{ product: string; note: S }>()(sales.select('product', 'note').dropNa({ how: 'all' }));

rows<Record<string, unknown>>()(sales.selectExpr('qty + 1 AS more'));
export const inSql = rows<{ open: unknown; stated: number }>()(
  sales.select(() => ({ open: F.expr('qty + 1'), stated: F.expr<number>('qty + 1') })),
);
