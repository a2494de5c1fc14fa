import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Column, DataFrame, F, fromRows, FuseframeError, udf, Window } from 'fuseframe';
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
  [() => where(['qty', 'id'].reduce((all, name) => all && above(name, 1), F.lit(true))), /`all`.*a.and\(b\)/],
  [() => where(['qty', 'id'].reduce((all, name) => all && F.col(name).gt(1), true)), /`all`.*a.and\(b\)/],
  [() => where(['qty', 'id'].reduce((any, name) => { return any || above(name, 1); }, F.lit(false))), /`any`.*a.or\(b\)/],
  [() => { let all = true; for (const each of [above('qty', 1), above('id', 2)]) all = all && each; return where(all); }, /a.and\(b\)/],
  [() => { let all = true; if (yes) all = all && above('qty', 1); if (yes) all = all && above('id', 2); return where(all); }, /a.and\(b\)/],
  [() => { const all = [F.col('ok'), above('qty', 1)]; return all.length ? where(all.reduce((a, b) => a && b)) : df; }, /a.and\(b\)/],
  [() => { const cities = ['Oslo']; return where(F.col('ok').and(cities.includes(F.col('city')))); }, /a.isIn\(values\)/],
  [() => { let all = F.col('ok'); all &&= above('qty', 1); return where(all); }, /`all`.*a.and\(b\)/],
  [() => { let any = F.col('ok'); if (yes) any = any || above('qty', 1); return where(any); }, /`any`.*a.or\(b\)/],
  [() => { let any = F.col('ok'); any ||= above('qty', 1); return where(any); }, /`any`.*a.or\(b\)/],
  [() => { var big = above('qty', 1); return where(big || F.col('ok')); }, /`big`.*a.or\(b\)/],
  [() => { const big = above('qty', 1); return x(F.lit(big ? 'big' : 'small')); }, /F.when/],
  [() => { const note = F.col('note'); return x(note ?? F.lit('none')); }, /F.coalesce/],
  [() => { const n = none.count(); return n === ROWS.length; }, /await df.count\(\)/],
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
    [() => { let known; const total = () => (known ??= df.count()); return total(); }, 3],
    [() => (no ? 0 : df.count()) ?? 0, 3],
    [() => where([F.col('ok'), undefined, above('qty', 1)].reduce(allOf)), [3]],
    [() => where([F.col('ok'), undefined].reduce((all, each) => all.and(each ?? above('qty', 1)), F.lit(true))), [3]],
    [() => where([undefined, F.col('ok')].reduce((first, each) => first ?? each)), [1, 3]],
    [() => where(['qty', 'price'].reduce((all, name) => (all && all.and(above(name, 1))) || above(name, 1), null)), [3]],
    [() => { const and = (a, b) => (typeof a === 'boolean' ? a && b : a.and(b)); return where(and(F.col('ok'), above('qty', 1))); }, [3]],
    [() => { const and = (a, b) => (a instanceof Column ? a.and(b) : a && b); return where(and(F.col('ok'), above('qty', 1))); }, [3]],
    [() => { const and = (a, b) => (a?.and ? a.and(b) : a && b); return where(and(F.col('ok'), above('qty', 1))); }, [3]],
    [() => { const isFlag = (a) => a === !!a; function and(a, b) { if (isFlag(a)) return a && b; return a.and(b); } return where(and(F.col('ok'), above('qty', 1))); }, [3]],
    [() => { if (yes) { var only = F.col('ok'); } return where(only || above('qty', 1)); }, [1, 3]],
    [() => { let only = yes; only = only && above('qty', 1); return where(only); }, [2, 3]],
    [() => { const key = yes && F.col('city'); const total = key && F.sum('qty'); return df.groupBy('city').agg(() => ({ id: total })).orderBy('id'); }, [5, 10]],
    [() => { const first = yes && F.col('city'); const second = first && F.col('price'); return df.orderBy(first, second); }, [1, 3, 2]],
    [() => { const only = F.col('ok'); return where(only || F.lit(true)); }, [1, 3]],
    [() => { const only = F.col('ok'); const log = []; only ? log.push(1) : log.push(0); return only && log.push(2), log; }, [1, 2]],
    [() => where(above('qty', 1) ?? F.col('ok')), [2, 3]],
    [() => { const only = F.col('ok'); return [only ? 'some' : 'all', `${!only}`, only && 'where', { ...(only && { a: no }) }]; }, ['some', 'false', 'where', { a: false }]],
    [async () => { const mine = df.count(); const state = { latest: mine }; const n = await mine; return state.latest === mine ? n : 0; }, 3],
    [() => { const mine = df.count(); const state = { latest: mine }; return Promise.all([mine]).then(() => state.latest === mine); }, true],
    [() => { const total = df.count(); return total ? total.then((n) => n + 1) : 0; }, 4],
    [() => { const { length } = [0]; const size = df.collect().length; return size === 0 || typeof size === 'number' ? 0 : length; }, 1],
    [() => { const spec = { qty: F.col('qty') }; return typeof spec.qty.label; }, 'undefined'],
    [() => { const nameOf = ({ qty }) => (qty.label ? qty.label : 'none'); return nameOf({ qty: F.col('qty') }); }, 'none'],
    [() => { const nameOf = (qty) => qty.label ?? 'none'; return nameOf(F.col('qty')); }, 'none'],
    [() => typeof df.collect().length === 'number', false],
  ])('%s', async (right, expected) => {
    expect(await outcome(right)).toEqual(expected);
  });
});

const homes = fromRows([{ home: { at: { city: 'Oslo' }, city: 'Oslo' } }]);

// prettier-ignore
test.each([
  ({ home }) => F.concat(home.city, F.lit('!')),
  ({ home: place }) => F.concat(place.city, F.lit('!')),
  (c) => { const place = c.home; return F.concat(place.city, F.lit('!')); },
  (c) => F.concat(c.home.getField('at').city, F.lit('!')),
])('a field is no property: %s', (wrong) => {
  expect(() => homes.withColumn('x', wrong)).toThrow(/getField\("city"\)/);
});

test('a callback that once called only a udf is still looked at when it calls a helper', async () => {
  const by = (rule) => where((c) => rule(c.qty));
  expect(await outcome(() => by(isOdd))).toEqual([1, 2, 3]);
  expect(() => by(() => F.col('qty').gt(1) && F.col('ok'))).toThrow(/a.and\(b\)/);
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
    ['node, after a byte order mark', [], 'mark.js', `\uFEFF${plain.replaceAll('\n', '')}`, '1:\\d+'],
    ['run, of JavaScript', [cli, 'run'], 'run.js', plain, '3:28'],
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

  test('minified code is not read, since a test of a variable may have become a test of its value', () => {
    const text =
      `import{F as o,fromRows as r}from"fuseframe";r([{a:1,b:"${'b'.repeat(400)}"}])` +
      '.where(o.col("a").gt(0)||o.lit(!0)).count().then(n=>console.log(`${n}`));\n';
    writeFileSync(join(folder, 'small.js'), text);
    expect(spawnSync(process.execPath, ['small.js'], { cwd: folder, encoding: 'utf8' }).stdout).toBe('1\n');
  });

  test.skipIf(process.platform === 'win32')('a script that came through a pipe is not waited for', () => {
    const pipe = join(folder, 'pipe.js');
    expect(spawnSync('mkfifo', [pipe]).status).toBe(0);
    const text = `import { F } from 'fuseframe';
      import { runInThisContext } from 'node:vm';
      runInThisContext("(F) => F.col('a')", process.argv[1])(F);`;
    const args = ['--input-type=module', '-e', text, pipe];
    expect(spawnSync(process.execPath, args, { cwd: folder, timeout: 20_000 }).status).toBe(0);
  });

  test('types that allow for no column, and a host that is hard to look at, fail nothing', () => {
    const text = lines(
      'const df = fromRows([{ a: 1 }, { a: 2 }]);',
      "const optional = (): Column<unknown> | undefined => F.col('a');",
      "const declared: Column<unknown> | undefined = F.col('a');",
      'const React = { createElement: () => 0 };',
      "const big = above('a', 1);",
      'const view = <p hidden={!big}>{big && <b />}</p>;',
      'const found = [optional() ?? F.lit(0), declared || F.lit(0)].map((a) => df.withColumn(`a`, a).collectSync()[1].a);',
      "Error.prepareStackTrace = () => { throw new Error('no stacks'); };",
      "console.log(view, ...found, await df.where(F.col('a').gt(1)).count());",
    );
    writeFileSync(join(folder, 'right.tsx'), text.join('\r\n'));
    const args = ['--import', import.meta.resolve('tsx'), 'right.tsx'];
    const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8' });
    expect({ stdout, stderr }).toEqual({ stdout: '0 2 2 1\n', stderr: '' });
  });
});
