import { aggregateForms, aggregates, statistics } from './aggregates/index.ts';
import { bitwise } from './bitwise/index.ts';
import { expectType, expectValue } from './casts/index.ts';
import { collections, higherOrder } from './collections/index.ts';
import { conditional } from './conditional/index.ts';
import type { FunctionDefinition } from './definition.ts';
import { type Described, underAllNames } from './description.ts';
import { dateConstant, timestampConstant } from './datetime/constants.ts';
import { datetime } from './datetime/index.ts';
import { extract } from './extract.ts';
import { general } from './general/index.ts';
import { generators } from './generators/index.ts';
import { json, jsonMembers } from './json/index.ts';
import { mayMatch } from './key-filter.ts';
import { hashes } from './hash/index.ts';
import { operators } from './operators/index.ts';
import { math } from './math/index.ts';
import { patterns } from './regex/index.ts';
import { planning } from './planning.ts';
import { strings } from './strings/index.ts';
import { unscaled } from './unscaled.ts';
import { urls } from './urls/index.ts';
import { windowFunctions } from './windows/index.ts';

/** The functions that the reference lists, by its headings. */
export const FAMILIES: Readonly<Record<string, readonly Described[]>> = {
  Operators: operators,
  Math: [...math],
  Bitwise: [...bitwise],
  Conditional: [...conditional],
  Hashes: hashes,
  General: general,
  Strings: [...strings],
  Patterns: [...patterns],
  URLs: [...urls],
  'Dates and times': [...datetime],
  Collections: [...collections],
  Lambdas: [...higherOrder],
  'JSON and CSV': json,
  Generators: generators,
  Aggregates: aggregates,
  Statistics: statistics,
  Windows: windowFunctions,
};

/** Operators, and what only the analyzer and the optimizer call. */
const OTHERS: readonly Described[] = [
  dateConstant,
  timestampConstant,
  extract,
  expectType,
  expectValue,
  jsonMembers,
  mayMatch,
  ...planning,
  ...unscaled,
  ...aggregateForms,
];

const BY_NAME: ReadonlyMap<string, Described> = new Map(
  [...Object.values(FAMILIES).flat(), ...OTHERS]
    .flatMap(underAllNames)
    .map((definition) => [definition.name, definition]),
);

export function findFunction(name: string): FunctionDefinition | undefined {
  return BY_NAME.get(name);
}

/** Whether Spark cannot be asked for it by this name. One with a space is the analyzer's own. */
export function staysInNode(name: string): boolean {
  return name.includes(' ') || BY_NAME.get(name)?.description?.staysInNode === true;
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
