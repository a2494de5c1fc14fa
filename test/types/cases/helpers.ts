import {
  type Column,
  type Columns,
  type DataFrame,
  F,
  fromRows,
  type NullIfNoRows,
  udf,
  Window,
  type WindowSpec,
} from 'fuseframe';
import { type Sale, sales, stock } from './data.ts';
import { type Plain, rows } from './expect.ts';

// Functions that users write over frames and columns. Exported with inferred types, they must all be nameable.

export function firstTwo<Row>(frame: DataFrame<Row>): DataFrame<Row> {
  return frame
    .distinct()
    .filter((r) => r !== null)
    .limit(2);
}

export function sold<Row extends { qty: number; note: string | null }>(frame: DataFrame<Row>): DataFrame<Row> {
  return frame
    .where((c) => c.qty.gte(0).and(c.note.eq('x').isNull().or(true)))
    .filter((r) => r.qty >= 0)
    .orderBy('note', (c) => c.qty.desc());
}

export function countBy<Row, Key extends keyof Row & string>(frame: DataFrame<Row>, key: Key) {
  return frame.orderBy(key).groupBy(key).count();
}

const twice = udf((n: number) => n * 2);

export function withRevenue<Row extends { qty: number; price: number }>(frame: DataFrame<Row>) {
  return frame.withColumn('revenue', (c) => twice(c.qty).mul(c.price)).where((c) => c.revenue.gte(0).and(c.qty.gte(0)));
}

export function totals<Row extends { category: string; qty: number }>(frame: DataFrame<Row>) {
  return frame
    .groupBy('category')
    .agg((c) => ({ total: F.sum(c.qty), most: F.max('qty') }))
    .orderBy('total');
}

export function shelved<Row extends { product: string }>(frame: DataFrame<Row>) {
  return frame.join(stock, { on: 'product', how: 'left' });
}

export function merged<Left extends { product: string }, Right extends { product: string }>(
  left: DataFrame<Left>,
  right: DataFrame<Right>,
) {
  return [
    left.join(right, { on: 'product', how: 'full', suffix: '2' }),
    left.union(right),
    left.unionByName(right, { allowMissingColumns: true }),
    left.rename('product', 'sku'),
    left.drop('product'),
    left.select('product'),
    left.map((r) => ({ ...r, one: 1 })),
    left.toColumns(),
  ] as const;
}

export function values<T>(frame: DataFrame<{ product: T }>) {
  return frame.select((c) => ({ value: c.product, missing: c.product.isNull() }));
}

export function load<Row extends object>(list: Row[]) {
  return fromRows(list).limit(10);
}

export const same = rows<Sale>()(sold(firstTwo(sales)));
export const counted = rows<{ note: string | null; count: number }>()(countBy(sales, 'note'));
export const extended = rows<Plain<Sale & { revenue: number }>>()(withRevenue(sales));
export const totalled = rows<{ category: string; total: number; most: number }>()(totals(sales));
export const joined = rows<Plain<Sale & { shelf: number | null }>>()(shelved(sales));
export const valued = rows<{ value: string; missing: boolean }>()(values(sales));
export const loaded = rows<{ a: number }>()(load([{ a: 1 }]));

export const halved = (column: Column<number | null>) => column.div(2);
export const squared = <T extends number | null>(column: Column<T>) => column.mul(column);
export const isCheap = (c: Columns<{ price: number }>) => c.price.lt(100);

export const ofColumns = rows<{ a: number | null; b: number }>()(
  sales.where(isCheap).select((c) => ({ a: halved(F.when(c.qty.gt(0), c.qty)), b: squared(c.qty) })),
);

const share = (part: Column<number | null | NullIfNoRows>) => part.div(100);
export const ofAggregate = rows<{ a: number | null }>()(sales.limit(0).agg((c) => ({ a: share(F.sum(c.qty)) })));

// Narrower stands for wider.
const tagged = stock.select(() => ({ a: F.lit('x'), b: F.lit(1) }));
const accept = <T>(value: T): T => value;

accept<DataFrame<{ a: string; b: number | null }>>(tagged);
accept<DataFrame<{ a: string }>>(tagged);
accept<DataFrame>(tagged);
accept<Column<number | null>>(F.count());
accept<Column>(F.when(F.lit(true), 1));
accept<WindowSpec<string, boolean>>(Window.orderBy('a').rowsBetween(0, 1));

interface Item {
  readonly product: string;
  note?: string | null;
}
export const ofInterface = rows<{ a: string; b: boolean | null }>()(
  accept<DataFrame<Item>>(sales).select((c) => ({ a: c.product, b: c.note.eq('x') })),
);

// Pieces of a query, kept for later.
export const total = F.sum('qty');
export const fallback = F.coalesce('note', 'product');
export const choice = F.when(F.col('qty').gt(1), 'many');
export const descending = F.col('qty').desc();
export const ahead = Window.orderBy(descending).rowsBetween(1, Window.unboundedFollowing);
export const edge = Window.unboundedPreceding;
export const groups = sales.groupBy('category');
export const clash = () => sales.join(sales, { on: 'product' });
export const arrays = () => sales.toColumns();

export const ofPieces = rows<{ a: number | null; b: string; c: 'many' | 'few' }>()(
  sales.select(() => ({ a: total.over(ahead), b: fallback, c: choice.otherwise('few') })),
);
