import { describeValue, FuseframeError } from '../../errors.ts';

// The syntax of Spark's patterns for dates and times, which are nearly those of Java's DateTimeFormatter.

/** A run of one letter. */
export interface PatternField {
  readonly letter: string;
  readonly count: number;
}

/** Text, a field, or an optional section. */
export type PatternPart = string | PatternField | readonly PatternPart[];

/** How often each letter may be repeated. */
const COUNTS: Readonly<Partial<Record<string, string>>> = {
  G: '1234',
  y: '123456',
  Q: '1234',
  q: '1234',
  M: '1234',
  L: '1234',
  D: '123',
  d: '12',
  E: '1234',
  F: '1',
  a: '1',
  H: '12',
  h: '12',
  K: '12',
  k: '12',
  m: '12',
  s: '12',
  S: '123456789',
  V: '2',
  z: '1234',
  O: '14',
  X: '12345',
  x: '12345',
  Z: '12345',
};

export function invalidPattern(pattern: string, fault: string): FuseframeError {
  return new FuseframeError('INVALID_ARGUMENT', `The datetime pattern ${describeValue(pattern)} ${fault}.`);
}

function fieldOf(run: string, pattern: string): PatternField {
  const [letter, count] = [run[0], run.length];
  if (count < 10 && COUNTS[letter]?.includes(String(count))) return { letter, count };
  if (letter === 'g' || letter === 'v')
    throw new FuseframeError('UNSUPPORTED', `The letter ${letter} in a datetime pattern is not supported.`);
  const advice = letter === 'Y' ? 'The year is y' : 'Put plain text in single quotes';
  throw invalidPattern(pattern, `has ${describeValue(run)}, which is no field. ${advice}`);
}

export function isSection(part: PatternPart): part is readonly PatternPart[] {
  return Array.isArray(part);
}

/** The letters of all the fields, however deep. */
export function lettersOf(parts: readonly PatternPart[]): string {
  return parts
    .map((part) => (typeof part === 'string' ? '' : isSection(part) ? lettersOf(part) : part.letter))
    .join('');
}

export function patternParts(pattern: string): PatternPart[] {
  const open: PatternPart[][] = [[]];
  for (const [token] of pattern.matchAll(/([A-Za-z])\1*|'(?:[^']|'')*'|[^A-Za-z'[\]{}#]+|./gs)) {
    const parts = open[open.length - 1];
    if (token === '[') {
      open.push([]);
      parts.push(open[open.length - 1]);
    } else if (token === ']') {
      if (open.length === 1) throw invalidPattern(pattern, 'has a ] with no [ before it');
      open.pop();
    } else if (/^['{}#]$/.test(token)) {
      throw invalidPattern(pattern, token === "'" ? 'has a quote that is not closed' : `has ${token} outside quotes`);
    } else if (token.startsWith("'")) {
      parts.push(token.slice(1, -1).replaceAll("''", "'") || "'");
    } else {
      parts.push(/^[A-Za-z]/.test(token) ? fieldOf(token, pattern) : token);
    }
  }
  return open[0];
}
