import { describeValue, FuseframeError } from '../../errors.ts';
import { regexLiteral } from '../like.ts';

/** Java, too, rewrites `\Q…\E` before it reads anything else. */
function unquoted(pattern: string): string {
  return pattern.replace(/\\Q([^]*?)(?:\\E|$)|\\[^]/g, (whole, quoted: string | undefined) =>
    quoted === undefined
      ? whole
      : Array.from(quoted, (char) => `\\x{${char.codePointAt(0)?.toString(16) ?? ''}}`).join(''),
  );
}

/** A place in a Java pattern, and the inline flags in force there. */
export class PatternReader {
  flags = '';
  readonly #pattern: string;
  #rest: string;

  constructor(pattern: string) {
    this.#pattern = pattern;
    this.#rest = unquoted(pattern);
  }

  /** Whether this comes next. Here and in `take`, the expression must start with `^`. */
  at(expected: RegExp): boolean {
    return expected.test(this.#rest);
  }

  take(expected: RegExp): RegExpExecArray | undefined {
    const found = expected.exec(this.#rest) ?? undefined;
    this.#rest = this.#rest.slice(found?.[0].length);
    return found;
  }

  /** A range of characters as members of a class. Java's `(?i)` knows only the cases of ASCII. */
  range(low: string, high: string): string {
    const others = this.flags.includes('i')
      ? Array.from('abcdefghijklmnopqrstuvwxyz').flatMap((small) => {
          const cases = [small, small.toUpperCase()];
          return cases.some((char) => low <= char && char <= high) ? cases : [];
        })
      : [];
    return regexLiteral(low) + (high === low ? '' : `-${regexLiteral(high)}`) + others.join('');
  }

  invalid(problem: string): FuseframeError {
    return new FuseframeError(
      'INVALID_VALUE',
      `The regular expression ${describeValue(this.#pattern)} has ${problem}.`,
    );
  }

  unsupported(feature: string): FuseframeError {
    return new FuseframeError(
      'UNSUPPORTED',
      `The regular expression ${describeValue(this.#pattern)} has ${feature}, which is not supported.`,
    );
  }
}
