import { errorAt, type Span } from '../../analyzer/span.ts';
import { type Cte, type Query, type Relation, type Select, selectAll, type SetOperation } from '../ast.ts';
import { parseGroupBy } from './group-by.ts';
import { parseItem, parseSortKeys } from './items.ts';
import type { Parser } from './parser.ts';
import { parseFrom, parseNamed, parseValues } from './relations.ts';
import { parseNamedWindows } from './windows.ts';

function plain(body: Query['body']): Query {
  return body.kind === 'query'
    ? body
    : { kind: 'query', ctes: [], body, orderBy: [], limit: undefined, offset: undefined };
}

/** `given` is a FROM clause that came first. */
function parseSelect(parser: Parser, sql: Span, given?: Relation): Select {
  const { tokens } = parser;
  // Without a script to run, it is the function of that name.
  if (tokens.at('TRANSFORM', '(') && /^(USING|ROW|RECORDWRITER)$/.test(tokens.peek(tokens.afterBrackets(1)).key))
    tokens.refuse('SELECT TRANSFORM', 'TRANSFORM');
  const quantifier = /^([,.]|FROM)$/.test(tokens.peek(1).key) ? undefined : tokens.acceptOne('DISTINCT', 'ALL');
  const items = tokens.list(() => parseItem(parser));
  const from = given ?? (tokens.accept('FROM') ? parseFrom(parser) : undefined);
  const where = tokens.accept('WHERE') ? parser.expression() : undefined;
  const groupBy = tokens.accept('GROUP', 'BY') ? parseGroupBy(parser) : undefined;
  const having = tokens.accept('HAVING') ? parser.expression() : undefined;
  const windows = parseNamedWindows(parser);
  const qualify = tokens.accept('QUALIFY') ? parser.expression() : undefined;
  return {
    kind: 'select',
    sql,
    distinct: quantifier === 'DISTINCT',
    items,
    from,
    where,
    groupBy,
    having,
    windows,
    qualify,
  };
}

function allOf(from: Relation): Select {
  return selectAll(from.sql, from);
}

function parseTerm(parser: Parser): Query['body'] {
  const { tokens } = parser;
  const first = tokens.peek();
  if (tokens.at('(')) return tokens.bracketed(() => parser.query());
  if (tokens.at('VALUES')) return allOf(parseValues(parser));
  if (tokens.accept('TABLE')) return allOf(parseNamed(parser));
  if (tokens.accept('SELECT')) return parseSelect(parser, first);
  for (const word of ['INSERT', 'UPDATE', 'DELETE', 'MERGE']) tokens.refuse(word, word);
  if (!tokens.accept('FROM')) throw tokens.unexpected('SELECT');
  const from = parseFrom(parser);
  return tokens.accept('SELECT') ? parseSelect(parser, first, from) : allOf(from);
}

const OPERATORS = { UNION: 'union', EXCEPT: 'except', MINUS: 'except', INTERSECT: 'intersect' } as const;

/** Operands with these operators between them. A run of one operator is one operation. */
function parseChain(
  parser: Parser,
  keys: readonly (keyof typeof OPERATORS)[],
  operand: () => Query['body'],
): Query['body'] {
  const { tokens } = parser;
  let result = operand();
  let run: (SetOperation & { inputs: Query[] }) | undefined;
  for (let key, sql = tokens.peek(); (key = tokens.acceptOne(...keys)); sql = tokens.peek()) {
    const all = tokens.acceptOne('ALL', 'DISTINCT') === 'ALL';
    const operator = OPERATORS[key];
    if (operator !== 'union' || run?.operator !== operator || run.all !== all) {
      tokens.deepen();
      result = run = { kind: 'set', sql, operator, all, inputs: [plain(result)] };
    }
    run.inputs.push(plain(tokens.nested(operand)));
  }
  return result;
}

/** A name, perhaps the names of its columns, and its query. */
export function parseNamedQuery(parser: Parser, query: () => Query): Cte {
  const { tokens } = parser;
  const sql = tokens.peek();
  const name = tokens.name();
  const columns = tokens.at('(') && tokens.peek(tokens.afterBrackets()).key === 'AS' ? tokens.names() : undefined;
  tokens.accept('AS');
  return { name, sql, columns, query: query() };
}

function parseCtes(parser: Parser): Cte[] {
  const { tokens } = parser;
  if (!tokens.accept('WITH')) return [];
  if (tokens.peek(1).key !== 'AS') tokens.refuse('WITH RECURSIVE', 'RECURSIVE');
  const ctes = tokens.list(() => parseNamedQuery(parser, () => tokens.bracketed(() => parser.query())));
  const names = new Set<string>();
  const repeated = ctes.find(({ name }) => names.size === names.add(name.toLowerCase()).size);
  if (repeated) throw errorAt(repeated.sql, 'INVALID_QUERY', `WITH defines "${repeated.name}" twice.`);
  return ctes;
}

export function parseQuery(parser: Parser): Query {
  const { tokens } = parser;
  return tokens.nested(() => {
    const ctes = parseCtes(parser);
    const body = parseChain(parser, ['UNION', 'EXCEPT', 'MINUS'], () =>
      parseChain(parser, ['INTERSECT'], () => parseTerm(parser)),
    );
    // There is one partition, so sorting within partitions sorts all.
    const orderBy = tokens.accept('ORDER', 'BY') || tokens.accept('SORT', 'BY') ? parseSortKeys(parser) : [];
    for (const word of ['CLUSTER', 'DISTRIBUTE']) tokens.refuse(`${word} BY`, word, 'BY');
    const windows = parseNamedWindows(parser);
    const limit = tokens.accept('LIMIT') && !tokens.accept('ALL') ? parser.expression() : undefined;
    const offset = tokens.accept('OFFSET') ? parser.expression() : undefined;
    tokens.refuse('Pipe syntax', '|>');
    const named =
      body.kind === 'select' && windows.size > 0 ? { ...body, windows: new Map([...body.windows, ...windows]) } : body;
    return { kind: 'query', ctes, body: named, orderBy, limit, offset };
  });
}
