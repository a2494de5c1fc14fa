import { F, fromRows, type Schema } from 'fuseframe';
import { kinds, type Sale, sales, stock } from './data.ts';
import { is, type Plain, rows } from './expect.ts';

export const byNames = rows<{ qty: number; note: string | null }>()(sales.select('qty', 'note'));
export const byListedNames = rows<Record<string, unknown>>()(
  sales.select(...sales.columns.filter((name) => name !== 'qty')),
);
export const bySomeListedNames = rows<Record<string, unknown>>()(sales.select('qty', ...sales.columns.slice(0, 1)));
export const computed = rows<{ a: number; b: string | null; c: number; d: 'x' }>()(
  sales.select((c) => ({ a: c.qty.add(1), b: 'note', c: F.col('price'), d: F.lit('x') })),
);
export const byStrings = rows<{ a: number }>()(sales.select(() => ({ a: 'qty' })));
export const spread = rows<Plain<Sale & { one: 1 }>>()(sales.select((c) => ({ ...c, one: F.lit(1) })));

export const added = rows<Plain<Sale & { big: boolean }>>()(sales.withColumn('big', (c) => c.qty.gt(1)));
export const replaced = rows<{ product: string; shelf: string }>()(
  stock.withColumn('shelf', (c) => c.shelf.cast('string')),
);
export const copied = rows<Plain<Sale & { a: string | null; b: number }>>()(
  sales.withColumn('a', 'note').withColumn('b', F.col('qty').mul(2)),
);
export const swapped = rows<{ product: number; shelf: string }>()(
  stock.withColumns((c) => ({ product: c.shelf, shelf: 'product' })),
);
export const addedByVariable = rows<Record<string, unknown>>()(stock.withColumn('shelf' as string, F.lit(true)));

export const dropped = rows<{ product: string; qty: number; price: number }>()(sales.drop('category', 'note'));
export const droppedNone = rows<Sale>()(sales.drop());
export const renamed = rows<{ sku: string; shelf: number }>()(stock.rename('product', 'sku'));
export const renamedBoth = rows<{ shelf: string; product: number }>()(
  stock.rename({ product: 'shelf', shelf: 'product' }),
);

export const kept = rows<Sale>()(
  sales
    .where((c) => c.qty.gte(0))
    .where(F.col('price').gt(0))
    .filter((r) => r.product, { deterministic: true })
    .orderBy('qty', F.col('price').desc())
    .orderBy((c) => c.qty.asc({ nulls: 'last' }))
    .orderBy((c) => [c.note.desc({ nulls: 'first' }), c.qty, 'price'])
    .orderBy(['qty', 'price'])
    .limit(5)
    .distinct()
    .dropDuplicates()
    .dropDuplicates('qty', 'price')
    .dropDuplicates(['qty']),
);
export const byFlag = rows<{ i: number }>()(
  kinds
    .where('b')
    .where((c) => c.nb.or(true))
    .where(() => 'b')
    .select('i'),
);
export const guarded = rows<{ note: string }>()(
  sales.filter((r): r is Sale & { note: string } => r.note !== null).select('note'),
);

export const mapped = rows<{ n: number; size: number | null; band: 'low' | 'high' }>()(
  sales.map((r) => ({ n: r.qty, size: r.note?.length, band: r.price < 10 ? ('low' as const) : ('high' as const) })),
);
export const mappedTwoWays = rows<{ a: number | null; b: string | null }>()(
  sales.map((r) => (r.qty > 0 ? { a: r.qty } : { b: r.product })),
);
export const mappedToSchema = rows<{ n: bigint }>()(sales.map((r) => ({ n: r.qty }), { returns: 'n int64' }));

const pairs = sales.select('qty', 'note');
const full = fromRows([{ qty: 1, note: 'x' }]);
type Pair = { qty: number; note: string | null };

export const united = rows<Pair>()(full.union(pairs));
export const unitedByPosition = rows<Pair>()(full.union(pairs.rename({ qty: 'a', note: 'b' })));
export const unitedShifted = rows<{ a: number | null; b: number | null }>()(
  fromRows([{ a: 1, b: 2 }]).union(fromRows([{ b: null, c: null }], 'b int?, c int?')),
);
export const unitedLiterals = rows<{ a: 'x' | 'y' }>()(
  sales.select(() => ({ a: F.lit('x') })).union(sales.select(() => ({ a: F.lit('y') }))),
);
export const unitedNumbers = rows<{ i: number | bigint }>()(kinds.select('i').union(kinds.select('big')));
export const unitedByName = rows<Pair>()(full.unionByName(sales.select('note', 'qty')));
export const unitedWithGaps = rows<{ product: string; qty: number | null; shelf: number | null }>()(
  sales.select('product', 'qty').unionByName(stock, { allowMissingColumns: true }),
);

export const cached = rows<Sale>()(await sales.cache());

export async function actions(): Promise<void> {
  is<Sale[]>()(await sales.collect({ optimize: false }));
  is<Sale[]>()(sales.collectSync());
  is<number>()(await sales.count());
  is<Promise<void>>()(sales.show(5, false));
  is<void>()(sales.printSchema());
  is<string>()(sales.explain() + sales.explain('code'));
  is<Schema<Sale>>()(sales.schema);
  is<string[]>()(sales.columns);
  for await (const batch of sales.batches()) is<Sale[]>()(batch);

  type Numbers = Int32Array | Float32Array | Float64Array;
  is<{
    i: Numbers | number[];
    ni: Numbers | (number | null)[];
    big: BigInt64Array | bigint[];
    b: boolean[];
    ns: (string | null)[];
  }>()(await kinds.select('i', 'ni', 'big', 'b', 'ns').toColumns());
}
