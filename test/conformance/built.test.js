import * as fuseframe from 'fuseframe';
import { expect, test } from 'vitest';
import { typeName } from '../../runtime/types.ts';
import { createProject } from '../aot/project.js';
import { difference } from './compare/difference.js';
import { ourAnswer } from './compare/ours.js';
import { caseNames, readCases } from './recorded/case-file.js';

const PRELUDE = `import { createSession, defineQuery } from 'fuseframe';
const query = (views, sql, params) =>
  defineQuery({ inputs: {} }, () => {
    const session = createSession();
    for (const view of views) session.sql(view);
    const frame = session.sql(sql, params);
    const names = frame.columns.map((_, at) => 'c' + at);
    return frame.toDF(...names).select((c) => Object.fromEntries(names.map((name) => [name, c[name].cast('string')])));
  });`;

const RUN_ALL = `return Object.entries(m).map(([name, query]) => {
  try { return [name, query({}).map(Object.values)]; } catch (error) { return [name, error.code ?? error.stack]; } });`;

/** The cases that compile, each with the views before it and its answer through the JIT. */
function plannedCases(name) {
  const session = fuseframe.createSession();
  const views = [];
  return readCases(name).steps.flatMap((step) => {
    if (step.isView) {
      session.sql(step.sql);
      views.push(step.sql);
      return [];
    }
    if (/^(create|drop|set)\b/i.test(step.sql)) return [];
    try {
      const frame = session.sql(step.sql, step.params);
      if (frame.columns.length === 0 || !frame.explain('code')) return [];
    } catch {
      return [];
    }
    return { step, views: views.length, all: views, jit: ourAnswer({ typeName }, session, step) };
  });
}

test.for(caseNames())('cases/%s.sql gives the same rows built, where eval is banned', async (name) => {
  const cases = plannedCases(name);
  const lines = cases.map(
    ({ step, views }, at) =>
      `export const q${at} = query(VIEWS.slice(0, ${views}), ${JSON.stringify(step.sql)}, ${JSON.stringify(step.params)});`,
  );
  const project = createProject({
    'cases.query.js': [PRELUDE, `const VIEWS = ${JSON.stringify(cases[0].all)};`, ...lines].join('\n'),
  });
  await project.build('cases.query.js');
  const answers = new Map(project.runBuilt('cases.query.js', RUN_ALL));
  cases.forEach(({ step, jit }, at) => {
    const rows = answers.get(`q${at}`);
    expect.soft(rows, step.sql).toEqual(jit.error ?? jit.rows);
    if (!jit.error) expect.soft(difference(step.sql, step.recorded, { ...jit, rows }), step.sql).toBeUndefined();
  });
});
