import { type ErrorCode, FuseframeError } from '../../runtime/errors.ts';

/** A part of some SQL text. */
export interface Span {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** How much of a line an excerpt shows on each side of the fault. */
const REACH = 50;

/** Characters that a terminal gives two cells, as far as a caret needs to know. */
const WIDE =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Emoji_Presentation}\u3000-\u303f\uff01-\uff60]/gu;

function cells(text: string): number {
  return Array.from(text.replace(WIDE, '..')).length;
}

function describe({ text, start, end }: Span): string {
  const lines = text.slice(0, start).split(/\r\n?|\n/);
  const before = Array.from(lines[lines.length - 1]);
  const after = Array.from(/^.*/.exec(text.slice(start, start + 4 * REACH))?.[0] ?? '');
  const shown = (chars: readonly string[]): string => chars.join('').replace(/\p{Cc}/gu, ' ');
  const head = (before.length > REACH ? '…' : '') + shown(before.slice(-REACH));
  const tail = shown(after.slice(0, REACH));
  const carets = '^'.repeat(Math.max(1, cells(tail.slice(0, end - start))));
  return `at line ${lines.length}, column ${before.length + 1}:\n  ${head}${tail}${after.length > REACH ? '…' : ''}\n  ${' '.repeat(cells(head))}${carets}`;
}

const placed = new WeakSet<Error>();

/** Adds a place in SQL text to one of our errors, unless it has a narrower one already. */
export function placeError<Thrown>(error: Thrown, span: Span | undefined): Thrown {
  if (!span || !(error instanceof FuseframeError) || placed.has(error)) return error;
  placed.add(error);
  const message = `${error.message}\n${describe(span)}`;
  error.stack = error.stack?.replace(error.message, () => message);
  error.message = message;
  return error;
}

export function errorAt(span: Span | undefined, code: ErrorCode, message: string): FuseframeError {
  return placeError(new FuseframeError(code, message), span);
}

/** An error with no place yet, for `placeError` to give it one. */
export function invalidQuery(message: string): FuseframeError {
  return new FuseframeError('INVALID_QUERY', message);
}

/** The error for something that Spark has and we do not. */
export function unsupported(span: Span | undefined, feature: string, advice = ''): FuseframeError {
  return errorAt(span, 'UNSUPPORTED', `${feature} is not supported.${advice && ` ${advice}`}`);
}

/** Runs some analysis, whose errors are about this part of the text. */
export function within<Result>(span: Span | undefined, run: () => Result): Result {
  try {
    return run();
  } catch (error) {
    throw placeError(error, span);
  }
}
