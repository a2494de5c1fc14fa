import { expect, test } from 'vitest';
import { csv, lines } from './reading.js';

const CLEAN = 'name,qty,price\nJosé,3,1234.5\n"Lee, Ann",12000,0.25\nBob,-7,2\n';
const TABLE = {
  names: ['name', 'qty', 'price'],
  rows: [
    ['José', 3, 1234.5],
    ['Lee, Ann', 12000, 0.25],
    ['Bob', -7, 2],
  ],
};
const separated = (delimiter) => CLEAN.replace(/,(?! )/g, delimiter);

test.each([
  ['a byte-order mark', `\ufeff${CLEAN}`],
  ['UTF-16LE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le')],
  ['UTF-16BE', Buffer.from(`\ufeff${CLEAN}`, 'utf16le').swap16()],
  ['UTF-16 with no mark', Buffer.from(CLEAN, 'utf16le')],
  ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
  ['CR', CLEAN.replaceAll('\n', '\r')],
  ['no last line end', CLEAN.trimEnd()],
  ['blank lines', `\n${CLEAN.replaceAll('\n', '\n  \n\n')}`],
  ['tabs', separated('\t')],
  ['pipes', separated('|')],
  ['decimal commas', 'name;qty;price\nJosé;3;1.234,5\nLee, Ann;12.000;0,25\nBob;-7;2\n'],
  ['a space after each comma', separated(', ')],
  ['a sep line', `sep=:\n${separated(':')}`],
  ['padded names', CLEAN.replace('name,qty', ' name ,qty ')],
  ['a delimiter at the end of each line', CLEAN.replaceAll('\n', ',\n')],
  ['a delimiter at the end of the header', CLEAN.replace('\n', ',\n')],
  ['a delimiter at the end of each row', CLEAN.replace(/(\d)\n/g, '$1,\n')],
])('a file with %s reads as the clean one', async (_, text) => {
  expect(await csv(text)).toMatchObject({ ...TABLE, warnings: [] });
});

test.each([
  ['a title', `Sales report\n\n${CLEAN}`, 'skipLines'],
  ['a padded title', `Sales,,\n,,\n${CLEAN}`, 'skipLines'],
  ['a title with a comma, over semicolons', `Sales, 2024\n${separated(';')}`, 'skipLines'],
  ['export details', `By,Ann\nOn,2024-01-02\n\n${CLEAN}`, 'skipLines'],
  ['rows of bare delimiters', `${CLEAN},,\n,,\n`, 'skipped 2 empty rows'],
  ['aligned spaces', separated('   '), 'delimiter'],
])('a file with %s reads as the clean one, with a warning', async (_, text, word) => {
  expect(await csv(text)).toMatchObject({ ...TABLE, warnings: [expect.stringContaining(word)] });
});

test('skipLines passes over lines that are not CSV', async () => {
  expect(await csv(`"open\r\n\rx\n${CLEAN}`, { skipLines: 3 })).toMatchObject({ ...TABLE, warnings: [] });
});

test('a code page needs its option', async () => {
  const bytes = Buffer.from('a,b\n1,x\n2,Jos\xe9 \x80\n', 'latin1');
  await expect(csv(bytes)).rejects.toThrow(/line 3: the byte 0xe9 .*encoding/);
  expect((await csv(bytes, { encoding: 'windows-1252' })).rows[1]).toEqual([2, 'José €']);
  expect((await csv(Buffer.from('a\n\xd6\xd0\xce\xc4', 'latin1'), { encoding: 'gbk' })).rows).toEqual([['中文']]);
});

test('a stray byte far down is found', async () => {
  const bytes = Buffer.from(`a,b\n${lines(90_000, (at) => `${at},x`)}1,\xe9\n`, 'latin1');
  await expect(csv(bytes)).rejects.toThrow('line 90002: the byte 0xe9');
});

test('empty and repeated names become distinct', async () => {
  const { names } = await csv(',a,a,a_2,__proto__,"x\ny",\n1,2,3,4,5,6,7\n');
  expect(names).toEqual(['_c0', 'a', 'a_3', 'a_2', '__proto__', 'x\ny', '_c6']);
});

test('a first row of values is not taken for names', async () => {
  const warnings = [expect.stringContaining('header')];
  expect(await csv('a,1\nb,2\n')).toMatchObject({ names: ['_c0', '_c1'], rows: { length: 2 }, warnings });
  expect(await csv('a,1\nb,2\n', { header: true })).toMatchObject({ names: ['a', '1'], warnings: [] });
  expect(await csv('land,2019,2020\nDE,1,2\n')).toMatchObject({ names: ['land', '2019', '2020'], warnings });
  expect((await csv('a,b\nc,d\n', { header: false })).rows).toHaveLength(2);
});

test('one column keeps its spaces and semicolons', async () => {
  expect((await csv('full name\nAnn Lee\nBob Ray\n')).rows).toEqual([['Ann Lee'], ['Bob Ray']]);
  expect((await csv('tags\na;b\nc\nd\n')).rows).toEqual([['a;b'], ['c'], ['d']]);
});

test('text keeps its spaces unless trimmed', async () => {
  expect((await csv('a,b\n x ,1\n')).rows).toEqual([[' x ', 1]]);
  expect((await csv('a, b, c\n1, x,"y, z"\n2, x," y"\n')).rows[1]).toEqual([2, 'x', ' y']);
  expect((await csv('a,b\n x , " y "\n', { trim: true })).rows).toEqual([['x', ' y ']]);
});

test('keepEmptyRows reads empty rows as nulls', async () => {
  expect((await csv('a\n1\n\n2\n', { keepEmptyRows: true })).rows).toEqual([[1], [null], [2]]);
  expect((await csv('a,b\n,\n\n', { keepEmptyRows: true })).rows).toEqual([[null, null]]);
});

test('a row of totals is pointed out', async () => {
  expect((await csv(`${CLEAN}Total,11996,1236.75\n`)).warnings).toEqual([expect.stringContaining('line 5')]);
});

test('a header alone has no rows, and an empty file is refused', async () => {
  expect(await csv('a,b\n')).toMatchObject({ names: ['a', 'b'], rows: [] });
  await expect(csv('\n')).rejects.toThrow('is empty');
  expect((await csv('', { header: false, schema: { a: 'int' } })).rows).toEqual([]);
});

test('very long fields and very wide rows', async () => {
  const long = 'é\n"x'.repeat(500_000);
  expect((await csv(`a,b\n"${long.replaceAll('"', '""')}",1\n`)).rows).toEqual([[long, 1]]);
  const row = Array.from({ length: 20_000 }, (_, at) => at * 3);
  expect((await csv(`${row.map((at) => `c${at}`)}\n${lines(10, () => row)}`)).rows).toEqual(new Array(10).fill(row));
});

test('a title over a table of text alone is pointed out', async () => {
  const { warnings } = await csv('People,\nname,city\nAnn,Oslo\n');
  expect(warnings).toEqual([expect.stringContaining('If it is a title, set skipLines')]);
});

test.each([
  [String.raw`"say \"hi\", \\ \n"`, {}, 'say "hi", \\ \\n'],
  [String.raw`"C:\dir\"`, {}, 'C:\\dir\\'],
  [String.raw`"a\\b"`, { escape: '\\' }, 'a\\b'],
  ['"Giliap" or "not', { quote: '' }, '"Giliap" or "not'],
  [`'it''s "x",y'`, { quote: "'" }, `it's "x",y`],
])('the cell %s with %j', async (cell, options, value) => {
  expect((await csv(`a,n\n${cell},1\nb,2\n`, options)).rows).toEqual([
    [value, 1],
    ['b', 2],
  ]);
});

test('a quote that breaks a row late in the file is mended, or the option is named', async () => {
  const start = `a,n\n${'b,2\n'.repeat(200)}`;
  const spark = String.raw`${start}"say \"hi\"",1`;
  expect((await csv(spark)).rows.at(-1)).toEqual(['say "hi"', 1]);
  await expect(csv(spark, { schema: { a: 'string' } })).rejects.toThrow(/line 202, column "a".* set escape to '\\\\'/);
  await expect(csv(`${start}"Giliap" too,1`)).rejects.toThrow("set quote to ''");
});

test('a run of years is a header in either direction, and below a title, but not above more years', async () => {
  const rows = [
    ['rent', 5, 6],
    ['wages', 7, 8],
  ];
  for (const names of [
    ['item', '2024', '2023'],
    ['item', '2020', '2024'],
  ]) {
    for (const title of ['', 'Costs\n', 'Costs,,\n']) {
      expect(await csv(`${title}${names}\n${rows.join('\n')}\n`)).toMatchObject({ names, rows });
    }
  }
  for (const data of [
    [
      ['Ann', 1901, 1980],
      ['Bob', 1920, 2001],
    ],
    [['rent', 2100, 1850], ...rows],
  ]) {
    expect((await csv(`${data.join('\n')}\n`)).rows).toEqual(data);
  }
});

test('a title over a table of text alone is skipped if a gap sets it apart', async () => {
  for (const title of ['Staff\n\n', 'Staff,\n,\n', 'Staff\nMay\n\n']) {
    expect(await csv(`${title}name,city\nAnn,Oslo\nBob,Rome\n`)).toMatchObject({
      names: ['name', 'city'],
      rows: [
        ['Ann', 'Oslo'],
        ['Bob', 'Rome'],
      ],
      warnings: [expect.stringContaining('above the header')],
    });
  }
  expect((await csv('name,\n\nAnn,Oslo\n\nBob,Rome\n')).rows).toHaveLength(2);
});

test('JSON that is read as CSV is pointed out', async () => {
  expect((await csv('{"a":1}\n{"a":2}\n')).warnings).toEqual([expect.stringContaining('looks like JSON')]);
});
