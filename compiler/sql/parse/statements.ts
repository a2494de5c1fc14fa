import { type Span, unsupported } from '../../analyzer/span.ts';
import { withinStack } from '../../ir/deep.ts';
import type { SelectItem, Statement } from '../ast.ts';
import { parseCreateFunction, parseDropFunction, parseFunctionQuestion } from './functions.ts';
import { parseItem } from './items.ts';
import { tokenize } from './lexer.ts';
import type { Parser } from './parser.ts';
import { parseNamedQuery } from './queries.ts';
import { type Parameters, TextParser } from './text-parser.ts';

const OTHER_STATEMENTS =
  /^(ADD|ALTER|ANALYZE|BEGIN|CACHE|CALL|CLEAR|COMMENT|DECLARE|DESC|DESCRIBE|EXECUTE|LIST|LOAD|MSCK|REFRESH|REPAIR|REPLACE|RESET|SET|SHOW|TRUNCATE|UNCACHE|USE)$/;

function parseCreate(parser: Parser, first: Span): Statement {
  const { tokens } = parser;
  const replace = tokens.accept('OR', 'REPLACE');
  const isTemporary = tokens.acceptOne('TEMPORARY', 'TEMP') !== undefined;
  if (isTemporary && tokens.accept('FUNCTION')) return parseCreateFunction(parser, replace);
  if (!isTemporary || !tokens.accept('VIEW')) {
    const what = `CREATE ${isTemporary ? 'TEMPORARY ' : ''}${tokens.next().key}`;
    throw unsupported(tokens.since(first), what, 'There are CREATE TEMPORARY VIEW and CREATE TEMPORARY FUNCTION.');
  }
  const view = parseNamedQuery(parser, () => {
    for (const word of ['USING', 'COMMENT', 'TBLPROPERTIES']) tokens.refuse(`A view with ${word}`, word);
    return parser.query();
  });
  return { kind: 'createView', view, replace };
}

function parseDrop({ tokens }: Parser, first: Span): Statement {
  tokens.acceptOne('TEMPORARY', 'TEMP');
  if (tokens.accept('FUNCTION')) return parseDropFunction(tokens);
  // As in Spark, DROP TABLE drops a temporary view too.
  if (!tokens.acceptOne('VIEW', 'TABLE')) throw unsupported(tokens.since(first), `DROP ${tokens.peek().key}`);
  const ifExists = tokens.accept('IF', 'EXISTS');
  const sql = tokens.peek();
  return { kind: 'dropView', view: { name: tokens.name('the name of a view'), sql }, ifExists };
}

function parseAny(parser: Parser): Statement {
  const { tokens } = parser;
  const first = tokens.peek();
  if (tokens.at('SET', 'TIME', 'ZONE') && tokens.peek(3).kind === 'string') {
    tokens.expect('SET', 'TIME', 'ZONE');
    return { kind: 'setTimeZone', timeZone: tokens.next().value, sql: tokens.since(first) };
  }
  const question = parseFunctionQuestion(tokens);
  if (question) return question;
  if (OTHER_STATEMENTS.test(first.key)) throw unsupported(first, `The statement ${first.key}`);
  if (tokens.accept('CREATE')) return parseCreate(parser, first);
  if (tokens.accept('DROP')) return parseDrop(parser, first);
  if (!tokens.accept('EXPLAIN')) return parser.query();
  tokens.refuse('EXPLAIN COST', 'COST');
  const mode = tokens.acceptOne('EXTENDED', 'FORMATTED', 'CODEGEN') === 'CODEGEN' ? 'code' : 'plan';
  return { kind: 'explain', query: parser.query(), mode };
}

/** One statement, and the lower-case names that it reads as tables, and as `name()` those that it calls. */
export function parseStatement(
  text: string,
  parameters: Parameters,
): { statement: Statement; reads: ReadonlySet<string> } {
  const parser = new TextParser(text, parameters);
  const statement = withinStack(() => parseAny(parser));
  parser.finish('statement');
  return { statement, reads: parser.reads };
}

/** One expression, perhaps with an alias. */
export function parseSelectItem(text: string): SelectItem {
  const parser = new TextParser(text, {});
  const item = withinStack(() => parseItem(parser));
  parser.finish('expression');
  return item;
}

/** The statements of a script. Each keeps its lines and columns, for its errors. */
export function splitStatements(script: string): string[] {
  const statements: string[] = [];
  let first: Span | undefined;
  for (const token of tokenize(script)) {
    if (token.kind !== 'end' && token.key !== ';') first ??= token;
    else if (first) {
      statements.push(script.slice(0, first.start).replace(/[^\r\n]/gu, ' ') + script.slice(first.start, token.start));
      first = undefined;
    }
  }
  return statements;
}
