import type { ParameterSyntax, Syntax } from '../../analyzer/syntax.ts';
import type { Parser } from './parser.ts';

/** `x -> body` or `(x, y) -> body`, if one comes next. */
export function parseLambda(parser: Parser): Syntax | undefined {
  const { tokens } = parser;
  const first = tokens.peek();
  let arrow = 1;
  if (tokens.at('(')) {
    while (tokens.atName(arrow) && tokens.peek(arrow + 1).key === ',') arrow += 2;
    if (!tokens.atName(arrow) || tokens.peek(arrow + 1).key !== ')') return undefined;
    arrow += 2;
  } else if (!tokens.atName()) {
    return undefined;
  }
  if (tokens.peek(arrow).key !== '->') return undefined;
  const names = tokens.at('(') ? tokens.names() : [tokens.name()];
  const params = names.map((name): ParameterSyntax => ({ kind: 'parameter', name, isNamed: true }));
  tokens.expect('->');
  return { kind: 'lambda', params, body: parser.expression(), sql: tokens.since(first) };
}
