// Every line under an `error:` comment must fail, with that text in its message.
import { F, fromColumns, fromRows, schema, udf, Window } from 'fuseframe';
import { fromArrow, readCsv, readParquet, toArrow } from 'fuseframe/io';
import { sales, stock } from '../cases/data.ts';

const twice = udf((n: number) => n * 2);
const both = sales.join(sales, { on: 'product' });

// error: Did you mean 'price'?
sales.where((c) => c.prise.gt(1));
sales.select((c) => ({ a: c.prise }));
sales.filter((r) => r.prise);
sales.join(stock, { on: (l, r) => l.prise.eq(r.shelf) });

// error: There is no column named 'prise'.
sales.select(() => ({ a: 'prise' }));
sales.select(() => ({ a: F.col('prise') }));
sales.withColumn('a', 'prise');
sales.withColumn('a', () => twice('prise'));
sales.withColumn('a', F.rowNumber().over(Window.partitionBy('prise').orderBy('qty')));
sales.withColumn('a', (c) => F.rowNumber().over(Window.orderBy(c.qty.desc(), 'prise')));
sales.withColumns((c) => ({ a: F.coalesce(c.qty, 'prise') }));
sales.withColumns((c) => ({ a: F.when(c.qty.gt(0), 1).otherwise(F.col('prise')) }));
sales.where('prise');
sales.where((c) => c.qty.gt(F.col('prise')));
sales.orderBy('prise');
sales.orderBy((c) => [c.qty, 'prise']);
sales.orderBy(F.col('prise').desc());
sales.rename({ prise: 'cost' });
sales.groupBy('category').agg(() => ({ total: F.sum('prise') }));
sales.agg(() => ({ n: F.count('prise') }));
sales.join(stock, { on: (l) => l.qty.eq(F.col('prise')) });

// error: Argument of type '"shelve"' is not assignable to parameter of type '"product" | "shelf"
stock.select('shelve');
stock.groupBy('shelve');
stock.drop('shelve');
stock.dropDuplicates('shelve');
stock.rename('shelve', 'place');

// error: There is no column named 'shelf'.
stock.drop('shelf').orderBy('shelf');
sales.join(stock, { on: 'product', how: 'semi' }).orderBy('shelf');

// error: Did you mean '"product"'?
sales.join(stock, { on: 'prodct' });

// error: Type '"qty"' is not assignable to type '"product"
sales.join(stock, { on: 'qty' });

// error: Both sides of the join have 'qty'. Rename one first, or pass a suffix.
both.where((c) => c.qty.gt(1));
both.select((c) => ({ a: c.qty }));
both.select('qty');
both.groupBy('qty');
both.orderBy('qty');
both.dropDuplicates('qty');
both.rename('qty', 'n');
both.agg(() => ({ a: F.sum('qty') }));

// error: Only one side has 'shelf'. To fill it with nulls, pass { allowMissingColumns: true }.
stock.unionByName(sales.select('product'));

// error: There is no type 'itn'.
schema('a itn, b string');
fromRows([], 'a itn?');
fromColumns({}, 'a itn');
await readCsv('a.csv', { schema: 'a itn, b string' });
await readCsv('a.csv', { schema: 'a itn?', mode: 'permissive' });
await readParquet('a.parquet', { schema: 'a itn' });
fromArrow(await toArrow(sales), { schema: 'a itn' });

// error: '"itn"' is not assignable
schema({ a: 'itn' });
readCsv('a.csv', { schema: { a: 'itn' } });
F.lit(1).cast('itn');

// error: Type '"outer"' is not assignable
sales.join(stock, { on: 'product', how: 'outer' });

// error: Did you mean to write 'acceptsNull'?
udf((n: number) => n, { name: 'same', acceptNull: true });
