import { F, fromRows, udf } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const rows = [
  { n: 3, s: 'ab' },
  { n: 0, s: '' },
  { n: -2.5, s: 'a,b,c' },
  { n: NaN, s: '12' },
  { n: -0, s: 'ab' },
];
const frame = fromRows(rows, 'n double, s string');

/** Functions are made from text, so that no test tool rewrites them. */
const compile = (source, outer = {}) =>
  new Function(...Object.keys(outer), `return (${source});`)(...Object.values(outer));

function check(fn, fate, options) {
  const query = frame.select((c) => ({ out: udf(fn, options)(c.n, c.s) }));
  const expected = rows.map(({ n, s }) => ({ out: fn(n, s) ?? null }));
  expect(query.explain()).toMatch(fate);
  expect(query.collectSync()).toEqual(expected);
  expect(query.collectSync({ optimize: false })).toEqual(expected);
  return query;
}

describe('an inlined function gives what calling it gives', () => {
  test.each([
    ['(n, s) => n * 2 + s.length', 'double'],
    ['(n, s) => s + n', 'string'],
    ['(n) => n > 0 ? n * 2 : n !== n ? 7 : -n', 'double'],
    ['(n) => { const eitherNumber = n <= 0 ? 1 / n : n; return eitherNumber; }', 'double'],
    ['(n, s) => { let all = ""; for (const part of s.split(",")) all += `[${part}]`; return all; }', 'string'],
    [
      '(n, s) => { const later = []; for (let part of s.split("b,")) { s = ""; later.push(() => part); } return later.map((get) => get()).join("|"); }',
      'unknown',
    ],
    ['(n, s) => n > 0 ? s : n', 'unknown'],
    ['(n, s) => n || s', 'unknown'],
    ['(n, s) => `${n}:${s}`', 'string'],
    ['(n, s) => s[3]', 'string'],
    ['(n, s) => 1 / n', 'double'],
    ['(n, s) => (-n) ** 2 - -n', 'double'],
    ['(n, s) => null * 2 + +s', 'double'],
    ['(n, s) => /,/.test(s)', 'boolean'],
    ['(n, s) => 10n ** 3n', 'int64'],
    ['(n, s) => Math.max(n, Math.PI)', 'double'],
    ['(n, s) => ({ n, s, __proto__: null })', 'unknown'],
    ['function (n, s) { if (n > 0) return "up"; if (n < 0) return "down"; }', 'string'],
    ['function named(n) { n++; n *= 2; return n; }', 'double'],
    [
      '(n, s) => { let total = 0; for (let i = 0; i < s.length; i++) total += s.charCodeAt(i); return total; }',
      'double',
    ],
    ['(n, s) => { var last; if (n > 0) last = s; return last; }', 'string'],
    ['(n, s) => { if (n > 0) { var [last] = [s]; } return last; }', 'string'],
    ['(n, s) => { switch (s) { case "ab": return 1; case "": break; default: return 2; } return 3; }', 'double'],
    ['(n, s) => { try { return s.at(9).length; } catch (error) { return -1; } finally { n = 0; } }', 'double'],
    ['(n, s) => { x: try { return 1; } finally { break x; } }', 'double'],
    [
      '(n, s) => { rows: for (const part of s.split(",")) for (;;) { if (part === "b") return true; continue rows; } return false; }',
      'boolean',
    ],
    ['(n, s) => s.split(",").map((n) => { return n.length; }).join()', 'unknown'],
    ['(n, s) => { function twice(s) { return s + s; } return twice(n) + twice(s); }', 'unknown'],
    ['(n, { length }) => length', 'unknown'],
    ['(n, s, extra = n + 1, missing) => [extra, missing]', 'unknown'],
    ['(...all) => all.length', 'unknown'],
    [
      '(i, start) => { const end = i, result = start, Math = { abs: (x) => x }; return Math.abs(end) + result; }',
      'string',
    ],
    ['(n, s) => { const __proto__ = n; return { __proto__ }; }', 'struct'],
    ['(n, s) => { let x = 1; { let x = "inner"; s += x; } return s + x; }', 'string'],
    ['(n, s) => { let x = 1; [1].forEach(() => { x = "text"; }); return x; }', 'unknown'],
    ['({ method(n, s) { return s.toUpperCase(); } }).method', 'string'],
  ])('%s', (source, type) => {
    expect(check(compile(source), /: inlined/).schema.fields[0].type.kind).toBe(type);
  });
});

describe('a function is called where its source does not say enough', () => {
  test.each([
    ['(n) => n * rate', /`rate` from outside/],
    ['(n, s) => Number(s)', /`Number` from outside/],
    ['(n) => { rate = 2; return n; }', /assigns to `rate`/],
    ['function () { return arguments[1]; }', /`arguments`/],
    ['function () { return typeof this; }.bind(1)', /cannot be read/],
    ['Math.abs', /cannot be read/],
    ['function down(n) { return n > 0 ? down(n - 1) + 1 : 0; }', /`down` from outside/],
    ['(n) => eval("n")', /`eval`/],
    ['(n) => { class Box { value = n; } return new Box().value; }', /class/],
    ['(n) => { var x = n; return (() => x)(); }', /`var`/],
    ['(n, s) => { try { return (s.nothing?.a).b; } catch { return "threw"; } }', /printed back/],
  ])('%s', (source, reason) => {
    check(compile(source, { rate: 2 }), reason);
  });

  test('a name that shadows a global keeps its meaning', () => {
    check(compile('(n) => String(n)', { String: (n) => n + 1 }), /called/);
  });

  test('a variable that changes between runs is read anew', () => {
    let rate = 2;
    const query = frame.limit(1).select((c) => ({ out: udf((n) => n * rate)(c.n) }));
    expect(query.collectSync()).toEqual([{ out: 6 }]);
    rate = 5;
    expect(query.collectSync()).toEqual([{ out: 15 }]);
  });
});

test('captured values make a closure inlinable', () => {
  const capture = { rate: 3, half: (x) => x / 2 };
  check(compile('(n) => half(n) * rate', capture), /: inlined/, { capture });
});

describe('nulls', () => {
  const withNull = fromRows([{ x: 2 }, { x: null }]);
  const run = (fn, options) => withNull.select((c) => ({ out: udf(fn, options)(c.x) })).collectSync();

  test('give null without a call', () => {
    const seen = [];
    expect(run((x) => seen.push(x))).toEqual([{ out: 1 }, { out: null }]);
    expect(seen).toEqual([2]);
  });

  test('are passed with acceptsNull', () => {
    expect(run((x) => x * 2, { acceptsNull: true })).toEqual([{ out: 4 }, { out: 0 }]);
    expect(run((x) => x, { acceptsNull: true })).toEqual([{ out: 2 }, { out: null }]);
  });
});

describe('results', () => {
  const one = fromRows([{ x: 3 }]);

  test.each([
    ['int', (x) => x / 2, /Expected int for the result of half, but got 1.5/],
    ['string', (x) => x, /Expected string .* got 3/],
    ['long', (x) => x * 2 ** 53, /int64/],
    ['date', () => new Date(0), /2026-01-31/],
  ])('that do not fit a declared %s are an error', (returns, fn, message) => {
    const query = one.select((c) => ({ out: udf(fn, { returns, name: 'half' })(c.x) }));
    expect(() => query.collectSync()).toThrow(message);
    expect(() => query.collectSync({ optimize: false })).toThrow(message);
  });

  test('of unknown type can be summed, compared, grouped and sorted', () => {
    const table = [30, 10, 30];
    const look = udf((x) => table[x]);
    const looked = fromRows([{ x: 0 }, { x: 1 }, { x: 2 }]).select((c) => ({ y: look(c.x) }));
    const query = looked
      .where((c) => c.y.gt(5))
      .groupBy('y')
      .agg((c) => ({ sum: F.sum(c.y) }))
      .orderBy('y');
    expect(query.collectSync()).toEqual([
      { y: 10, sum: 10 },
      { y: 30, sum: 60 },
    ]);
  });

  test('of unknown type are never coerced', () => {
    const query = one.select((c) => ({ out: udf((x) => String(x))(c.x).add(1) }));
    expect(() => query.collectSync()).toThrow(/Expected double .* but got "3"/);
  });

  test('dates and timestamps go in and out as users see them', () => {
    const row = { day: '2024-02-29', at: new Date('2024-02-29T10:00:00.123Z') };
    const query = fromRows([row], 'day date, at timestamp').select((c) => ({
      year: udf((day) => day.slice(0, 4))(c.day),
      hour: udf((at) => at.getUTCHours())(c.at),
      first: udf((day) => `${day.slice(0, 8)}01`, { returns: 'date' })(c.day),
    }));
    expect(query.collectSync()).toEqual([{ year: '2024', hour: 10, first: '2024-02-01' }]);
  });
});

test('an async function is refused', () => {
  expect(() => udf(async (x) => x)).toThrow(/cannot be async/);
  expect(() => frame.filter(async () => false)).toThrow(/cannot be async/);
});
