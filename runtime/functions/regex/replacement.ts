import { describeValue, FuseframeError } from '../../errors.ts';
import type { Group } from '../../values/regex/translate.ts';

/** A replacement in Java's syntax, as pieces of text and numbers of groups. */
export function parseReplacement(replacement: string, groups: readonly Group[]): (string | number)[] {
  const faulty = (problem: string): FuseframeError =>
    new FuseframeError('INVALID_VALUE', `The replacement ${describeValue(replacement)} has ${problem}.`);
  return replacement.split(/(\\[^]?|\$(?:\d+|\{[a-zA-Z\d]+\})?)/).flatMap((piece, at) => {
    if (at % 2 === 0) return piece === '' ? [] : [piece];
    if (piece.length === 1) throw faulty(`a lone ${piece}; write \\${piece} for the character itself`);
    if (piece.startsWith('\\')) return [piece[1]];
    if (piece[1] === '{') {
      const named = groups.findIndex(({ name }) => name === piece.slice(2, -1));
      if (named < 0) throw faulty(`${piece}, which names no group`);
      return [named];
    }
    // Further digits count for as long as there is such a group.
    let end = 2;
    while (end < piece.length && Number(piece.slice(1, end + 1)) < groups.length) end++;
    return [Number(piece.slice(1, end)), piece.slice(end)];
  });
}
