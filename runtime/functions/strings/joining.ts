/** Joins strings and arrays of strings, leaving out nulls. */
export function textJoin(separator: string, parts: readonly (string | null | readonly (string | null)[])[]): string {
  let joined: string | undefined;
  for (const part of parts) {
    if (typeof part === 'string') joined = joined === undefined ? part : joined + separator + part;
    else if (part?.some((each) => each !== null))
      joined = (joined === undefined ? '' : joined + separator) + textJoin(separator, part);
  }
  return joined ?? '';
}
