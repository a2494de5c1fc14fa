import * as fuseframe from 'fuseframe';
import { describe, expect, test } from 'vitest';
import { typeName } from '../../runtime/types.ts';
import { caseNames, readCases } from './recorded/case-file.js';
import { replayCase } from './recorded/replay.js';

const product = { ...fuseframe, typeName };

describe.for(caseNames())('cases/%s.sql', (name) => {
  const { steps } = readCases(name);
  for (const step of steps.filter(({ isView }) => !isView)) {
    test(`line ${step.line}: ${step.sql.replace(/\s+/g, ' ').slice(0, 80)}`, () => {
      expect(replayCase(product, steps, step, { optimize: true })).toBeUndefined();
      expect(replayCase(product, steps, step, { optimize: false }), 'without the optimizer').toBeUndefined();
    });
  }
});
