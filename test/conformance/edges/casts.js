import { coercedText, nullOf, quote, SIMPLE_TYPES, valuesOf } from './values.js';

const NESTED_TYPES = ['array<string>', 'array<int>', 'map<string,double>', 'map<string,int>', 'struct<a:int,b:string>'];
const TYPES = [...SIMPLE_TYPES, ...NESTED_TYPES];
const CAST_TEXT = [
  ...[
    'TRUE',
    ' n ',
    '+7',
    '.5',
    '5.',
    '1_0',
    '1d',
    '-Infinity',
    'inf',
    '128',
    '2147483648',
    '9223372036854775808',
    '１',
  ],
  ...['1e400', '0000-01-01', '2024-02-29T', '2024-03-10 02:30 America/New_York', '1-2', '-1 02:03:04.5', '😀'],
].map(quote);

/** The cast of every edge value to every type: as a column, and to a few types as a literal. */
export function castTrials(name, dice) {
  return TYPES.flatMap((from) => {
    const texts = from === 'string' && [...CAST_TEXT, ...coercedText('number'), ...coercedText('time')];
    const values = [...new Set(texts || valuesOf(dice, from)), nullOf(from)];
    const isNested = (type) => NESTED_TYPES.includes(type);
    const targets = TYPES.filter((to) => to === 'string' || isNested(to) === isNested(from));
    return [
      ...targets.map((to) => ({ calls: [`${name}(a0 AS ${to})`], groups: values.map((value) => [[value]]) })),
      ...['string', dice.pick(targets)].map((to) => ({
        calls: values.map((value) => `${name}(${value} AS ${to})`),
        groups: [[[]]],
      })),
    ];
  });
}
