import fc from 'fast-check';
import { expect, test } from 'vitest';
import { frameOf } from '../../../compiler/builder/frame.ts';
import { fieldsOf } from '../../../compiler/builder/schema.ts';
import { createSession, udf } from '../../../compiler/index.ts';
import { columnFromValues } from '../../../runtime/columns/convert.ts';
import { boundsOfConstant, mayMatch } from '../../../runtime/columns/hints.ts';
import { tableSource } from '../../../runtime/columns/memory-sources.ts';
import { forAll } from '../../property/settings.js';

const VALUES = {
  'i int': [-2, 0, 1, 5, 300],
  'l long': [-(2 ** 53) + 1, 0, 5, 2 ** 40],
  'w int64': [-(2n ** 63n), 5n, 2n ** 53n, 2n ** 53n + 1n],
  'f float': [-0, 0.1, 5, NaN],
  'd double': [-Infinity, -0, 0.1, 5, NaN],
  'p decimal(9,2)': [-1.25, 0.1, 5, 5.01],
  'q decimal(30,10)': [-1.25, 0.1, 5, 1e15],
  's string': ['', '5', 'a', '\uffff', '😀'],
  'b boolean': [false, true],
  'day date': ['1969-12-31', '2024-01-01'],
};
const fields = fieldsOf(Object.keys(VALUES).join()).map((field) => ({ ...field, nullable: true }));
const LENGTH = 30;
const columns = Object.values(VALUES).map((values, at) =>
  columnFromValues(
    Array.from({ length: LENGTH }, (_, row) => values[row % (values.length + 1)]),
    fields[at],
  ),
);
const plain = tableSource({ fields, columns, length: LENGTH }, 't');

/** Each row is a part with exact bounds, so that any hint that is too strong loses a row. */
function skipping() {
  const seen = { hints: undefined, rows: 0 };
  const valueAt = (column, row) => {
    const { values, nulls } = columns[column];
    return nulls?.[row] ? null : fields[column].type.kind === 'boolean' ? values[row] === 1 : values[row];
  };
  function* scan(_, hints = []) {
    // The planner scans too, to count the rows. The query's own scan is the last.
    Object.assign(seen, { hints, rows: 0 });
    for (let row = 0; row < LENGTH; row++) {
      if (!mayMatch(hints, (column) => boundsOfConstant(valueAt(column, row)))) continue;
      seen.rows++;
      yield { start: row, end: row + 1, columns };
    }
  }
  return { seen, source: { ...plain, scan } };
}

function rowsWhere(source, condition) {
  const session = createSession();
  session.createTempView('t', frameOf(source));
  return session.sql(`select * from t where ${condition}`).collectSync();
}

test.each([
  'i = 5',
  '5 < i',
  'i > 0.5',
  'l >= 5 and l < 6',
  'w = 9007199254740993',
  'f = 5',
  'd > 5',
  'not d <= 0',
  'p between 0 and 5',
  'p > 5.001',
  'q < 0.2d',
  "s > '\uffff'",
  "s in ('a', '5', null)",
  "s not in ('a', '')",
  'b',
  'not b',
  "day >= '2000-01-01'",
  'i is null or (l is not null and d = 0)',
])('a source can skip every row that fails %s', (condition) => {
  const { source, seen } = skipping();
  const rows = rowsWhere(source, condition);
  expect(rows).toEqual(rowsWhere(plain, condition));
  expect(seen.rows).toBe(rows.length);
  expect(rows.length).toBeGreaterThan(0);
});

test('no hint loses a row', () => {
  const column = fc.constantFrom(
    ...'ilwfdpqs',
    ...['i as tinyint', 'p as int', 'p as decimal(5,1)', 'w as double', 'l as float', 'd as float', 'q as double'].map(
      (cast) => `try_cast(${cast})`,
    ),
    ...[
      'i as tinyint',
      'p as int',
      'p as decimal(5,1)',
      'q as decimal(12,10)',
      'l as float',
      'd as float',
      'i as string',
    ]
      .map((cast) => `cast(${cast})`)
      .slice(1),
  );
  const value = fc.constantFrom(
    ...`0 5 -1.25 0.1 0.1d 0.1f 5.0 5.005 -1.3 9007199254740993 9007199254740992d 1e15 null '5' double('nan')`.split(
      ' ',
    ),
  );
  const forms = [
    'C < V',
    'V <= C',
    'C = V',
    'C != V',
    'C <=> V',
    'C >= V',
    'C in (V, W)',
    'C between V and W',
    'C is null',
  ];
  const simple = fc
    .tuple(fc.constantFrom(...forms), column, value, value)
    .map(([form, C, V, W]) => form.replace(/[CVW]/g, (hole) => ({ C, V, W })[hole]));
  const signed = fc.oneof(
    simple,
    simple.map((text) => `not (${text})`),
  );
  const pair = fc
    .tuple(fc.constantFrom('', 'not'), signed, fc.constantFrom('and', 'or'), signed)
    .map(([not, ...parts]) => `${not} (${parts.join(' ')})`);
  return forAll(fc.oneof(signed, pair), 100, async (condition) => {
    expect(rowsWhere(skipping().source, condition)).toEqual(rowsWhere(plain, condition));
  });
});

test('a function that keeps state sees every row that reaches it', () => {
  const { source, seen } = skipping();
  let calls = 0;
  const counts = udf(() => ++calls > 0, { deterministic: false, returns: 'boolean' });
  frameOf(source)
    .where((c) => c.i.isNotNull())
    .where(() => counts())
    .where((c) => c.i.eq(5))
    .collectSync();
  expect(seen.hints).toEqual([{ test: 'is not null', column: 0 }]);
  expect(calls).toBe(25);
});

test('bounds that leave out NaN do not hide it', () => {
  const passes = (hint, mayBeNaN) => mayMatch([{ column: 0, ...hint }], () => ({ min: 1, max: 2, mayBeNaN }));
  expect([true, false].map((nan) => passes({ test: '>', value: 5 }, nan))).toEqual([true, false]);
  expect([true, false].map((nan) => passes({ test: 'in', values: [NaN] }, nan))).toEqual([true, false]);
  expect([true, false].map((nan) => passes({ test: 'in', values: [5] }, nan))).toEqual([false, false]);
});
