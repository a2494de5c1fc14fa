import { F, udf } from '../../../../dist/compiler/index.js';
import { connect } from '../../../../dist/compiler/spark/index.js';
import { CONF, MASTER, PATH } from './job.js';

const spark = await connect({ master: MASTER, conf: CONF, onProgress: () => {} });
const sales = await spark.readParquet(PATH);
const fee = udf((qty, price) => (price > 50 ? qty * price * 0.9 : qty * price + 1));
const codeOf = udf((item) => item.slice(0, 2).toUpperCase() + '-' + item.slice(-2));

export const queries = {
  numeric: () =>
    sales
      .groupBy((c) => ({ k: c.shop }))
      .agg((c) => ({ s: F.sum(fee(c.qty, c.price)) }))
      .toColumns(),
  string: () =>
    sales
      .groupBy((c) => ({ k: codeOf(c.item) }))
      .agg((c) => ({ s: F.sum(c.price) }))
      .toColumns(),
};

export const toColumns = (columns) => columns;
