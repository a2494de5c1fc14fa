import type { Scope } from './scope.ts';
import type { Syntax } from './syntax.ts';

// What is probably a mistake, but has a meaning in Spark. The result must be Spark's, so these only warn.

/** One piece of syntax may be resolved several times. */
const warned = new WeakSet<Syntax>();

export function warnOnce(syntax: Syntax, message: string | undefined): void {
  if (message === undefined || warned.has(syntax)) return;
  warned.add(syntax);
  console.warn(message);
}

/** `"qty"` is text in Spark's SQL and a column in most others. */
export function warnIfQuotedName(syntax: Syntax & { kind: 'literal' }, scope: Scope): void {
  const { sql, literal } = syntax;
  if (sql?.text[sql.start] !== '"' || typeof literal.value !== 'string') return;
  const text = literal.value;
  if (!scope.names.some((name) => name.toLowerCase() === text.toLowerCase())) return;
  warnOnce(
    syntax,
    `In Spark's SQL "${text}" is text, not the column of that name. ` +
      `Write \`${text}\` for the column, or '${text}' for the text.`,
  );
}
