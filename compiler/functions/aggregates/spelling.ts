import type { WrittenCall } from '../definition.ts';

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
