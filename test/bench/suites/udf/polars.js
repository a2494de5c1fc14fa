// It cannot call JavaScript from a query, so each function runs in a loop over columns that it hands out and takes back.
import pl from 'nodejs-polars';
import { factColumns, MANY } from '../../data.js';
import { frame } from '../../peers/polars.js';
import * as js from './functions.js';

const { fee, codeOf, parse, tax, words } = js;
const facts = frame(factColumns());
const logs = pl.DataFrame({ line: js.logLines() });
const texts = pl.DataFrame({ text: js.sentences() });
const objects = js.objects();

const plainFrame = (columns) => pl.DataFrame(Object.entries(columns).map(([name, values]) => pl.Series(name, values)));
const numbers = (table, name) => table.getColumn(name).toTypedArray();
const sumBy = (table, key, value, ...more) =>
  table
    .lazy()
    .groupBy(key)
    .agg(pl.col(value).sum().alias('s'), ...more)
    .collectSync();

export const queries = {
  numeric() {
    const kept = facts.lazy().filter(pl.col('v1').gt(1)).select('id1', 'v1', 'v3').collectSync();
    const [quantities, prices] = [numbers(kept, 'v1'), numbers(kept, 'v3')];
    const fees = new Float64Array(prices.length);
    for (let row = 0; row < fees.length; row++) fees[row] = fee(quantities[row], prices[row]);
    return sumBy(kept.withColumn(pl.Series('fee', fees)), 'id1', 'fee');
  },
  // The function runs once for each distinct string.
  string() {
    const sums = sumBy(facts, 'id3', 'v3');
    return sumBy(sums.withColumn(pl.Series('k', sums.getColumn('id3').toArray().map(codeOf))), 'k', 's');
  },
  struct() {
    const lines = logs.getColumn('line').toArray();
    const [k, status, bytes] = [
      new Array(lines.length),
      new Float64Array(lines.length),
      new Float64Array(lines.length),
    ];
    for (let row = 0; row < lines.length; row++)
      ({ host: k[row], status: status[row], bytes: bytes[row] } = parse(lines[row]));
    return sumBy(plainFrame({ k, status, bytes }), 'k', 'bytes', pl.col('status').max().alias('m'));
  },
  closure() {
    const taxes = numbers(facts, 'v3');
    for (let row = 0; row < taxes.length; row++) taxes[row] = tax(taxes[row]);
    return sumBy(facts.withColumn(pl.Series('tax', taxes)), 'id1', 'tax');
  },
  aggregate: () => plainFrame(js.finished(js.accumulate(new Array(MANY), numbers(facts, 'id6'), numbers(facts, 'v3')))),
  table() {
    const k = [];
    for (const text of texts.getColumn('text').toArray()) for (const { word } of words(text)) k.push(word);
    return plainFrame({ k }).lazy().groupBy('k').agg(pl.len().alias('s')).collectSync();
  },
  rows: () => sumBy(plainFrame(js.pricedColumns(objects)), 'id1', 'total'),
};

export { toColumns } from '../../peers/polars.js';
