import { writeFileSync } from 'node:fs';
import { isDeepStrictEqual } from 'node:util';
import { difference } from '../compare/difference.js';
import { casePath, printCases, readCases } from './case-file.js';

/** Why this statement makes no case, if so. */
function flaw({ rejected }, { error, message, open }) {
  if (error) return rejected ? undefined : `Spark rejects it, and it is not marked "--! rejected". ${message}`;
  if (rejected) return 'It is marked "--! rejected", but Spark answers it.';
  // Over VALUES in one partition Spark keeps the order of the rows, so a case may rely on it for first() and the like.
  return open && open !== 'row order' ? `The query does not decide its answer (${open}).` : undefined;
}

const toRecorded = ({ error, columns, rows, runs }) => (error ? { error } : { columns, rows, ...(runs && { runs }) });

function mismatch({ sql, recorded }, live) {
  if (!recorded) return 'It has no recorded answer.';
  const agrees = live.error
    ? live.error === recorded.error
    : !recorded.error && isDeepStrictEqual(live.runs, recorded.runs) && !difference(sql, live, recorded);
  return agrees ? undefined : `Spark now answers ${JSON.stringify(live)}`;
}

/** Checks a file of cases against Spark or, with `record`, writes Spark's answers into it. */
export async function checkCases(spark, name, { record }) {
  const file = readCases(name);
  const problems = [];
  await spark.newSession();
  for (const step of file.steps) {
    const answer = await spark.ask(step.sql, { params: step.params });
    let problem = flaw(step, answer);
    if (problem) delete step.recorded;
    else if (!step.isView) {
      problem = mismatch(step, toRecorded(answer));
      if (problem && record) [step.recorded, problem] = [toRecorded(answer), undefined];
    }
    if (problem) problems.push(`${name}:${step.line}: ${step.sql}\n  ${problem}`);
  }
  if (record) writeFileSync(casePath(name), printCases(file));
  return { count: file.steps.filter(({ isView }) => !isView).length, problems };
}
