import pl from 'nodejs-polars';
import { loading } from '../../loading.js';
import { fileOf, TABLES } from './inputs.js';
import { plansOver } from './polars-plans.js';
import { digestOf } from './queries.js';

/** The columns of a few strings that queries only compare and group by. */
const CATEGORIES = `r_name c_mktsegment p_brand p_container o_orderstatus o_orderpriority l_returnflag l_linestatus
  l_shipinstruct l_shipmode`.split(/\s+/);

function read(table) {
  const scan = pl.scanParquet(fileOf(table));
  const codes = scan.columns
    .filter((name) => CATEGORIES.includes(name))
    .map((name) => pl.col(name).cast(pl.Categorical));
  return (codes.length > 0 ? scan.withColumns(...codes) : scan).collectSync().rechunk();
}

const tables = await loading(() => TABLES.map((table) => [table, read(table).lazy()]));
const plans = plansOver(Object.fromEntries(tables));

/** The queries that were faster on its streaming engine than on the one that works in memory. */
const STREAMED = ['q1', 'q3', 'q9', 'q13', 'q14', 'q15', 'q18', 'q19', 'q21', 'q22'];

export const queries = Object.fromEntries(
  Object.entries(plans).map(([name, plan]) => [
    name,
    () => plan().collectSync({ engine: STREAMED.includes(name) ? 'streaming' : 'in-memory' }),
  ]),
);

/** Its Node client cannot hand out a decimal. */
export function digest(answer) {
  const plain = (column) => (column.dtype.variant === 'Decimal' ? column.cast(pl.Float64) : column);
  const dated = (column) => (column.dtype.variant === 'Date' ? column.cast(pl.String) : column);
  const columns = answer.getColumns().map((column) => dated(plain(column)).toArray());
  return digestOf(Array.from(columns[0], (_, row) => columns.map((values) => values[row])));
}
