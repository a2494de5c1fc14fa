import { F, fromColumns } from '../../../../dist/compiler/index.js';
import { loading } from '../../loading.js';
import { orderColumns, userColumns } from './data.js';

const load = (columns) => loading(() => fromColumns(columns));
const [orders, users] = [await load(orderColumns()), await load(userColumns())];

const sumBy = (key) => () =>
  orders
    .groupBy(key)
    .agg((c) => ({ s: F.sum(c.v) }))
    .cache();

// Each run builds its query anew. `cache()` holds the answer as columns, as the peers do.
export const queries = {
  group: sumBy('email'),
  groupShort: sumBy('code'),
  distinct: () => orders.agg((c) => ({ n: F.countDistinct(c.email) })).cache(),
  join: () =>
    orders
      .join(users, { on: 'email' })
      .agg((c) => ({ s: F.sum(c.v.mul(c.w)) }))
      .cache(),
  filter: () =>
    orders
      .where((c) => F.contains(c.email, '77@'))
      .select('email', 'v')
      .cache(),
  upper: () => orders.select((c) => ({ k: F.upper(F.substring(c.email, 1, 10)), v: c.v })).cache(),
};

export const toColumns = (frame) => frame.toColumns();
