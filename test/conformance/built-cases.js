// The recorded cases as a query file.
import { ourAnswer } from './compare/ours.js';
import { readCases } from './recorded/case-file.js';

const PRELUDE = `import { createSession, defineQuery } from 'fuseframe';
const query = (views, sql, params) =>
  defineQuery({ inputs: {} }, () => {
    const session = createSession();
    for (const view of views) session.sql(view);
    const frame = session.sql(sql, params);
    const names = frame.columns.map((_, at) => 'c' + at);
    return frame.toDF(...names).select((c) => Object.fromEntries(names.map((name) => [name, c[name].cast('string')])));
  });`;

/** The body of a function that gives each query's rows, or its error, from the module `m`. */
export const RUN_ALL = `return Object.entries(m).map(([name, query]) => {
  try { return [name, query({}).map(Object.values)]; } catch (error) { return [name, error.code ?? error.stack]; } });`;

/** The cases that compile, each with the views before it and its answer through the JIT. */
export function plannedCases({ createSession, typeName }, name) {
  const session = createSession();
  const views = [];
  return readCases(name).steps.flatMap((step) => {
    if (step.isView) {
      session.sql(step.sql);
      views.push(step.sql);
      return [];
    }
    if (/^(create|drop|set)\b/i.test(step.sql)) return [];
    let code;
    try {
      const frame = session.sql(step.sql, step.params);
      if (frame.columns.length === 0 || !(code = frame.explain('code'))) return [];
    } catch {
      return [];
    }
    return { step, code, views: [...views], jit: ourAnswer({ typeName }, session, step) };
  });
}

/** A query file that exports some cases as q0, q1 and so on. */
export function queryFileOf(cases) {
  const views = [...new Set(cases.flatMap((each) => each.views))];
  const lines = cases.map(({ step, views: own }, at) => {
    const names = own.map((view) => `VIEWS[${views.indexOf(view)}]`);
    return `export const q${at} = query([${names}], ${JSON.stringify(step.sql)}, ${JSON.stringify(step.params)});`;
  });
  return [PRELUDE, `const VIEWS = ${JSON.stringify(views)};`, ...lines].join('\n');
}
