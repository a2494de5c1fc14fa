import { DuckDBInstance } from '@duckdb/node-api';
import fc from 'fast-check';
import { createSession } from 'fuseframe';
import { expect, it } from 'vitest';
import { Dice } from '../../dice.js';
import { forAll, TIMEOUT } from '../settings.js';
import { expectSame } from './compare.js';
import { randomWindow, windowInSql } from './specs.js';
import { COLUMNS, frameOf, randomTable } from './tables.js';

// Spark has neither GROUPS nor EXCLUDE, so DuckDB judges them, on the same text.

const KEYS = ['n', 'f', 'm', 'day', 't', 's', 'b'];
const TYPES = { long: 'bigint' };

const ANY_ORDER = [
  'count(*)',
  'count(s)',
  'sum(n)',
  'sum(f)',
  'avg(f)',
  'min(m)',
  'max(f)',
  'bit_xor(n)',
  'var_pop(f)',
];
const FILTERED = ['sum(n) FILTER (WHERE b)', 'max(id) FILTER (WHERE b)'];
const BY_ORDER = ['first_value(n)', 'last_value(n)', 'nth_value(f, 2)', 'nth_value(id, 4)'];

function tableInSql({ rows }) {
  const text = (value) => (value === null ? 'NULL' : `'${value instanceof Date ? value.toISOString() : value}'`);
  const columns = KEYS.map((name) => `${name} ${TYPES[COLUMNS[name].type] ?? COLUMNS[name].type}`);
  const tuples = rows.map((row) => `(${['id', ...KEYS].map((name) => text(row[name]))})`);
  return `CREATE OR REPLACE TABLE t (id int, ${columns}); INSERT INTO t VALUES ${tuples}`;
}

it('agrees with DuckDB on GROUPS and EXCLUDE', { timeout: TIMEOUT }, async () => {
  const duck = await (await DuckDBInstance.create(':memory:', { threads: '1' })).connect();
  await forAll(fc.noShrink(fc.integer()), 30, async (seed) => {
    const dice = new Dice(seed);
    const table = randomTable(dice, dice.pick([1, 9, 40]));
    const window = randomWindow(dice, { columns: KEYS, isTotal: true, isExtended: true });
    const ordered = window.frame.unit === 'rows' ? BY_ORDER : [];
    const calls = [...ANY_ORDER, ...FILTERED, ...ordered, ...ordered.map((call) => `${call} IGNORE NULLS`)];
    const items = calls.map((call, at) => `CAST(${call} OVER w AS double) AS c${at}`);
    const query = `SELECT id, ${items.join(', ')} FROM t WINDOW w AS (${windowInSql(window)}) ORDER BY id`;

    const session = createSession();
    session.createTempView('t', await frameOf(table, dice.chance(0.5)));
    const ours = session.sql(query).collectSync();
    await duck.run(tableInSql(table));
    const theirs = (await duck.runAndReadAll(query.replaceAll(') IGNORE NULLS', ' IGNORE NULLS)'))).getRowObjects();
    expect(ours).toHaveLength(theirs.length);
    for (const [id, row] of theirs.entries()) {
      for (const [at, call] of calls.entries())
        expectSame(ours[id][`c${at}`], row[`c${at}`], { isRounded: true, query: `${call} ${windowInSql(window)}`, id });
    }
  });
  duck.closeSync();
});
