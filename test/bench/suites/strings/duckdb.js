import { loading } from '../../loading.js';
import { load, stored } from '../../peers/duckdb.js';
import { orderColumns, userColumns } from './data.js';

const loadTable = (name, columns) => loading(() => load(name, columns));
await loadTable('orders', orderColumns());
await loadTable('users', userColumns());

export const queries = {
  group: stored('select email, sum(v) as s from orders group by email'),
  groupShort: stored('select code, sum(v) as s from orders group by code'),
  distinct: stored('select count(distinct email) as n from orders'),
  join: stored('select sum(v * w) as s from orders join users using (email)'),
  filter: stored("select email, v from orders where contains(email, '77@')"),
  upper: stored('select upper(substring(email, 1, 10)) as k, v from orders'),
};

export { toColumns } from '../../peers/duckdb.js';
