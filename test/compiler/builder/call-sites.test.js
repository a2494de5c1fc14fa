import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { DataFrame, F, fromRows, FuseframeError, udf, Window } from 'fuseframe';
import { afterAll, describe, expect, test } from 'vitest';
import { root } from '../../cli/command.js';
import { inCity, isOk } from './fixtures/conditions.js';

// Mistakes that no callback's source shows, which are found in this file by way of the stack.

const ROWS = [
  { id: 1, city: 'Oslo', qty: 1, price: 2.5, ok: true, note: null },
  { id: 2, city: 'Rome', qty: 5, price: 1, ok: false, note: 'x' },
  { id: 3, city: 'Oslo', qty: 9, price: 4, ok: true, note: null },
];
const df = fromRows(ROWS);
const none = df.limit(0);
const { col } = F;
const isOdd = udf((n) => n % 2 === 1);
const isBig = (c) => c.qty.gt(1);
const above = (name, least) => F.col(name).gt(least);
const both = (a, b) => a && b;
const [yes, no] = [true, false];

const where = (condition) => df.where(condition);
const x = (column) => df.withColumn('x', column);

async function outcome(write) {
  const result = await write();
  return result instanceof DataFrame ? (await result.collect()).map((row) => row.id) : result;
}

// prettier-ignore
test.each([
  [() => where(F.col('qty').gt(1) && F.col('price').lt(3)), /`F.col\('qty'\).gt\(1\)` is a column.*a.and\(b\)/],
  [() => where(F.col('qty').gt(8) || F.col('price').lt(3)), /a.or\(b\)/],
  [() => where(col('ok') && col('qty').gt(1)), /`col\('ok'\)`.*a.and\(b\)/],
  [() => where(F.expr('qty > 1') && F.isnull('note')), /a.and\(b\)/],
  [() => where(yes && F.col('ok') && F.col('qty').gt(1)), /a.and\(b\)/],
  [() => where(F.col('ok').and(!F.col('qty').gt(1))), /a.not\(\)/],
  [() => where(F.col('ok').and(F.col('city') === 'Oslo')), /a.eq\(b\)/],
  [() => where(F.col('note').eq(null)), /isNull\(\)/],
  [() => where(isOdd('qty') || F.col('ok')), /a.or\(b\)/],
  [() => where((c) => isOdd(c.qty) || c.ok), /a.or\(b\)/],
  [() => x(F.col('note') ?? F.lit('none')), /F.coalesce/],
  [() => x(F.col('qty').gt(1) ? F.lit('big') : F.lit('small')), /F.when/],
  [() => { if (F.col('ok')) return x(F.lit(1)); }, /F.when/],
  [() => { const big = F.col('qty').gt(1); const ok = F.col('ok'); return where(big && ok); }, /`big`.*a.and\(b\)/],
  [() => { const big = F.col('qty').gt(1); const either = big || F.col('ok'); return where(either); }, /a.or\(b\)/],
  [() => { const big = F.col('qty').gt(1); return x(big ? F.lit(1) : F.lit(0)); }, /F.when/],
  [() => { const city = F.col('city'); return where(F.col('ok').and(city === 'Oslo')); }, /a.eq\(b\)/],
  [() => { let all = F.col('ok'); if (yes) all = all && F.col('qty').gt(1); return where(all); }, /`all`.*a.and\(b\)/],
  [() => where((yes ? F.col('ok') : F.lit(true)) && F.col('qty').gt(1)), /a.and\(b\)/],
  [() => where(above('qty', 1) && above('price', 2)), /`above\('qty', 1\)`.*a.and\(b\)/],
  [() => where(above('qty', 8) || above('price', 2)), /a.or\(b\)/],
  [() => where((c) => isBig(c) || isOk(c)), /`isBig\(c\)`.*a.or\(b\)/],
  [() => where((c) => isOk(c) || isBig(c)), /`isOk\(c\)`.*a.or\(b\)/],
  [() => where((c) => { const big = isBig(c); return big && isOk(c); }), /`big`.*a.and\(b\)/],
  [() => { const inside = (c) => c.qty.gt(1) && c.ok; return where((c) => inside(c).not()); }, /a.and\(b\)/],
  [() => { const noteOf = (c) => c.note ?? F.lit(''); return x((c) => noteOf(c)); }, /`c.note`.*F.coalesce/],
  [() => { function rome(c) { return inCity(c, 'Rome') && c.ok; } return where((c) => rome(c)); }, /a.and\(b\)/],
  [() => where(both(F.col('ok'), F.col('qty').gt(1))), /`a`.*a.and\(b\)/],
  [() => where(['qty', 'price'].map((name) => above(name, 1)).reduce((a, b) => a && b)), /a.and\(b\)/],
  [() => where([F.col('ok'), F.col('qty').gt(1)].reduce((a, b) => a || b)), /a.or\(b\)/],
  [() => { const all = []; for (const name of ['qty', 'id']) all.push(above(name, 1)); return where(all.reduce((a, b) => a && b)); }, /a.and\(b\)/],
  [() => none.collect().length === 0, /await df.collect\(\)/],
  [() => { const rows = none.collect(); if (!rows.length) throw new Error('empty'); }, /await df.collect\(\)/],
  [() => { const n = none.collect().length; return n ? 'some' : 'none'; }, /await df.collect\(\)/],
  [() => none.count() === 0, /await df.count\(\)/],
  [() => { const n = none.count(); if (n) return 'some'; }, /await df.count\(\)/],
])('%s', async (wrong, advice) => {
  // The second time round, the stack is known.
  for (const turn of [1, 2]) {
    const error = await outcome(wrong).catch((thrown) => thrown);
    expect(error, `turn ${turn}`).toBeInstanceOf(FuseframeError);
    expect(error.message).toMatch(/^test.compiler.builder.call-sites.test.js:\d+:\d+: /);
    expect(error.message).toMatch(advice);
  }
});

describe('asking whether there is a column is no mistake', () => {
  const rules = { big: isBig, none: () => undefined };
  const allOf = (a, b) => (a && b ? a.and(b) : (a ?? b));

  // prettier-ignore
  test.each([
    [() => where(yes && F.col('ok')), [1, 3]],
    [() => where((no && F.col('ok')) || F.col('qty').gt(1)), [2, 3]],
    [() => where((yes && F.col('ok')) || F.col('qty').gt(1)), [1, 3]],
    [() => { const ok = yes ? F.col('ok') : undefined; return ok ? where(ok) : df; }, [1, 3]],
    [() => { const ok = yes ? F.col('ok') : undefined; return where(ok ?? F.lit(true)); }, [1, 3]],
    [() => { const ok = F.col('ok'); if (!ok) return df; return where(ok); }, [1, 3]],
    [() => { const ok = F.col('ok'); return ok ? where(ok) : df; }, [1, 3]],
    [() => { const ok = F.col('ok'); return ok && where(ok); }, [1, 3]],
    [() => { const ok = F.col('ok'); return ok !== undefined && ok !== null && where(ok); }, [1, 3]],
    [() => { const ok = F.col('ok'); const big = above('qty', 1); return ok && big && where(ok.and(big)); }, [3]],
    [() => { const ok = F.col('ok'); const big = above('qty', 1); const has = ok && big; if (has) return where(ok.and(big)); }, [3]],
    [() => { const ok = F.col('ok'); return where([above('qty', 1), ok].find((each) => each !== ok)); }, [2, 3]],
    [() => { const ok = F.col('ok'); return ROWS.filter((ok) => ok && !ok.note).length + [ok].length; }, 3],
    [() => { let all; for (const name of ['qty', 'price']) all = all ? all.and(above(name, 1)) : above(name, 1); return where(all); }, [3]],
    [() => { let all = null; for (const each of [1, 5]) all = (all && all.and(above('qty', each))) || above('qty', each); return where(all); }, [3]],
    [() => where([F.col('ok'), above('qty', 1)].reduce((all, each) => all?.and(each) ?? each, undefined)), [3]],
    [() => where([F.col('ok'), above('qty', 1)].reduce((all, each) => (!all ? each : all.and(each)))), [3]],
    [() => where([yes && F.col('ok'), no && above('qty', 1)].filter(Boolean).reduce((a, b) => a.and(b))), [1, 3]],
    [() => where(allOf(F.col('ok'), above('qty', 1))), [3]],
    [() => where((c) => inCity(c, 'Rome') ?? c.ok), [2]],
    [() => where((c) => inCity(c, 'Rome') || c.ok), [2]],
    [() => where((c) => rules.big(c) ?? c.ok), [2, 3]],
    [() => where((c) => Object.values(rules).map((rule) => rule(c) ?? c.ok).reduce((a, b) => a.and(b))), [3]],
    [() => { const column = (c, name) => c[name] ?? F.lit(0); return where((c) => column(c, 'qty').gt(1)); }, [2, 3]],
    [() => { const okOf = (c) => { if (!c.ok) throw new Error('no column'); return c.ok; }; return where((c) => okOf(c)); }, [1, 3]],
    [() => { const counts = df.groupBy('city').count(); return (counts || df).count(); }, 2],
    [() => df.select('id').orderBy(F.desc('id')) ?? df, [3, 2, 1]],
    [async () => (await none.count()) === 0 && (await none.collect()).length === 0, true],
    [() => { let known; return (known ??= df.count()); }, 3],
    [() => (no ? 0 : df.count()) ?? 0, 3],
    [() => typeof df.collect().length === 'number', false],
  ])('%s', async (right, expected) => {
    expect(await outcome(right)).toEqual(expected);
  });
});

test('F.asc and F.desc are keys for a sort and for a window', async () => {
  expect(await outcome(() => df.orderBy(F.asc('note', { nulls: 'last' }), F.desc('id')))).toEqual([2, 3, 1]);
  expect(await outcome(() => df.orderBy((c) => F.asc(c.price)))).toEqual([2, 1, 3]);
  expect(await outcome(() => df.orderBy(...['city', 'id'].map(F.desc)))).toEqual([2, 3, 1]);
  const last = F.rowNumber().over(Window.partitionBy('city').orderBy(F.desc('qty')));
  expect(await outcome(() => x(last).where(F.col('x').eq(1)).orderBy('id'))).toEqual([2, 3]);
});

describe('under each loader', () => {
  const folder = mkdtempSync(join(tmpdir(), 'fuseframe sites (a)-'));
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(root, join(folder, 'node_modules/fuseframe'), 'junction');
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  afterAll(() => rmSync(folder, { recursive: true }));

  const HELPER = 'const above = (name: string, least: number) => F.col(name).gt(least) as Column<boolean>;';
  const lines = (...query) => ["import { defineQuery, F, fromRows, type Column } from 'fuseframe';", HELPER, ...query];
  const typed = lines("fromRows([{ a: 1 }]).where(above('a', 2) || above('a', 0));").join('\n');
  const plain = typed.replace(/, type Column|: string|: number| as Column<boolean>/g, '');
  const query = lines(
    "export const q = defineQuery({ inputs: { t: 'a int' } }, ({ t }) =>",
    "                   t.where(above('a', 2) || above('a', 0)));",
  ).join('\n');
  const cli = join(root, 'dist/cli/main.js');

  test.each([
    ['node', [], 'plain.js', plain, '3:28'],
    ['node, in one line', [], 'line.js', plain.replaceAll('\n', ''), '1:\\d+'],
    ['tsx', ['--import', import.meta.resolve('tsx')], 'tsx.ts', typed, '3:28'],
    ['run', [cli, 'run'], 'run.ts', typed, '3:28'],
    ['run, in one line', [cli, 'run'], 'line.ts', typed.replaceAll('\n', ''), '1:\\d+'],
    ['build', [cli, 'build', '--out', 'out'], 'a.query.ts', query, '4:28'],
  ])('%s', (_, args, name, text, place) => {
    writeFileSync(join(folder, name), text);
    const { status, stderr } = spawnSync(process.execPath, [...args, name], { cwd: folder, encoding: 'utf8' });
    expect(stderr).toMatch(new RegExp(`${name}:${place}: \`above\\('a', 2\\)\` is a column.*a.or\\(b\\)`));
    expect(status).toBe(1);
  });
});
