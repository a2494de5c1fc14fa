import fc from 'fast-check';
import { fromRows, udaf, udf, udtf } from 'fuseframe';
import { describe, expect, it } from 'vitest';
import { fateOf, fromSource } from '../compiler/udf/both-ways.js';
import { Dice } from '../dice.js';
import { Bodies, scopeOf } from './generators/bodies.js';
import { forAll, TIMEOUT } from './settings.js';

const ROWS = [
  { a: 1, b: '1', c: true },
  { a: -0, b: '', c: null },
  { a: NaN, b: 'x,y', c: false },
  { a: null, b: null, c: true },
  { a: 2.5, b: '1', c: false },
];
const DDL = 'a double?, b string?, c boolean?';
const FAILED = Symbol('failed');

/** A value as a frame hands it out, in which undefined is null. */
function handedOut(value) {
  if (Array.isArray(value)) return Array.from(value, handedOut);
  const isRecord = typeof value === 'object' && value !== null;
  return isRecord
    ? Object.fromEntries(Object.entries(value).map(([name, part]) => [name, handedOut(part)]))
    : (value ?? null);
}

function attempt(run, code) {
  try {
    return handedOut(run());
  } catch (error) {
    if (error?.code !== code) throw error;
    return FAILED;
  }
}

/**
 * Checks a query, inlined and called, against plain JavaScript: on the rows for which that works, and on one for which
 * it throws. Returns whether all was inlined.
 */
function agree(query, plain) {
  const fails = (row) => attempt(() => plain([row])) === FAILED;
  const [good, bad] = [ROWS.filter((row) => !fails(row)), ROWS.filter(fails).slice(0, 1)];
  for (const rows of bad.length > 0 ? [good, bad] : [good]) {
    const frame = query(fromRows(rows, DDL));
    for (const optimize of [true, false]) {
      const run = () => frame.collectSync({ optimize }).map(({ out }) => out);
      expect(attempt(run, 'FUNCTION_FAILED'), `optimize: ${optimize}`).toEqual(attempt(() => plain(rows)));
    }
  }
  return fateOf(query(fromRows([], DDL)));
}

function sources(write) {
  return fc.integer().map((seed) => {
    const dice = new Dice(seed);
    return write(new Bodies(dice), dice);
  });
}

/** Checks random sources, and that the fast path was taken for some share of them. */
async function checkAll(write, runs, check, fate, share) {
  const fates = [];
  await forAll(sources(write), runs, (source) => void fates.push(check(fromSource(source), source)));
  expect(fates.filter((each) => fate.test(each)).length / fates.length).toBeGreaterThan(share);
}

describe('a random function gives the same inlined, called and in plain JavaScript', { timeout: TIMEOUT }, () => {
  it('as a udf', () =>
    checkAll(
      (bodies, dice) => {
        const value = (scope) => bodies.expression(scope);
        const result = dice.pick([
          value,
          value,
          (scope) => `({ p: ${value(scope)}, q: ${value(scope)} })`,
          (scope) => `[${value(scope)}]`,
        ]);
        const leave = (scope) => `return ${dice.chance(0.1) ? 'null' : result(scope)};`;
        const scope = scopeOf('a', 'b', 'c');
        return `(a, b, c) => ${dice.chance(0.3) ? result(scope) : bodies.block(scope, leave, 2, dice.chance(0.9) ? leave : '')}`;
      },
      400,
      (fn, source) => {
        const acceptsNull = source.length % 2 === 0;
        const plain = ({ a, b, c }) => (acceptsNull || ![a, b, c].includes(null) ? fn(a, b, c) : null);
        return agree(
          (frame) => frame.select((c) => ({ out: udf(fn, { acceptsNull })(c.a, c.b, c.c) })),
          (rows) => rows.map(plain),
        );
      },
      /: inlined/,
      0.7,
    ));

  it('as a udtf', () =>
    checkAll(
      (bodies, dice) => {
        const leave = (scope) => (dice.chance(0.2) ? 'return;' : `yield { p: ${bodies.expression(scope)} };`);
        return `function* (a, b, c) ${bodies.block(scopeOf('a', 'b', 'c'), leave, 2, leave)}`;
      },
      120,
      (fn) => {
        const rows = udtf(fn, { returns: 'p unknown?', acceptsNull: true });
        return agree(
          (frame) => frame.select((c) => ({ out: rows(c.a, c.b, c.c) })),
          (given) => given.flatMap(({ a, b, c }) => [...fn(a, b, c)]),
        );
      },
      /: inlined/,
      0.5,
    ));

  it("as a udaf's update", () =>
    checkAll(
      (bodies, dice) => {
        const value = (scope) => bodies.expression(scope, 1);
        const leave = (scope) =>
          `return ${dice.pick(['', 's', `{ ...s, q: ${value(scope)} }`, `{ q: ${value(scope)}, p: ${value(scope)} }`])};`;
        return `(s, a, b) => ${bodies.block({ ...scopeOf('s.p', 's.q', 'a', 'b'), taken: ['a', 'b'] }, leave, 1, leave)}`;
      },
      150,
      (update) => {
        const init = () => ({ p: 0, q: 1 });
        const own = udaf({ init, update, merge: (first) => first, acceptsNull: true });
        const plain = (rows) => [rows.reduce((state, { a, b }) => update(state, a, b) ?? state, init())];
        return agree((frame) => frame.agg((c) => ({ out: own(c.a, c.b) })), plain);
      },
      /in typed arrays/,
      0.4,
    ));
});

it('a pasted function reads a number in text as JavaScript does', { timeout: TIMEOUT }, () => {
  const text = fc.string({ unit: fc.constantFrom(...'00112345678999..- ex'), maxLength: 12 });
  const place = fc.oneof(fc.integer({ min: -2, max: 13 }), fc.constantFrom(0, -0, 1.5, NaN, Infinity));
  const read = (s, a, b) => ({ whole: +s, rest: +s.slice(a), part: +s.slice(a, b) });
  const query = (rows) =>
    fromRows(rows, 's string, a double, b double').select((c) => ({ out: udf(read)(c.s, c.a, c.b) }));
  expect(query([]).explain('code')).toContain('numberInSlice');
  return forAll(
    fc.array(fc.record({ s: text, a: place, b: place }), { minLength: 200, maxLength: 200 }),
    15,
    async (rows) => {
      expect(query(rows).collectSync()).toEqual(rows.map(({ s, a, b }) => ({ out: read(s, a, b) })));
    },
  );
});
