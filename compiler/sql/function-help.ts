import { type Field, typeName } from '../../runtime/types.ts';
import type { SessionFunction } from '../analyzer/look-up.ts';
import type { Syntax } from '../analyzer/syntax.ts';
import { findFunction, functionNames } from '../functions/catalog.ts';
import { type Described, type Description, signatureOf } from '../functions/description.ts';
import type { UserFunction } from '../ir/user-function.ts';

// What SHOW FUNCTIONS and DESCRIBE FUNCTION answer.

type BuiltIn = Pick<Described, 'name' | 'kind'> & { readonly description: Description };

function describedBuiltIn(name: string): BuiltIn | undefined {
  const definition: Described | undefined = findFunction(name);
  return definition?.description && { ...definition, description: definition.description };
}

export function builtInNames(): string[] {
  return functionNames().filter(describedBuiltIn);
}

/** Whether a name matches one alternative of a pattern. It backtracks only to the last star, so no pattern is slow. */
function matches(name: string, pattern: string): boolean {
  let [at, next, star, resumeAt] = [0, 0, -1, 0];
  while (at < name.length) {
    if (pattern[next] === '*') [star, resumeAt] = [next++, at];
    else if (pattern[next] === '.' || pattern[next] === name[at]) [at, next] = [at + 1, next + 1];
    else if (star < 0) return false;
    else [at, next] = [++resumeAt, star + 1];
  }
  return /^\**$/.test(pattern.slice(next));
}

/** The names that match, sorted. In the pattern `*` is any text, `.` any character, and `|` parts alternatives. */
export function namesLike(names: readonly string[], pattern: string): string[] {
  const alternatives = pattern.trim().toLowerCase().split('|');
  return [...new Set(names)].filter((name) => alternatives.some((each) => matches(name, each))).sort();
}

type Line = readonly [label: string, text: string | undefined];

const KINDS: Readonly<Record<string, string>> = {
  userFunction: 'udf',
  userAggregate: 'udaf',
  tableFunction: 'udtf',
  batchFunction: 'batchUdf',
  groupFunction: 'groupUdf',
  sqlFunction: 'scalar, in SQL',
  sqlTable: 'table, in SQL',
};

function listed(fields: readonly Omit<Field, 'nullable'>[]): string {
  return fields.map(({ name, type }) => `${name} ${typeName(type)}`).join(', ');
}

function linesOfOwn(own: SessionFunction, isExtended: boolean): Line[] {
  if (own.kind === 'unloaded') throw own.error;
  if (own.kind === 'sqlFunction' || own.kind === 'sqlTable') {
    const returns = own.kind === 'sqlTable' ? own.columns && listed(own.columns) : own.returns && typeName(own.returns);
    const { sql } = (own.kind === 'sqlTable' ? own.query : own.body) as Pick<Syntax, 'sql'>;
    const body = isExtended ? sql?.text.slice(sql.start, sql.end) : undefined;
    return [
      ['Input', listed(own.params)],
      ['Returns', returns],
      ['Comment', own.comment],
      ['Body', body],
    ];
  }
  const parts: readonly (UserFunction | undefined)[] =
    own.kind === 'userAggregate'
      ? [own.init, own.update, own.merge, own.remove, own.finish]
      : ['fn' in own && own.kind !== 'userFunction' ? own.fn : own];
  const returns = parts.at(-1)?.returns;
  const sources = isExtended ? parts.map((part): Line => ['Body', part?.source]) : [];
  return [['Returns', returns && typeName(returns)], ...sources];
}

function linesOfBuiltIn({ name, kind, description }: BuiltIn, isExtended: boolean): Line[] {
  const [sql, result] = description.example;
  return [
    ['Type', `built-in ${kind}`],
    ['Usage', `${signatureOf(name, description)} - ${description.about}`],
    ['Example', isExtended ? `${sql} gives ${result ?? 'NULL'}` : undefined],
  ];
}

/** A line for each thing that is known of a function, or undefined if there is no such function. */
export function describeFunction(
  name: string,
  own: SessionFunction | undefined,
  isExtended: boolean,
): string[] | undefined {
  const builtIn = describedBuiltIn(name);
  const lines = own
    ? [['Type', KINDS[own.kind]] as const, ...linesOfOwn(own, isExtended)]
    : builtIn && linesOfBuiltIn(builtIn, isExtended);
  return lines && [['Function', name] as const, ...lines].flatMap(([label, text]) => (text ? `${label}: ${text}` : []));
}
