import { describe, it } from 'vitest';
import { checkCalls } from './calls.js';
import { queries } from './generators/queries.js';
import { forAll, TIMEOUT } from './settings.js';

describe('user functions get only the calls of the query as written, and all of them if not deterministic', () => {
  it('in any plan', { timeout: TIMEOUT }, () => forAll(queries({ watched: true }), 300, checkCalls));

  it('in tests that could move under a step that drops rows', { timeout: TIMEOUT }, () => {
    const tests = ['where', 'where', 'filter'];
    const outline = [['join', 'join', 'join', 'groupBy', 'dropDuplicates', 'topK', 'window'], tests, tests];
    return forAll(queries({ watched: true, outline }), 300, checkCalls);
  });
});
