import { NUMERIC } from '../evaluator/values.js';

const time = (text) => new Date(`${text}Z`);

/** For each type, a few values that repeat and add up exactly, and then those at its edges. */
const POOLS = {
  boolean: [[true, false], []],
  int: [
    [0, 1, 2, 3, -1],
    [7, -5000, 5000, 2 ** 24 + 1, 2 ** 31 - 1, -(2 ** 31)],
  ],
  long: [
    [0, 1, 2, 3, -1],
    [2 ** 31, -(2 ** 31), 2 ** 32, 2 ** 32 + 1, -(2 ** 32) - 1, 2 ** 53 - 1, 1 - 2 ** 53],
  ],
  int64: [
    [0n, 1n, 2n, 3n, -1n],
    [2n ** 31n, 2n ** 32n + 1n, 2n ** 53n, 2n ** 53n + 1n, 2n ** 63n - 1n, -(2n ** 63n)],
  ],
  float: [
    [0, 1, 2, 0.5, -1.5],
    [-0, NaN, Infinity, -Infinity, Math.fround(0.1), 2 ** 24],
  ],
  double: [
    [0, 1, 2, 0.5, -1.5],
    [-0, -0, NaN, NaN, Infinity, -Infinity, 0.1, 2 ** 32, -1e300],
  ],
  string: [
    ['a', 'b', '', 'ab', '1'],
    ['😀', '\uffff', 'a😀', 'a\ue000', 'é', 'B', ' 2 ', '-1.5', 'true', 'NaN', 'null', '2024-02-29', '"\\\n${'],
  ],
  date: [
    ['1970-01-01', '1970-01-02', '1969-12-31', '1970-01-04'],
    ['2024-02-29', '2024-03-01', '1900-01-01', '2199-12-31'],
  ],
  timestamp: [
    ['1970-01-01T00:00:00', '1970-01-02T00:00:00', '1970-01-01T00:00:01'].map(time),
    ['1969-12-31T23:59:58.500', '2024-02-29T00:00:00', '2024-02-29T12:30:00.120', '2199-12-31T23:59:59'].map(time),
  ],
};

export const TYPES = [...Object.keys(POOLS), 'unknown'];

/** `held` is the type whose values the `unknown` columns of one query hold, so that they have an order. */
export function randomValue(dice, type, held, edgy) {
  const [plain, edges] = POOLS[type === 'unknown' ? held : type];
  const value = dice.pick(edgy && edges.length > 0 && dice.chance(0.5) ? edges : plain);
  // Which of two equal `unknown` keys stands for their group is not defined.
  return type === 'unknown' && value === 0 ? 0 : value;
}

const LAYOUTS = ['rows', 'rows', 'columns', 'columns', 'typed arrays', 'plain strings', 'cached'];

/** A table with a row for each seed. Its first column can be joined with that of any table with the same `keyType`. */
export function randomTable(dice, rowDice, prefix, keyType, held) {
  const key = NUMERIC.includes(keyType) && dice.chance(0.4) ? dice.pick(NUMERIC) : keyType;
  const types = [key, ...dice.several(2, 4, () => dice.pick([...TYPES, 'string', 'int', 'double']))];
  const fields = types.map((type, at) => ({
    name: at === 0 ? 'k' : prefix + at,
    type,
    nullable: dice.chance(0.6),
    nullShare: dice.pick([0, 0.2, 0.2, 0.2, 0.2, 0.5, 0.5, at === 0 ? 0.2 : 1]),
    edgy: dice.chance(0.5),
  }));
  const cell = (own, { type, nullable, nullShare, edgy }) =>
    nullable && own.chance(nullShare) ? null : randomValue(own, type, held, edgy);
  const rows = rowDice.map((own) => Object.fromEntries(fields.map((field) => [field.name, cell(own, field)])));
  const filler = Object.fromEntries(fields.map(({ name, type }) => [name, randomValue(dice, type, held, true)]));
  return { step: 'table', name: prefix, layout: dice.pick(LAYOUTS), fields, rows, filler };
}
