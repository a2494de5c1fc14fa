import { F, fromRows } from 'fuseframe';
import { expect, test } from 'vitest';

const visits = fromRows([
  { url: 'https://example.com/tea?size=2', tags: ' Hot;;', pattern: '[a-z]+' },
  { url: 'not a url', tags: null, pattern: '(' },
]);

test('a string names a column, but for patterns, separators and the like', () => {
  const rows = visits
    .select((c) => ({
      host: F.upper(F.parseUrl('url', 'HOST')),
      tags: F.split(F.trim('tags'), ';'),
      joined: F.concatWs('|', F.substring(c.url, 1, 3), 'tags'),
      size: F.lpad(F.regexpExtract('url', 'size=(\\d)'), 3, '0'),
    }))
    .collectSync();
  expect(rows).toEqual([
    { host: 'EXAMPLE.COM', tags: ['Hot', '', ''], joined: 'htt| Hot;;', size: '002' },
    { host: null, tags: null, joined: 'not', size: '000' },
  ]);
});

test('a faulty pattern in the data fails only for a row that uses it', () => {
  const counts = (text) => visits.select((c) => ({ n: F.regexpCount(text, c.pattern) })).collectSync();
  expect(counts('tags')).toEqual([{ n: 1 }, { n: null }]);
  expect(() => counts('url')).toThrow('a ( that is not closed');
});

test('a faulty constant pattern fails when the step is added', () => {
  expect(() => visits.select(() => ({ parts: F.split('url', '(?x)a') }))).toThrow('the flag (?x)');
});

test('a string too long for JavaScript is refused by name', () => {
  const repeated = visits.select(() => ({ text: F.repeat('url', 2 ** 30) }));
  expect(() => repeated.collectSync()).toThrow('too long for JavaScript');
});
