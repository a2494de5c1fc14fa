import type { Syntax } from '../../analyzer/syntax.ts';
import type { Relation } from '../ast.ts';
import { atAlias, parseItem } from './items.ts';
import type { Parser } from './parser.ts';
import type { Tokens } from './tokens.ts';

function parseColumn(tokens: Tokens): Syntax {
  const first = tokens.peek();
  const parts = [tokens.name('the name of a column')];
  while (tokens.accept('.')) parts.push(tokens.name());
  return { kind: 'path', parts, sql: tokens.since(first) };
}

/** One column, or several in brackets. */
function parseColumns(tokens: Tokens): Syntax[] {
  return tokens.at('(') ? tokens.bracketed(() => tokens.list(() => parseColumn(tokens))) : [parseColumn(tokens)];
}

export function parsePivot(parser: Parser, input: Relation): Relation | undefined {
  const { tokens } = parser;
  const sql = tokens.peek();
  if (!tokens.accept('PIVOT')) return undefined;
  return tokens.bracketed(() => {
    const aggregates = tokens.list(() => parseItem(parser));
    tokens.expect('FOR');
    const columns = parseColumns(tokens);
    tokens.expect('IN');
    const values = tokens.bracketed(() => tokens.list(() => parseItem(parser)));
    return { kind: 'pivot', input, aggregates, columns, values, sql };
  });
}

export function parseUnpivot({ tokens }: Parser, input: Relation): Relation | undefined {
  const sql = tokens.peek();
  if (!tokens.accept('UNPIVOT')) return undefined;
  const includeNulls = tokens.accept('INCLUDE', 'NULLS');
  if (!includeNulls) tokens.accept('EXCLUDE', 'NULLS');
  return tokens.bracketed(() => {
    const valueNames = tokens.at('(') ? tokens.names() : [tokens.name()];
    tokens.expect('FOR');
    const labelName = tokens.name();
    tokens.expect('IN');
    const groups = tokens.bracketed(() =>
      tokens.list(() => ({
        columns: parseColumns(tokens),
        label: tokens.accept('AS') || atAlias(tokens, 'column') ? tokens.name('an alias') : undefined,
      })),
    );
    return { kind: 'unpivot', input, includeNulls, valueNames, labelName, groups, sql };
  });
}
