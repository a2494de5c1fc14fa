// Every line under an `error:` comment must fail, with that text in its message.
import { F, Window } from 'fuseframe';
import { sales } from '../cases/data.ts';

const byPrice = Window.orderBy('price');

// error: The default must be of the column's type.
sales.withColumn('a', (c) => F.lag(c.qty, 1, 'none').over(byPrice));
sales.withColumn('a', (c) => F.lead(c.product, 1, c.qty).over(byPrice));

// error: prize
sales.withColumn('a', F.lag('prize').over(byPrice));
sales.withColumn('a', F.nthValue('prize', 2).over(byPrice));
sales.withColumn('a', F.ntile(4).over(Window.orderBy('prize').groupsBetween(-1, 1)));

// error: is not assignable to parameter of type 'number'
sales.withColumn('a', (c) => F.ntile(c.qty).over(byPrice));
byPrice.rowsBetween('-7 days', 0);
byPrice.groupsBetween(0, '1 day');

// error: "a week"
byPrice.rangeBetween('a week', 0);

// error: "others"
byPrice.rowsBetween(-1, 1, { exclude: 'others' });
