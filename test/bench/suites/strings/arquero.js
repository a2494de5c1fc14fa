import { op, table } from 'arquero';
import { loading } from '../../loading.js';
import { orderColumns, userColumns } from './data.js';

const load = (columns) => loading(() => table(columns));
const [orders, users] = [await load(orderColumns()), await load(userColumns())];

export const queries = {
  group: () => orders.groupby('email').rollup({ s: op.sum('v') }),
  groupShort: () => orders.groupby('code').rollup({ s: op.sum('v') }),
  distinct: () => orders.rollup({ n: op.distinct('email') }),
  join: () =>
    orders
      .select('email', 'v')
      .join(users, 'email')
      .rollup({ s: (d) => op.sum(d.v * d.w) }),
  filter: () =>
    orders
      .select('email', 'v')
      .filter((d) => op.includes(d.email, '77@'))
      .reify(),
  upper: () => orders.derive({ k: (d) => op.upper(op.substring(d.email, 0, 10)) }).select('k', 'v'),
};

export { toColumns } from '../../peers/arquero.js';
