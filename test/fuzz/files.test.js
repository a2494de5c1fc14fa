import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { TIMEOUT } from '../property/settings.js';
import { csv, csvByFixedLoops, json, streamOf } from '../runtime/io/reading.js';
import { fuzz, mutated, ownError } from './mutate.js';

const MODES = ['failfast', 'permissive', 'dropmalformed', 'dropmalformed'];

/** For each type, its usual spellings. */
const CELLS = {
  int: ['0', '7', '-12', '1234', '56789', '2147483647', '"42"'],
  long: ['1', '-2147483649', '123456789012', '9007199254740991'],
  int64: ['5', '9007199254740993', '-9223372036854775808'],
  double: ['0.5', '-12.25', '3', '1234.5678', '0.30000000000000004', '-0.0', '"2.5"'],
  'decimal(6,2)': ['1.5', '-0.25', '9999.99', '12'],
  tinyint: ['1', '-128', '127'],
  boolean: ['true', 'FALSE', '"true"'],
  date: ['2024-01-31', '1999/12/01', '"2024-02-29"'],
  timestamp: ['2024-01-31T08:30:00Z', '2024-01-31 08:30', '1970-01-01T00:00:00.000001+01:00'],
  string: ['a', 'a', 'é😀', '"a"', '"x,y"', '"q""q"', '""', 'fifteen letters', 'sixteen letters!', '"two\nlines"'],
  binary: ['AQI=', 'NULL', '""'],
  'array<int?>': ['[]', '"[1,null]"'],
};
const ODD_CELLS = [
  '',
  '',
  'NA',
  ' 1',
  '007',
  '-0',
  '-',
  '1.',
  '.5',
  '1e3',
  '2147483648',
  '9007199254740992',
  '1,5',
  '"1,234"',
  '2023-02-29',
  '1/2/2024',
  '13/2/2024',
  'x',
  '"1"2',
  '1'.repeat(30),
  `0.${'0'.repeat(30)}1`,
];

const NOISE = {
  csv: [...'",,;\t \r\n\n\n-.019ae\\\0', '\r\n', 'sep=;\n', '\ufeff', ...ODD_CELLS],
  json: [
    ...'{}[]":,\\ \r\n-.01e',
    '{"a":',
    '"b":',
    'null',
    'tru',
    '\\u00',
    '[{',
    '"\\ud800"',
    'NaN',
    '1e999',
    '[]',
    '{}',
    '9'.repeat(20),
  ],
};
const VALUES = [
  '1',
  '-2.5',
  '"s"',
  '"2024-01-31"',
  'null',
  'true',
  '[1,2]',
  '[]',
  '{"x":1}',
  '{"x":[{"y":"é"}]}',
  '[[1],null]',
];
const JSON_TYPES = [
  ...Object.keys(CELLS),
  'unknown',
  'struct<x:int?>',
  'map<string,unknown>',
  'array<array<string>?>',
  'map<int,date>',
];

function someCsv(dice) {
  const types = dice.several(1, 6, () => dice.pick(Object.keys(CELLS)));
  const [delimiter, end, odd] = [
    dice.pick([...',,;\t']),
    dice.pick(['\n', '\n', '\r\n', '\r']),
    dice.pick([0, 0.02, 0.2]),
  ];
  const row = () => types.map((type) => dice.pick(dice.chance(odd) ? ODD_CELLS : CELLS[type]));
  const rows = [types.map((_, at) => `c${at}`), ...dice.several(0, 25, row)];
  const pieces = rows.flatMap((cells) => [...cells.flatMap((cell) => [delimiter, cell]).slice(1), end]);
  return { pieces, schema: Object.fromEntries(types.map((type, at) => [`c${at}`, type + dice.pick(['', '?', '?'])])) };
}

function someJson(dice) {
  const usual = { a: dice.pick(VALUES), b: dice.pick(VALUES) };
  const member = (key) => `"${key}":${dice.chance(0.8) ? usual[key] : dice.pick(VALUES)}`;
  const records = dice.several(0, 6, () => `{${dice.some(['a', 'b'], 0, 2).map(member)}}`);
  const text = dice.chance(0.5) ? records.join('\n') : `[${records.join(',\n')}]`;
  return {
    pieces: text.match(/"[^"]*"|\w+|[^]/g) ?? [],
    schema: { a: `${dice.pick(JSON_TYPES)}?`, b: dice.pick(JSON_TYPES) },
  };
}

/** Which of several faults is met first may depend on how rows fall into batches, so a refusal is only its kind. */
function outcome(read, input, options, text) {
  return read(input, options).then(
    ({ names, types, rows, warnings }) => ({ names, types, rows, warnings: warnings.length }),
    (error) => ownError(error, [text, options]).code,
  );
}

test.each([
  ['csv', someCsv, csv, csvByFixedLoops],
  ['json', someJson, json, json],
])(
  'damaged %s has one outcome however it is cut and parsed, and no error but ours',
  { timeout: TIMEOUT },
  (format, make, read, readPlainly) =>
    fuzz(300, async (dice) => {
      const { pieces, schema } = make(dice);
      const noise = () => dice.several(0, 30, () => dice.pick(NOISE[format]));
      const text = dice
        .pick([() => pieces, () => mutated(dice, pieces, NOISE[format]), noise])()
        .join('');
      const options = {
        mode: dice.pick(MODES),
        ...dice.pick([{}, {}, { schema }, { schema }, { inferRows: 1 + dice.below(5) }]),
      };
      const sizes = dice.several(1, 5, () => 1 + dice.below(dice.pick([4, 60, 300])));
      const cut = await outcome(read, streamOf(text, sizes), options, text);
      expect(cut, JSON.stringify([text, options, sizes])).toEqual(await outcome(readPlainly, text, options, text));
    }),
);

test('damaged bytes and gzip are read, or refused with an error of ours', { timeout: TIMEOUT }, () =>
  fuzz(100, async (dice) => {
    const [make, read] = dice.pick([
      [someCsv, csv],
      [someJson, json],
    ]);
    const whole = Buffer.from(`\ufeff${make(dice).pieces.join('')}`, dice.pick(['utf8', 'utf16le']));
    const bytes = Uint8Array.from(
      mutated(dice, dice.chance(0.5) ? gzipSync(whole) : whole, [0, 0x1f, 0x80, 0xc3, 0xd8, 0xff]),
    );
    expect(await outcome(read, streamOf(bytes, [1 + dice.below(99)]), {}, [...bytes])).toBeDefined();
  }),
);
