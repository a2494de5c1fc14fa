import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const CASES = fileURLToPath(new URL('../cases', import.meta.url));
const WIDTH = 120;

export const caseNames = () =>
  readdirSync(CASES).flatMap((file) => (file.endsWith('.sql') ? [basename(file, '.sql')] : []));

/** Takes a name such as `joins`, or a path to that file. */
export const casePath = (name) => join(CASES, `${basename(name, '.sql')}.sql`);

/** Whether it prepares the session for later cases, as a view does. */
const isView = (sql) => /^(create|drop|set)\b/i.test(sql);

function readDirective(next, line) {
  const [, key, value] = /^--! (\w+) ?(.*)/.exec(line) ?? [];
  if (key === 'params') next.params = JSON.parse(value);
  else if (key === 'refused' && value) next.refused = value;
  else if (key === 'rejected') next.rejected = true;
  else throw new Error(`Unknown directive: ${line}`);
}

function readRecorded(step, line) {
  const [, key, json] = /^--> (\w+) (.*)/.exec(line);
  const value = JSON.parse(json);
  step.recorded ??= {};
  step.recorded[key] = Array.isArray(value) ? [...(step.recorded[key] ?? []), ...value] : value;
}

/**
 * The statements of a file of cases. Each has its `sql`, its `line`, its directives, what Spark has `recorded`, and
 * as `text` all that was written by hand since the one before. README.md describes the format.
 */
export function parseCases(source) {
  const steps = [];
  let next = { text: '', sql: '' };
  for (const [at, line] of source.trimEnd().split('\n').entries()) {
    if (line.startsWith('--> ')) {
      readRecorded(steps.at(-1), line);
      continue;
    }
    next.text += `${line}\n`;
    if (line.startsWith('--! use ')) {
      const tables = parseCases(readFileSync(join(CASES, 'tables', `${line.slice(8)}.sql`), 'utf8')).steps;
      steps.push(...tables.map((step) => ({ ...step, text: '' })));
    } else if (line.startsWith('--!')) readDirective(next, line);
    else if (next.sql || !/^(--|\s*$)/.test(line)) {
      next.line ??= at + 1;
      next.sql += `${line}\n`;
      if (!line.trimEnd().endsWith(';')) continue;
      steps.push({ ...next, sql: next.sql.trimEnd().slice(0, -1), isView: isView(next.sql) && !next.rejected });
      next = { text: '', sql: '' };
    }
  }
  if (next.sql) throw new Error(`The statement at line ${next.line} does not end with a semicolon.`);
  return { steps, rest: next.text };
}

export const readCases = (name) => parseCases(readFileSync(casePath(name), 'utf8'));

/** A long list goes on over several lines. */
function printRecorded(key, value) {
  const print = (part) => `--> ${key} ${JSON.stringify(part)}\n`;
  if (!Array.isArray(value)) return print(value);
  const parts = [[]];
  for (const item of value) {
    if (parts.at(-1).length > 0 && print([...parts.at(-1), item]).length > WIDTH) parts.push([]);
    parts.at(-1).push(item);
  }
  return parts.map(print).join('');
}

export function printCases({ steps, rest }) {
  const printStep = ({ text, recorded = {} }) =>
    text +
    Object.entries(recorded)
      .map(([key, value]) => printRecorded(key, value))
      .join('');
  return steps.map(printStep).join('') + rest;
}
