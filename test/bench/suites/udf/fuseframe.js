import { F, fromColumns, fromRows, udaf, udf, udtf } from '../../../../dist/compiler/index.js';
import { factColumns } from '../../data.js';
import * as js from './functions.js';

// The peers load these arrays into tables of their own, as `cache()` does.
const facts = await fromColumns(factColumns()).cache();
const logs = fromColumns({ line: js.logLines() });
const texts = fromColumns({ text: js.sentences() });
const orders = fromRows(js.objects());

const [fee, codeOf, parse, tax] = [js.fee, js.codeOf, js.parse, js.tax].map((fn) => udf(fn));
const variance = udaf(js.variance);
const words = udtf(js.words, { returns: 'word string' });

// Each run builds its query anew. `cache()` holds the answer as columns, as the peers do.
export const queries = {
  numeric: () =>
    facts
      .where((c) => c.v1.gt(1))
      .groupBy('id1')
      .agg((c) => ({ s: F.sum(fee(c.v1, c.v3)) }))
      .cache(),
  string: () =>
    facts
      .groupBy((c) => ({ k: codeOf(c.id3) }))
      .agg((c) => ({ s: F.sum(c.v3) }))
      .cache(),
  struct: () =>
    logs
      .groupBy((c) => ({ k: parse(c.line).getField('host') }))
      .agg((c) => ({ s: F.sum(parse(c.line).getField('bytes')), m: F.max(parse(c.line).getField('status')) }))
      .cache(),
  closure: () =>
    facts
      .groupBy('id1')
      .agg((c) => ({ s: F.sum(tax(c.v3)) }))
      .cache(),
  aggregate: () =>
    facts
      .groupBy('id6')
      .agg((c) => ({ s: variance(c.v3) }))
      .cache(),
  table: () =>
    texts
      .lateral((c) => words(c.text))
      .groupBy((c) => ({ k: c.word }))
      .agg(() => ({ s: F.count() }))
      .cache(),
  rows: () =>
    orders
      .filter(js.isWanted)
      .map(js.priced)
      .groupBy('id1')
      .agg((c) => ({ s: F.sum(c.total) }))
      .cache(),
};

export const toColumns = (frame) => frame.toColumns();
