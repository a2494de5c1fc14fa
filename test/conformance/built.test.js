import { createSession } from 'fuseframe';
import { expect, test } from 'vitest';
import { typeName } from '../../runtime/types.ts';
import { createProject } from '../aot/project.js';
import { plannedCases, queryFileOf, RUN_ALL } from './built-cases.js';
import { difference } from './compare/difference.js';
import { caseNames } from './recorded/case-file.js';

test.for(caseNames())('cases/%s.sql gives the same rows built, where eval is banned', async (name) => {
  const cases = plannedCases({ createSession, typeName }, name);
  const project = createProject({ 'cases.query.js': queryFileOf(cases) });
  await project.build('cases.query.js');
  const answers = new Map(project.runBuilt('cases.query.js', RUN_ALL));
  cases.forEach(({ step, jit }, at) => {
    const rows = answers.get(`q${at}`);
    expect.soft(rows, step.sql).toEqual(jit.error ?? jit.rows);
    if (!jit.error) expect.soft(difference(step.sql, step.recorded, { ...jit, rows }), step.sql).toBeUndefined();
  });
});
