import { describeValue, FuseframeError } from '../errors.ts';

// The names of a file's columns, in any format.

/** Names an unnamed column `_c0` by its position, and a repeated one `name_2`, never taking another's name. */
export function distinctNames(texts: readonly string[]): string[] {
  const written = new Set(texts);
  const used = new Set<string>();
  return texts.map((text, at) => {
    const base = text || `_c${at}`;
    let name = base;
    for (let copy = 2; used.has(name) || (name !== text && written.has(name)); copy++) name = `${base}_${copy}`;
    used.add(name);
    return name;
  });
}

function loosely(name: string): string {
  return name.trim().normalize().toLowerCase();
}

/** The position of a name, or of the only one that differs from it just in case or padding; otherwise -1. */
export function findName(names: readonly string[], name: string): number {
  if (names.includes(name)) return names.indexOf(name);
  const loose = names.map(loosely);
  const at = loose.indexOf(loosely(name));
  return at === loose.lastIndexOf(loosely(name)) ? at : -1;
}

export function missingColumn(file: string, name: string, names: readonly string[], advice = ''): FuseframeError {
  return new FuseframeError(
    'UNKNOWN_COLUMN',
    `${file} has no column ${describeValue(name)}. Its columns are ${names.map(describeValue).join(', ')}.${advice}`,
  );
}
