import { describeValue, FuseframeError } from '../../../runtime/errors.ts';
import { lettersOf, patternParts } from '../../../runtime/functions/datetime/pattern.ts';
import type { Expr } from '../../ir/expression.ts';
import { constantText } from '../constant-arguments.ts';
import type { ScalarFunction } from '../definition.ts';

// Constants that Spark takes, though they can hardly be what was meant.

/** The `doubt` of a function that gives null unless `meaningOf` knows the word at this position. */
export function doubtOfWord(at: number, meaningOf: (word: string) => unknown, advice: string): ScalarFunction['doubt'] {
  return (args, name) => {
    const word = constantText(args[at]);
    if (word === undefined || meaningOf(word) !== null) return undefined;
    return `${name} does not know ${describeValue(word)}, so it gives null for every row. ${advice}`;
  };
}

/** Minutes beside a year or a day, and beside no hour or second. */
const STRAY_MINUTES = /(?<![HhKk])(?:(?<=[yd])m|m(?=[yd]))(?!s)/;

export function doubtOfPattern(pattern: string | undefined): string | undefined {
  try {
    const letters = lettersOf(patternParts(pattern ?? ''));
    if (/[ML]/.test(letters) || !STRAY_MINUTES.test(letters)) return undefined;
    return `In the datetime pattern ${describeValue(pattern)}, m is the minute. Write M for the month, as in 'yyyy-MM-dd'.`;
  } catch (error) {
    // A faulty pattern is an error once a row comes.
    if (error instanceof FuseframeError) return undefined;
    throw error;
  }
}

/** The `doubt` of a function whose second argument is a pattern. */
export function doubtOfSecond(args: readonly Expr[]): string | undefined {
  return doubtOfPattern(constantText(args.at(1)));
}
