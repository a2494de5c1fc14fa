import { describe, expect, it } from 'vitest';
import { helpersWith } from './generators/callbacks.js';
import { frameOf } from './generators/program.js';
import { queries, stepsOf } from './generators/queries.js';
import { expectRows, outcomeOf } from './results.js';
import { forAll, TIMEOUT } from './settings.js';

// "As written" is the evaluator's reading, in which each step takes every row of the one before.

/** Whether the plan can have its answer before every row has reached every step. */
function mayStopEarly(plan) {
  return stepsOf(plan).some(({ step, how }) => ['limit', 'semi', 'anti'].includes(how ?? step));
}

async function checkCalls({ plan, program }) {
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

describe('user functions get only the calls of the query as written, and all of them if not deterministic', () => {
  it('in any plan', { timeout: TIMEOUT }, () => forAll(queries({ watched: true }), 300, checkCalls));

  it('in tests that could move under a step that drops rows', { timeout: TIMEOUT }, () => {
    const tests = ['where', 'where', 'filter'];
    const outline = [['join', 'join', 'join', 'groupBy', 'dropDuplicates', 'topK', 'window'], tests, tests];
    return forAll(queries({ watched: true, outline }), 300, checkCalls);
  });
});
