import fc from 'fast-check';
import { createSession, fromRows } from 'fuseframe';
import { expect, it } from 'vitest';
import { Dice } from '../dice.js';
import { forAll, TIMEOUT } from './settings.js';

/** Hundredths, whose products and totals fall on both sides of what a double holds. */
const SIZES = [0n, 1n, 7n, 100n, 63_245_553n, 63_245_554n, 94_906_267n, 10n ** 11n + 1n, 10n ** 15n - 1n];

/** Each as SQL, with its scale and its value without the point. */
const TERMS = [
  ['a', 2, ({ a }) => a],
  ['a + b', 2, ({ a, b }) => a + b],
  ['a * b', 4, ({ a, b }) => a * b],
  ['a * n', 2, ({ a, n }) => a * BigInt(n)],
  ['a * (1 - b) - b * a', 4, ({ a, b }) => a * (100n - b) - b * a],
  ['a * b + 0.5', 4, ({ a, b }) => a * b + 5000n],
  ['a * b * cast(n as decimal(3, 2))', 6, ({ a, b, n }) => a * b * BigInt(n) * 100n],
  ['case when n > 0 then a * b else a end', 4, ({ a, b, n }) => (n > 0 ? a * b : a * 100n)],
];

function text(value, scale) {
  const digits = String(value < 0n ? -value : value).padStart(scale + 1, '0');
  return `${value < 0n ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

function check(dice) {
  const sizes = SIZES.slice(0, dice.pick([4, 7, 9, 9]));
  const signs = dice.pick([[1n], [-1n], [1n, -1n]]);
  const amount = () => dice.pick(sizes) * dice.pick(signs);
  const rows = dice.several(1, 60, () => ({ k: dice.below(2), n: dice.below(5) - 2, a: amount(), b: amount() }));
  for (const row of rows) if (dice.chance(0.1)) row.a = null;
  const session = createSession();
  const texts = rows.map(({ a, b, ...rest }) => ({ ...rest, a: a === null ? a : text(a, 2), b: text(b, 2) }));
  session.createTempView('texts', fromRows(texts, 'k int, n int, a string?, b string'));
  const [term, scale, valueOf] = dice.pick(TERMS);
  const key = dice.pick(['k', '0']);
  const typed = 'select k, n, cast(a as decimal(15, 2)) a, cast(b as decimal(15, 2)) b from texts';
  const sql = `select ${key} k, sum(x) total, avg(x) mean from (select k, ${term} x from (${typed})) ${key === 'k' ? 'group by k' : ''}`;
  const frame = session.sql(sql);
  const meanScale = frame.schema.fields[2].type.scale;
  for (const { k, total, mean } of frame.collectSync({ decimals: 'string' })) {
    const values = rows.filter((row) => row.a !== null && (key === '0' || row.k === k)).map(valueOf);
    const sum = values.reduce((a, b) => a + b, 0n);
    expect(total, sql).toBe(values.length === 0 ? null : text(sum, scale));
    if (values.length === 0) continue;
    const [scaled, count] = [sum * 10n ** BigInt(meanScale - scale), BigInt(values.length)];
    const rounded = (2n * scaled + (sum < 0n ? -count : count)) / (2n * count);
    expect(mean, sql).toBe(rounded < 10n ** 38n && rounded > -(10n ** 38n) ? text(rounded, meanScale) : null);
  }
}

it('sums and means of decimal arithmetic are those of bigints', { timeout: TIMEOUT }, () =>
  forAll(fc.noShrink(fc.integer()), 150, async (seed) => check(new Dice(seed))),
);
