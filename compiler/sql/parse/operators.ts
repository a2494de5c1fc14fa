import { type Span, unsupported } from '../../analyzer/span.ts';
import type { Syntax } from '../../analyzer/syntax.ts';
import { callAt, connected, infixCall, negated, type Parser, startsQuery, tupleOf, VALUE } from './parser.ts';
import { parseOperand } from './primary.ts';

// Precedence climbing. A greater level binds more tightly.

const OR = 1;
const AND = 2;
const NOT = 3;
const PREDICATE = VALUE;
const COMPARISON = 5;
const UNARY = 12;

const LEVELS: readonly [level: number, operators: string][] = [
  [COMPARISON, '= == <> != < <= > >= <=> !< !>'],
  [6, '|'],
  [7, '^'],
  [8, '&'],
  [9, '<< >> >>>'],
  [10, '+ - ||'],
  [11, '* / % DIV'],
];

const BINARY = new Map(
  LEVELS.flatMap(([level, operators]) => operators.split(' ').map((key) => [key, level] as const)),
);

const SYNONYMS: Readonly<Partial<Record<string, string>>> = { '==': '=', '!<': '>=', '!>': '<=', DIV: 'div' };

function binary(sql: Span, key: string, args: readonly Syntax[]): Syntax {
  if (key === '<>' || key === '!=') return callAt(sql, '!=', args, ([a, b]) => `(NOT (${a} = ${b}))`);
  return key === '||' ? callAt(sql, 'concat', args) : infixCall(sql, SYNONYMS[key] ?? key, args);
}

function parsePrefixed(parser: Parser): Syntax {
  const { tokens } = parser;
  const first = tokens.peek();
  if (tokens.acceptOne('NOT', '!')) {
    const test = parser.expression(NOT);
    return negated(tokens.since(first), test);
  }
  // A minus before a number is part of it, which lets the least int be an int.
  const sign = first.key === '-' && tokens.peek(1).kind === 'number' ? undefined : tokens.acceptOne('-', '+', '~');
  if (!sign) return parseOperand(parser);
  const operand = parser.expression(UNARY);
  const name = sign === '-' ? 'negative' : sign === '+' ? 'positive' : '~';
  return callAt(tokens.since(first), name, [operand], ([text]) => (sign === '~' ? `~${text}` : `(${sign} ${text})`));
}

function parseIn(parser: Parser, value: Syntax, first: Span): Syntax {
  const { tokens } = parser;
  if (startsQuery(tokens, 1)) {
    const query = tokens.bracketed(() => parser.query());
    return { kind: 'subquery', form: 'in', query, values: tupleOf(value), sql: tokens.since(first) };
  }
  const items = tokens.bracketed(() => tokens.list(() => parser.expression()));
  return callAt(tokens.since(first), 'in', [value, ...items], ([text, ...list]) => `(${text} IN (${list.join(', ')}))`);
}

function parseLike(parser: Parser, name: string, value: Syntax, first: Span, isNegated: boolean): Syntax {
  const { tokens } = parser;
  const like = (...rest: readonly Syntax[]): Syntax => {
    const test = callAt(tokens.since(first), name, [value, ...rest]);
    return isNegated ? negated(tokens.since(first), test) : test;
  };
  const quantifier = tokens.peek(1).key === '(' ? tokens.acceptOne('ANY', 'SOME', 'ALL') : undefined;
  if (!quantifier) {
    const pattern = parser.expression(VALUE);
    return tokens.accept('ESCAPE') ? like(pattern, parseOperand(parser)) : like(pattern);
  }
  const patterns = tokens.bracketed(() => tokens.list(() => parser.expression()));
  const sql = tokens.since(first);
  const tests = connected(
    sql,
    quantifier === 'ALL' ? 'and' : 'or',
    patterns.map((pattern) => like(pattern)),
  );
  const areTexts = patterns.every((each) => each.kind === 'literal' && each.literal.type.kind === 'string');
  if (!areTexts || tests.kind !== 'call') return tests;
  // Spark's name for a list of constants leaves them out.
  const list = `${isNegated ? 'not' : ''}like${quantifier === 'ALL' ? 'all' : 'any'}`;
  return { ...tests, speltAs: callAt(sql, list, [name === 'ilike' ? callAt(sql, 'lower', [value]) : value]) };
}

function parseIs(parser: Parser, value: Syntax, first: Span): Syntax {
  const { tokens } = parser;
  const isNegated = tokens.accept('NOT');
  if (tokens.acceptOne('NULL', 'UNKNOWN')) {
    return callAt(
      tokens.since(first),
      isNegated ? 'isnotnull' : 'isnull',
      [value],
      ([text]) => `(${text} IS ${isNegated ? 'NOT ' : ''}NULL)`,
    );
  }
  const isDistinct = tokens.accept('DISTINCT', 'FROM');
  if (!isDistinct && !tokens.at('TRUE') && !tokens.at('FALSE'))
    throw tokens.unexpected('NULL, TRUE, FALSE or DISTINCT FROM');
  const other = isDistinct ? parser.expression(VALUE) : parseOperand(parser);
  const same = infixCall(tokens.since(first), '<=>', [value, other]);
  return isNegated === isDistinct ? same : negated(tokens.since(first), same);
}

/** The predicate that follows a value, if one does. */
function parsePredicate(parser: Parser, value: Syntax, first: Span): Syntax | undefined {
  const { tokens } = parser;
  if (tokens.accept('IS')) return parseIs(parser, value, first);
  const isNegated = tokens.at('NOT') || tokens.at('!');
  const { key } = tokens.peek(Number(isNegated));
  if (!/^(IN|BETWEEN|LIKE|ILIKE|RLIKE|REGEXP)$/.test(key)) return undefined;
  if (isNegated) tokens.next();
  tokens.next();
  if (key !== 'IN' && key !== 'BETWEEN')
    return parseLike(parser, key === 'REGEXP' ? 'rlike' : key.toLowerCase(), value, first, isNegated);
  let test: Syntax;
  if (key === 'IN') {
    test = parseIn(parser, value, first);
  } else {
    const low = parser.expression(VALUE);
    tokens.expect('AND');
    const high = parser.expression(VALUE);
    test = callAt(tokens.since(first), 'between', [value, low, high]);
  }
  return isNegated ? negated(tokens.since(first), test) : test;
}

/** Takes one more operator and its right side, if one that binds more tightly than `above` comes next. */
function parseInfix(parser: Parser, left: Syntax, first: Span, above: number): Syntax | undefined {
  const { tokens } = parser;
  const { key } = tokens.peek();
  const level = key === 'OR' ? OR : key === 'AND' ? AND : (BINARY.get(key) ?? PREDICATE);
  if (level <= above) return undefined;
  if (level === PREDICATE) return parsePredicate(parser, left, first);
  const operands = [left];
  while (tokens.accept(key)) {
    if (
      level === COMPARISON &&
      /^(ANY|SOME|ALL)$/.test(tokens.peek().key) &&
      tokens.peek(1).key === '(' &&
      startsQuery(tokens, 2)
    ) {
      throw unsupported(tokens.peek(), `A comparison with ${tokens.peek().key}`, 'Use IN or EXISTS.');
    }
    operands.push(parser.expression(level));
    if (level > AND) return binary(tokens.since(first), key, operands);
  }
  return connected(tokens.since(first), level === AND ? 'and' : 'or', operands);
}

export function parseExpression(parser: Parser, above = 0): Syntax {
  const { tokens } = parser;
  return tokens.nested(() => {
    const first = tokens.peek();
    let syntax = parsePrefixed(parser);
    for (let longer; (longer = parseInfix(parser, syntax, first, above)); syntax = longer) tokens.deepen();
    return syntax;
  });
}
