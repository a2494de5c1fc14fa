import { F, fromColumns, fromRows, udf, Window } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const TEXTS = [
  "it's",
  'say "hi"',
  'back\\slash\\',
  'two\nlines\r',
  '${globalThis.broken = true}',
  '`',
  '"; globalThis.broken = true; //',
  '*/ </script>',
  '\u2028\u2029\0',
  '\ud800',
  '__proto__',
  'constructor',
  'toString',
  'then',
  'class',
  'undefined',
  'Math',
  'i',
  'ranges',
  'result',
  'x#field',
  '$0',
  '',
  ' ',
  '1st',
  '価格',
  'a.b',
];

/** Own fields as pairs, since matchers give `__proto__` and `constructor` meanings of their own. */
const entriesOf = (frame, options) =>
  frame.collectSync(options).map((row) => {
    expect(Object.getPrototypeOf(row)).toBe(Object.prototype);
    return Object.entries(row);
  });

describe.each(TEXTS)('%j', (text) => {
  const rows = [{ [text]: 2, other: 'a' }, { [text]: 1, other: 'a' }, { other: 'b' }];
  const sources = {
    rows: () => fromRows(rows),
    'rows with a schema': () => fromRows(rows, { [text]: 'int?', other: 'string' }),
    'rows with DDL': () => fromRows(rows, `\`${text.replaceAll('`', '``')}\` int?, other string`),
    columns: () => fromColumns({ [text]: [2, 1, null], other: ['a', 'a', 'b'] }),
  };

  test.each(Object.keys(sources))('names a column of %s', async (source) => {
    const frame = sources[source]();
    const query = frame
      .withColumn(text, (c) => c[text].add(1))
      .join(frame.select(text), { on: text, how: 'left' })
      .withColumn(text, (c) => F.sum(c[text]).over(Window.orderBy(text)))
      .groupBy(text)
      .agg(() => ({ other: F.count(text) }))
      .orderBy(text)
      .select((c) => ({ [text]: c[text] }));
    const expected = [null, 2, 5].map((value) => [[text, value]]);
    expect(entriesOf(query)).toEqual(expected);
    expect(entriesOf(query, { optimize: false })).toEqual(expected);
    expect(Object.entries(await query.toColumns())).toEqual([[text, [null, 2, 5]]]);
    expect(entriesOf(frame.agg((c) => ({ [text]: F.max(c[text]) })))).toEqual([[[text, 2]]]);
    expect(entriesOf(frame.select('other').rename('other', text).limit(1))).toEqual([[[text, 'a']]]);
  });

  test('names a field of a row callback', () => {
    const key = JSON.stringify(text);
    const callback = (source) => new Function(`return ${source};`)();
    const query = fromRows(rows)
      .filter(callback(`(r) => r[${key}] > 1`))
      .map(callback(`(r) => ({ [${key}]: r[${key}] * 10 })`));
    expect(entriesOf(query)).toEqual([[[text, 20]]]);
    expect(entriesOf(query, { optimize: false })).toEqual([[[text, 20]]]);
  });

  test('is a constant, a value and the name of a function', () => {
    const same = udf((value) => value, { name: text });
    const query = fromColumns({ s: [text, `${text}!`] })
      .where((c) => c.s.eq(text).and(c.s.isIn(text, ...TEXTS)))
      .select((c) => ({ s: same(c.s), constant: F.lit(text) }));
    expect(query.collectSync()).toEqual([{ s: text, constant: text }]);
    expect(globalThis.broken).toBeUndefined();
  });
});
