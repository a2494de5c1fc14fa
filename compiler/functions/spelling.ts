import type { SortKey } from '../ir/expression.ts';
import type { ScalarFunction, WrittenCall } from './definition.ts';

// How Spark writes calls in a column's default name.

/** A call's name and brackets. `defaults` has, at their positions, the arguments that Spark shows though they were left out. */
export function spellPlain({ name, texts, distinct }: WrittenCall, defaults: readonly string[] = []): string {
  return `${name}(${distinct ? 'DISTINCT ' : ''}${[...texts, ...defaults.slice(texts.length)].join(', ')})`;
}

export function spellFirstArgument(call: WrittenCall): string {
  return spellPlain({ ...call, texts: call.texts.slice(0, 1) });
}

export function spellWithinGroup(key: string, isDescending: boolean): string {
  return ` WITHIN GROUP (ORDER BY ${key}${isDescending ? ' DESC' : ''})`;
}

/** The `spell` of a function that has such defaults. */
export function withDefaults(...defaults: readonly string[]): ScalarFunction['spell'] {
  return (texts, _, name) => spellPlain({ name, texts }, defaults);
}

export function inCapitals(texts: readonly string[], _: unknown, name: string): string {
  return spellPlain({ name: name.toUpperCase(), texts });
}

export function spellSortKey(text: string, { descending, nullsLast }: Omit<SortKey, 'expr'>): string {
  return `${text} ${descending ? 'DESC' : 'ASC'} NULLS ${nullsLast ? 'LAST' : 'FIRST'}`;
}
