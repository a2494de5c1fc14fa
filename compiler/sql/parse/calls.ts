import { type Span, unsupported } from '../../analyzer/span.ts';
import type { CallSyntax, SortSyntax, Syntax } from '../../analyzer/syntax.ts';
import { findFunction } from '../../functions/catalog.ts';
import type { Described } from '../../functions/description.ts';
import { parseDatetimeCall } from './datetime.ts';
import { parseItem, parseSortKeys } from './items.ts';
import type { Parser } from './parser.ts';
import { parseStringCall } from './string-calls.ts';
import { Tokens } from './tokens.ts';
import { parseDataType, parseSchema } from './types.ts';
import { parseWindow } from './windows.ts';

/** The types that can be called, as in `double(x)`. Such a cast leaves no trace in a column's name. */
export const CAST_NAMES: ReadonlySet<string> = new Set(
  'bigint binary boolean date decimal double float int smallint string timestamp tinyint'.split(' '),
);

function parseNulls({ tokens }: Parser): CallSyntax['nulls'] {
  return (['ignore', 'respect'] as const).find((word) => tokens.accept(word.toUpperCase(), 'NULLS'));
}

function parseWithinGroup(parser: Parser): SortSyntax[] | undefined {
  const { tokens } = parser;
  if (!tokens.accept('WITHIN', 'GROUP')) return undefined;
  return tokens.bracketed(() => {
    tokens.expect('ORDER', 'BY');
    return parseSortKeys(parser);
  });
}

/** An argument, which may be named if it is a generator's only one, as in `explode(collection => xs)`. */
export function parseArgument(parser: Parser, name: string): Syntax {
  const definition: Described | undefined = findFunction(name.toLowerCase());
  if (definition?.kind === 'generator' && definition.arity[1] === 1)
    parser.tokens.accept(Object.keys(definition.description?.params ?? {})[0].toUpperCase(), '=>');
  return parser.expression();
}

/** The brackets after a function's name, and the clauses that may follow them. */
export function parseCall(parser: Parser, written: string, first: Span): Syntax {
  const { tokens } = parser;
  const name = written.toLowerCase();
  if (name === 'identifier') throw unsupported(first, 'IDENTIFIER()');
  const withKeywords = parseStringCall(parser, name, first) ?? parseDatetimeCall(parser, name, first);
  if (withKeywords) return withKeywords;
  parser.noteRead(`${name}()`);
  tokens.expect('(');
  const quantifier = /^[,).]$/.test(tokens.peek(1).key) ? undefined : tokens.acceptOne('DISTINCT', 'ALL');
  const items = tokens.at(')')
    ? []
    : tokens.list(() => (name === 'struct' ? parseItem(parser) : { syntax: parseArgument(parser, name), aliases: [] }));
  const ignoresNulls = /^(any_value|first|last)$/.test(name) && tokens.accept('IGNORE', 'NULLS');
  if (!tokens.accept(')')) throw tokens.unexpected('"," or ")"');
  const order = parseWithinGroup(parser);
  const filter =
    tokens.at('FILTER', '(') && tokens.accept('FILTER')
      ? tokens.bracketed(() => {
          tokens.expect('WHERE');
          return parser.expression();
        })
      : undefined;
  const nulls = ignoresNulls ? 'ignore' : parseNulls(parser);
  const cast: Partial<CallSyntax> = CAST_NAMES.has(name)
    ? { name: 'cast', target: parseDataType(new Tokens(name)), spell: ([text]) => text }
    : {};
  const call: Syntax = {
    kind: 'call',
    name,
    calledAs: name,
    ...cast,
    args: items.map(({ syntax }) => syntax),
    labels: items.map(({ aliases }) => aliases.at(0)),
    parseSchema,
    distinct: quantifier === 'DISTINCT',
    filter,
    nulls,
    order,
    sql: tokens.since(first),
  };
  const isOver =
    tokens.at('OVER') && (tokens.peek(1).key === '(' || (tokens.atName(1) && tokens.peek(1).key !== 'FROM'));
  if (!isOver || !tokens.accept('OVER')) return call;
  const window = parseWindow(parser);
  return { kind: 'over', call, window, sql: tokens.since(first) };
}
