import { describeValue, FuseframeError } from '../errors.ts';

/** Whether a text matches a pattern that has been prepared. */
export type TextTest = (text: string) => boolean;

/** What stands between two `%`: plain text, and null for each `_`. */
export type LikeRun = readonly (string | null)[];

/** The runs of a LIKE pattern. The first and the last are empty where it starts or ends with `%`. */
export function parseLike(pattern: string, escape: string): LikeRun[] {
  const runs: (string | null)[][] = [[]];
  const chars = Array.from(pattern);
  for (let at = 0; at < chars.length; at++) {
    const run = runs[runs.length - 1];
    if (chars[at] === escape) {
      if (!['_', '%', escape].includes(chars[++at])) {
        throw new FuseframeError(
          'INVALID_VALUE',
          `In the LIKE pattern ${describeValue(pattern)}, the escape character ${escape} must come before _, % or itself.`,
        );
      }
      run.push(chars[at]);
    } else if (chars[at] !== '%') {
      run.push(chars[at] === '_' ? null : chars[at]);
    } else if (run.length > 0 || runs.length === 1) {
      runs.push([]);
    }
  }
  return runs;
}

/** A character as it stands for itself anywhere in a regular expression with the `u` flag. */
export function regexLiteral(char: string): string {
  return /\w/.test(char) ? char : `\\u{${(char.codePointAt(0) ?? 0).toString(16)}}`;
}

/** Each run has a fixed length, so its earliest place is always the best, and nothing is tried twice. */
export function likeTest(pattern: string, escape: string): TextTest {
  const runs = parseLike(pattern, escape);
  const searches = runs.flatMap((run, at) => {
    if (run.length === 0 && runs.length > 1) return [];
    const source = run.map((char) => (char === null ? '.' : regexLiteral(char))).join('');
    return [new RegExp(at === runs.length - 1 ? `${source}$` : source, at === 0 ? 'suy' : 'sug')];
  });
  return (text) => {
    let position = 0;
    for (const search of searches) {
      search.lastIndex = position;
      if (!search.test(text)) return false;
      position = search.lastIndex;
    }
    return true;
  };
}
