import type { Span } from '../../analyzer/span.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { callAt, type Parser, VALUE } from './parser.ts';
import type { Tokens } from './tokens.ts';

// The calls of string functions that have keywords between their arguments.

type Parse = (parser: Parser) => [name: string, ...args: Syntax[]];

const substring: Parse = (parser) => {
  const { tokens } = parser;
  const text = parser.expression();
  if (!tokens.accept(',')) tokens.expect('FROM');
  const position = parser.expression();
  return ['substring', text, position, ...(tokens.acceptOne('FOR', ',') ? [parser.expression()] : [])];
};

const trim: Parse = (parser) => {
  const { tokens } = parser;
  const side = tokens.acceptOne('BOTH', 'LEADING', 'TRAILING') ?? 'BOTH';
  const characters = tokens.at('FROM') ? [] : [parser.expression()];
  tokens.expect('FROM');
  return [{ BOTH: 'trim', LEADING: 'ltrim', TRAILING: 'rtrim' }[side], ...characters, parser.expression()];
};

const position: Parse = (parser) => {
  const sought = parser.expression(VALUE);
  parser.tokens.expect('IN');
  return ['locate', sought, parser.expression()];
};

const overlay: Parse = (parser) => {
  const { tokens } = parser;
  const args = ['PLACING', 'FROM'].map((keyword) => {
    const arg = parser.expression();
    tokens.expect(keyword);
    return arg;
  });
  return ['overlay', ...args, parser.expression(), ...(tokens.accept('FOR') ? [parser.expression()] : [])];
};

const FORMS: ReadonlyMap<string, readonly [keywords: readonly string[], parse: Parse]> = new Map([
  ['substring', [['FROM', 'FOR'], substring]],
  ['substr', [['FROM', 'FOR'], substring]],
  ['trim', [['FROM'], trim]],
  ['position', [['IN'], position]],
  ['overlay', [['PLACING'], overlay]],
]);

/** Whether one of the keywords stands directly in the brackets that come next, and is no part of an expression. */
function hasKeyword(tokens: Tokens, keywords: readonly string[]): boolean {
  const end = tokens.afterBrackets();
  let cases = 0;
  for (let at = 1; at < end; at = tokens.peek(at).key === '(' ? tokens.afterBrackets(at) : at + 1) {
    const { key } = tokens.peek(at);
    cases += Number(key === 'CASE') - Number(key === 'END');
    if (cases <= 0 && keywords.includes(key) && !/^(DISTINCT|\.)$/.test(tokens.peek(at - 1).key)) return true;
  }
  return false;
}

/** The brackets after a function's name, if they are of such a form. */
export function parseStringCall(parser: Parser, name: string, first: Span): Syntax | undefined {
  const { tokens } = parser;
  const form = FORMS.get(name);
  if (!form || !hasKeyword(tokens, form[0])) return undefined;
  const [called, ...args] = tokens.bracketed(() => form[1](parser));
  return callAt(tokens.since(first), called, args);
}
