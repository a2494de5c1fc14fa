import { readdirSync, readFileSync } from 'node:fs';
import { createSession } from 'fuseframe';
import { expect, test } from 'vitest';
import { TIMEOUT } from '../property/settings.js';
import { fuzz, mutated, ownError } from './mutate.js';

const CASES = new URL('../conformance/cases/', import.meta.url);
const TOKEN = /'[^']*'|`[^`]*`|\w+|[<>=!|-]+|\S/g;

function attempt(session, text) {
  try {
    return session.sql(text).schema;
  } catch (error) {
    return ownError(error, text);
  }
}

/** For each file of recorded cases, a session with its views, and its queries as tokens. */
const SOURCES = readdirSync(CASES)
  .filter((name) => name.endsWith('.sql'))
  .map((name) => {
    const statements = readFileSync(new URL(name, CASES), 'utf8').replace(/^--.*/gm, '').split(/;\n/);
    const session = createSession();
    for (const text of statements) if (/^\s*CREATE/i.test(text)) attempt(session, text);
    return { session, queries: statements.map((text) => text.match(TOKEN)).filter(Boolean) };
  });

const ODD = [
  "'",
  '"',
  '`',
  '/*',
  '--',
  '\\',
  "'\\u",
  "X'G'",
  '1e',
  '1e999',
  '0x',
  '.',
  ':',
  '?',
  '\0',
  '\ud800',
  'é',
  "''",
];
const HUGE = ['9'.repeat(40), '2147483648', '-1', '1.5', 'NULL', '__proto__', 'constructor', '`toString`'];
const NOISE = [...new Set(SOURCES.flatMap(({ queries }) => queries.flat()))];
const SIGNS = [...ODD, ...HUGE, ...'(((),,)))*[]<>'];

test('damaged SQL is planned, or refused with an error of ours', { timeout: TIMEOUT }, async () => {
  let planned = 0;
  await fuzz(2500, async (dice) => {
    const { session, queries } = dice.pick(SOURCES);
    const tokens = dice.pick(queries);
    const text = mutated(dice, tokens, dice.pick([NOISE, SIGNS, tokens])).join(dice.chance(0.95) ? ' ' : '');
    if (!(attempt(session, text) instanceof Error)) planned++;
  });
  expect(planned).toBeGreaterThan(0);
});

test.each([
  ['SELECT ', '(', '1', ')'],
  ['SELECT ', '- ', '1', ''],
  ['SELECT ', 'NOT ', 'true', ''],
  ['SELECT ', 'abs(', '1', ')'],
  ['SELECT ', '', '1', ' + 1'],
  ['SELECT ', '', '1', '::int'],
  ['SELECT ', '', 'a', '.a'],
  ['SELECT ', '', 'array(1)', '[0]'],
  ['SELECT ', '', '1', ' IS NULL'],
  ['SELECT ', 'CASE WHEN true THEN ', '1', ' END'],
  ['SELECT ', 'x -> ', '1', ''],
  ['SELECT NULL::', 'array<', 'int', '>'],
  ['SELECT 1 ', '/* ', '', ' */'],
  ['', '(', 'SELECT 1', ')'],
  ['', 'WITH t AS (', 'SELECT 1', ') SELECT 1'],
  ['SELECT 1 FROM ', '(', 'range(1)', ')'],
  ['SELECT 1 FROM range(1)', '', '', ' JOIN range(1)'],
  ['SELECT 1', '', '', ' EXCEPT SELECT 1'],
  ['SELECT 1 FROM range(1) GROUP BY ', 'GROUPING SETS (', 'id', ')'],
])('%s%s%s%s, thousands deep, does not overflow the stack', (start, open, middle, close) => {
  expect(attempt(createSession(), start + open.repeat(8000) + middle + close.repeat(8000))).toBeDefined();
});
