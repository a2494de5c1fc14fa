import type { SortSyntax } from '../../analyzer/syntax.ts';
import type { SelectItem } from '../ast.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

const NEVER_ALIAS = /^(FROM|WHERE|HAVING|UNION|INTERSECT|EXCEPT|MINUS|SELECT|FOR)$/;
const NEVER_TABLE_ALIAS = /^(ANTI|CROSS|FULL|INNER|JOIN|LATERAL|LEFT|NATURAL|ON|RIGHT|SEMI|USING)$/;
/** These start a clause, but are an alias where nothing that could go on with the clause follows. */
const MAYBE_CLAUSE =
  /^(GROUP|ORDER|SORT|CLUSTER|DISTRIBUTE|LIMIT|OFFSET|WINDOW|QUALIFY|PIVOT|UNPIVOT|TABLESAMPLE|WITH|APPROX|EXACT)$/;

/** Whether the next token is an alias with no AS before it. Few words are reserved, as in Spark. */
export function atAlias(tokens: Tokens, of: 'column' | 'table'): boolean {
  const { key } = tokens.peek();
  if (!tokens.atName() || NEVER_ALIAS.test(key) || (of === 'table' && NEVER_TABLE_ALIAS.test(key))) return false;
  const following = tokens.peek(1);
  return !MAYBE_CLAUSE.test(key) || following.kind === 'end' || /^([,);]|FROM|WHERE|ON|JOIN)$/.test(following.key);
}

/** An expression and its aliases. With `explicit`, an alias needs AS. */
export function parseItem(parser: Parser, aliasing: 'explicit' | 'implicit' = 'implicit'): SelectItem {
  const { tokens } = parser;
  const syntax = parser.expression();
  const isExplicit = tokens.accept('AS');
  if (isExplicit && tokens.at('(')) return { syntax, aliases: tokens.names() };
  const hasAlias = isExplicit || (aliasing === 'implicit' && atAlias(tokens, 'column'));
  if (hasAlias && tokens.peek().kind === 'string')
    throw tokens.unexpected('an alias', 'A name with spaces goes in `backticks`.');
  return { syntax, aliases: hasAlias ? [tokens.name('an alias')] : [] };
}

export function parseSortKeys(parser: Parser): SortSyntax[] {
  const { tokens } = parser;
  return tokens.list(() => {
    const syntax = parser.expression();
    const descending = tokens.acceptOne('ASC', 'DESC') === 'DESC';
    if (!tokens.accept('NULLS')) return { syntax, descending, nullsLast: descending };
    const side = tokens.acceptOne('FIRST', 'LAST');
    if (!side) throw tokens.unexpected('FIRST or LAST');
    return { syntax, descending, nullsLast: side === 'LAST' };
  });
}
