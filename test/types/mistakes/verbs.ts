// Every line under an `error:` comment must fail, with that text in its message.
import { F } from 'fuseframe';
import { sales } from '../cases/data.ts';

// error: There is no column named 'qtty'.
sales.groupBy('category').pivot('qtty');
sales.fillNa({ qtty: 0 });
sales.rollup('category').agg(() => ({ level: F.grouping('qtty') }));

// error: "qtty"
sales.cube('qtty');
sales.describe('qtty');
sales.dropNa({ subset: ['qtty'] });
sales.unpivot(['product'], ['qtty'], 'name', 'value');

// error: These values are not of the type of the column.
sales.groupBy('category').pivot('qty', ['two']);

// error: Column 'note' is not of this value's type.
sales.fillNa({ note: 0 });
sales.fillNa(0, ['note']);

// error: This takes strings, and this column is not one.
sales.where((c) => c.qty.like('1%'));
sales.withColumn('a', (c) => F.concat(c.product, c.qty));

// error: A condition must be a boolean column
sales.agg((c) => ({ n: F.countIf(c.qty) }));

// error: These are of different types
sales.withColumn('a', (c) => F.ifnull(c.note, 0));
sales.withColumn('a', (c) => F.if(c.qty.gt(0), 'some', 0));
