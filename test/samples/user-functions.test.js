import { expect, test } from 'vitest';
import { days, sum, tablesOf } from './samples.js';

/** A row for each key, in order: the key, and then what `summary` makes of its days. */
function byKey(keyOf, summary) {
  const keys = [...new Set(days.map(keyOf))].sort();
  return keys.map((key) => [key, ...summary(days.filter((day) => keyOf(day) === key))]);
}

const year = ({ date }) => Number(date.slice(0, 4));
const tenths = (number) => Number(number.toFixed(1));
const count = (some, test) => some.filter(test).length;

const feels = byKey(
  ({ high, low }) => (low < 0 ? 'frosty' : high >= 25 ? 'hot' : 'mild'),
  (some) => [some.length, tenths(Math.max(...some.map(({ high, low }) => high - low)))],
);
const years = byKey(year, (some) => [
  ['drizzle', 'fog', 'rain', 'snow', 'sun'].sort(
    (a, b) => count(some, (day) => day.weather === b) - count(some, (day) => day.weather === a),
  )[0],
  tenths(sum(some.map(({ wind, rain }) => wind * rain)) / sum(some.map(({ rain }) => rain))),
]);
const warnings = [
  ['frost', count(days, ({ low }) => low < 0)],
  ['gale', count(days, ({ wind }) => wind > 7)],
];
const highs = byKey(
  ({ weather }) => weather,
  (some) => [tenths(Math.max(...some.map(({ high }) => high)) * 1.8 + 32)],
);
const spells = byKey(year, (some) => [
  Math.max(
    ...some
      .map(({ rain }) => (rain > 0 ? ' ' : 'd'))
      .join('')
      .split(' ')
      .map(({ length }) => length),
  ),
]);
const wettest = days
  .filter(
    (day) =>
      count(
        days,
        (other) =>
          year(other) === year(day) && (other.rain > day.rain || (other.rain === day.rain && other.date < day.date)),
      ) < 2,
  )
  .map((day) => [year(day), day.date]);

test.each([
  ['scalar', [feels, feels]],
  ['aggregate', [years, years]],
  ['table', [warnings, warnings, warnings]],
  ['batch', [highs, highs]],
  ['group', [spells, spells, wettest]],
  ['library', [[['snow', count(days, ({ weather }) => weather === 'snow')]], [['edits'], ['is_like']]]],
])('the sample %s prints the right tables', (name, tables) =>
  expect(tablesOf(`user-functions/${name}`)).toEqual(tables),
);
