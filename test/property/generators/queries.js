import fc from 'fast-check';
import { Dice } from '../../dice.js';
import { evaluate } from '../evaluator/plans.js';
import { Overflow, Unspecified } from '../evaluator/values.js';
import { helpersWith } from './callbacks.js';
import { programOf } from './program.js';
import { randomStep } from './steps.js';
import { randomTable, TYPES } from './tables.js';

const ATTEMPTS = 4;

function hasRows(plan) {
  try {
    return evaluate(plan, helpersWith()).length > 0;
  } catch (error) {
    if (error instanceof Overflow || error instanceof Unspecified) return false;
    throw error;
  }
}

/** Left to chance, most long plans would end with no rows or no one answer, so such a step is mostly drawn again. */
function extend(context, plan, kinds) {
  for (let attempt = 1; ; attempt++) {
    const next = randomStep(context, plan, kinds);
    if (attempt === ATTEMPTS || context.dice.chance(0.15) || hasRows(next)) return next;
  }
}

function queryOf({ seed, rows, steps }, watched) {
  const dice = new Dice(seed);
  const held = dice.pick(['double', 'string']);
  const keyType = dice.pick([...TYPES, 'string', 'long']);
  const tables = rows.map((seeds, at) => {
    const rowDice = seeds.map((own) => new Dice(own));
    return randomTable(dice, rowDice, 'ab'[at], keyType, held);
  });
  let names = 0;
  const fresh = () => `v${++names}`;
  const shared = { held, tables, fresh, watched, drawn: [] };
  const plan = steps.reduce(
    (input, { seed: own, depth, kinds }) => extend({ ...shared, dice: new Dice(own), depth }, input, kinds),
    tables[0],
  );
  const program = programOf(plan);
  return { plan, program, [fc.toStringMethod]: () => `\n${program}\n` };
}

const seed = fc.noShrink(fc.integer());
const tableRows = fc.oneof(
  { weight: 1, arbitrary: fc.constant([]) },
  { weight: 3, arbitrary: fc.array(seed, { minLength: 1, maxLength: 4 }) },
  { weight: 16, arbitrary: fc.array(seed, { minLength: 1, maxLength: 18, size: 'max' }) },
);

/**
 * Random queries, as `{ plan, program }`. They shrink by losing rows, steps and depth. With `watched`, they are full
 * of user functions that report their calls. An `outline` lists the kinds that each step may be of.
 */
export function queries({ watched = false, outline } = {}) {
  const steps = outline
    ? fc.tuple(...outline.map((kinds) => fc.record({ seed, depth: fc.nat(1), kinds: fc.constant(kinds) })))
    : fc.array(fc.record({ seed, depth: fc.nat(3) }), { minLength: 1, maxLength: 7, size: 'max' });
  return fc.record({ steps, rows: fc.tuple(tableRows, tableRows), seed }).map((drawn) => queryOf(drawn, watched));
}

/** Every step of a plan. */
export function stepsOf(plan) {
  return plan ? [plan, ...stepsOf(plan.input), ...stepsOf(plan.other)] : [];
}
