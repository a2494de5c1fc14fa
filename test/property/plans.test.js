import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { helpersWith } from './generators/callbacks.js';
import { frameOf } from './generators/program.js';
import { queries, stepsOf } from './generators/queries.js';
import { ACTIONS, expectRows, expectToFit, outcomeOf } from './results.js';
import { forAll, SEED, TIMEOUT } from './settings.js';

const helpers = helpersWith();
const action = fc.constantFrom(...Object.keys(ACTIONS));

/** The rows, or undefined if the query overflows. */
async function rowsUnlessOverflow(program, optimize) {
  try {
    const frame = await frameOf(program, helpers);
    const rows = frame.collectSync({ optimize });
    expectToFit(rows, frame.schema);
    return rows;
  } catch (error) {
    if (error.code === 'ARITHMETIC_OVERFLOW') return undefined;
    throw error;
  }
}

/** Whether the plan may leave a row unread or a column uncomputed even with the optimizer off. */
function maySkipWork(plan) {
  return stepsOf(plan).some(({ step, how }) => ['limit', 'cache', 'semi', 'anti'].includes(how ?? step));
}

describe('random plans', () => {
  it('give what the naive evaluator gives, with the optimizer on and off', { timeout: TIMEOUT }, () =>
    forAll(fc.tuple(queries(), action, action), 500, async ([{ plan, program }, ...actions]) => {
      const { items, overflows } = outcomeOf(plan, helpers);
      if (!items) {
        await rowsUnlessOverflow(program, true);
        const rows = await rowsUnlessOverflow(program, false);
        if (overflows && !maySkipWork(plan)) expect(rows, 'an overflow is an error').toBeUndefined();
        return;
      }
      const frame = await frameOf(program, helpers);
      const { schema } = frame;
      expect(schema.fields.map(({ name, type }) => [name, type.kind])).toEqual(
        plan.fields.map(({ name, type }) => [name, type]),
      );
      for (const [at, optimize] of [false, true].entries()) {
        const rows = await ACTIONS[actions[at]](frame, { optimize });
        expectRows(rows, items, `${actions[at]} with optimize: ${optimize}`);
        expectToFit(rows, schema);
      }
      // Counting prunes every column.
      expect(await frame.count()).toBe(items.length);
    }),
  );

  it('mostly have several steps, several rows and one right answer', () => {
    const sample = fc.sample(queries(), { seed: SEED, numRuns: 500, unbiased: true });
    const drawn = sample.map(({ plan }) => ({ steps: stepsOf(plan), ...outcomeOf(plan, helpers) }));
    const share = (test) => drawn.filter(test).length / drawn.length;
    expect(share(({ items }) => items)).toBeGreaterThan(0.9);
    expect(share(({ items }) => items?.length > 0)).toBeGreaterThan(0.75);
    expect(share(({ items, steps }) => items?.length > 2 && steps.length > 3)).toBeGreaterThan(0.35);
    expect(share(({ items }) => items?.length === 0)).toBeGreaterThan(0.03);

    const answered = drawn.filter(({ items }) => items?.length > 0).flatMap(({ steps }) => steps);
    const kinds = `select where withColumn withColumns drop rename filter map groupBy agg orderBy limit distinct
      dropDuplicates union unionByName window cache table inner left right full semi anti cross`;
    expect(new Set(answered.map(({ step, how }) => how ?? step))).toEqual(new Set(kinds.split(/\s+/)));
  });
});
