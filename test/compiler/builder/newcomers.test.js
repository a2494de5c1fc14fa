import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { transformSync } from 'esbuild';
import { createSession, DataFrame, F, fromColumns, fromRows, FuseframeError, udf, Window } from 'fuseframe';
import { readCsv, readParquet, writeCsv } from 'fuseframe/io';
import { afterAll, afterEach, describe, expect, test, vi } from 'vitest';
import { fuseframe } from '../../cli/command.js';
import { command } from '../../cli/in-process.js';

const ROWS = [
  { id: 1, name: 'ann', city: 'Oslo', qty: 1, price: 2.5, ok: true, note: null },
  { id: 2, name: 'bob', city: 'Rome', qty: 5, price: 1, ok: false, note: 'x' },
  { id: 3, name: 'cy', city: 'Oslo', qty: 9, price: 4, ok: true, note: null },
];
const df = fromRows(ROWS);
const other = fromRows([
  { id: 1, qty: 7 },
  { id: 2, qty: 5 },
]);
const homes = fromRows([{ id: 1, home: { city: 'Oslo', year: 1990 } }], 'id int, home struct<city: string, year: int>');
const cityOf = (c) => c.home.city;
const cities = df.groupBy('city');
const byId = Window.orderBy('id');
const double = (n) => n * 2;
const shout = (text) => text.toUpperCase();
const [doubled, shouted] = [udf(double), udf(shout)];
const isBig = (c) => c.qty.gt(1);
const isCheap = (c) => c.price.lt(3);

const session = createSession();
session.createTempView('t', df);
const sql = (text, parameters) => session.sql(text, parameters);

const folder = mkdtempSync(join(tmpdir(), 'fuseframe-newcomers-'));
const file = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
const csv = file('people.csv', 'id;name\n1;ann\n2;bob\n');
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => vi.restoreAllMocks());

const where = (condition) => df.where(condition);
const x = (column) => df.withColumn('x', column).orderBy('id');
const perCity = (aggregates) => cities.agg(aggregates).orderBy('city');

/** The values of a frame's column `x`, or else of its `id`. Anything else is as it is. */
async function outcome(write) {
  const result = await write();
  return result instanceof DataFrame ? (await result.collect()).map((row) => ('x' in row ? row.x : row.id)) : result;
}

/** Each is a mistake, the advice in its message, the advised form, and what that gives. */
// prettier-ignore
const MISTAKES = {
  'columns in a row callback': [
    [() => df.filter((c) => c.qty.gt(1)), /has no gt\(\).*to where\(\)/, () => where((c) => c.qty.gt(1)), [2, 3]],
    [() => df.filter(({ note }) => note.isNull()), /to where\(\)/, () => where(({ note }) => note.isNull()), [1, 3]],
    [() => df.filter(() => F.col('qty').gt(1)), /Use where\(\)/, () => where(F.col('qty').gt(1)), [2, 3]],
    [() => df.filter(F.col('ok')), /got a column.*use where\(\)/, () => where(F.col('ok')), [1, 3]],
    [() => df.filter('qty > 1'), /where\(F.expr\(/, () => where(F.expr('qty > 1')), [2, 3]],
    [() => df.filter((r) => F.upper(r.name) === 'CY'), /JavaScript's own/, () => df.filter((r) => shout(r.name) === 'CY'), [3]],
    [() => df.map((c) => ({ x: c.qty.mul(2) })), /to select\(\)/, () => df.select((c) => ({ x: c.qty.mul(2) })), [2, 10, 18]],
    [() => df.flatMap((c) => [{ x: c.id.add(1) }]), /JavaScript's operators/, () => df.flatMap((r) => [{ x: r.id + 1 }]), [2, 3, 4]],
    [() => df.filter((r) => doubled(r.qty) > 3), /call the function itself/, () => df.filter((r) => double(r.qty) > 3), [2, 3]],
    [() => df.filter((r) => shouted(r.name) === 'CY'), /call the function itself/, () => df.filter((r) => shout(r.name) === 'CY'), [3]],
    [() => doubled(2), /Wrap a constant in F.lit/, () => x(doubled(F.lit(2))), [4, 4, 4]],
  ],
  "JavaScript's operators on columns": [
    [() => where((c) => c.qty.gt(1) && c.price.lt(3)), /qty.gt\(1\)` is a column.*a.and\(b\)/, () => where((c) => c.qty.gt(1).and(c.price.lt(3))), [2]],
    [() => where((c) => c.qty.gt(8) || c.price.lt(2)), /a.or\(b\)/, () => where((c) => c.qty.gt(8).or(c.price.lt(2))), [2, 3]],
    [() => where(({ ok, qty }) => ok && qty.gt(1)), /a.and\(b\)/, () => where(({ ok, qty }) => ok.and(qty.gt(1))), [3]],
    [() => where((c) => ROWS && c.ok && c.qty.gt(1)), /`c.ok`.*a.and\(b\)/, () => where((c) => ROWS && c.ok.and(c.qty.gt(1))), [3]],
    [() => where((c) => { const big = c.qty.gt(1); return big && c.ok; }), /`big`.*a.and\(b\)/, () => where((c) => isBig(c).and(c.ok)), [3]],
    [() => where((c) => isBig(c) && isCheap(c)), /`isBig\(c\)`.*a.and\(b\)/, () => where((c) => isBig(c).and(isCheap(c))), [2]],
    [() => where((c) => doubled(c.qty).gt(10) || c.ok.not()), /a.or\(b\)/, () => where((c) => doubled(c.qty).gt(10).or(c.ok.not())), [2, 3]],
    [() => where(() => F.col('ok') && F.col('qty').gt(1)), /a.and\(b\)/, () => where(() => F.col('ok').and(F.col('qty').gt(1))), [3]],
    [() => where((c) => F.isnull(c.note) || c.ok), /^`F.isnull\(c.note\)`.*a.or\(b\)/, () => where((c) => F.isnull(c.note).or(c.ok)), [1, 3]],
    [() => where((c) => c.qty.gt(1).and(!c.ok)), /a.not\(\)/, () => where((c) => c.qty.gt(1).and(c.ok.not())), [2]],
    [() => where((c) => c.ok.and(c.city === 'Oslo')), /a.eq\(b\)/, () => where((c) => c.ok.and(c.city.eq('Oslo'))), [1, 3]],
    [() => where((r) => r.note !== null), /a.isNotNull\(\)/, () => where((c) => c.note.isNotNull()), [2]],
    [() => where((r) => r.qty > 1), /c.qty.gt\(1\).*filter\(\)/, () => df.filter((r) => r.qty > 1), [2, 3]],
    [() => where((c) => c.ok & isBig(c)), /a.and\(b\)/, () => where((c) => c.ok.and(isBig(c))), [3]],
    [() => x((r) => r.qty + r.id), /a.add\(b\)/, () => x((c) => c.qty.add(c.id)), [2, 7, 12]],
    [() => x((r) => `${r.name}!`), /F.concat\(c.name, F.lit/, () => x((c) => F.concat(c.name, F.lit('!'))), ['ann!', 'bob!', 'cy!']],
    [() => x((r) => Math.round(r.price)), /F.round/, () => x((c) => F.round(c.price)), [3, 1, 4]],
    [() => x((r) => (r.ok ? r.qty : r.id)), /F.when\(test, a\).otherwise/, () => x((c) => F.when(c.ok, c.qty).otherwise(c.id)), [1, 2, 9]],
    [() => x((r) => { if (r.ok) return r.qty; return r.id; }), /F.when/, () => x((c) => F.when(c.ok, c.qty).otherwise(c.id)), [1, 2, 9]],
    [() => x((r) => { switch (r.city) { case 'Oslo': return r.qty; default: return r.id; } }), /F.when/, () => x((c) => F.when(c.city.eq('Oslo'), c.qty).otherwise(c.id)), [1, 2, 9]],
    [() => x((r) => (['Rome'].includes(r.city) ? r.qty : r.id)), /a.isIn/, () => x((c) => F.when(c.city.isIn(['Rome']), c.qty).otherwise(c.id)), [1, 5, 3]],
    [() => x((r) => r.note ?? 'none'), /F.coalesce/, () => x((c) => F.coalesce(c.note, F.lit('none'))), ['none', 'x', 'none']],
    [() => x((c) => F.filter(F.array(c.id, c.qty), (n) => n.gt(1) && n.lt(5))), /a.and\(b\)/, () => x((c) => F.filter(F.array(c.id, c.qty), (n) => n.gt(1).and(n.lt(5)))), [[], [2], [3]]],
    [() => perCity((c) => ({ x: F.sum(c.qty) || 0 })), /F.coalesce/, () => perCity((c) => ({ x: F.coalesce(F.sum(c.qty), 0) })), [10, 5]],
    [() => df.orderBy((c) => (c.city, c.qty.desc())), /in an array/, () => df.orderBy((c) => [c.city, c.qty.desc()]), [3, 1, 2]],
    [() => df.orderBy((a, b) => b.qty - a.qty), /c.a.desc\(\)/, () => df.orderBy((c) => c.qty.desc()), [3, 2, 1]],
    [() => df.join(other, { on: (l, r) => l.id.eq(r.id) && l.qty.eq(r.qty) }), /a.and\(b\)/, () => df.join(other, { on: (l, r) => l.id.eq(r.id).and(l.qty.eq(r.qty)), how: 'semi' }), [2]],
    [() => df.join(other, { on: (l, r) => l.id === r.qty }), /a.eq\(b\)/, () => df.join(other, { on: (l, r) => l.qty.eq(r.qty), how: 'semi' }), [2]],
  ],
  'callbacks that give the wrong thing': [
    [() => df.filter((r) => { r.ok; }), /returns nothing. Add return/, () => df.filter((r) => { return r.ok; }), [1, 3]],
    // eslint-disable-next-line no-unused-labels -- that is the mistake
    [() => df.map((r) => { x: r.qty; }), /object in brackets/, () => df.map((r) => ({ x: r.qty })), [1, 5, 9]],
    [() => x(udf((a, b) => a * b)('id')), /takes 2 arguments, but is given 1/, () => x(udf((a, b = 2) => a * b)('id')), [2, 4, 6]],
    [() => x(udf((a, b) => a + b.length)('id')), /default values/, () => x(udf((a, b) => a + (b ?? 1))('id')), [2, 3, 4]],
    [() => x(udf((a, b) => (a > b ? 1 : 0))('id')), /is given 1/, () => x(udf((a, b) => (a > b ? 1 : 0))('qty', 'id')), [0, 1, 1]],
    [() => udf((n) => { n * 2; }), /take away the braces/, () => x((c) => doubled(c.qty)), [2, 10, 18]],
    [() => where((c) => { c.ok; }), /return its result/, () => where((c) => c.ok), [1, 3]],
    [() => df.filter((r) => (r.qty = 5)), /write ===/, () => df.filter((r) => r.qty === 5), [2]],
    [() => df.map((r) => r.qty), /name the value/, () => df.map((r) => ({ x: r.qty })), [1, 5, 9]],
    [() => df.filter(async (r) => r.ok), /cannot be async/, () => df.filter((r) => r.ok), [1, 3]],
    [() => where(async (c) => c.qty.gt(await 1)), /Await what it needs first/, () => where(isBig), [2, 3]],
    [() => where((c) => c.note.isNull), /Call it/, () => where((c) => c.note.isNull()), [1, 3]],
    [() => df.select((c) => [c.id]), /object of columns/, () => df.select((c) => ({ id: c.id })), [1, 2, 3]],
    [() => perCity((rows) => ({ x: rows.length })), /F.count\(\)/, () => perCity(() => ({ x: F.count() })), [2, 1]],
  ],
  'a missing await': [
    [() => readCsv(csv).where((c) => c.id.gt(1)), /\(await readCsv/, async () => (await readCsv(csv)).where((c) => c.id.gt(1)), [2]],
    [() => readCsv(csv).columns, /\(await readCsv/, async () => (await readCsv(csv)).columns, ['id', 'name']],
    [() => df.union(readCsv(csv)), /await missing/, async () => df.select('id', 'name').union(await readCsv(csv)), [1, 2, 3, 1, 2]],
    [() => df.cache().limit(1), /\(await df.cache\(\)\)/, async () => (await df.cache()).limit(1), [1]],
    [() => df.collect().length, /\(await df.collect\(\)\)/, async () => (await df.collect()).length, 3],
    [() => df.collect().length > 0, /\(await df.collect\(\)\)/, async () => (await df.collect()).length > 0, true],
    [() => df.collect()[0], /await/, async () => (await df.collect())[0], ROWS[0]],
    [() => df.collect().map((r) => r.id), /await/, async () => (await df.collect()).map((r) => r.id), [1, 2, 3]],
    [() => Array.from(df.collect()), /await/, async () => Array.from(await df.collect()), ROWS],
    [() => JSON.stringify(df.collect()), /await/, async () => JSON.stringify(await df.collect()), JSON.stringify(ROWS)],
    [() => df.count() > 0, /\(await df.count\(\)\)/, async () => (await df.count()) > 0, true],
    [async () => (await readCsv(csv)).collectSync(), /await cache\(\)/, async () => (await (await readCsv(csv)).cache()).collectSync().length, 2],
  ],
  'a frame taken for an array, or for one of another library': [
    [() => df.length, /await df.count\(\)/, () => df.count(), 3],
    [() => df[0], /await df.collect\(\)/, () => df.collect(), ROWS],
    [() => Array.from(df), /await df.collect\(\)/, () => df.collect(), ROWS],
    [() => df.forEach(() => 0), /await df.collect\(\)/, () => df.collect(), ROWS],
    [() => JSON.stringify(df), /await df.collect\(\)/, () => df.collect(), ROWS],
    [async () => { for await (const row of df) return row; }, /df.batches\(\)/, async () => { for await (const rows of df.batches()) return rows; }, ROWS],
    [() => df.sort((a, b) => a.price - b.price), /orderBy\('a'\)/, () => df.orderBy('price'), [2, 1, 3]],
    [() => df.push(ROWS[0]), /never changes.*union/, () => df.union(fromRows([ROWS[1]])), [1, 2, 3, 2]],
    [() => (df.x = F.col('qty')), /never changes.*withColumn\("x"/, () => df.withColumn('x', F.col('qty')), [1, 5, 9]],
    [() => df.select((c) => ((c.x = c.qty), c)), /withColumn\("x"/, () => x((c) => c.qty), [1, 5, 9]],
    [() => where(df.qty.gt(1)), /step's callback/, () => where((c) => c.qty.gt(1)), [2, 3]],
    [() => df.head(2), /limit\(\)/, () => df.limit(2), [1, 2]],
    [() => df.drop_duplicates('city'), /Write dropDuplicates\(\)/, () => df.dropDuplicates('city'), [1, 2]],
    [() => df.withColumnRenamed('qty', 'x'), /rename\('old', 'new'\)/, () => df.rename('qty', 'x'), [1, 5, 9]],
    [() => df.derive({ x: (d) => d.qty }), /withColumns/, () => df.withColumns((c) => ({ x: c.qty })), [1, 5, 9]],
    [() => cities.sum('qty'), /agg\(\(c\)/, () => perCity((c) => ({ x: F.sum(c.qty) })), [10, 5]],
    [() => new DataFrame(ROWS), /fromRows\(rows\)/, () => fromRows(ROWS), [1, 2, 3]],
    [() => fromRows({ id: [4] }), /fromColumns\(\)/, () => fromColumns({ id: [4] }), [4]],
  ],
  'a column taken for a value, or for one of another library': [
    [() => where((r) => r.name.startsWith('a')), /F.startswith/, () => where((c) => F.startswith(c.name, 'a')), [1]],
    [() => where((c) => c.name.str.contains('b')), /are in F/, () => where((c) => F.contains(c.name, 'b')), [2]],
    [() => x((r) => r.name.length), /F.length/, () => x((c) => F.length(c.name)), [3, 3, 2]],
    [() => x((r) => r.name.toUpperCase()), /F.upper/, () => x((c) => F.upper(c.name)), ['ANN', 'BOB', 'CY']],
    [() => where((c) => c.qty.isin([1, 5])), /Write isIn\(\)/, () => where((c) => c.qty.isIn([1, 5])), [1, 2]],
    [() => perCity((c) => ({ x: c.qty.max() })), /F.max/, () => perCity((c) => ({ x: F.max(c.qty) })), [9, 5]],
    [() => df.select((c) => c.qty.alias('x')), /named by its key/, () => df.select((c) => ({ x: c.qty })), [1, 5, 9]],
    [() => x(() => F.row_number().over(byId)), /Write F.rowNumber\(\)/, () => x(() => F.rowNumber().over(byId)), [1, 2, 3]],
    [() => df.orderBy(F.desc('qty', 'id')), /\{ nulls: 'first' \}/, () => df.orderBy(F.desc('city'), F.desc('id')), [2, 3, 1]],
    [() => where(() => F.gt('qty', 1)), /a method, as in c.a.gt/, () => where((c) => c.qty.gt(1)), [2, 3]],
    [() => x((c) => F.when(c.ok).then(1)), /F.when\(test, a\)/, () => x((c) => F.when(c.ok, 1)), [1, null, 1]],
    [() => where((c) => c.note.eq(null)), /Use isNull\(\)/, () => where((c) => c.note.isNull()), [1, 3]],
    [() => where((c) => c.note.neq(null)), /Use isNotNull\(\)/, () => where((c) => c.note.isNotNull()), [2]],
    [() => where((c) => c.qty.gt({ least: 1 }.laest)), /got undefined/, () => where((c) => c.qty.gt(1)), [2, 3]],
    [() => where((c) => c.qty.eq([1, 5])), /isIn\(\)/, () => where((c) => c.qty.isIn([1, 5])), [1, 2]],
    [() => where((c) => c.qty.isIn(new Set([9]))), /\[...set\]/, () => where((c) => c.qty.isIn([...new Set([9])])), [3]],
    [() => where((c) => F.arrayContains([1, 5], c.qty)), /F.lit\(\[/, () => where((c) => F.arrayContains(F.lit([1, 5]), c.qty)), [1, 2]],
    [() => x(F.coalesce(['note', 'name'])), /Spread it/, () => x(F.coalesce(...['note', 'name'])), ['ann', 'x', 'cy']],
    [() => where((c) => c.name.rlike(/^b/)), /pattern is text/, () => where((c) => c.name.rlike('^b')), [2]],
  ],
  'a string for a column, or the reverse': [
    [() => x('hello'), /F.lit\("hello"\)/, () => x(F.lit('hello')), ['hello', 'hello', 'hello']],
    [() => x((c) => F.concat(c.name, ' ', c.city)), /F.lit\(" "\)/, () => x((c) => F.concat(c.name, F.lit(' '), c.city)), ['ann Oslo', 'bob Rome', 'cy Oslo']],
    [() => where((c) => c.qty.gt('price')), /for a column, write c.name/, () => where((c) => c.qty.gt(c.price)), [2, 3]],
    [() => where('qty > 1'), /F.expr\("qty > 1"\)/, () => where(F.expr('qty > 1')), [2, 3]],
    [() => df.select('qty as x'), /selectExpr/, () => df.selectExpr('qty as x'), [1, 5, 9]],
    [() => df.orderBy('qty', 'desc'), /c.a.desc\(\)/, () => df.orderBy((c) => c.qty.desc()), [3, 2, 1]],
    [() => df.select(F.col('id')), /one callback/, () => df.select((c) => ({ id: c.id })), [1, 2, 3]],
    [() => perCity({ qty: 'sum' }), /F.sum\('column'\)/, () => perCity({ x: F.sum('qty') }), [10, 5]],
    [() => x((c) => c.name.add(c.city)), /F.concat/, () => x((c) => F.concat(c.name, c.city)), ['annOslo', 'bobRome', 'cyOslo']],
  ],
  'arguments that would be ignored': [
    [() => df.where(isBig, isCheap), /one condition/, () => where((c) => isBig(c).and(isCheap(c))), [2]],
    [() => where((c) => c.name.eq('ann', 'cy')), /isIn\(\)/, () => where((c) => c.name.isIn('ann', 'cy')), [1, 3]],
    [() => where((c) => c.ok.and(isBig(c), isCheap(c))), /Chain/, () => where((c) => c.ok.and(isBig(c)).and(isCheap(c))), []],
    [() => x((c) => F.when(c.ok, 1, 0)), /otherwise/, () => x((c) => F.when(c.ok, 1).otherwise(0)), [1, 0, 1]],
    [() => df.select((c) => ({ x: F.max(c.qty, c.price) })), /F.greatest/, () => x((c) => F.greatest(c.qty, c.price)), [2.5, 5, 9]],
    [() => x((c) => F.rank(c.price).over(byId)), /Window.orderBy\(c.a\)/, () => x((c) => F.rank().over(Window.orderBy(c.price))), [2, 1, 3]],
    [() => df.distinct('city'), /dropDuplicates/, () => df.dropDuplicates('city'), [1, 2]],
    [() => other.union(other, other), /Chain/, () => other.union(other).union(other).count(), 6],
    [() => df.limit(1, 2), /offset\(n\).limit\(m\)/, () => df.offset(1).limit(2), [2, 3]],
    [() => cities.agg({ n: F.count() }, { x: F.min('id') }), /one object/, () => perCity({ n: F.count(), x: F.min('id') }), [1, 2]],
    [() => df.orderBy((c) => c.note.asc({ nullsLast: true })), /nulls: 'last'/, () => df.orderBy((c) => c.note.asc({ nulls: 'last' })), [2, 1, 3]],
    [() => udf(double, { returnType: 'int' }), /Did you mean "returns"/, () => x(udf(double, { returns: 'int' })('id')), [2, 4, 6]],
  ],
  'fields of a struct': [
    [() => homes.select((c) => ({ x: F.concat(c.home.city, F.lit('!')) })), /getField\("city"\)/, () => homes.select((c) => ({ x: F.concat(c.home.getField('city'), F.lit('!')) })), ['Oslo!']],
    [() => homes.where((c) => c.home?.city.eq('Oslo')), /getField\("city"\)/, () => homes.where((c) => c.home.getField('city').eq('Oslo')), [1]],
    [() => homes.where((c) => c.home.year.eq(1990)), /getField\("year"\)/, () => homes.where((c) => c.home.getField('year').eq(1990)), [1]],
    [() => homes.select((c) => ({ x: F.coalesce(cityOf(c), F.lit('')) })), /getField\("city"\)/, () => homes.select((c) => ({ x: c.home.getField('city') })), ['Oslo']],
    [() => homes.withColumn('x', F.lit(F.col('home').city)), /getField\("city"\)/, () => homes.withColumn('x', F.col('home').getField('city')), ['Oslo']],
    [() => homes.select('home.city'), /F.col\("home"\).getField\("city"\)/, () => homes.withColumn('x', F.col('home').getField('city')), ['Oslo']],
  ],
  'groups, windows and joins': [
    [() => perCity((c) => ({ x: c.qty })), /wrap it in an aggregate such as F.max/, () => perCity((c) => ({ x: F.max(c.qty) })), [9, 5]],
    [() => x((c) => F.sum(c.qty)), /window with .over/, () => x((c) => F.sum(c.qty).over(Window)), [15, 15, 15]],
    [() => x((c) => F.lag(c.qty)), /add .over\(Window.orderBy/, () => x((c) => F.lag(c.qty).over(byId)), [null, 1, 5]],
    [() => df.join(other, { on: 'id' }), /suffix: '_right'/, () => df.join(other, { on: 'id', suffix: '_right' }).withColumn('x', 'qty_right').orderBy('id'), [7, 5]],
    [() => df.join(other, 'id'), /\{ on: 'id'/, () => df.join(other, { on: 'id' }).count(), 2],
    [() => df.join(other, { on: 'id', how: 'outer' }), /how: 'full'/, () => df.join(other, { on: 'id', how: 'full' }).count(), 3],
    [() => df.join(other, { left_on: 'qty', right_on: 'id' }), /l.a.eq\(r.b\)/, () => df.join(other, { on: (l, r) => l.qty.eq(r.id), how: 'semi' }), [1]],
    [() => where((c) => other.where((o) => o.qty.eq(c.qty))), /another frame.*join\(\)/, () => df.join(other, { on: 'qty', how: 'semi' }), [2]],
    [() => where((c) => c.id.isIn(other.select('id'))), /how: 'semi'/, () => df.join(other, { on: 'id', how: 'semi' }).orderBy('id'), [1, 2]],
  ],
  'SQL and files': [
    [() => sql('select id from df'), /The views are "t"/, () => sql('select id from t'), [1, 2, 3]],
    [() => sql('select id from "t"'), /`backticks`/, () => sql('select id from `t`'), [1, 2, 3]],
    [() => sql('select id from t where ok && qty > 1'), /write AND/, () => sql('select id from t where ok AND qty > 1'), [3]],
    [() => sql('select id from t where qty === 5'), /write =/, () => sql('select id from t where qty = 5'), [2]],
    [() => sql('select id from t where qty > :min'), /no value for the parameter :min/, () => sql('select id from t where qty > :min', { min: 5 }), [3]],
    [() => sql('select id from t where qty > $1', [5]), /is \? or :name/, () => sql('select id from t where qty > ?', [5]), [3]],
    [() => sql('select id from t where id in (?)', [[1, 3]]), /IN \(\?, \?\)/, () => sql('select id from t where id in (?, ?)', [1, 3]), [1, 3]],
    [() => readCsv(join(folder, 'people')), /no such file. Did you mean .*people.csv\?/, () => readCsv(csv), [1, 2]],
    [() => readCsv('people.csv'), `starts at the working folder, ${process.cwd()}`, () => readCsv(csv), [1, 2]],
    [() => readCsv('~/people.csv'), /write the whole path/, () => readCsv(csv), [1, 2]],
    [() => readCsv('id\n7\n'), /new Blob/, () => readCsv(new Blob(['id\n7\n'])), [7]],
    [() => readCsv(csv, { sep: ';' }), /Did you mean "delimiter"/, () => readCsv(csv, { delimiter: ';' }), [1, 2]],
    [() => readParquet(csv), /use readCsv\(\)/, () => readCsv(csv), [1, 2]],
    [() => writeCsv(join(folder, 'out.csv'), df), /frame comes first/, async () => (await writeCsv(df, join(folder, 'out.csv')), readCsv(join(folder, 'out.csv'))), [1, 2, 3]],
  ],
};

describe.each(Object.entries(MISTAKES))('%s', (_, mistakes) => {
  test.each(mistakes)('%s', async (wrong, advice, right, expected) => {
    const error = await outcome(wrong).catch((thrown) => thrown);
    expect(error).toBeInstanceOf(FuseframeError);
    expect(error.message).toMatch(advice);
    expect(await outcome(right)).toEqual(expected);
  });
});

describe('what is ambiguous keeps its meaning, with a warning', () => {
  const places = (text, options) => readCsv(new Blob([text]), options).then((frame) => frame.count());

  // prettier-ignore
  test.each([
    [() => sql('select "name" as x from t limit 1'), ['name'], /Write `name` for the column/, () => sql('select `name` as x from t where city = "Rome"'), ['bob']],
    [() => places('ann,Oslo\nbob,Rome\ncy,Oslo\n'), 2, /"Oslo" is also a value below. Set header/, () => places('ann,Oslo\nbob,Rome\ncy,Oslo\n', { header: false }), 3],
    [() => places('a,b\nc,b\n'), 1, /Set header/, () => places('name,city\nann,Oslo\nname,city\ncy,Oslo\n'), 3],
  ])('%s', async (doubtful, kept, advice, clear, expected) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    expect(await outcome(doubtful)).toEqual(kept);
    expect(await outcome(clear)).toEqual(expected);
    expect(warn.mock.calls).toEqual([[expect.stringMatching(advice)]]);
  });
});

test.each([
  [['sql', 'SELECT * FROM people.csv'], /name it with -t name=path/],
  [['sql', 'report.sql'], /"\$\(cat report.sql\)"/],
])('the command advises on %j', async (args, advice) => {
  expect((await command(...args)).failure).toMatch(advice);
});

test('the command advises on data that is run as a program, and on a query with no quotes', () => {
  expect(fuseframe(['run', csv]).stderr).toMatch(/write fuseframe sql/);
  expect(fuseframe(['sql', 'SELECT', '1']).stderr).toMatch(/the query goes in quotes/);
});

describe('plain JavaScript that builds a query is no mistake', () => {
  const [flag, name, options] = [true, 'qty', {}];
  const has = (c, column) => column in c;
  const pick = (c, key) => ({ big: isBig(c), cheap: isCheap(c) })[key];
  const optional = (c) => (flag ? isBig(c) : undefined);
  const absent = () => undefined;
  // As a coverage tool writes them.
  const counts = () => ({ branch: 0 });

  // prettier-ignore
  test.each([
    [(c) => flag && c.qty.gt(1), [2, 3]],
    [(c) => (!flag && c.ok) || c.qty.gt(1), [2, 3]],
    [(c) => (options.byPrice ? c.price : c.qty).gt(4), [2, 3]],
    [(c) => (c[name] ?? F.lit(0)).gt(1), [2, 3]],
    [(c) => c[name]?.gt(1) ?? F.lit(true), [2, 3]],
    [(c) => ('absent' in c ? c.absent : c.ok), [1, 3]],
    [(c) => (c.ok !== undefined ? c.ok : F.lit(true)), [1, 3]],
    [({ qty }) => (qty == null ? void 0 : qty.gt(1)), [2, 3]],
    [(c) => { const { ok } = c; if (!ok) throw new Error('no column'); return ok; }, [1, 3]],
    [({ ok, qty }) => { if (!ok || !qty) throw new Error('no column'); return ok; }, [1, 3]],
    [({ ok }) => { if (!ok) { counts().branch++; throw new Error('no column'); } else { counts().branch++; } return ok; }, [1, 3]],
    [({ qty }) => (qty == null ? (counts().branch++, void 0) : (counts().branch++, qty.gt(1))), [2, 3]],
    [(c) => { let all; for (const each of [isBig(c), isCheap(c)]) all = all ? all.and(each) : each; return all; }, [2]],
    [(c) => { const [big, cheap] = [isBig(c), isCheap(c)]; return absent(c) ? big : cheap; }, [1, 2]],
    [(c) => { const { ok } = c; return [ok, isBig(c)].find((each) => each !== ok); }, [2, 3]],
    [(c) => [flag && isBig(c), !flag && c.ok].filter(Boolean).reduce((a, b) => a.and(b)), [2, 3]],
    [(c) => (has(c, 'qty') ? pick(c, 'cheap') : c.ok), [1, 2]],
    [(c) => optional(c) ?? c.ok, [2, 3]],
    [(c) => (optional(c) ? optional(c).and(c.ok) : c.ok), [3]],
    [(c) => (absent(c) ? c.ok : F.when(c.ok, false).when(isBig(c), true).otherwise(false)), [2]],
    [(c) => udf((r) => r.ok && r.qty > 1)(c), [3]],
    [(c) => udf((c) => (c.length > 2 ? c !== 'bob' : false))(c.name), [1]],
    [(c) => c.note.eq(ROWS[0].note).isNull().and(c.note.eqNullSafe(null)), [1, 3]],
    [() => shouted('name').eq('CY'), [3]],
  ])('%s', async (condition, ids) => {
    expect(await outcome(() => where(condition))).toEqual(ids);
  });

  test('nor is a method of a value that has it, a function that an array calls, or a column of an earlier step', async () => {
    const amounts = fromRows([1, 2].map((id) => ({ id, amount: { gt: (least) => id > least } })));
    expect(await outcome(() => amounts.filter((r) => r.amount.gt(1)))).toEqual([2]);
    expect(await outcome(() => df.agg({ x: F.array(...['id', 'qty'].map(F.max)) }))).toEqual([[3, 9]]);
    let big;
    const earlier = where((c) => (big = isBig(c)).or(c.ok));
    expect(await outcome(() => earlier.select('id', 'qty').where(big))).toEqual([2, 3]);
  });

  test('nor is a method of something else that is named F', async () => {
    const [sheet, cells] = [df.rename('name', 'F'), { F: ' cy ' }];
    expect(await outcome(() => sheet.filter((r) => r.F.trim() === 'bob'))).toEqual([2]);
    expect(await outcome(() => sheet.filter((r) => r.F === cells.F.trim()))).toEqual([3]);
    expect(await outcome(() => sheet.where((c) => c.F.eq('ann')))).toEqual([1]);
    const written = new Function('F', "return (r) => F.get(r.city) === 'Italy'")(new Map([['Rome', 'Italy']]));
    expect(await outcome(() => df.filter(written))).toEqual([2]);
    const minified = new Function('F', 'return r=>2===F.floor(r.price)')(Math);
    expect(await outcome(() => df.filter(minified))).toEqual([1]);
  });

  test('nor is what a minifier makes of an unused column', async () => {
    const { code } = transformSync('return (c) => { c.price.lt(3); return c.qty.gt(1); }', { minify: true });
    expect(await outcome(() => where(new Function(code)()))).toEqual([2, 3]);
  });

  test('nor is asking whether a promise is like an array', async () => {
    const itemsOf = async (input) => (typeof input.length === 'number' ? Array.from(input) : [await input]);
    expect(await itemsOf(df.count())).toEqual([ROWS.length]);
    expect(inspect(df.collect().length)).toMatch(/Put await before it/);
  });

  // prettier-ignore
  test.each([
    (n, factor) => (n < 0 ? n * factor : n),
    (n, factor) => { if (n > 0) return n; return n * factor; },
    (n, limits) => n > 0 || n > limits.least,
    (n, factor) => { switch (n) { case 0: return factor * 2; default: return n; } },
    (n, limits) => { try { return limits.least; } catch { return n; } },
  ])('nor is leaving out an argument that is not reached: %s', async (fn) => {
    expect(await outcome(() => x(udf(fn)('qty')))).toEqual(ROWS.map(({ qty }) => fn(qty)));
  });

  test('nor is a look for a member that frames and promises lack', async () => {
    const rows = df.collect();
    expect([df.then, df.$$typeof, 'length' in df, Symbol.iterator in rows]).toEqual([
      undefined,
      undefined,
      false,
      false,
    ]);
    expect(df[Symbol.asyncIterator]).toBeUndefined();
    expect(JSON.stringify({ rows }, (_, value) => (value === rows ? 'streamed' : value))).toBe('{"rows":"streamed"}');
    expect(Promise.resolve(rows)).toBe(rows);
    expect(await Promise.all([rows, df.count()])).toEqual([ROWS, 3]);
  });
});

test('a frame prints as its columns, and says how to see its rows', () => {
  expect(inspect(df.select('id', 'note'))).toBe(
    'DataFrame { id: long, note: string? } (for its rows, await show() or collect())',
  );
});

test("a window takes arrays of keys, and Window's methods work apart from it", async () => {
  const { partitionBy } = Window;
  const sum = (c) => F.sum(c.qty).over(partitionBy(['city', c.ok]).orderBy([c.id.desc()]));
  expect(await outcome(() => x(sum))).toEqual([10, 5, 9]);
});

test('an array is a constant wherever a string is', async () => {
  const tags = (c) => F.when(c.ok, ['name', null]).otherwise(F.lit([]));
  expect(await outcome(() => x(tags))).toEqual([['name', null], [], ['name', null]]);
  expect(await outcome(() => where((c) => F.array(c.id, c.qty).eq([2, 5])))).toEqual([2]);
  const evens = Array.from({ length: 5000 }, (_, at) => at * 2);
  expect(await outcome(() => where((c) => F.arrayContains(F.lit(evens), c.id)))).toEqual([2]);
});
