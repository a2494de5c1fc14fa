import pl from 'nodejs-polars';
import { loading } from '../../loading.js';
import { orderColumns, userColumns } from './data.js';

// Categoricals would only cost time here.
const load = (columns) =>
  loading(() => pl.DataFrame(Object.entries(columns).map(([name, values]) => pl.Series(name, values))));
const [orders, users] = [await load(orderColumns()), await load(userColumns())];

const [email, v] = [pl.col('email'), pl.col('v')];
const run = (build) => () => build(orders.lazy()).collectSync();

export const queries = {
  group: run((rows) => rows.groupBy('email').agg(v.sum().alias('s'))),
  groupShort: run((rows) => rows.groupBy('code').agg(v.sum().alias('s'))),
  distinct: run((rows) => rows.select(email.nUnique().alias('n'))),
  join: run((rows) => rows.join(users.lazy(), { on: 'email' }).select(v.mul(pl.col('w')).sum().alias('s'))),
  filter: run((rows) => rows.filter(email.str.contains('77@', true)).select('email', 'v')),
  upper: run((rows) => rows.select(email.str.slice(0, 10).str.toUpperCase().alias('k'), v)),
};

export { toColumns } from '../../peers/polars.js';
