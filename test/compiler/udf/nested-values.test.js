import { createSession, F, fromColumns, fromRows, schema, udf } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { bothWays, failureOf, fateOf, fromSource } from './both-ways.js';

const TEXTS = ['ann,31,oslo', null, 'bob,7', 'ann,31,oslo', 'ann,31,oslo', 'ann,31,oslo'];
const lines = fromRows(
  TEXTS.map((line) => ({ line })),
  'line string?',
);
const person = (line) =>
  line === null
    ? { name: null, age: null, city: null }
    : { name: line.split(',')[0], age: +line.split(',')[1], city: line.split(',')[2] ?? null };
const threeFields = (frame, parse) =>
  frame.select((c) => ({
    name: parse(c.line).getField('name'),
    age: parse(c.line).getField('age'),
    city: parse(c.line).getField('city'),
  }));
const DECLARED = 'name string, age int, city string?';

describe('a struct', () => {
  test.each([
    [`(line) => { const [name, age, city] = line.split(','); return { name, age: +age, city }; }`, undefined],
    [
      `(line) => { const p = line.split(','); return p.length > 2 ? { name: p[0], age: +p[1], city: p[2] } : { age: +p[1], name: p[0] }; }`,
      DECLARED,
    ],
    [
      `(line) => { const p = line.split(','); return [p[0], +p[1], p[2]]; }`,
      'struct<name: string, age: int, city: string?>',
    ],
    [
      `(line) => { const p = line.split(','); if (p.length > 2) return [p[0], +p[1], p[2]]; return { name: p[0], age: +p[1] }; }`,
      schema(DECLARED),
    ],
  ])('spelt out by %s makes no object, and one call serves three fields', (source, returns) => {
    const frame = threeFields(lines, udf(fromSource(source), { returns }));
    expect(bothWays(frame)).toEqual(TEXTS.map(person));
    const code = frame.explain('code');
    expect(code.match(/\.split\(/g)).toHaveLength(1);
    expect(code.match(/\{\s*(name|age)[,:]/g)).toHaveLength(1);
    expect(code).not.toMatch(/= \[\w+[, ]|isFieldList/);
  });

  test.each([
    ['called', (count) => udf((line) => (count(), person(line)), { returns: DECLARED })],
    ['called for a list', (count) => udf((line) => (count(), Object.values(person(line))), { returns: DECLARED })],
    ['called with no type', (count) => udf((line) => (count(), person(line)))],
    [
      'inlined',
      (count) =>
        udf(fromSource('(line) => (count(), person(line))'), { returns: DECLARED, capture: { count, person } }),
    ],
  ])('from a function that is %s costs at most one call for each row', (_, make) => {
    for (const frame of [lines, fromColumns({ line: Array(40).fill(TEXTS).flat() })]) {
      let calls = 0;
      const parse = make(() => calls++);
      const session = createSession();
      session.createTempView('t', frame);
      session.register('f', parse);
      const sql = session.sql(`select f(line)['name'] name, f(line).age age, f(line)['city'] city from t`);
      for (const query of [threeFields(frame, parse), sql]) {
        calls = 0;
        expect(query.limit(3).collectSync()).toEqual(TEXTS.slice(0, 3).map(person));
        expect(calls).toBe(2);
      }
    }
  });

  test('may be null, and is built where it is used whole', () => {
    const halves = udf((n) => (n % 2 ? null : { half: n / 2, of: { n } }));
    const frame = fromColumns({ n: [1, 2] })
      .select((c) => ({ s: halves(c.n), n: halves(c.n).getField('of').getField('n') }))
      .orderBy('n');
    expect(bothWays(frame)).toEqual([
      { s: null, n: null },
      { s: { half: 1, of: { n: 2 } }, n: 2 },
    ]);
  });

  test('is taken as an object, and only the fields that are read are computed', () => {
    const points = fromRows([{ x: 3, y: 4, z: 0, p: { x: 6, y: 8 } }], 'x int, y int, z int, p struct<x: int, y: int>');
    const length = udf((p) => Math.hypot(p.x, p.y));
    const frame = points.select((c) => ({ a: length(c.p), b: length(c), c: length({ x: c.y, y: c.z.add(3) }) }));
    expect(bothWays(frame)).toEqual([{ a: 10, b: 5, c: 5 }]);
    expect(
      points
        .select((c) => ({ b: length(c) }))
        .explain()
        .split('Optimized')[1],
    ).toMatch(/Scan \S+ \[x, y\]/);
  });
});

test('arrays come from collect_list, and a function that changes one changes only its own copy', () => {
  const largest = udf((list) => list.sort((a, b) => a - b).pop(), { returns: 'int' });
  const frame = fromRows([{ x: 2 }, { x: 3 }, { x: 1 }], 'x int').agg((c) => ({
    top: largest(F.collectList(c.x)),
    all: F.collectList(c.x),
  }));
  expect(bothWays(frame)).toEqual([{ top: 3, all: [2, 3, 1] }]);
});

test.each([
  [`(s) => s.split(',')`, undefined, 'array<string>', ['a', 'b']],
  [`(s) => [s.length, null]`, undefined, 'array<double>', [3, null]],
  [`(s) => ({ big: 2n ** 64n })`, undefined, 'struct<big:unknown>', { big: 2n ** 64n }],
  [`(s) => [s, 1]`, undefined, 'unknown', ['a,b', 1]],
  [`(s) => (s ? { a: 1 } : { b: 2 })`, undefined, 'unknown', { a: 1 }],
  [`(s) => { const list = s.split(','); list.push(1); return list[2]; }`, undefined, 'unknown', 1],
  [`(s) => { const list = s.split(','), alias = list; alias[0] = 1; return list[0]; }`, undefined, 'unknown', 1],
  [`(s) => { for (const part of s.split(',')) return part; }`, undefined, 'string', 'a'],
  [`(s) => Int32Array.of(1, 2)`, 'array<int>', 'array<int>', [1, 2]],
  [`(s) => new Map([[s, [1]]])`, 'map<string, array<int>>', 'map<string,array<int>>', new Map([['a,b', [1]]])],
  [
    `(s) => ({ k: [s, 2] })`,
    'map<string, struct<s: string, n: int>>',
    'map<string,struct<s:string,n:int>>',
    new Map([['k', { s: 'a,b', n: 2 }]]),
  ],
  [
    `(s) => [{ d: '2024-02-29' }, null]`,
    'array<struct<d: date>?>',
    'array<struct<d:date>>',
    [{ d: '2024-02-29' }, null],
  ],
  [`(s) => ['2024-02-29']`, 'date date', 'struct<date:date>', { date: '2024-02-29' }],
])('%s with returns: %s gives %s', (source, returns, type, value) => {
  const session = createSession();
  session.register('f', udf(fromSource(source), { returns }));
  expect(bothWays(session.sql(`select f('a,b') v, typeof(f('')) t`))).toEqual([{ v: value, t: type }]);
});

test.each([
  [`(s) => ({ n: '1' })`, 'n int', /Expected int for field "n" of the result of f, but got "1"/],
  [`(s) => ({ m: 1 })`, 'n int', /field "n" of the result of f.*Declare it as 'int\?'/],
  [`(s) => [1, 2]`, 'n int', /needs a value for each field, and has 2/],
  [`(s) => new Map()`, 'n int?', /Expected struct<n:int> for the result of f/],
  [`(s) => s`, 'array<string>', /Expected array<string> for the result of f/],
  [`(s) => [1.5]`, 'array<int>', /Expected int for an element of the result of f, but got 1.5/],
])('%s does not fit %s', (source, returns, message) => {
  expect(
    failureOf(lines.select((c) => ({ v: udf(fromSource(source), { returns, name: 'f' })(c.line) }))).message,
  ).toMatch(message);
});

test('a function that is not deterministic is called for each field', () => {
  let calls = 0;
  const next = udf(() => ({ n: ++calls }), { deterministic: false, returns: 'n int' });
  const frame = lines.limit(1).select(() => ({ a: next().getField('n'), b: next().getField('n') }));
  expect(frame.collectSync()).toEqual([{ a: 1, b: 2 }]);
  expect(fateOf(frame)).toMatch(/never moved/);
});

describe('a row callback', () => {
  const makeRow = () => ({
    tags: ['b', 'a'],
    p: { x: 1 },
    m: new Map([['k', 1]]),
    bytes: Uint8Array.of(1),
    at: new Date(5),
  });
  const frame = fromRows(
    [makeRow()],
    'tags array<string>, p struct<x: int>, m map<string, int>, bytes binary, at timestamp',
  );
  const later = (date) => date.setTime(9);
  const spoil = (row) => row.tags.pop();

  test.each([
    (r) => ({ head: r.tags.shift(), rest: r.tags }),
    (r) => {
      r.tags.sort();
      r.p.x = 5;
      r.m.set('j', 2);
      r.bytes[0] = 9;
      return r;
    },
    (r) => ({ ...r, n: later(r.at) }),
    (r) => ({ ...r, last: spoil(r) }),
    ({ tags }) => ({ tags, n: tags.push('c'), again: tags.length }),
  ])('returns what it has changed in place: %s', (change) => {
    expect(bothWays(frame.map(change))).toEqual([change(makeRow())]);
    expect(bothWays(frame.map(change, { deterministic: true }))).toEqual([change(makeRow())]);
  });

  test('keeps the microseconds of a timestamp that it only shows to a helper', () => {
    const exact = createSession().sql(`select timestamp'1969-12-31 23:59:59.123456' as at`);
    const text = exact.map((r) => ({ ...r, text: String(r.at) })).select((c) => ({ at: c.at.cast('string') }));
    expect(bothWays(text)).toEqual([{ at: '1969-12-31 23:59:59.123456' }]);
  });

  test('has the types of its arrays and structs inferred', () => {
    const parts = lines.limit(1).map((r) => ({ list: r.line.split(','), box: { n: 1 } }));
    expect(bothWays(parts.select((c) => ({ part: F.explode(c.list), n: c.box.getField('n') })))).toEqual(
      ['ann', '31', 'oslo'].map((part) => ({ part, n: 1 })),
    );
  });
});
