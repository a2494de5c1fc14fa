import { F, fromRows } from 'fuseframe';
import { sales, stock } from './data.ts';
import { rows } from './expect.ts';

const sold = sales.select('product', 'qty');
const shelves = stock.rename('product', 'sku');
const on = 'product';

export const inner = rows<{ product: string; qty: number; shelf: number }>()(sold.join(stock, { on }));
export const left = rows<{ product: string; qty: number; shelf: number | null }>()(
  sold.join(stock, { on, how: 'left' }),
);
export const right = rows<{ product: string; qty: number | null; shelf: number }>()(
  sold.join(stock, { on, how: 'right' }),
);
export const full = rows<{ product: string; qty: number | null; shelf: number | null }>()(
  sold.join(stock, { on: [on], how: 'full' }),
);
export const semi = rows<{ product: string; qty: number }>()(sold.join(stock, { on, how: 'semi' }));
export const anti = rows<{ product: string; qty: number }>()(sold.join(stock, { on, how: 'anti' }));
export const either = rows<{ product: string; qty: number; shelf: number | null }>()(
  sold.join(stock, { on, how: 'left' as 'left' | 'inner' }),
);
export const onTwoKeys = rows<{ product: string; qty: number }>()(sold.join(sold, { on: ['product', 'qty'] }));

type Both = { product: string; qty: number; sku: string; shelf: number };

export const cross = rows<Both>()(sold.join(shelves, { how: 'cross' }));
export const innerWhere = rows<Both>()(sold.join(shelves, { on: (l, r) => l.product.eq(r.sku) }));
export const innerByNames = rows<Both>()(sold.join(shelves, { on: () => F.col('qty').gt(F.col('shelf')) }));
export const leftWhere = rows<{ product: string; qty: number; sku: string | null; shelf: number | null }>()(
  sold.join(shelves, { on: (l, r) => l.product.eq(r.sku), how: 'left' }),
);
export const rightWhere = rows<{ product: string | null; qty: number | null; sku: string; shelf: number }>()(
  sold.join(shelves, { on: (l, r) => l.product.eq(r.sku), how: 'right' }),
);
export const fullWhere = rows<{ [Name in keyof Both]: Both[Name] | null }>()(
  sold.join(shelves, { on: (l, r) => l.product.eq(r.sku), how: 'full' }),
);
export const semiWhere = rows<{ product: string; qty: number }>()(
  sold.join(stock, { on: (l, r) => l.product.eq(r.product), how: 'semi' }),
);
export const antiWhere = rows<{ product: string; qty: number }>()(
  sold.join(stock, { on: (l, r) => l.product.eq(r.product), how: 'anti' }),
);

// A null key matches nothing, so it comes out only from a side that is kept whole.
const some = fromRows([{ k: 1 }, { k: null }]);
const all = fromRows([{ k: 1 }]);

export const innerKey = rows<{ k: number }>()(some.join(some, { on: 'k' }));
export const leftKey = rows<{ k: number | null }>()(some.join(all, { on: 'k', how: 'left' }));
export const rightKey = rows<{ k: number }>()(some.join(all, { on: 'k', how: 'right' }));
export const fullKey = rows<{ k: number | null }>()(all.join(some, { on: 'k', how: 'full' }));

export const suffixed = rows<{ product: string; qty: number; qty_r: number | null }>()(
  sold.join(sold.limit(1), { on, how: 'left', suffix: '_r' }),
);

const clashing = sold.join(stock, { on: (l, r) => l.product.eq(r.product) });

export const clashLeftOut = rows<{ qty: number }>()(clashing.where((c) => c.shelf.gt(0)).select('qty'));
export const clashDropped = rows<{ qty: number; shelf: number }>()(clashing.drop('product'));
