import type { Span } from '../../analyzer/span.ts';
import type { CallSyntax, Syntax } from '../../analyzer/syntax.ts';
import type { Query } from '../ast.ts';
import type { Tokens } from './tokens.ts';

/** The level of an operand of IN, BETWEEN or LIKE, which takes in no predicate of its own. */
export const VALUE = 4;

/** What the parts of the grammar share. They reach one another through it, since each can contain the others. */
export interface Parser {
  readonly tokens: Tokens;
  /** An expression, of operators that bind more tightly than `above`. */
  expression(above?: number): Syntax;
  query(): Query;
  /** The value of a named parameter, or of the next positional one. */
  parameter(name: string | undefined, sql: Span): unknown;
  /** Told of each name that is read as a table, and as `name()` of each that is called. */
  noteRead(name: string): void;
}

/** A call of a built-in that no function of the session can hide. */
export function callAt(sql: Span, name: string, args: readonly Syntax[], spell?: CallSyntax['spell']): Syntax {
  return { kind: 'call', name, args, spell, sql };
}

export function negated(sql: Span, test: Syntax): Syntax {
  return callAt(sql, 'not', [test], ([text]) => `(NOT ${text})`);
}

export function infixCall(sql: Span, name: string, args: readonly Syntax[]): Syntax {
  return callAt(sql, name, args, ([a, b]) => `(${a} ${/^(and|or)$/.test(name) ? name.toUpperCase() : name} ${b})`);
}

/** Joins many tests as a balanced tree, so that their number does not add to the depth. */
export function connected(sql: Span, name: 'and' | 'or', tests: readonly Syntax[]): Syntax {
  if (tests.length === 1) return tests[0];
  const half = Math.ceil(tests.length / 2);
  return infixCall(sql, name, [connected(sql, name, tests.slice(0, half)), connected(sql, name, tests.slice(half))]);
}

/** Whether a query starts this far ahead. `from` and `table` may also be the names of columns. */
export function startsQuery(tokens: Tokens, ahead = 0): boolean {
  const { key } = tokens.peek(ahead);
  if (key === '(') {
    let inner = ahead;
    while (tokens.peek(inner).key === '(') inner++;
    if (!startsQuery(tokens, inner)) return false;
    // A query in brackets may be only the first operand of an expression, or the first table of a join.
    const after = tokens.peek(tokens.afterBrackets(ahead));
    return (
      (after.kind === 'end' || /^(\)|;|UNION|INTERSECT|EXCEPT|MINUS|ORDER|SORT|LIMIT|OFFSET)$/.test(after.key)) &&
      startsQuery(tokens, ahead + 1)
    );
  }
  if (key === 'SELECT') return true;
  const following = tokens.peek(ahead + 1);
  return /^(WITH|VALUES|TABLE|FROM)$/.test(key) && (following.kind !== 'symbol' || /^[(:?+-]$/.test(following.key));
}

/** The values of `(a, b)`, or the one value of anything else. */
export function tupleOf(syntax: Syntax): readonly Syntax[] {
  return syntax.kind === 'call' && syntax.name === 'struct' ? syntax.args : [syntax];
}
