import { createSession, type DataFrame, F, fromRows, udf, Window } from 'fuseframe';
import { readCsv } from 'fuseframe/io';
import { bytes, stock } from './data.ts';
import { rows } from './expect.ts';

// Under noUncheckedIndexedAccess the checker adds `undefined` to every property of a frame whose names it does not
// know, hence `c.qty!`. F.col('qty') needs no such mark.

type Row = Record<string, unknown>;
type N = number | null;
type B = boolean | null;

const table = await readCsv(bytes('product,qty,ok\ntea,2,true\ngin,,\n,,\n'), { keepEmptyRows: true });
const twice = udf((n: number) => n * 2);
const orZero = udf((n: number | null) => n ?? 0, { acceptsNull: true });

export const arithmetic = rows<{ a: N; b: N; c: N; d: N; e: N; f: N; g: N; h: N; i: number }>()(
  table.select((c) => ({
    a: c.qty!.add(1).sub(c.qty!).mul(2),
    b: c.qty!.div(2),
    c: c.qty!.mod(2).neg(),
    d: F.lit(1).add(c.qty!),
    e: F.col('qty').add(1),
    f: c.product!.cast('int'),
    g: twice(c.qty!),
    h: twice('qty'),
    i: orZero(c.qty!),
  })),
);

export const conditions = rows<{ a: B; b: B; c: B; d: B; e: boolean; f: boolean; g: unknown; h: unknown; i: 1 | 0 }>()(
  table.select((c) => ({
    a: c.product!.eq('tea').and(c.qty!.gt(1)),
    b: c.ok!.not().or(c.ok!),
    c: c.qty!.between(1, c.qty!),
    d: c.product!.isIn('tea', 'gin'),
    e: c.qty!.isNull(),
    f: c.qty!.eqNullSafe(1),
    g: F.coalesce(c.qty!, 0),
    h: F.when(c.ok!, c.qty!).otherwise(0),
    i: F.when('ok', 1).otherwise(0),
  })),
);

export const aggregated = rows<{ product: unknown; n: number; a: N; b: N; c: unknown; d: unknown }>()(
  table
    .groupBy('product')
    .agg((c) => ({ n: F.count(), a: F.sum(c.qty!), b: F.avg('qty'), c: F.min(c.qty!), d: F.max('qty') })),
);

export const stepped = rows<Row>()(
  table
    .where((c) => c.ok!)
    .where('ok')
    .where(F.col('qty').gt(0))
    .filter((r) => r.qty !== null)
    .orderBy('product', (c) => c.qty!.desc())
    .dropDuplicates('qty')
    .union(table)
    .unionByName(table)
    .rename({ ok: 'fine' })
    .rename('fine', 'ok')
    .drop('ok')
    .drop(...(['qty'] as string[]))
    .select(...(['product'] as string[])),
);

const ranked = table.withColumn('rank', F.rowNumber().over(Window.partitionBy('product').orderBy('qty')));

export const partlyKnown = rows<{ [name: string]: unknown; rank: number }>()(ranked);
export const partlyKnownSelected = rows<{ rank: number; qty: unknown }>()(
  ranked.where((c) => c.rank.eq(1)).select('rank', 'qty'),
);
export const joinedToTyped = rows<{ [name: string]: unknown; product: unknown; shelf: N }>()(
  table.join(stock, { on: 'product', how: 'left' }),
);
export const joinedFromTyped = rows<{ product: string; shelf: number; qty: unknown }>()(
  stock.join(table, { on: 'product' }).select('product', 'shelf', 'qty'),
);
export const joinedToItself = rows<Row>()(table.join(table, { on: (l, r) => l.qty!.eq(r.qty!), suffix: '2' }));
export const unitedWithTyped = rows<{ product: unknown; shelf: unknown }>()(stock.union(table.drop('ok')));
export const mapped = rows<{ n: number }>()(table.map((r) => ({ n: Number(r.qty) })));
export const ofRecords = rows<Row>()(fromRows([{ a: 1 }] as Row[]));

// Rows of type `any` stay so, and what is computed from them has a type again.
const parsed = fromRows(JSON.parse('[{"product":"tea","qty":2,"ok":true},{}]'));
type Any = ReturnType<typeof JSON.parse>;

function useEveryStep(frame: DataFrame<Any>) {
  return frame
    .filter((r) => r.qty !== 7)
    .where((c) => c.qty!.gt(1).or(c.ok!).or(true))
    .withColumn('more', (c) => c.qty!.add(c.qty!))
    .join(stock, { on: 'product', how: 'left' })
    .orderBy('qty')
    .groupBy('product')
    .agg((c) => ({ a: F.sum(c.more), b: F.avg(twice(c.qty!)), c: F.max(c.shelf), d: F.sum('qty') }))
    .drop('product');
}

rows<{ [name: string]: Any }>()(parsed);
export const ofAny = rows<{ a: N; b: N; c: N; d: N }>()(useEveryStep(parsed));
export const ofAnyColumns = rows<{ a: N; b: B; c: N; d: N }>()(
  parsed
    .map((r) => ({ qty: r.qty, ok: r.ok }))
    .where((c) => c.ok.or(true))
    .select((c) => ({ a: c.qty.mul(2), b: c.qty.isIn(1, 2), c: twice(c.qty), d: c.qty.cast('int') })),
);
export const withAnyOperand = rows<{ a: N; b: B }>()(
  stock.select((c) => ({ a: c.shelf.add(JSON.parse('null')), b: c.product.eq(JSON.parse('null')) })),
);

// An interface has no index signature.
interface Bounds {
  readonly least: number;
}
const bounds: Bounds = { least: 1 };
createSession().sql('select :least', bounds);
