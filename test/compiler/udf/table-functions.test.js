import { createSession, F, fromColumns, fromRows, schema, udf, udtf } from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { bothWays, failureOf, fateOf, fromSource } from './both-ways.js';

const LINES = [
  { id: 1, text: 'to be' },
  { id: 2, text: '' },
  { id: 3, text: null },
  { id: 4, text: 'or not to' },
];
const lines = fromRows(LINES, 'id int, text string?');
const wordsOf = ({ id, text }) => (text ? text.split(' ').map((word, at) => ({ id, word, at })) : []);
const WORDS = LINES.flatMap(wordsOf);
const returns = 'word string, at int';

describe.each([
  [
    `function* (text) { let at = 0; for (const word of text.split(' ')) if (word) yield { word, at: at++ }; }`,
    /inlined/,
  ],
  [
    `function* (text) { if (!text) return; const all = text.split(' '); yield [all[0], 0]; for (var at = 1; at < all.length; at++) yield { at, word: all[at], extra: 1 }; }`,
    /inlined/,
  ],
  [
    `function* (text) { for (const [at, word] of text.split(' ').entries()) { const row = { word, at }; if (!word) continue; yield row; } return 7; }`,
    /inlined/,
  ],
  [`(text) => (text ? text.split(' ').map((word, at) => ({ word, at })) : null)`, /inlined/],
  [
    `function* (text) { yield* text.split(' ').filter((w) => w).map((word, at) => [word, at]); }`,
    /called, because it uses `yield\*`/,
  ],
  [
    `function* (text) { let at = 0; try { for (const word of text.match(/\\w+/g)) yield { word, at: at++ }; } catch {} }`,
    /yields inside `try`/,
  ],
  [
    `function* (text) { let at = 0; for (const word of text.split(' ')) word && (yield { word, at: at++ }); }`,
    /value of `yield`/,
  ],
  [
    `(function* (text) { let at = 0; for (const word of text.split(' ')) if (word) yield { word, at: at++ }; }).bind(null)`,
    /cannot be read/,
  ],
])('the udtf %s', (source, fate) => {
  const words = udtf(fromSource(source), { returns, name: 'words' });
  const all = lines.lateral((c) => words(c.text)).drop('text');

  test('makes its rows', () => {
    expect(bothWays(all)).toEqual(WORDS);
    expect(fateOf(all)).toMatch(fate);
  });

  test('is followed by filters, limits and aggregates', () => {
    expect(bothWays(all.where((c) => c.word.neq('to')).limit(2))).toEqual([WORDS[1], WORDS[2]]);
    expect(
      bothWays(
        all
          .groupBy('word')
          .count()
          .where((c) => c.count.gt(1)),
      ),
    ).toEqual([{ word: 'to', count: 2 }]);
  });

  test('keeps a row that makes none, if outer', () => {
    const padded = LINES.flatMap((line) => (line.text ? wordsOf(line) : [{ id: line.id, word: null, at: null }]));
    expect(bothWays(lines.lateral((c) => words.outer(c.text)).drop('text'))).toEqual(padded);
  });

  test("neither catches nor is blamed for a later step's error", () => {
    const fussy = udf(
      (word) => {
        if (word === 'not') throw new Error('no');
        return word;
      },
      { name: 'fussy' },
    );
    expect(failureOf(all.select((c) => ({ word: fussy(c.word) }))).message).toBe('fussy("not") threw Error: no');
  });
});

const words = udtf(
  function* (text) {
    let at = 0;
    for (const word of text.split(' ')) if (word) yield { word, at: at++ };
  },
  { returns },
);
const upTo = udtf(
  function* (last) {
    for (let n = 1; n <= last; n++) yield n;
  },
  { returns: 'int' },
);

test('in select() it is a struct, or a plain column', () => {
  expect(bothWays(lines.select((c) => ({ id: c.id, w: words(c.text) })))).toEqual(
    WORDS.map(({ id, ...w }) => ({ id, w })),
  );
  expect(bothWays(lines.limit(2).select((c) => ({ n: upTo(c.id) })))).toEqual([{ n: 1 }, { n: 1 }, { n: 2 }]);
});

test('lateral() takes built-in generators', () => {
  const tagged = fromRows([{ tags: ['a', 'b'] }], 'tags array<string>').lateral((c) => F.posexplode(c.tags));
  expect(bothWays(tagged.drop('tags'))).toEqual([
    { pos: 0, col: 'a' },
    { pos: 1, col: 'b' },
  ]);
  expect(() => lines.lateral((c) => c.id)).toThrow(/takes a call that makes rows/);
  expect(() => lines.lateral((c) => words(c.text)).lateral((c) => words(c.text))).toThrow(/"word"/);
});

test('a limit ends an endless generator, and closes it', () => {
  let isClosed = false;
  const endless = udtf(
    function* () {
      try {
        for (let n = 0; ; n++) yield n;
      } finally {
        isClosed = true;
      }
    },
    { returns: 'int' },
  );
  expect(
    lines
      .select(() => ({ n: endless() }))
      .limit(2)
      .collectSync(),
  ).toEqual([{ n: 0 }, { n: 1 }]);
  expect(isClosed).toBe(true);
  expect(bothWays(lines.select(() => ({ n: upTo(Infinity) })).limit(2))).toEqual([{ n: 1 }, { n: 2 }]);
});

test('rows stream out of one call', async () => {
  let total = 0;
  for await (const rows of lines
    .limit(1)
    .select(() => ({ n: upTo(100_000) }))
    .batches())
    for (const { n } of rows) total += n;
  expect(total).toBe((100_000 * 100_001) / 2);
});

test('a chain of generators with several yields stays small', () => {
  const twice = udtf(fromSource('function* (n) { yield 2 * n; yield 2 * n + 1; }'), { returns: 'int' });
  let frame = fromColumns({ n: Int32Array.of(0) });
  for (let step = 0; step < 12; step++) frame = frame.select((c) => ({ n: twice(c.n) }));
  expect(frame.collectSync().map(({ n }) => n)).toEqual([...Array(4096).keys()]);
  expect(frame.explain('code').length).toBeLessThan(300_000);
});

test.each([
  [
    function* (text) {
      yield { word: text, at: 0.5 };
    },
    /Expected int for field "at" of a row of bad, but got 0.5/,
  ],
  [
    function* (text) {
      yield [text];
    },
    /needs a value for each field, and has 1/,
  ],
  [
    function* () {
      yield null;
    },
    /Expected struct<word:string,at:int> for a row of bad, but got null/,
  ],
  [
    function* (text) {
      yield { word: text, at: 0 };
      throw new TypeError('late');
    },
    /^bad\("to be"\) threw TypeError: late$/,
  ],
  [(text) => text, /Expected an array or an iterable of rows from bad, but got "to be"/],
  [() => Promise.resolve([]), /returned a Promise/],
])('%s fails clearly', (fn, message) => {
  expect(failureOf(lines.lateral((c) => udtf(fn, { returns, name: 'bad' })(c.text))).message).toMatch(message);
});

test('what cannot be a udtf is refused', () => {
  expect(() => udtf(async function* () {}, { returns })).toThrow(/cannot be async/);
  expect(() => udtf(function* () {})).toThrow(/needs its columns/);
  expect(() => udf(function* () {})).toThrow(/Use udtf\(\)/);
  expect(() => lines.where((c) => upTo(c.id).gt(1))).toThrow(/makes rows/);
});

describe('in SQL', () => {
  const session = createSession();
  session.createTempView('lines', lines);
  session.register('words', words);

  test.each([
    'select id, words(text) from lines',
    'select id, words(text) as (word, at) from lines',
    'select id, w.* from lines lateral view words(text) w',
    'select id, a word, b at from lines lateral view words(text) w as a, b',
    'select id, word, at from lines, lateral words(text)',
    'select id, word, at from lines lateral view outer words(text) w where word is not null',
  ])('%s', (text) => expect(bothWays(session.sql(text))).toEqual(WORDS));

  test('it stands in FROM, in a subquery, and in an outer join', () => {
    expect(bothWays(session.sql(`select * from words('a b')`))).toEqual([
      { word: 'a', at: 0 },
      { word: 'b', at: 1 },
    ]);
    const counts = session.sql('select (select count(*) from words(text)) n from lines order by id');
    expect(bothWays(counts).map(({ n }) => n)).toEqual([2, 0, 0, 3]);
    expect(bothWays(session.sql('select id from lines left join lateral words(text) where word is null'))).toEqual([
      { id: 2 },
      { id: 3 },
    ]);
  });
});

describe('flatMap', () => {
  const filled = lines.where((c) => c.text.neq(''));

  test.each([
    [`(r) => r.text.split(' ').map((word, at) => ({ id: r.id, word, at }))`, /inlined/],
    [
      `function* ({ id, text }) { let at = 0; for (const word of text.split(' ')) yield { id, word, at: at++ }; }`,
      /inlined/,
    ],
    [
      `(r) => { const rows = []; for (const word of r.text.split(' ')) rows.push({ id: r.id, word, at: rows.length }); return rows; }`,
      /called/,
    ],
  ])('%s', (source, fate) => {
    expect(bothWays(filled.flatMap(fromSource(source)))).toEqual(WORDS);
    expect(fateOf(filled.flatMap(fromSource(source)))).toMatch(fate);
    const declared = filled.flatMap(fromSource(source), { returns: schema({ id: 'int', word: 'string', at: 'int' }) });
    expect(bothWays(declared)).toEqual(WORDS);
    expect(fateOf(declared)).toMatch(/inlined/);
  });

  test('copied fields keep their types, and other columns are not read', () => {
    const prices = fromRows(
      [
        { price: '0.10', n: 2, other: 1 },
        { price: '7.25', n: 0, other: 1 },
      ],
      'price decimal(30,2), n int, other int',
    );
    const copies = prices.flatMap((r) =>
      r.n > 0
        ? [
            { price: r.price, k: 0 },
            { price: r.price, k: 1 },
          ]
        : [],
    );
    expect(copies.collectSync({ decimals: 'string' })).toEqual([
      { price: '0.10', k: 0 },
      { price: '0.10', k: 1 },
    ]);
    expect(copies.explain().split('Optimized')[1]).not.toMatch(/other/);
    expect(bothWays(prices.flatMap((r) => (r.n ? [r, r] : [])))).toHaveLength(2);
  });

  test('takes a helper, and a bare object, as Array.flatMap does', () => {
    expect(bothWays(lines.flatMap((r) => wordsOf(r)))).toEqual(WORDS);
    expect(bothWays(lines.flatMap((r) => (r.id > 3 ? { n: r.id } : [])))).toEqual([{ n: 4 }]);
  });
});

describe('flatMapGroups', () => {
  const scores = fromRows(
    [
      { team: 'a', x: 1 },
      { team: null, x: 5 },
      { team: 'a', x: 3 },
    ],
    'team string?, x double',
  );
  const centred = (rows, { team }) => {
    const mean = rows.reduce((total, { x }) => total + x, 0) / rows.length;
    return rows.map(({ x }) => ({ team, x: x - mean }));
  };
  const expected = [
    { team: 'a', x: -1 },
    { team: null, x: 0 },
    { team: 'a', x: 1 },
  ];

  test.each([undefined, 'team string?, x double'])(
    'gets the rows and the key of each group, with returns: %s',
    (declared) => {
      const result = scores.groupBy('team').flatMapGroups(centred, { returns: declared }).orderBy('x');
      expect(bothWays(result)).toEqual(expected);
      expect(result.schema.fields[1].type.kind).toBe('double');
    },
  );

  test('takes a generator and computed keys', () => {
    const sizes = scores
      .groupBy((c) => ({ big: c.x.gt(2) }))
      .flatMapGroups(function* (rows, key) {
        yield { ...key, n: rows.length };
      });
    expect(bothWays(sizes.orderBy('n'))).toEqual([
      { big: false, n: 1 },
      { big: true, n: 2 },
    ]);
  });
});
