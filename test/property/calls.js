import { expect } from 'vitest';
import { helpersWith } from './generators/callbacks.js';
import { frameOf } from './generators/program.js';
import { stepsOf } from './generators/queries.js';
import { expectRows, outcomeOf } from './results.js';

// "As written" is the evaluator's reading, in which each step takes every row of the one before.

/** Whether the plan can have its answer before every row has reached every step. */
function mayStopEarly(plan) {
  return stepsOf(plan).some(({ step, how }) => ['limit', 'semi', 'anti'].includes(how ?? step));
}

/** Checks a query's rows, and that its user functions get no call that they do not get as it is written. */
export async function checkCalls({ plan, program }) {
  const written = new Map();
  const note = (...call) => written.set(call.join(' '), (written.get(call.join(' ')) ?? 0) + 1);
  const { items } = outcomeOf(plan, helpersWith(note));
  if (!items) return;
  for (const optimize of [false, true]) {
    const left = new Map(written);
    const spend = (site, args) => {
      const call = `${site} ${args}`;
      if (!left.get(call)) throw new Error(`With optimize: ${optimize}, a call too many of ${call}.`);
      left.set(call, left.get(call) - 1);
    };
    const frame = await frameOf(program, helpersWith(spend));
    expectRows(frame.collectSync({ optimize }), items, `optimize: ${optimize}`);
    const missed = [...left].filter(([call, count]) => call.startsWith('volatile') && count > 0);
    if (!mayStopEarly(plan)) expect(missed, `calls missed with optimize: ${optimize}`).toEqual([]);
  }
}
