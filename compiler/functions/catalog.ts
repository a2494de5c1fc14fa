import { aggregates } from './aggregates.ts';
import { arithmetic } from './arithmetic.ts';
import { bitwise } from './bitwise.ts';
import { booleanAggregates } from './boolean-aggregates.ts';
import { casts } from './cast.ts';
import { comparison } from './comparison.ts';
import { conditional } from './conditional.ts';
import type { FunctionDefinition } from './definition.ts';
import { type Described, underAllNames } from './description.ts';
import { dateConstant, timestampConstant } from './datetime/constants.ts';
import { extract } from './extract.ts';
import { logic } from './logic.ts';
import { nested } from './nested.ts';
import { math } from './math.ts';
import { patterns } from './regex/index.ts';
import { planning } from './planning.ts';
import { ranking } from './ranking.ts';
import { shortConditionals } from './short-conditionals.ts';
import { statistics } from './statistics.ts';
import { strings } from './strings/index.ts';

/** The functions that the reference lists, by its headings. */
export const FAMILIES: Readonly<Record<string, readonly Described[]>> = {
  Math: [...math],
  Bitwise: [...bitwise],
  Conditional: [...conditional, ...shortConditionals],
  Strings: [...strings],
  Patterns: [...patterns],
  Collections: [...nested],
  Aggregates: [...aggregates, ...statistics, ...booleanAggregates],
  Windows: [...ranking],
};

/** Operators, and what only the analyzer calls. */
const OTHERS: readonly Described[] = [dateConstant, timestampConstant, ...arithmetic, extract, ...comparison, ...logic, ...casts, ...planning];

const BY_NAME: ReadonlyMap<string, FunctionDefinition> = new Map(
  [...Object.values(FAMILIES).flat(), ...OTHERS]
    .flatMap(underAllNames)
    .map((definition) => [definition.name, definition]),
);

export function findFunction(name: string): FunctionDefinition | undefined {
  return BY_NAME.get(name);
}

export function functionNames(): string[] {
  return [...BY_NAME.keys()];
}

/** The definition behind a name that the analyzer has already resolved. */
export function definitionOf<Kind extends FunctionDefinition['kind']>(
  name: string,
  kind: Kind,
): Extract<FunctionDefinition, { kind: Kind }> {
  const definition = BY_NAME.get(name);
  if (definition?.kind !== kind) throw new Error(`There is no ${kind} function named ${name}.`);
  return definition as Extract<FunctionDefinition, { kind: Kind }>;
}
