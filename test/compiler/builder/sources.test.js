import { fromColumns, fromRows, schema } from 'fuseframe';
import { describe, expect, test } from 'vitest';

const described = ({ fields }) =>
  fields.map(({ name, type, nullable }) => `${name} ${type.kind}${nullable ? '?' : ''}`).join(', ');

describe('schema', () => {
  test('reads an object and DDL alike', () => {
    const expected = 'a int, b c string?, d long, e double';
    expect(described(schema({ a: 'int', 'b c': 'string?', d: 'long', e: 'double' }))).toBe(expected);
    expect(described(schema(' a INTEGER,`b c` String? ,\n d: bigint, e double NOT NULL'))).toBe(expected);
  });

  test.each([
    [{ a: 'strng' }, /no type "strng", given for column "a". Did you mean "string"/],
    [{ a: 'number' }, /Did you mean "double"/],
    [{ a: Number }, /must be a name such as 'int'/],
    [{ a: 'constructor' }, /no type "constructor"/],
    ['a int, b', /Expected a name and a type.* at "b"/],
    ['a int, a long', /two columns named "a"/],
    [['a'], /A schema is an object/],
  ])('refuses %j', (input, message) => {
    expect(() => schema(input)).toThrow(message);
  });
});

describe('fromRows', () => {
  test('infers types from every row, and hands the values back', () => {
    const first = { n: 1, x: 1, zero: 0, s: 'a', b: true, big: 1n, at: new Date(5), mixed: 1, list: [1], none: null };
    const last = { ...first, x: 0.5, zero: -0, s: undefined, mixed: 'a', late: 2 ** 40 };
    const frame = fromRows([first, last]);
    expect(described(frame.schema)).toBe(
      'n long, x double, zero double, s string?, b boolean, big int64, at timestamp, mixed unknown, list unknown, none null?, late long?',
    );
    expect(frame.collectSync()).toEqual([
      { ...first, late: null },
      { ...last, s: null },
    ]);
  });

  test('reads only the fields that a query needs', () => {
    const row = {
      a: 1,
      get b() {
        throw new Error('read');
      },
    };
    expect(fromRows([row], 'a int, b int').select('a').collectSync()).toEqual([{ a: 1 }]);
  });

  test.each([
    ['int', 1.5, /Expected int for column "x" at index 1, but got 1.5. Use 'double'/],
    ['int', 2 ** 31, /Use 'long'/],
    ['long', 2 ** 53, /Use 'int64'/],
    ['int64', 2n ** 63n, /Expected int64/],
    ['double', '1', /Expected double .* but got "1"/],
    ['string', null, /Declare it as 'string\?'/],
    ['boolean', 1, /Expected boolean/],
    ['date', '2023-02-29', /Expected date/],
    ['timestamp', new Date(NaN), /an invalid Date/],
    ['unknown', undefined, /Declare it as 'unknown\?'/],
  ])('refuses as %s the value %s, as fromColumns does', (type, value, message) => {
    const valid = { string: '', boolean: true, date: '2024-02-29', timestamp: new Date(0) }[type] ?? 1;
    expect(() => fromRows([{ x: valid }, { x: value }], { x: type }).collectSync()).toThrow(message);
    expect(() => fromColumns({ x: [valid, value] }, { x: type })).toThrow(message);
  });

  test('refuses what is no array of objects', () => {
    expect(() => fromRows(Promise.resolve([]))).toThrow(/is an await missing/);
    expect(() => fromRows([{ a: 1 }, null])).toThrow(/Expected an object for the row at index 1/);
    expect(() => fromRows([7], 'a int?').collectSync()).toThrow(/Expected an object for the row at index 0/);
  });
});

describe('fromColumns', () => {
  test('takes its types from the arrays', () => {
    const frame = fromColumns({
      a: Int32Array.of(1),
      b: Uint8Array.of(255),
      c: Uint32Array.of(2 ** 32 - 1),
      d: Float32Array.of(0.5),
      e: Float64Array.of(2),
      f: BigInt64Array.of(-1n),
      g: ['x'],
    });
    expect(described(frame.schema)).toBe('a int, b int, c long, d float, e double, f int64, g string');
    expect(frame.collectSync()).toEqual([{ a: 1, b: 255, c: 2 ** 32 - 1, d: 0.5, e: 2, f: -1n, g: 'x' }]);
  });

  test('keeps dates and times from far back to far ahead', () => {
    const at = ['0001-01-01T00:00:00.001Z', '1969-12-31T23:59:59.999Z', '9999-12-31T23:59:59.999Z'].map(
      (text) => new Date(text),
    );
    const day = at.map((time) => time.toISOString().slice(0, 10));
    const frame = fromColumns({ at, day }, 'at timestamp, day date').withColumn('same', (c) =>
      c.at.cast('date').eq(c.day),
    );
    expect(frame.collectSync()).toEqual(at.map((time, row) => ({ at: time, day: day[row], same: true })));
  });

  test('refuses columns that do not line up', () => {
    expect(() => fromColumns({ a: [1, 2], b: [1] })).toThrow(/"a" has 2 values and "b" has 1/);
    expect(() => fromColumns({ a: 'text' })).toThrow(/Column "a" of fromColumns\(\) takes an array/);
    expect(() => fromColumns({ qty: [1] }, 'qtty int')).toThrow(/Did you mean "qty"/);
  });
});

test('a column with no values takes the type of the other side of a union', () => {
  const at = new Date('2024-01-01T10:00:00Z');
  const both = fromRows([{ at }]).union(fromRows([{ at: null }]));
  expect(both.where((c) => c.at.eq('2024-01-01 10:00:00')).collectSync()).toEqual([{ at }]);
});
